format: 1
# Each layer is split where its pressure bends, so that the integrals are exact.
element: wall
clauses:
  - title: {de: Erddruckkraft der Schicht, en: The layer's earth pressure force}
    source: statics
    defines: E_h_i
    symbol: E_h,i
    unit: kN/m
    integral: e_h
    between: &slice [t_top, t_bottom]
    split_at: &bends [t_bend, t_bend_u]
    scale: 3 * height

  - title: {de: Lotrechte Erddruckkraft der Schicht, en: The layer's vertical earth pressure force}
    source: statics
    defines: E_v_i
    symbol: E_v,i
    unit: kN/m
    integral: e_v
    between: *slice
    split_at: *bends
    scale: 3 * height

  - title: {de: Moment des Erddrucks der Schicht um die Sohle, en: Moment of the layer's earth pressure about the base}
    source: statics
    defines: M_h_i
    symbol: M_h,i
    unit: kNm/m
    integral: e_h * (height - t)
    between: *slice
    split_at: *bends
    scale: 3 * height

  - title: {de: Erddruckkraft der Schichten, en: Earth pressure force of the layers}
    source: statics
    defines: E_h_layers
    symbol: ΣE_h
    unit: kN/m
    sum: E_h_i
    over: layers
    between: &wall [0 m, height]

  - title: {de: Lotrechte Erddruckkraft der Schichten, en: Vertical earth pressure force of the layers}
    source: statics
    defines: E_v_layers
    symbol: ΣE_v
    unit: kN/m
    sum: E_v_i
    over: layers
    between: *wall

  - title: {de: Moment des Erddrucks der Schichten, en: Moment of the layers' earth pressure}
    source: statics
    defines: M_h_layers
    symbol: ΣM_h
    unit: kNm/m
    sum: M_h_i
    over: layers
    between: *wall

  - title: {de: Erddruckkraft auf die Ersatzwand über der Krone, en: Earth pressure force on the virtual wall above the crest}
    note:
      de: Mit dem Boden der obersten Schicht und der Ordinate in halber Höhe, ohne Kohäsion.
      en: With the top layer's soil and the ordinate at half the height, without cohesion.
    source: reading
    defines: E_h_wedge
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

  - title: {de: Wirkungstiefe des Verdichtungserddrucks, en: Depth to which the compaction pressure acts}
    source: statics
    defines: t_compaction
    symbol: z_a
    unit: m
    cases:
      - {when: given(compaction_depth), formula: "min(compaction_depth, height)"}
      - {formula: height}

  - title: {de: Zuschlag aus Verdichtung, en: Addition from compaction}
    note:
      de: Der Verdichtungserddruck ist von der Krone an voll und waagerecht angesetzt, soweit er den Erddruck übersteigt.
      en: The compaction pressure is taken in full and level from the crest down, as far as it exceeds the earth pressure.
    source: reading
    defines: e_compaction
    symbol: Δe_vh
    unit: kN/m2
    formula: max(compaction_pressure - e_h, 0 kN/m2)

  - title: {de: Erddruckkraft aus Verdichtung, en: Earth pressure force from compaction}
    source: statics
    defines: E_compaction
    symbol: E_vh
    unit: kN/m
    cases:
      - {when: compaction_pressure > 0 kN/m2, integral: e_compaction, between: [0 m, t_compaction], split_at: [t_compaction_ends], scale: height}
      - {formula: 0 kN/m}

  - title: {de: Moment des Verdichtungserddrucks, en: Moment of the compaction pressure}
    source: statics
    defines: M_compaction
    symbol: M_vh
    unit: kNm/m
    cases:
      - {when: compaction_pressure > 0 kN/m2, integral: e_compaction * (height - t), between: [0 m, t_compaction], split_at: [t_compaction_ends], scale: height}
      - {formula: 0 kNm/m}

  - title: {de: "Tiefe, in der der Erddruck den Verdichtungserddruck erreicht", en: Depth at which the earth pressure reaches the compaction pressure}
    source: statics
    defines: t_compaction_ends
    symbol: z_e
    unit: m
    depth_where: e_h >= compaction_pressure
    between: [0 m, t_compaction]
    scale: height / 8

  - title: {de: Ständige Erddruckkraft, en: Permanent earth pressure force}
    source: statics
    defines: E_h_G
    symbol: E_h,G
    unit: kN/m
    formula: E_h_layers + E_h_wedge + E_compaction
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
        element: {shape: gravity, height: 3 m, wall_friction_angle: 0°, surcharge: 10 kN/m2}
        expect: {E_h_G: 40 kN/m, M_h_G: 45 kNm/m}
        origin: (20 · 3² / 2 + 10 · 3) / 3; 30 · 1 + 10 · 1.5

  - title: {de: Ständige lotrechte Erddruckkraft, en: Permanent vertical earth pressure force}
    source: statics
    defines: E_v_G
    symbol: E_v,G
    unit: kN/m
    cases:
      - {when: h_wedge > 0 m, at_depth: 0 m, formula: E_v_layers + E_h_wedge * tan(delta_a)}
      - {formula: E_v_layers}

  - title: {de: Moment des ständigen Erddrucks um die Sohle, en: Moment of the permanent earth pressure about the base}
    source: statics
    defines: M_h_G
    symbol: M_h,G
    unit: kNm/m
    formula: M_h_layers + E_h_wedge * (height + h_wedge / 2) + M_compaction

  - title: {de: Erddruckkraft mit der ganzen Auflast, en: Earth pressure force with the whole surcharge}
    source: statics
    defines: E_h
    unit: kN/m
    cases:
      - {when: p_live > p_lasting, using: &loaded {p_back: permanent_surcharge + p_live}, formula: E_h_G}
      - {formula: E_h_G}

  - title: {de: Lotrechte Erddruckkraft mit der ganzen Auflast, en: Vertical earth pressure force with the whole surcharge}
    source: statics
    defines: E_v
    unit: kN/m
    cases:
      - {when: p_live > p_lasting, using: *loaded, formula: E_v_G}
      - {formula: E_v_G}

  - title: {de: Moment des Erddrucks mit der ganzen Auflast, en: Moment of the earth pressure with the whole surcharge}
    source: statics
    defines: M_h
    unit: kNm/m
    using: *loaded
    formula: M_h_G

  - title: {de: Veränderliche Erddruckkraft, en: Variable earth pressure force}
    source: statics
    defines: E_h_Q
    symbol: E_h,Q
    unit: kN/m
    formula: E_h - E_h_G

  - title: {de: Veränderliche lotrechte Erddruckkraft, en: Variable vertical earth pressure force}
    source: statics
    defines: E_v_Q
    symbol: E_v,Q
    unit: kN/m
    formula: E_v - E_v_G

  - title: {de: Moment des veränderlichen Erddrucks, en: Moment of the variable earth pressure}
    source: statics
    defines: M_h_Q
    symbol: M_h,Q
    unit: kNm/m
    formula: M_h - M_h_G
