format: 2
element: footing
clauses:
  - title: {de: Setzungserzeugende Sohlspannung, en: Pressure that causes settlement}
    source: secondary
    defines: p_net
    symbol: σ_1
    unit: kN/m2
    cases:
      - {when: openings == 0 m2, formula: "max(V_settlement / A - sigma_v_base, 0 kN/m2)"}
      - {label: {de: mit Aussparungen, en: with openings}, formula: "max(V_settlement / A_carrying - sigma_v_base, 0 kN/m2)"}

  - title: {de: Setzungswirksamer Anteil der Einwirkung, en: The action's share that causes settlement}
    source: secondary
    defines: psi_settlement
    symbol: ψ
    cases: [{when: kind == "permanent", formula: 1}, {formula: psi2}]

  - title: {de: Kennzeichnender Radius, en: Characteristic radius}
    source: secondary
    defines: r_K
    unit: m
    cases:
      - when: shape == "ring"
        formula: (radius + inner_radius) / 2
        assumption: {de: Ein Ring setzt sich wie die Mitte seiner Breite., en: A ring settles as the middle of its width.}
      - {formula: 0.845 * radius}

  - title: {de: Abstand x des Setzungspunkts von der Mitte, en: x of the governing point}
    source: secondary
    defines: x_P
    show: helper
    same_as: characteristic-point
    replaces: yes

  - title: {de: Abstand y des Setzungspunkts von der Mitte, en: y of the governing point}
    source: secondary
    defines: y_P
    show: helper
    same_as: characteristic-point
    replaces: yes

  - title: {de: Spannungsverhältnis in der Grenztiefe, en: Ratio of stresses at the limit depth}
    source: secondary
    defines: limit_ratio
    symbol: n_σ
    formula: 0.20

  - title: {de: Grenztiefe unter Gelände, en: Limit depth below ground}
    source: secondary
    defines: t_s
    unit: m
    cases:
      - {when: not with_neighbours, depth_where: sigma_z <= limit_ratio * sigma_v, between: [depth, t_unyielding], scale: b_B}
      - {when: with_neighbours, depth_where: sigma_z <= limit_ratio * sigma_v, between: [t_last_exceeded, t_unyielding], scale: b_B}

  - title: {de: Grenztiefe beim ungünstigsten Grundwasserstand, en: Limit depth at the worst water level}
    source: statics
    defines: limit_depth_worst_water
    symbol: z_s
    unit: m
    reports: limit_depth
    formula: z_worst_water

  - title: {de: Grenztiefe unter der Sohle, en: Limit depth}
    source: secondary
    defines: limit_depth
    symbol: z_s
    unit: m
    reports: limit_depth
    formula: t_s - depth

  - {title: {de: Bezogene Setzung, en: Strain}, source: secondary, defines: epsilon_z, unit: "%", same_as: settlement/epsilon_confined, symbol: ε_z}

  - title: {de: Setzung, en: Settlement}
    source: secondary
    defines: s
    unit: cm
    reports: settlement
    cases:
      - {when: not water_changes, formula: s_P}
      - {when: water_changes, formula: s_P + s_water}

  - title: {de: Bezogene Setzung aus dem Grundwasser, en: Strain from the groundwater}
    source: statics
    defines: epsilon_water
    same_as: settlement/epsilon_from_water

  - title: {de: Grenztiefe für die Änderung des Grundwassers, en: Limit depth for the change of groundwater}
    note:
      de: Das Spannungskriterium gilt für die Summe aus Bauwerk und Grundwasser, unterhalb des Bereichs der Änderung.
      en: The stress criterion is applied to the sum from the structure and the groundwater, below the range of the change.
    source: reading
    defines: t_s_water
    symbol: t_s,w
    unit: m
    depth_where: sigma_z + sigma_z_water <= limit_ratio * sigma_v
    between: ["max(t_s, t_water_full)", t_unyielding]
    scale: b_B

  - title: {de: Verfestigungsgrad der Schicht, en: Degree of settlement of the layer}
    note:
      de: Bindige Schichten konsolidieren eindimensional und jede für sich; die übrigen folgen der Last sofort. Kriechen ist nicht erfasst.
      en: Cohesive layers consolidate in one dimension, each by itself; the others follow the load at once. Creep is left out.
    source: reading
    defines: degree_t
    symbol: U
    unit: "%"
    first_of:
      - {when: not consolidates, formula: share_built}
      - {when: given(time_curve) and not given(consolidation_coefficient), formula: degree_by_test}
      - {formula: degree_1d}

  - title: {de: Abstand der Stützpunkte der Schiefstellung in x, en: Offset of the points of the tilt in x}
    note: &through_points
      de: Die Ebene des Fundaments geht durch die kennzeichnenden Punkte der schlaffen Fläche unter geradlinig verteiltem Sohldruck.
      en: The footing's plane passes through the characteristic points of the flexible area under a straight-line pressure.
    source: reading
    defines: x_tilt
    show: helper
    symbol: x_α
    unit: m
    cases: [{when: is_round, formula: r_K}, {formula: 0.37 * b_x}]

  - title: {de: Abstand der Stützpunkte der Schiefstellung in y, en: Offset of the points of the tilt in y}
    note: *through_points
    source: reading
    defines: y_tilt
    show: helper
    symbol: y_α
    unit: m
    cases: [{when: is_round, formula: r_K}, {formula: 0.37 * l_plan}]

  - title: {de: Schiefstellung, en: Tilt}
    source: secondary
    check: tilt
    needed:
      - {holds: given(tilt_limit), label: {de: eine zulässige Schiefstellung ist angegeben, en: a tilt limit is given}}
    effect: tilt
    resistance: tilt_limit
    unit: ‰
