format: 1
element: embedded_wall
clauses:
  - clause: 9.7.4 A (4)
    title: {de: Versagen des Erdwiderlagers, en: Failure of the earth support}
    source: text
    check: earth_support
    unit: kN/m
    over: combination
    applies:
      - holds: B_h_d >= 0 kN/m
        label:
          de: "die Auflagerkraft drückt gegen den Boden vor der Wand („B_h“ positiv)"
          en: "the support force presses on the soil in front of the wall (“B_h” positive)"
    effect: B_h_d
    resistance: E_ph_d

  - clause: A 9.7.1.3 A (2)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    first_of:
      - {when: kind == "variable", formula: gamma_Q}
      - {when: mu_0 > 0 and from_earth_pressure, formula: gamma_G_earth}
      - {formula: gamma_G}

  - clause: 9.7.4 A (4)
    title: {de: Bemessungswert der Auflagerkraft, en: Design support force}
    source: text
    defines: B_h_d
    symbol: B_h,d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: gamma_F * psi * B_h, over: actions}
      - {label: {de: berechnet, en: calculated}, formula: B_found_d}

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert des Erddrucks aus Bodeneigengewicht, en: Partial factor of the pressure from the soil's own weight}
    source: text
    defines: gamma_soil_wall
    symbol: γ_G,E
    show: helper
    formula: gamma_G_earth

  - clause: A 9.7.1.3 A (2), 9.6 A (9)
    title: {de: Teilsicherheitsbeiwert ständiger Einwirkungen und des Wassers, en: Partial factor of permanent actions and of water}
    source: text
    defines: gamma_G_wall
    symbol: γ_G
    show: helper
    formula: gamma_G

  - clause: A 9.7.1.3 A (2)
    title: {de: Teilsicherheitsbeiwert veränderlicher Einwirkungen, en: Partial factor of variable actions}
    source: text
    defines: gamma_Q_wall
    symbol: γ_Q
    show: helper
    formula: gamma_Q

  - clause: A 9.7.1.2 A (1), 9.7.4 A (4)
    title: {de: Aufnahme der Ersatzkraft, en: Counter force}
    note:
      de: Die Ersatzkraft nach Blum ist wie das Erdauflager nachgewiesen, mit dem Boden hinter der Wand unter dem Drehpunkt.
      en: Blum's counter force is checked like the earth support, with the soil behind the wall below the pivot.
    source: reading
    check: counter_force
    unit: kN/m
    needed:
      - {holds: is_analysed and is_fixed, label: {de: die berechnete Wand ist eingespannt, en: the analysed wall is fixed}}
    effect: C_found_d
    resistance: E_ph_C / gamma_R_e

  - clause: 9.7.4 A (4)
    title: {de: Erforderliche Einbindetiefe, en: Required embedment}
    source: text
    defines: d_required
    symbol: erf d
    unit: m
    reports: required_embedment
    formula: d_least

  - clause: A 9.7.1.3 A (1)
    title: {de: Charakteristische Kraft der Steife oder des Ankers, en: Characteristic force of the strut or anchor}
    source: text
    defines: A_support_k
    symbol: A_k
    unit: kN/m
    reports: support_force
    formula: A_found_k

  - clause: A 9.7.1.3 A (1)
    title: {de: Charakteristisches Biegemoment, en: Characteristic bending moment}
    source: text
    defines: M_wall_k
    symbol: max M_k
    unit: kNm/m
    reports: bending_moment
    formula: M_found_k

  - clause: 9.7.6 A (5)
    title: {de: Bemessungswert des Biegemoments, en: Design bending moment}
    source: text
    defines: M_wall_d
    symbol: max M_d
    unit: kNm/m
    reports: design_bending_moment
    cases:
      - {when: is_analysed, formula: M_found_d}
      - not_applicable: {de: Die Kräfte der Wand sind angegeben., en: The wall's forces are given.}

  - clause: A 9.5.6 A (1)
    title: {de: Charakteristischer Erdwiderstand, en: Characteristic passive resistance}
    source: text
    defines: E_ph_k
    symbol: E_ph,k
    unit: kN/m
    reports: passive_resistance
    first_of:
      - {when: is_analysed and not given(passive_resistance), formula: E_ph_found}
      - {when: given(passive_resistance) or not given(support_depth), formula: passive_resistance}
      - {formula: E_ph_profile}

  - clause: A 9.5.6 A (1)
    title: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
    source: text
    defines: delta_p_e
    symbol: δ_p,k
    unit: °
    formula: passive_friction_angle

  - clause: A 9.7.1.4 A (2), 9.8.2 A (2)
    title: {de: Bemessungswert des Erdwiderstands, en: Design passive resistance}
    source: text
    defines: E_ph_d
    symbol: E_ph,d
    unit: kN/m
    formula: passive_adjustment * E_ph_k / gamma_R_e
    examples:
      - {given: {E_ph_k: 650 kN/m, situation: BS-T, passive_adjustment: 0.8}, expect: {E_ph_d: 400 kN/m}, origin: A (9.9)}

  - clause: A 9.7.1.4 A (3)
    title: {de: Bettungsspannung gegen passiven Erddruck, en: Subgrade reaction against passive pressure}
    source: text
    check: subgrade_reaction
    unit: kN/m2
    over: subgrade
    effect: sigma_h_k
    resistance: e_ph_k

  - clause: A 9.7.1.4 A (4)
    title: {de: Bettungsspannung, en: Subgrade reaction}
    source: text
    defines: sigma_h_k
    symbol: σ_h,k
    unit: kN/m2
    cases:
      - {when: given(sigma_h_given), formula: sigma_h_given}
      - {label: {de: Gleichung A (9.4), en: equation A (9.4)}, formula: k_s_wall * s_h}

  - clause: A 9.7.1.4 A (3)
    title: {de: Charakteristischer passiver Erddruck, en: Characteristic passive pressure}
    source: text
    defines: e_ph_k
    symbol: e_ph,k
    unit: kN/m2
    cases:
      - {when: given(e_ph_given), formula: e_ph_given}
      - {formula: e_ph_profile}

  - clause: A 9.7.8 A (1)
    title: {de: Vertikalkomponente des mobilisierten Erdwiderstands, en: Vertical component of the mobilised passive resistance}
    source: text
    check: vertical_equilibrium
    unit: kN/m
    over: combination
    needed:
      - holds: passive_friction_angle < 0° or V_k < 0 kN/m
        label:
          de: "der Erdwiderstand ist geneigt, oder die Wand wird gehoben"
          en: "the passive resistance is inclined, or the wall is lifted"
    effect: B_v_k
    resistance: V_k

  - clause: 9.7.5 A (7)
    title: {de: Vertikalkraft der Einwirkung, en: The action's vertical force}
    source: text
    defines: V_net
    symbol: V_i
    unit: kN/m
    cases:
      - {when: upward_friction_angle < 0°, formula: V + E_ah * tan(upward_friction_angle)}
      - {formula: V}

  - clause: A 9.5.6 A (2)
    title: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
    source: text
    check: passive_inclination
    unit: °
    needed:
      - {holds: passive_friction_angle < 0°, label: {de: der Erdwiderstand ist geneigt, en: the passive resistance is inclined}}
    effect: abs(passive_friction_angle)
    resistance: delta_p_limit

  - clause: A 9.5.6 A (2)
    title: {de: Größter Neigungswinkel des Erdwiderstands, en: Greatest inclination of the passive resistance}
    note:
      de: Die Norm erlaubt φ′ bei ausreichender Rauigkeit. Als Maß dafür ist die Spalte B_v,k der Tabelle A 9.1 angesetzt.
      en: The norm allows φ′ for enough roughness. The column B_v,k of Tabelle A 9.1 is taken as its measure.
    source: reading
    defines: delta_p_limit
    symbol: max δ_p
    unit: °
    formula: delta_B_limit

  - clause: 9.7.5 A (6)
    title: {de: Versinken der Wand, en: Sinking of the wall}
    source: text
    check: sinking
    unit: kN/m
    over: combination
    effect: V_d
    resistance: R_v_d

  - clause: 9.7.5 A (6), A 9.7.1.3 A (6)
    title: {de: Bemessungswert der Vertikalkraft, en: Design vertical force}
    source: text
    defines: V_d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: gamma_F * psi * V_net, over: actions}
      - {label: {de: berechnet, en: calculated}, formula: V_found_d}

  - clause: 9.7.5 A (9)
    title: {de: Bemessungswiderstand gegen Versinken, en: Design resistance against sinking}
    source: text
    defines: R_v_d
    symbol: R_d
    unit: kN/m
    formula: R_side_k / gamma_R_e + base_resistance / gamma_b_wall

  - clause: 9.7.5 A (9)
    title: {de: Teilsicherheitsbeiwert des Fußwiderstands, en: Partial factor of the base resistance}
    source: text
    defines: gamma_b_wall
    symbol: γ_b
    cases:
      - {when: base_resistance_tested, formula: gamma_b_tested}
      - {when: not base_resistance_tested, formula: gamma_t_empirical}

  - clause: 9.7.5 A (8)
    title: {de: Widerstand auf der Innenseite, en: Resistance on the inner side}
    source: text
    defines: R_side_k
    symbol: R_B,k
    unit: kN/m
    cases:
      - {label: {de: Gleichung A (9.7b), en: equation A (9.7b)}, when: given(shaft_friction), formula: shaft_area * shaft_friction / 1 m}
      - {label: {de: Gleichung A (9.7a), en: equation A (9.7a)}, formula: B_pressing_k * tan(delta_B)}

  - clause: 9.7.5 A (8)
    title: {de: Betrag des Neigungswinkels der Auflagerkraft, en: Size of the support force's inclination}
    source: text
    defines: delta_B
    symbol: δ_B,k
    unit: °
    least_of:
      - {label: {de: angegeben, en: given}, when: given(support_friction_angle), formula: abs(support_friction_angle)}
      - {label: {de: Tabelle A 9.1, en: Tabelle A 9.1}, formula: delta_B_limit}

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Größter Neigungswinkel der Auflagerkraft, en: Greatest inclination of the support force}
    source: text
    defines: delta_B_limit
    symbol: max δ_B
    unit: °
    cases:
      - {when: roughness == "toothed", formula: phi_support}
      - {when: roughness == "rough", formula: "max(min(phi_support - 2.5°, 27.5°), 0°)"}
      - {when: roughness == "less_rough", formula: phi_support / 2}
      - {when: roughness == "smooth", formula: 0°}
    examples:
      - {given: {roughness: toothed, phi_support: 35°}, expect: {delta_B_limit: 35°}}
      - {given: {roughness: rough, phi_support: 35°}, expect: {delta_B_limit: 27.5°}}
      - {given: {roughness: rough, phi_support: 25°}, expect: {delta_B_limit: 22.5°}}
      - {given: {roughness: less_rough, phi_support: 35°}, expect: {delta_B_limit: 17.5°}}
      - {given: {roughness: smooth, phi_support: 35°}, expect: {delta_B_limit: 0°}}

  - clause: 9.7.5 A (7)
    title: {de: Negativer Neigungswinkel des Erddrucks, en: Negative inclination of the earth pressure}
    source: text
    check: upward_inclination
    unit: °
    needed:
      - {holds: upward_friction_angle < 0°, label: {de: der Erddruck wirkt nach oben, en: the earth pressure acts upwards}}
    effect: abs(upward_friction_angle)
    resistance: delta_a_limit

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Größter negativer Neigungswinkel des Erddrucks, en: Greatest negative inclination of the earth pressure}
    source: text
    defines: delta_a_limit
    symbol: max δ_a
    unit: °
    cases:
      - {when: 'roughness in ("toothed", "rough")', formula: 2 / 3 * phi_behind}
      - {when: roughness == "less_rough", formula: phi_behind / 2}
      - {when: roughness == "smooth", formula: 0°}
    examples:
      - {given: {roughness: rough, phi_behind: 30°}, expect: {delta_a_limit: 20°}}
      - {given: {roughness: less_rough, phi_behind: 30°}, expect: {delta_a_limit: 15°}}

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Reibungswinkel vor dem Wandfuß, en: Friction angle in front of the toe}
    note:
      de: Bei mehreren Schichten gilt der kleinste.
      en: Of several layers the lowest counts.
    source: reading
    defines: phi_support
    symbol: φ′_k
    unit: °
    minimum: friction_angle
    over: layers
    between: [retained_height, t_toe]

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Reibungswinkel hinter der Wand, en: Friction angle behind the wall}
    note:
      de: Bei mehreren Schichten gilt der kleinste.
      en: Of several layers the lowest counts.
    source: reading
    defines: phi_behind
    symbol: φ′_k
    unit: °
    minimum: friction_angle
    over: layers
    between: [0 m, t_toe]

  - clause: A 9.7.1.3 A (4), A 9.7.1.3 A (5), 9.7.7 A (5)
    title: {de: Steifen und Anker, en: Struts and anchors}
    source: text
    check: support_force
    unit: kN/m
    over: supports
    effect: A_d
    resistance: R_support / support_spacing

  - clause: A 9.7.1.3 A (4), A 9.7.1.3 A (5)
    title: {de: Bemessungssituation der Steife oder des Ankers, en: Design situation of the strut or anchor}
    source: text
    defines: support_situation
    words:
      BS-P: {de: BS-P, en: BS-P}
      BS-T: {de: BS-T, en: BS-T}
      BS-A: {de: BS-A, en: BS-A}
      BS-E: {de: BS-E, en: BS-E}
    first_of:
      - {when: situation != "BS-T", formula: situation}
      - {label: {de: Steife, en: strut}, when: support_type == "strut", formula: '"BS-P"'}
      - {label: {de: Anker im Vollaushub, en: anchor at full excavation}, when: stage == "full_excavation", formula: '"BS-P"'}
      - {formula: '"BS-T"'}

  - clause: A 9.7.1.3 A (4), A 9.7.1.3 A (5)
    title: {de: Bemessungskraft der Steifen oder Anker, en: Design force of the struts or anchors}
    source: text
    defines: A_d
    unit: kN/m
    using: {design_situation: support_situation}
    greatest_of:
      - {label: {de: berechnet, en: calculated}, when: is_analysed, formula: A_h_found_d / cos(support_inclination)}
      - label: {de: angegeben, en: given}
        when: has_actions or given(A_G)
        cases:
          - {when: mu_0 > 0, formula: gamma_G * (A_G - A_E) + gamma_G_earth * A_E + gamma_Q * A_Q}
          - {formula: gamma_G * A_G + gamma_Q * A_Q}
    examples:
      - {given: {has_actions: yes, situation: BS-T, support_type: strut, stage: advancing, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 150 kN/m}}
      - {given: {has_actions: yes, situation: BS-T, support_type: anchor, stage: advancing, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 133 kN/m}}
      - {given: {has_actions: yes, situation: BS-T, support_type: anchor, stage: full_excavation, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 150 kN/m}}

  - clause: 9.7.2 A (3), A 11.1.1 A (3)
    title: {de: Gesamtstandsicherheit, en: Overall stability}
    source: text
    check: overall_stability_stated
    statement: yes
    needed:
      - {holds: has_actions, label: {de: die Kräfte der Wand sind angegeben, en: the wall's forces are given}}
    holds: slope_stability_verified

  - clause: A 9.7.9 A (1)
    title: {de: Standsicherheit in der tiefen Gleitfuge, en: Stability in the deep slip plane}
    note:
      de: Die Norm verweist für das Verfahren auf EAB und EAU. Die mögliche Ankerkraft ist wie dort durch γ_R,e geteilt.
      en: For the method the norm refers to the EAB and EAU. As there, the possible anchor force is divided by γ_R,e.
    source: secondary
    check: deep_slip_plane
    unit: kN/m
    over: deep_loading
    needed:
      - holds: deep_plane_is_computed
        label: {de: die berechnete Wand hat einen Anker mit seinen Längen, en: the analysed wall has an anchor with its lengths}
    effect: A_h_deep_d
    resistance: A_h_possible / gamma_R_e

  - clause: 10.3 A (1a), 10.3 A (1d)
    title: {de: Sicherheit gegen hydraulischen Grundbruch, en: Hydraulic heave}
    note:
      de: >-
        Angesetzt ist die Restdruckhöhe am Wandfuß, die über ihrem Mittel im Bodenkörper liegt. Die Änderung A2:2015 hat γ_H erhöht;
        gerechnet ist mit den Werten von 2010.
      en: >-
        The residual head at the wall's foot is taken, which exceeds its mean in the soil body. Amendment A2:2015 raised γ_H;
        the values of 2010 are used.
    source: reading
    check: heave
    unit: kN/m2
    needed:
      - holds: is_analysed and flows_upwards
        label: {de: vor der berechneten Wand strömt Wasser aufwärts, en: water flows upwards in front of the analysed wall}
    effect: gamma_H_wall * s_heave
    resistance: gamma_G_stb_UPL * g_resisting

  - clause: 10.3 A (1a), 10.3 A (1b)
    title: {de: Teilsicherheitsbeiwert der Strömungskraft, en: Partial factor of the seepage force}
    source: text
    defines: gamma_H_wall
    symbol: γ_H
    cases:
      - {label: {de: günstiger Baugrund, en: favourable ground}, when: favourable_ground, formula: gamma_H_favourable}
      - {label: {de: ungünstiger Baugrund, en: unfavourable ground}, when: not favourable_ground, formula: gamma_H_unfavourable}

  - clause: A 9.7.9 A (1)
    title: {de: Tiefe Gleitfuge, en: Deep slip plane}
    source: text
    check: deep_slip_plane_stated
    statement: yes
    needed:
      - {holds: is_anchored, label: {de: die Wand ist verankert, en: the wall is anchored}}
      - holds: not deep_plane_is_computed or body_is_undrained
        label: {de: sie ist nicht oder nur für den Endzustand berechnet, en: "it is not calculated, or only for the drained state"}
    holds: deep_slip_plane_verified

  - clause: A 9.7.10 A (1), 9.4.1 A (8)
    title: {de: Flüssigkeitsgestützter Schlitz, en: Slurry trench}
    source: text
    check: slurry_trench_stated
    statement: yes
    needed:
      - {holds: wall_type == "diaphragm", label: {de: die Wand ist eine Schlitzwand, en: the wall is a diaphragm wall}}
    holds: slurry_trench_verified

  - clause: A 9.7.1.2, 9.5.1 A (8)
    title:
      de: Die Kräfte stammen aus der Statik des Aufstellers. Statisches System und Erddruckumlagerung sind hier nicht geprüft.
      en: The forces come from the designer's analysis. Its structural system and redistribution of earth pressure are not checked here.
    source: text
    remark: forces_are_given
    when: has_actions

  - clause: 9.5.1 A (8)
    title:
      de: Gerechnet ist mit der klassischen Erddruckverteilung. An einer gestützten Wand erhöht die Umlagerung („redistribution“) die Stützkraft.
      en: The classical distribution of earth pressure is used. On a supported wall a “redistribution” raises the force of the support.
    source: text
    remark: not_redistributed
    when: is_analysed and has_supports and redistribution == "classical"

  - clause: A 9.8.1.2 A (1), A 9.8.1.2 A (6)
    title: {de: Die Bemessungssituation erlaubt den Nachweis aus Erfahrung, en: The situation allows proof by experience}
    source: text
    defines: experience_suffices
    unit: flag
    formula: situation == "BS-P" or follows_eab

  - clause: A 9.1.3 A (2), A 9.1.3 A (3)
    title:
      de: Geländesprung über 2 m oder hohe Auflasten, und kein Verbau nach DIN 4124
      en: Retained height above 2 m or high loads, and no shoring to DIN 4124
    note:
      de: Was als hohe Auflast gilt, ist eine Auslegung.
      en: What counts as a high load is a reading.
    source: reading
    criterion: ordinary_wall
    of: category
    value: 2
    when: (retained_height > 2.0 m or high_loads) and not follows_din_4124
    counts_if_unknown: yes

  - clause: A 2.1.2.2 A (16b)
    title: {de: Grundwasser steht nicht unter der Baugrubensohle, en: Groundwater is not below the excavation}
    source: text
    criterion: water_at_wall
    of: category
    value: 2
    when: water_table <= retained_height
    counts_if_unknown: yes

  - clause: A 9.1.3 A (1)
    title: {de: Verankerte Wand, en: Anchored wall}
    note:
      de: Für Verankerungen und Pfähle entfällt GK 1. Daueranker ergeben als eigenes Element GK 3.
      en: Category 1 does not exist for anchors and piles. Permanent anchors give category 3 as an element of their own.
    source: reading
    criterion: anchored_wall
    of: category
    value: 2
    when: is_anchored

  - clause: A 9.1.3 A (4)
    title: {de: Baugrube in weichem Boden, en: Excavation in soft soil}
    source: text
    criterion: soft_excavation
    of: category
    value: 3
    when: soft_down_to_toe

  - clause: A 2.1.2.4 A (28)
    title: {de: Schlitzwand, en: Diaphragm wall}
    source: text
    criterion: diaphragm_wall
    of: category
    value: 3
    when: wall_type == "diaphragm"

  - clause: 9.8.2 A (10)
    title:
      de: Für Stützbauwerke in weichem Boden wird die Beobachtungsmethode empfohlen.
      en: The observational method is recommended for retaining structures in soft soil.
    source: text
    remark: observe_wall
    when: soft_down_to_toe
