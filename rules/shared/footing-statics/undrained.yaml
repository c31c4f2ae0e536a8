format: 2
element: footing
clauses:
  - title: {de: Die Schicht unter der Sohle ist im Anfangszustand undräniert, en: The layer under the base is undrained at first}
    source: statics
    defines: base_is_undrained
    unit: flag
    at_depth: depth
    formula: is_undrained

  - title: {de: Tiefe der Grundbruchfigur im Anfangszustand, en: Depth of the failure figure in the undrained state}
    note:
      de: Es gilt die Figur der lotrecht mittigen Last. Unter einer dränierten Schicht zählt jede undränierte, die deren Figur erreicht.
      en: The figure is that of a vertical central load. Below a drained layer every undrained one counts that its figure reaches.
    source: reading
    defines: d_s_u
    unit: m
    show: helper
    cases:
      - {when: known(base_is_undrained), using: {phi_base: 0°}, formula: d_s_0}
      - {formula: d_s_0}

  - title: {de: Unterkante der Grundbruchfigur im Anfangszustand, en: Bottom of the failure figure in the undrained state}
    source: statics
    defines: t_undrained
    symbol: t_F,u
    unit: m
    using: {d_s: d_s_u}
    formula: t_figure

  - title: {de: Eine undränierte Schicht liegt in der Grundbruchfigur, en: An undrained layer lies in the failure figure}
    source: statics
    defines: undrained_in_figure
    unit: flag
    first_of:
      - {when: not any_undrained_layer, formula: no}
      - {any: is_undrained, over: layers, between: [depth, t_undrained]}

  - title: {de: Unter der Sohle kann eine undränierte Schicht liegen, en: An undrained layer may lie below the base}
    source: statics
    defines: any_undrained_layer
    unit: flag
    any: not known(not is_undrained)
    over: layers
    between: [depth, "max(profile_bottom, depth + 1 cm)"]

  - title: {de: Undränierte Scherfestigkeit für den Grundbruch, en: Undrained strength for bearing}
    note:
      de: Gemittelt wird längs der Gleitlinie. Festere Schichten darunter zählen nur mit dem c_u der Gründungsschicht, denn diese wird sonst ausgequetscht.
      en: It is averaged along the slip line. Stronger layers below count only with the founding layer's c_u, or that layer would be squeezed out.
    source: reading
    defines: c_u
    unit: kN/m2
    first_of:
      - {when: depth + d_s_u <= base_layer_bottom, formula: c_u_base}
      - {label: {de: gemittelte Schichten, en: averaged layers}, when: base_is_undrained, formula: c_u_mean}
      - {label: {de: unter einer dränierten Schicht, en: below a drained layer}, formula: c_u_least}

  - title: {de: Undränierte Scherfestigkeit unter der Sohle, en: Undrained strength under the base}
    source: statics
    defines: c_u_base
    symbol: c_u,S
    unit: kN/m2
    at_depth: depth
    formula: undrained_strength

  - title: {de: Undränierte Scherfestigkeit der Schicht in der Mittelung, en: The layer's undrained strength in the average}
    source: statics
    defines: c_u_counted
    symbol: c_u,i
    unit: kN/m2
    cases: [{when: is_undrained, formula: "min(undrained_strength, c_u_base)"}, {formula: c_u_base}]

  - title: {de: Nach der Gleitlinie gemittelte undränierte Scherfestigkeit, en: Undrained strength averaged along the slip line}
    source: statics
    defines: c_u_mean
    show: step
    symbol: c_u,m
    unit: kN/m2
    using: {phi: 0°, e_b: 0 m, e_l: 0 m}
    mean: c_u_counted
    weight: l_i
    over: layers
    between: [depth, t_undrained]

  - title: {de: Kleinste undränierte Scherfestigkeit der Figur, en: Lowest undrained strength in the figure}
    source: statics
    defines: c_u_least
    symbol: c_u,min
    unit: kN/m2
    minimum: undrained_strength
    over: layers
    between: [depth, t_undrained]
    where: is_undrained
