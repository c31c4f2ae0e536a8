# Which input a measured value belongs to.
cone: cone_resistance
wanted: [group, unit_weight, buoyant_unit_weight, friction_angle, cohesion, stiffness_modulus]

# Other spellings of units, in small letters.
units: {mg/m3: t/m3, mg/m³: t/m3, mbgl: m, m bgl: m, metres: m, meters: m, metre: m, meter: m, degrees: deg, degree: deg, graden: deg, gr: deg}

# Headings of AGS4 and of AGS 3. Each names its group in its first four letters.
# Of the tests, `mean` is filled in. `list` only quotes the results, because the characteristic value of a strength or a
# stiffness is the engineer's choice and no mean of tests.
ags:
  water: [WSTG_DPTH, WSTD_POST, PTIM_WAT, SCPG_WAT, WSTK_DEP, WSTK_POST, POBS_DEP, MONR_WDEP]
  soundings: {SCPT_RES: SCPT_DPTH, STCN_RES: STCN_DPTH}
  tests:
    LDEN_BDEN: {input: unit_weight, take: mean}
    CLSS_BDEN: {input: unit_weight, take: mean}
    GRAG_UC: {input: uniformity, take: list}
    SHBG_PHI: {input: friction_angle, take: list}
    SHBG_PCOH: {input: cohesion, take: list}
    TREG_PHI: {input: friction_angle, take: list}
    TREG_COH: {input: cohesion, take: list}
    TRIT_CU: {input: undrained_strength, take: list}
    TRIX_CU: {input: undrained_strength, take: list}
    LVAN_VNPK: {input: undrained_strength, take: list}
    IVAN_IVAN: {input: undrained_strength, take: list}
    RUCS_UCS: {input: compressive_strength, take: list}
    ROCK_UCS: {input: compressive_strength, take: list}
