format: 1
element: raft
clauses:
  - title: {de: Bemessungswert des Grundbruchwiderstands, en: Design bearing resistance}
    source: statics
    defines: R_bearing_d
    symbol: R_n,d
    unit: kN
    show: step
    using: &base {with_psi: yes, water_table: t_w}
    formula: R_n_d

  - title: {de: Grundbruchwiderstand im Anfangszustand, en: Undrained bearing resistance}
    source: statics
    defines: R_bearing_u_d
    symbol: R_n,u,d
    unit: kN
    show: step
    using: *base
    formula: R_n_u_d

  - title: {de: Gleitwiderstand, en: Sliding resistance}
    source: statics
    defines: R_sliding_d
    symbol: R_h,d
    unit: kN
    show: step
    using: *base
    formula: R_h_d

  - title: {de: Gleitwiderstand im Anfangszustand, en: Undrained sliding resistance}
    source: statics
    defines: R_sliding_u_d
    symbol: R_h,u,d
    unit: kN
    show: step
    using: *base
    formula: R_h_u_d

  - title: {de: Die Standsicherheit ist gesondert nachgewiesen, en: Stability is verified separately}
    source: statics
    defines: is_verified_apart
    unit: flag
    formula: known(raft_stability_verified)

  - title: {de: Eine Schicht unter der Gründungsschicht kann schwächer sein, en: A layer below the founding layer may be weaker}
    source: statics
    defines: has_weak_layer_below
    unit: flag
    any: layer_top > depth and (is_soft_ground or given(undrained_strength))
    over: layers

  - title: {de: Die Resultierende verlässt den ersten Kern, en: The resultant leaves the first kern}
    source: statics
    defines: leaves_kern
    unit: flag
    any: 6 * (abs(M_b_k) / width + abs(M_l_k) / length) > V_k
    over: [water, combination]

  - title: {de: Die Standsicherheit ist nicht vollständig gerechnet, en: Stability is not computed in full}
    note:
      de: >-
        Kippen bei klaffender Fuge, geneigtes Gelände, tiefere weiche Schichten und der Frostschutz einer Sohle in weniger als
        0,80 m Tiefe sind für Flächengründungen nicht gerechnet.
      en: >-
        Overturning with a gaping joint, sloping ground, deeper soft layers, and the frost protection of a base less than 0.80 m
        deep are not computed for rafts.
    source: reading
    defines: needs_stability_statement
    unit: flag
    formula: >-
      is_verified_apart or not known(level_ground) or not known(not leaves_kern) or known(has_weak_layer_below)
      or not (known(d >= 0.80 m) or frost_protected)

  - title: {de: Eine andere Norm des Regelwerks rechnet das Aufschwimmen, en: Another norm of the code computes uplift}
    source: statics
    defines: uplift_is_computed
    unit: flag
    replaces: yes
    formula: yes

  - title: {de: Abhebende ständige Einwirkungen, en: Lifting permanent actions}
    source: statics
    defines: G_dst_k
    symbol: G_dst,k
    unit: kN
    show: step
    formula: w_max * A + G_pulling

  - title: {de: Ständiger Zug, en: Permanent tension}
    source: statics
    defines: G_pulling
    symbol: G_Z
    unit: kN
    sum: max(-V_i, 0 kN)
    over: loads
    where: load_case == 0

  - title: {de: Abhebende veränderliche Einwirkungen, en: Lifting variable actions}
    source: statics
    defines: Q_dst
    unit: kN
    show: step
    sum: load_factor * max(-V_i, 0 kN)
    over: loads
    where: load_case != 0

  - title: {de: Ständige Auflasten, en: Permanent loads that press}
    source: statics
    defines: G_pressing
    symbol: G_A
    unit: kN
    sum: max(V_i, 0 kN)
    over: loads
    where: load_case == 0

  - title: {de: Haltende ständige Einwirkungen, en: Holding permanent actions}
    note:
      de: Die Platte zählt mit höchstens 24 kN/m³, die ständigen Lasten wie angegeben. Reibung an den Wänden ist nicht angesetzt.
      en: The raft counts with 24 kN/m³ at most, and the permanent loads as given. Friction on the walls is not counted.
    source: reading
    defines: G_stb_k
    symbol: G_stb,k
    unit: kN
    formula: G_pressing + g_F * min(24 kN/m3 / gamma_B, 1) * A
