format: 2
# The pressures on the wall, as diagrams through their ordinates at each layer's edges and bends.
element: embedded_wall
clauses:
  - title: {de: Tiefe des Knicks am Mindesterddruck, en: Depth of the bend at the minimum pressure}
    source: statics
    defines: t_kink
    symbol: t_K
    unit: m
    formula: max(min(t_bend, t_bottom - 0.001 mm), t_top)

  - title: {de: Tiefe des Knicks am Anfangszustand, en: Depth of the bend at the undrained state}
    source: statics
    defines: t_kink_u
    symbol: t_u
    unit: m
    formula: max(min(t_bend_u, t_bottom - 0.001 mm), t_top)

  - title: {de: Erddruck am Knick, en: Earth pressure at the bend}
    source: statics
    defines: e_h_kink
    symbol: e_h,K
    unit: kN/m2
    cases:
      - {when: t_kink > t_top, at_depth: t_kink, formula: e_h}
      - {formula: e_h_top}

  - title: {de: Erddruck am Knick des Anfangszustands, en: Earth pressure at the undrained bend}
    source: statics
    defines: e_h_kink_u
    symbol: e_h,K,u
    unit: kN/m2
    cases:
      - {when: t_kink_u > t_top, at_depth: t_kink_u, formula: e_h}
      - {formula: e_h_top}

  - title: {de: Ständiger Erddruck, en: Permanent earth pressure}
    source: statics
    defines: permanent_diagram
    solve: earth.diagram
    lists:
      layers:
        over: layers
        between: [0 m, height]
        values:
          top: t_top
          bend: t_kink
          second_bend: t_kink_u
          bottom: t_bottom
          at_top: e_h_top
          at_bend: e_h_kink
          at_second_bend: e_h_kink_u
          at_bottom: e_h_bottom

  - title: {de: Erddruck aus Bodeneigengewicht, en: Earth pressure from the soil's own weight}
    source: statics
    defines: soil_diagram
    unit: data
    cases:
      - {when: p_back > 0 kN/m2 and mu_0 > 0, using: {p_back: 0 kN/m2}, formula: permanent_diagram}
      - {formula: permanent_diagram}

  - title: {de: Erddruck mit der ganzen Auflast, en: Earth pressure with the whole surcharge}
    source: statics
    defines: loaded_diagram
    unit: data
    cases:
      - {when: p_wide > p_lasting, using: {p_back: permanent_surcharge + p_wide}, formula: permanent_diagram}
      - {formula: permanent_diagram}

  - title: {de: Der Boden vor der Wand ist undräniert, en: The soil in front of the wall is undrained}
    source: statics
    defines: front_is_undrained
    unit: flag
    formula: no

  - title: {de: Passiver Erddruck, en: Passive pressure}
    source: statics
    defines: e_ph_state
    symbol: e_ph
    unit: kN/m2
    cases:
      - {label: {de: Anfangszustand, en: undrained}, when: front_is_undrained, formula: e_ph_undrained}
      - {label: {de: Endzustand, en: drained}, formula: e_ph_drained}

  - title: {de: Passiver Erddruck an der Oberkante, en: Passive pressure at the top}
    source: statics
    defines: e_ph_top
    show: helper
    symbol: e_ph,o
    unit: kN/m2
    at_depth: t_top
    formula: e_ph_state

  - title: {de: Passiver Erddruck an der Unterkante, en: Passive pressure at the bottom}
    source: statics
    defines: e_ph_bottom
    show: helper
    symbol: e_ph,u
    unit: kN/m2
    at_depth: max(t_bottom - 0.001 mm, t_top)
    formula: e_ph_state

  - title: {de: Verteilung des Erdwiderstands, en: Distribution of the passive resistance}
    source: statics
    defines: passive_diagram
    solve: earth.diagram
    lists:
      layers:
        over: layers
        between: [retained_height, height]
        split_at: [t_w_front]
        values:
          top: t_top
          bend: t_top
          second_bend: t_top
          bottom: t_bottom
          at_top: e_ph_top
          at_bend: e_ph_top
          at_second_bend: e_ph_top
          at_bottom: e_ph_bottom
