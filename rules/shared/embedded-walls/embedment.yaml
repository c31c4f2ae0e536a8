format: 2
# The earth support, Blum's counter force, and the least embedment that holds both.
element: embedded_wall
clauses:
  - title: {de: Erdwiderstand, en: Passive resistance}
    source: statics
    defines: E_ph_state
    symbol: E_ph
    unit: kN/m
    cases:
      - {label: {de: Anfangszustand, en: undrained}, when: front_is_undrained, formula: E_ph_undrained}
      - {label: {de: Endzustand, en: drained}, formula: E_ph_drained}

  - title: {de: Auflagerkraft durch Erdwiderstand, en: Support force over passive resistance}
    source: statics
    defines: support_ratio
    symbol: B/E
    formula: B_h_beam_d / E_ph_state

  - title: {de: Dasselbe im Anfangszustand, en: The same in the undrained state}
    source: statics
    defines: support_ratio_u
    symbol: B/E_u
    using: {front_is_undrained: yes}
    formula: support_ratio

  - title: {de: Der Anfangszustand ist für das Erdauflager maßgebend, en: The undrained state governs the earth support}
    source: statics
    defines: undrained_governs
    unit: flag
    formula: support_is_undrained and support_ratio_u > support_ratio

  - title: {de: Bemessungswert der berechneten Auflagerkraft, en: Design value of the calculated support force}
    source: statics
    defines: B_found_d
    show: step
    symbol: B_h,d
    unit: kN/m
    using: &worse {front_is_undrained: undrained_governs}
    formula: B_h_beam_d

  - title: {de: Erdwiderstand im maßgebenden Zustand, en: Passive resistance in the governing state}
    source: statics
    defines: E_ph_found
    show: step
    symbol: E_ph
    unit: kN/m
    using: *worse
    formula: E_ph_state

  - title: {de: Bemessungswert der berechneten Ersatzkraft, en: Design value of the calculated counter force}
    source: statics
    defines: C_found_d
    show: step
    symbol: C_h,d
    unit: kN/m
    using: *worse
    formula: C_h_beam_d

  - title: {de: Bemessungswert der berechneten Stützkraft im Anfangszustand, en: Design value of the calculated force of the support when undrained}
    source: statics
    defines: A_h_found_d_u
    symbol: A_h,d,u
    unit: kN/m
    using: {front_is_undrained: yes}
    formula: A_h_beam_d

  - title: {de: Bemessungswert der berechneten Stützkraft, en: Design value of the calculated force of the support}
    source: statics
    defines: A_h_found_d
    symbol: A_h,d
    unit: kN/m
    greatest_of:
      - {label: {de: Endzustand, en: drained}, formula: A_h_beam_d}
      - {label: {de: Anfangszustand, en: undrained}, when: support_is_undrained, formula: A_h_found_d_u}

  - title: {de: Bemessungswert des Biegemoments im Anfangszustand, en: Design bending moment when undrained}
    source: statics
    defines: M_found_d_u
    symbol: max M_d,u
    unit: kNm/m
    using: {front_is_undrained: yes}
    formula: M_beam_d

  - title: {de: Bemessungswert des Biegemoments, en: Design bending moment}
    source: statics
    defines: M_found_d
    symbol: max M_d
    unit: kNm/m
    greatest_of:
      - {label: {de: Endzustand, en: drained}, formula: M_beam_d}
      - {label: {de: Anfangszustand, en: undrained}, when: support_is_undrained, formula: M_found_d_u}

  - title: {de: Passiver Erddruck hinter dem Wandfuß, en: Passive pressure behind the wall's foot}
    note:
      de: Ohne Wandreibung und Auflast, im ungünstigeren Zustand.
      en: Without wall friction and surcharge, in the worse state.
    source: reading
    defines: e_ph_behind
    symbol: e_ph,C
    unit: kN/m2
    least_of:
      - {label: {de: Endzustand, en: drained}, formula: sigma_v * tan(45° + phi_e / 2)^2 + 2 * c_e * tan(45° + phi_e / 2)}
      - {label: {de: Anfangszustand, en: undrained}, when: is_undrained, formula: sigma_v + 2 * c_u_e}

  - title: {de: Erdwiderstand unter dem Drehpunkt, en: Passive resistance below the pivot}
    source: statics
    defines: E_ph_C
    symbol: E_ph,C
    unit: kN/m
    show: step
    integral: e_ph_behind
    between: [height, t_toe]
    scale: 3 * embedment

  - title: {de: Widerstand durch Beanspruchung des Erdauflagers, en: Resistance over effect of the earth support}
    source: statics
    defines: embedment_reserve
    symbol: R/E
    cases:
      - {when: E_ph_profile <= 0 kN/m or B_found_d <= 0 kN/m, formula: 0}
      - least_of:
          - {label: {de: Erdauflager, en: earth support}, formula: passive_adjustment * E_ph_found / (gamma_R_e * B_found_d)}
          - {label: {de: Ersatzkraft, en: counter force}, when: is_fixed and C_found_d > 0 kN/m, formula: E_ph_C / (gamma_R_e * C_found_d)}

  - title: {de: Dasselbe mit dem Fuß in der Tiefe t, en: The same with the foot at the depth t}
    source: statics
    defines: reserve_at_depth
    symbol: R/E
    using: {embedment: t - retained_height}
    formula: embedment_reserve

  - title: {de: Kleinste Tiefe des Wandfußes, en: Least depth of the wall's foot}
    source: statics
    defines: t_toe_least
    symbol: min t_F
    unit: m
    depth_where: 1 <= reserve_at_depth
    between: [retained_height + 0.1 m, profile_bottom]
    scale: retained_height / 2

  - title: {de: Mit dieser Tiefe hält das Erdauflager, en: With that depth the earth support holds}
    source: statics
    defines: least_depth_holds
    unit: flag
    formula: t_toe_least < profile_bottom

  - title: {de: Erforderliche Einbindetiefe, en: Required embedment}
    source: statics
    defines: d_least
    symbol: erf d
    unit: m
    first_of:
      - when: has_actions or given(support_depth) or given(passive_resistance)
        not_applicable: {de: Kräfte oder Tiefe des Erdauflagers sind angegeben., en: The forces or the depth of the earth support are given.}
      - {when: least_depth_holds, formula: t_toe_least - retained_height}
      - fails: {de: Keine Einbindetiefe im Baugrundprofil hält die Wand., en: No embedment within the profile holds the wall.}

  - title: {de: Einbindetiefe, en: Embedment}
    source: statics
    sizing: embedment
    input: embedment
    between: [0.5 m, "min(profile_bottom - retained_height, 80 m)"]
    step: 10 cm
    cautions:
      - holds: has_actions
        label:
          de: Die angegebenen Kräfte der Wand bleiben dabei unverändert.
          en: The wall's given forces stay as they are.
