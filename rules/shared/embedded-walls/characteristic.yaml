format: 2
# Vertical forces, and the wall's forces without any factor.
element: embedded_wall
clauses:
  - title: {de: Eigengewicht je Wandfläche, en: Self-weight per area of wall}
    source: statics
    defines: g_wall
    symbol: g_W
    unit: kN/m2
    cases:
      - when: wall_type == "sheet_piles" and not given(g_wall_given)
        formula: 2 kN/m2
        assumption:
          de: Gegen Versinken wiegt die Spundwand 2 kN/m²; wo ihr Gewicht hilft, nichts.
          en: Against sinking the sheet piles weigh 2 kN/m²; where their weight helps, nothing.
      - {formula: g_wall_given}

  - title: {de: Ständige Vertikalkraft ohne Eigengewicht, en: Permanent vertical force without self-weight}
    source: statics
    defines: V_G_found
    symbol: V_G
    unit: kN/m
    show: step
    formula: E_v_G + A_h_G * tan(epsilon_A)

  - title: {de: Veränderliche Vertikalkraft, en: Variable vertical force}
    source: statics
    defines: V_Q_found
    symbol: V_Q
    unit: kN/m
    show: step
    formula: E_v_Q + A_h_Q * tan(epsilon_A)

  - title: {de: Bemessungswert der berechneten Vertikalkraft, en: Design value of the calculated vertical force}
    source: statics
    defines: V_found_d
    symbol: V_d
    unit: kN/m
    show: step
    formula: gamma_G_wall * (V_G_found + g_wall * t_toe) + gamma_Q_wall * V_Q_found

  - title: {de: Sicher vorhandenes Gewicht der Wand, en: Weight of the wall that is sure to act}
    source: statics
    defines: G_wall_least
    symbol: G_W
    unit: kN/m
    cases:
      - {when: given(g_wall_given), formula: g_wall_given * t_toe}
      - {formula: 0 kN/m}

  - title: {de: Die veränderlichen Lasten heben die Wand mehr als sie drücken, en: The variable loads lift the wall more than they press it}
    source: statics
    defines: live_loads_lift
    unit: flag
    formula: B_h_Q * tan(abs(passive_friction_angle)) > V_Q_found

  - title: {de: Charakteristische Auflagerkraft, en: Characteristic support force}
    source: statics
    defines: B_h_k
    symbol: B_h,k
    unit: kN/m
    show: step
    first_of:
      - {when: has_actions, sum: psi * B_h, over: actions}
      - {when: live_loads_lift, formula: B_h_G + B_h_Q}
      - {formula: B_h_G}

  - title: {de: Vertikalkomponente der Auflagerkraft, en: Vertical component of the support force}
    source: statics
    defines: B_v_k
    symbol: B_v,k
    unit: kN/m
    show: step
    formula: B_h_k * tan(abs(passive_friction_angle))

  - title: {de: Charakteristische Vertikalkraft, en: Characteristic vertical force}
    source: statics
    defines: V_k
    unit: kN/m
    show: step
    first_of:
      - {when: has_actions, sum: psi * V_net, over: actions}
      - {when: live_loads_lift, formula: V_G_found + G_wall_least + V_Q_found}
      - {formula: V_G_found + G_wall_least}

  - title: {de: Auflagerkraft für den Nachweis gegen Versinken, en: Support force that raises friction against sinking}
    source: statics
    defines: B_pressing_k
    symbol: B_h,k
    unit: kN/m
    show: step
    cases:
      - {when: has_actions, formula: "max(B_h_k, 0 kN/m)"}
      - {formula: "max(B_h_G - max(C_h_G, 0 kN/m), 0 kN/m)"}

  - title: {de: Ständige waagerechte Stützkraft, en: Permanent horizontal force of the support}
    source: statics
    defines: A_h_G_k
    symbol: A_h,G,k
    unit: kN/m
    formula: max(A_h_G, 0 kN/m)

  - title: {de: Charakteristische Kraft der Steife oder des Ankers, en: Characteristic force of the strut or anchor}
    source: statics
    defines: A_found_k
    symbol: A_k
    unit: kN/m
    cases:
      - when: has_actions or not has_supports
        not_applicable: {de: Keine Stützkraft wird berechnet., en: No force of a support is calculated.}
      - {using: &worse {front_is_undrained: undrained_governs}, formula: (A_h_G + A_h_Q) / cos(epsilon_A)}

  - title: {de: Charakteristisches Biegemoment, en: Characteristic bending moment}
    source: statics
    defines: M_found_k
    symbol: max M_k
    unit: kNm/m
    cases:
      - when: has_actions
        not_applicable: {de: Die Kräfte der Wand sind angegeben., en: The wall's forces are given.}
      - {using: *worse, formula: M_beam}

  - title: {de: Statik der Wand mit charakteristischen Werten, en: Statics of the wall with characteristic values}
    source: statics
    defines: beam_k
    unit: data
    cases:
      - when: has_actions
        not_applicable: {de: Die Kräfte der Wand sind angegeben., en: The wall's forces are given.}
      - {using: *worse, formula: beam}

  - title: {de: Querschnitt mit den charakteristischen Drücken und Momenten, en: Section with the characteristic pressures and moments}
    source: statics
    figure: embedded_wall_section
    values:
      retained_height: retained_height
      embedment: embedment
      backfill_slope: backfill_slope
      backfill_length: l_rising
      backfill_surface: backfill_surface
      surcharge: permanent_surcharge + p_wide
      water: water_table
      front_water: t_w_front
      beam: beam_k
    series:
      layers: {over: layers, between: [0 m, "min(1.15 * t_toe, profile_bottom)"], values: {top: t_top, bottom: t_bottom}}
      strips: {over: strip_loads, values: {start: strip_from, end: strip_to, pressure: q_strip}}
      lines: {over: line_loads, values: {at: line_at, force: V_line, push: H_line}}
      supports:
        over: supports
        values:
          is_strut: support_type == "strut"
          depth: t_support
          inclination: support_inclination
          length: anchor_length
          free_length: anchor_free_length
          force: A_G + A_Q
      actions: {over: actions, values: {support: B_h, vertical: V}}
