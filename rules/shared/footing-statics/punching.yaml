format: 2
# Punching through firm layers into the weaker one whose top is `layer_top`. Neither method is that of a norm.
element: footing
clauses:
  - title: {de: Widerstand gegen Durchstanzen in die Schicht, en: Resistance to punching into the layer}
    note:
      de: >-
        Das Verfahren der DIN 4017 lag nicht vor. Angesetzt ist der kleinere Wert aus zwei anderen: nach Meyerhof und Hanna (1978),
        und mit einer Lastausbreitung unter 2:1.
      en: "The method of DIN 4017 was not at hand. The lesser value of two others is taken: by Meyerhof and Hanna (1978), and with the load spread at 2:1."
    source: reading
    defines: R_punching_layer
    symbol: R_D,i
    unit: kN
    least_of:
      - {label: {de: Meyerhof und Hanna, en: Meyerhof and Hanna}, formula: sigma_punching * A_eff + F_punching}
      - {label: {de: Lastausbreitung, en: load spread}, formula: sigma_punching * A_spread}
    examples:
      - profile: &sand_on_clay
          water_table: none
          layers:
            - {bottom: 1.5 m, group: SE, unit_weight: 17 kN/m3, friction_angle: 34°, cohesion: 0 kN/m2}
            - {bottom: 9 m, group: TM, unit_weight: 17 kN/m3, undrained_strength: 30 kN/m2}
        element: &strip {shape: strip, width: 1 m, depth: 0 m, loads_at: base, actions: [{kind: permanent, V: 100 kN/m}]}
        given: {t: 1.5 m, in_undrained_state: yes}
        expect: {R_punching_layer: 303.9 kN}
        tolerance: 0.5 %
        origin: Meyerhof and Hanna's formula with K_s = 5.80 from the unrounded chart
      - profile: *sand_on_clay
        element: *strip
        given: {t: 1.5 m, in_undrained_state: yes, K_punching: 0.4408}
        expect: {R_punching_layer: 165.6 kN}
        tolerance: 0.05 kN
        origin: the same with K_s = 1 − sin 34°

  - title: {de: Grundbruchspannung der Schicht abzüglich des Bodens darüber, en: Bearing pressure of the layer less the soil above it}
    source: statics
    defines: sigma_punching
    symbol: σ_u
    unit: kN/m2
    show: step
    formula: R_lower_layer / A_eff - g_punching

  - title: {de: Grundbruchwiderstand desselben Fundaments auf der Schicht, en: Bearing resistance of the same footing on the layer}
    source: statics
    defines: R_lower_layer
    show: step
    symbol: R_n,u
    unit: kN
    using:
      phi: phi_state
      c: c_state
      gamma_2: gamma_eff
      gamma_1: (gamma_1 * d_calc + g_punching) / (d_calc + layer_top - depth)
      d_calc: d_calc + layer_top - depth
      H_k: H_k * H_share
      H_d: H_d * H_share
    formula: R_n

  - title: {de: Anteil der Horizontalkraft auf der Fläche des Fundaments, en: Share of the horizontal force on the footing's area}
    note: {de: Auf einer undränierten Schicht verteilt sie sich auf die ausgebreitete Fläche., en: On an undrained layer it is shared over the spread area.}
    source: statics
    defines: H_share
    symbol: f_H
    cases: [{when: takes_c_u, formula: A_eff / A_spread}, {formula: 1}]

  - title: {de: Wirksames Gewicht des Bodens zwischen Sohle und Schicht, en: Effective weight of the soil between the base and the layer}
    source: statics
    defines: g_punching
    symbol: g_z
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth, layer_top]

  - title: {de: Belastete Fläche an der Oberkante der Schicht, en: Loaded area at the top of the layer}
    note:
      de: Die Last breitet sich von der wirksamen Sohlfläche unter 2:1 aus.
      en: The load spreads from the effective base at 2:1.
    source: reading
    defines: A_spread
    symbol: A_z
    unit: m2
    cases:
      - {when: aspect > 0, formula: (b_eff + layer_top - depth) * (a_eff + layer_top - depth)}
      - {label: {de: Streifen, en: strip}, formula: (b_eff + layer_top - depth) * a_eff}

  - title: {de: Scherkraft am Mantel des Stanzkörpers, en: Shear force on the sides of the punched body}
    note: {de: Für die Lastneigung ist mit (1 − tan δ)² abgemindert., en: It is reduced by (1 − tan δ)² for the load's inclination.}
    source: reading
    defines: F_punching
    symbol: F_S
    unit: kN
    formula: 2 * (1 + aspect) * a_eff * f_punching * max(1 - tan_delta, 0)^2

  - title: {de: Scherkraft je Meter Umfang, en: Shear force per metre of the perimeter}
    source: statics
    defines: f_punching
    show: step
    symbol: f_S
    unit: kN/m
    using: {q_weak: q_surface}
    sum: (adhesion_share * c_state + K_punching * tan(phi_state) * (gamma_1 * d_calc + sigma_below_base)) * h_i
    over: layers
    between: [depth, layer_top]
    where: known(q_surface > 0 kN/m2)

  - title: {de: Wirksames Gewicht des Bodens unter der Sohle, en: Effective weight of the soil below the base}
    source: statics
    defines: sigma_below_base
    symbol: g
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth, t]

  - title: {de: Stanzbeiwert nach Meyerhof und Hanna, en: Punching coefficient of Meyerhof and Hanna}
    note:
      de: Die Werte sind von einer Wiedergabe des Diagramms abgelesen. Die feste Schicht geht in q_2/q_1 nur mit ihrer Reibung ein.
      en: The values are read from one reproduction of the chart. The firm layer enters q_2/q_1 with its friction alone.
    source: reading
    defines: K_punching
    symbol: K_s
    cases:
      - when: phi_state >= 20°
        table:
          rows: {by: q_weak / q_friction, at: [0, 0.2, 0.4, 1], between: linear, above: hold}
          columns: {by: phi_state, at: [20°, 25°, 30°, 35°, 40°, 45°], between: linear, above: hold}
          values:
            - [0.9, 0.9, 1.2, 1.6, 2.3, 3.4]
            - [1.6, 1.9, 2.3, 3.1, 4.4, 6.1]
            - [2.5, 2.9, 3.8, 5.2, 7.3, 11.1]
            - [3.3, 4.4, 6.1, 8.4, 12.2, 21.2]
      - {label: {de: Ruhedruck, en: pressure at rest}, formula: 1 - sin(phi_state)}
    examples:
      - {given: {phi_state: 30°, q_weak: 30 kN/m2, q_friction: 100 kN/m2}, expect: {K_punching: 3.05}}
      - {given: {phi_state: 19°}, expect: {K_punching: 0.67443}}

  - title: {de: Adhäsion durch Kohäsion nach Meyerhof und Hanna, en: Adhesion over cohesion by Meyerhof and Hanna}
    note: {de: Die Werte sind von einer Wiedergabe des Diagramms abgelesen., en: The values are read from one reproduction of the chart.}
    source: reading
    defines: adhesion_share
    symbol: c_a/c
    table:
      columns: {by: q_weak / q_surface, at: [0, 0.2, 0.4, 0.6, 0.8], between: linear, above: hold}
      values: [0.63, 0.79, 0.91, 0.97, 1.0]
    examples:
      - {given: {q_weak: 30 kN/m2, q_surface: 100 kN/m2}, expect: {adhesion_share: 0.85}}

  - title: {de: Grundbruchspannung der Schicht unter einem Streifen an ihrer Oberfläche, en: The layer's bearing pressure under a strip on its surface}
    source: statics
    defines: q_surface
    symbol: q_i
    unit: kN/m2
    using: {phi: phi_state}
    formula: c_state * N_c0 + q_friction

  - title: {de: Ihr Anteil aus Reibung nach Meyerhof, en: Its share from friction by Meyerhof}
    source: statics
    defines: q_friction
    symbol: q_φ
    unit: kN/m2
    using: {phi: "min(phi_state, 45°)"}
    cases:
      - {when: given(gamma), formula: gamma * b_B / 2 * (N_d0 - 1) * tan(1.4 * phi)}
      - {formula: (gamma_buoyant + gamma_w) * b_B / 2 * (N_d0 - 1) * tan(1.4 * phi)}
    examples:
      - {given: {phi_state: 34°, gamma: 17 kN/m3, b_B: 1 m}, expect: {q_friction: 264.74 kN/m2}, origin: printed by a public library for this strip}
      - {given: {phi_state: 34°, gamma_buoyant: 7 kN/m3, b_B: 1 m}, expect: {q_friction: 264.74 kN/m2}}

  - title: {de: Dieser Wert der weichen Schicht, en: That value of the weak layer}
    source: statics
    defines: q_weak
    symbol: q_2
    unit: kN/m2
    formula: q_surface

  - title: {de: Die Schicht geht mit c_u ein, en: The layer enters with c_u}
    source: statics
    defines: takes_c_u
    unit: flag
    formula: in_undrained_state and is_undrained

  - title: {de: Reibungswinkel im gerechneten Zustand, en: Friction angle in the state computed}
    source: statics
    defines: phi_state
    symbol: φ_i
    unit: °
    cases: [{when: takes_c_u, formula: 0°}, {formula: phi_soil_d}]

  - title: {de: Kohäsion im gerechneten Zustand, en: Cohesion in the state computed}
    source: statics
    defines: c_state
    symbol: c_i
    unit: kN/m2
    cases: [{when: takes_c_u, formula: c_u_soil_d}, {formula: c_soil_d}]
