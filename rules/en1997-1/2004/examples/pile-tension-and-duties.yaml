format: 2
code: ec7-da2
kind: pile
origin: by hand from EN 1997-1:2004, Tables A.3, A.6 to A.9 and A.15
examples:
  - element: {actions: [{kind: permanent, N: -200 kN}, {kind: permanent, N: 50 kN}, {kind: variable, N: -100 kN}]}
    given: {R_s_k: 690 kN, R_m: [1288 kN], tests_hold_for_tension: yes, G_E_k: 450 kN}
    vary: [situation, tension_basis, R_t_m, in_tension_group]
    expect: [F_t_d_max, "check:tension", "check:group_uplift", "remark:single_tension_pile"]
    rows:
      - [BS-P, layers, "-", yes, 370 kN, 0.616667, 0.777778, no]
      - [BS-P, static, "-", no, "-", 0.4625, not_applicable, yes]
      - [BS-P, static, [1196 kN, 1196 kN], no, "-", 0.4625, "-", "-"]
      - [BS-A, layers, "-", no, 220 kN, "-", "-", "-"]
  - given: {s_pile: 1.5 cm, s_heave: 0.5 cm, pile_serviceability_verified: yes}
    vary: [settlement_limit, heave_limit, displacement_not_computed]
    expect: ["check:settlement", "check:pile_heave", "check:serviceability"]
    rows: [[2 cm, "-", yes, 0.75, not_applicable, pass], ["-", 1 cm, no, not_applicable, 0.5, not_applicable]]
  - given: {pile_dynamic_result_justified: yes}
    vary: [rests_on_dynamic_tests, R_static_m, test_soil, saturated_clay_governs]
    expect: ["check:dynamic_test_soil"]
    rows:
      - [yes, "-", saturated_cohesive, no, pass]
      - [yes, "-", non_cohesive, yes, pass]
      - [yes, "-", non_cohesive, no, not_applicable]
      - [no, "-", saturated_cohesive, no, not_applicable]
  - given: {pile_tests_waived: yes}
    vary: [has_tension, tension_basis, has_shaft_by_table]
    expect: ["check:tests_waived"]
    rows: [[yes, layers, yes, pass], [yes, layers, no, not_applicable]]
  - given: {pile_design_strengths_covered: yes, rests_on_layers: yes}
    vary: [set_M_pile, set_R_pile, has_compression, compression_basis]
    expect: ["check:design_strengths", "remark:load_tests_under_R3"]
    rows:
      - [M2, R3, yes, static, pass, yes]
      - [M1, R2, yes, static, not_applicable, no]
      - [M2, R3, yes, layers, pass, no]
  - given: {load_tests: yes, pile_tests_comparable: yes, pile_tests_corrected_for_drag: yes}
    vary: [tested_on_site, has_drag]
    expect: ["check:tests_comparable", "check:tests_corrected_for_drag"]
    rows: [[no, yes, pass, pass], [yes, no, not_applicable, not_applicable]]
