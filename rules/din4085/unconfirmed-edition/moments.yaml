format: 2
# Moments of the earth pressure about the back edge of a wall's base.
element: wall
clauses:
  - title: {de: Moment des Erddrucks der Schicht um die Sohle, en: Moment of the layer's earth pressure about the base}
    source: statics
    defines: M_h_i
    show: step
    symbol: M_h,i
    unit: kNm/m
    integral: e_h * (height - t)
    between: [t_top, t_bottom]
    split_at: [t_bend, t_bend_u]
    scale: 3 * height

  - title: {de: Moment des Erddrucks der Schichten, en: Moment of the layers' earth pressure}
    source: statics
    defines: M_h_layers
    show: step
    symbol: ΣM_h
    unit: kNm/m
    sum: M_h_i
    over: layers
    between: [0 m, height]

  - title: {de: Moment des ständigen Erddrucks um die Sohle, en: Moment of the permanent earth pressure about the base}
    source: statics
    defines: M_h_G
    show: step
    symbol: M_h,G
    unit: kNm/m
    formula: M_h_layers + E_h_wedge * (height + h_wedge / 2) + M_h_added + M_compaction
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
        element: {shape: gravity, height: 3 m, wall_friction_angle: 0°, surcharge: 10 kN/m2}
        expect: {E_h_G: 40 kN/m, M_h_G: 45 kNm/m}
        origin: (20 · 3² / 2 + 10 · 3) / 3; 30 · 1 + 10 · 1.5

  - title: {de: Moment des Erddrucks mit der ganzen Auflast, en: Moment of the earth pressure with the whole surcharge}
    source: statics
    defines: M_h
    unit: kNm/m
    using: &loaded {p_back: permanent_surcharge + p_wide, live_loads_act: yes}
    formula: M_h_G

  - title: {de: Moment des veränderlichen Erddrucks, en: Moment of the variable earth pressure}
    source: statics
    defines: M_h_Q
    show: step
    symbol: M_h,Q
    unit: kNm/m
    formula: M_h - M_h_G

  - title: {de: Moment des lotrechten Erddrucks der Schicht um die Sohle, en: Moment of the layer's vertical pressure about the base}
    source: statics
    defines: M_v_i
    symbol: M_v,i
    unit: kNm/m
    integral: e_v * (height - t) * tan(alpha_back)
    between: [t_top, t_bottom]
    split_at: [t_bend, t_bend_u]
    scale: 3 * height

  - title: {de: Moment des lotrechten Erddrucks der Schichten, en: Moment of the layers' vertical pressure}
    source: statics
    defines: M_v_layers
    symbol: ΣM_v
    unit: kNm/m
    sum: M_v_i
    over: layers
    between: [0 m, height]

  - title: {de: Moment des ständigen lotrechten Erddrucks, en: Moment of the permanent vertical pressure}
    source: statics
    defines: M_v_G
    symbol: M_v,G
    unit: kNm/m
    cases:
      - {when: alpha_back != 0°, formula: M_v_layers + M_v_added * tan(alpha_back)}
      - {formula: 0 kNm/m}

  - title: {de: Moment des ganzen lotrechten Erddrucks, en: Moment of the whole vertical pressure}
    source: statics
    defines: M_v
    unit: kNm/m
    using: *loaded
    formula: M_v_G

  - title: {de: Moment des veränderlichen lotrechten Erddrucks, en: Moment of the variable vertical pressure}
    source: statics
    defines: M_v_Q
    symbol: M_v,Q
    unit: kNm/m
    formula: M_v - M_v_G
