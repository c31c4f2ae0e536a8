format: 2
# Each layer is split where its pressure bends, so that the integrals are exact.
element: [wall, embedded_wall]
clauses:
  - title: {de: Erddruckkraft der Schicht, en: The layer's earth pressure force}
    source: statics
    defines: E_h_i
    show: step
    symbol: E_h,i
    unit: kN/m
    integral: e_h
    between: &slice [t_top, t_bottom]
    split_at: &bends [t_bend, t_bend_u]
    scale: 3 * height

  - title: {de: Lotrechte Erddruckkraft der Schicht, en: The layer's vertical earth pressure force}
    source: statics
    defines: E_v_i
    show: step
    symbol: E_v,i
    unit: kN/m
    integral: e_v
    between: *slice
    split_at: *bends
    scale: 3 * height

  - title: {de: Erddruckkraft der Schichten, en: Earth pressure force of the layers}
    source: statics
    defines: E_h_layers
    show: step
    symbol: ΣE_h
    unit: kN/m
    sum: E_h_i
    over: layers
    between: &wall [0 m, height]

  - title: {de: Lotrechte Erddruckkraft der Schichten, en: Vertical earth pressure force of the layers}
    source: statics
    defines: E_v_layers
    show: step
    symbol: ΣE_v
    unit: kN/m
    sum: E_v_i
    over: layers
    between: *wall

  - title: {de: Erddruckkraft auf die Ersatzwand über der Krone, en: Earth pressure force on the virtual wall above the crest}
    note:
      de: Mit dem Boden der obersten Schicht und der Ordinate in halber Höhe, ohne Kohäsion.
      en: With the top layer's soil and the ordinate at half the height, without cohesion.
    source: reading
    defines: E_h_wedge
    show: helper
    symbol: E_h,β
    unit: kN/m
    cases:
      - when: h_wedge > 0 m
        at_depth: 0 m
        formula: ((1 - mu_0) * K_agh + mu_0 * K_0gh_used) * (p_back + gamma_top * h_wedge / 2) * h_wedge
      - {formula: 0 kN/m}

  - title: {de: "Ruhedruckbeiwert, soweit er gebraucht wird", en: "Coefficient at rest, as far as it is needed"}
    source: statics
    defines: K_0gh_used
    symbol: K_0gh
    cases:
      - {when: mu_0 > 0, formula: "max(K_0gh, K_agh)"}
      - {formula: 0}

  - title: {de: Ständige Erddruckkraft, en: Permanent earth pressure force}
    source: statics
    defines: E_h_G
    show: step
    symbol: E_h,G
    unit: kN/m
    formula: E_h_layers + E_h_wedge + E_h_added + E_compaction

  - title: {de: Ständige lotrechte Erddruckkraft, en: Permanent vertical earth pressure force}
    source: statics
    defines: E_v_G
    show: step
    symbol: E_v,G
    unit: kN/m
    cases:
      - {when: h_wedge > 0 m, at_depth: 0 m, formula: E_v_layers + E_h_wedge * tan(delta_a) + E_v_added}
      - {formula: E_v_layers + E_v_added}

  - title: {de: Erddruckkraft mit der ganzen Auflast, en: Earth pressure force with the whole surcharge}
    source: statics
    defines: E_h
    unit: kN/m
    cases:
      - {when: has_live_earth, using: &loaded {p_back: permanent_surcharge + p_wide, live_loads_act: yes}, formula: E_h_G}
      - {formula: E_h_G}

  - title: {de: Lotrechte Erddruckkraft mit der ganzen Auflast, en: Vertical earth pressure force with the whole surcharge}
    source: statics
    defines: E_v
    unit: kN/m
    cases:
      - {when: has_live_earth, using: *loaded, formula: E_v_G}
      - {formula: E_v_G}

  - title: {de: Veränderliche Erddruckkraft, en: Variable earth pressure force}
    source: statics
    defines: E_h_Q
    show: step
    symbol: E_h,Q
    unit: kN/m
    formula: E_h - E_h_G

  - title: {de: Veränderliche lotrechte Erddruckkraft, en: Variable vertical earth pressure force}
    source: statics
    defines: E_v_Q
    show: step
    symbol: E_v,Q
    unit: kN/m
    formula: E_v - E_v_G
