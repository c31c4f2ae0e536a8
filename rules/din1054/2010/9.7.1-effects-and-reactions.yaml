format: 2
element: embedded_wall
clauses:
  - clause: A 9.7.1.2, 9.5.1 A (8)
    title:
      de: Die Kräfte stammen aus der Statik des Aufstellers. Statisches System und Erddruckumlagerung sind hier nicht geprüft.
      en: The forces come from the designer's analysis. Its structural system and redistribution of earth pressure are not checked here.
    source: text
    remark: forces_are_given
    when: has_actions

  - clause: A 9.7.1.2 A (1), 9.7.4 A (4)
    title: {de: Aufnahme der Ersatzkraft, en: Counter force}
    note:
      de: Die Ersatzkraft nach Blum ist wie das Erdauflager nachgewiesen, mit dem Boden hinter der Wand unter dem Drehpunkt.
      en: Blum's counter force is checked like the earth support, with the soil behind the wall below the pivot.
    source: reading
    check: counter_force
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.1.3 A (1)
    title: {de: Charakteristische Kraft der Steife oder des Ankers, en: Characteristic force of the strut or anchor}
    source: text
    defines: A_support_k
    symbol: A_k
    unit: kN/m
    reports: support_force
    maximum: A_found_k
    over: water_level

  - clause: A 9.7.1.3 A (1)
    title: {de: Charakteristisches Biegemoment, en: Characteristic bending moment}
    source: text
    defines: M_wall_k
    symbol: max M_k
    unit: kNm/m
    reports: bending_moment
    maximum: M_found_k
    over: water_level

  - clause: A 9.7.1.3 A (2), 9.6 A (9)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    element: wall
    first_of:
      - {when: actions == "earth", formula: gamma_G_thrust}
      - {when: kind == "permanent", formula: gamma_G}
      - {formula: gamma_Q}

  - clause: A 9.7.1.3 A (2)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    first_of:
      - {when: kind == "variable", formula: gamma_Q}
      - {when: mu_0 > 0 and from_earth_pressure, formula: gamma_G_earth}
      - {formula: gamma_G}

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

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert der ständigen Erddruckkraft, en: Partial factor of the permanent earth pressure force}
    note:
      de: Der kleinere Beiwert des Ruhedrucks gilt nur für das Bodeneigengewicht. Auflasten und Verdichtung erhalten γ_G.
      en: The lower factor of pressure at rest holds for the soil's own weight only. Surcharges and compaction take γ_G.
    source: text
    defines: gamma_G_thrust
    element: wall
    symbol: γ_G,E
    cases:
      - {when: mu_0 > 0, formula: gamma_G - (gamma_G - gamma_G_earth) * E_h_soil / E_h_G}
      - {formula: gamma_G}
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
        element: {shape: gravity, height: 3 m, wall_friction_angle: 0°, earth_pressure: at_rest, permanent_surcharge: 30 kN/m2}
        expect: {gamma_G_thrust: 1.275}
        origin: (1.20 · 45 + 1.35 · 45) / 90

  - clause: A 9.7.1.3 A (3)
    title: {de: Erddruckkraft aus Bodeneigengewicht, en: Earth pressure force from the soil's own weight}
    source: text
    defines: E_h_soil
    element: wall
    symbol: E_gh
    unit: kN/m
    using: {p_back: 0 kN/m2, compaction_pressure: 0 kN/m2, has_added_pressure: no}
    formula: E_h_G

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert des Erddrucks aus Bodeneigengewicht, en: Partial factor of the pressure from the soil's own weight}
    source: text
    defines: gamma_soil_wall
    symbol: γ_G,E
    show: helper
    formula: gamma_G_earth

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert des ständigen Erddrucks, en: Partial factor of the permanent earth pressure}
    source: text
    defines: gamma_G_earth
    element: [wall, embedded_wall]
    symbol: γ_G,E
    cases:
      - {when: earth_pressure == "active", formula: gamma_G}
      - {when: earth_pressure == "increased", formula: (1 - mu_0) * gamma_G + mu_0 * gamma_G_E0}
      - {when: earth_pressure == "at_rest", formula: gamma_G_E0}
    examples:
      - {given: {earth_pressure: increased, at_rest_share: 50 %}, expect: {gamma_G_earth: 1.275}}
      - {given: {earth_pressure: at_rest, situation: BS-T}, expect: {gamma_G_earth: 1.10}}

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
      - {label: {de: berechnet, en: calculated}, when: not has_actions, formula: A_h_found_d / cos(support_inclination)}
      - label: {de: angegeben, en: given}
        when: has_actions or given(A_G)
        cases:
          - {when: mu_0 > 0, formula: gamma_G * (A_G - A_E) + gamma_G_earth * A_E + gamma_Q * A_Q}
          - {formula: gamma_G * A_G + gamma_Q * A_Q}
    examples:
      - {given: {has_actions: yes, situation: BS-T, support_type: strut, stage: advancing, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 150 kN/m}}
      - {given: {has_actions: yes, situation: BS-T, support_type: anchor, stage: advancing, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 133 kN/m}}
      - {given: {has_actions: yes, situation: BS-T, support_type: anchor, stage: full_excavation, A_G: 100 kN/m, A_Q: 10 kN/m}, expect: {A_d: 150 kN/m}}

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
    title: {de: Begrenzung der Bettungsspannung auf den passiven Erddruck, en: Subgrade reaction against passive pressure}
    source: text
    check: subgrade_reaction
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.1.4 A (3)
    title: {de: Charakteristischer passiver Erddruck, en: Characteristic passive pressure}
    source: text
    defines: e_ph_k
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.1.4 A (4)
    title: {de: Bettungsspannung, en: Subgrade reaction}
    source: text
    defines: sigma_h_k
    same_as: wall-duties
    replaces: yes
