format: 1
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
      de: Unter einer dränierten Schicht zählt jede bindige Schicht, die deren Figur erreicht.
      en: Below a drained layer every cohesive layer counts that its figure reaches.
    source: reading
    defines: d_s_u
    unit: m
    cases:
      - {when: known(base_is_undrained), using: {phi: 0°}, formula: d_s}
      - {using: {phi: phi_base}, formula: d_s}

  - title: {de: Eine undränierte Schicht liegt in der Grundbruchfigur, en: An undrained layer lies in the failure figure}
    source: statics
    defines: undrained_in_figure
    unit: flag
    first_of:
      - {when: not any_undrained_layer, formula: no}
      - {any: is_undrained, over: layers, between: [depth, depth + d_s_u]}

  - title: {de: Unter der Sohle kann eine undränierte Schicht liegen, en: An undrained layer may lie below the base}
    source: statics
    defines: any_undrained_layer
    unit: flag
    any: not known(not is_undrained)
    over: layers
    between: [depth, "max(profile_bottom, depth + 1 cm)"]

  - title: {de: Alle Schichten der Figur sind undräniert, en: All layers of the figure are undrained}
    source: statics
    defines: wholly_undrained
    unit: flag
    all: is_undrained
    over: layers
    between: [depth, depth + d_s_u]

  - title: {de: Undränierte Scherfestigkeit für den Grundbruch, en: Undrained strength for bearing}
    note:
      de: >-
        Gemittelt wird nur bei lotrechter Last über undränierten Schichten, von denen keine unter 2/3 des Mittels liegt; die
        Gleitlinie folgt sonst der weichen Schicht. In allen anderen Fällen gilt der kleinste Wert als untere Schranke.
      en: >-
        The mean is taken only for a vertical load on undrained layers of which none is below 2/3 of the mean, or the slip line
        would follow the soft one. In every other case the lowest value serves as a lower bound.
    source: reading
    defines: c_u
    unit: kN/m2
    first_of:
      - {when: depth + d_s_u <= base_layer_bottom, at_depth: depth, formula: undrained_strength}
      - label: {de: gemittelte Schichten, en: averaged layers}
        when: wholly_undrained and H_k == 0 kN and c_u_least >= 2 / 3 * c_u_mean
        formula: c_u_mean
      - label: {de: untere Schranke, en: lower bound}
        formula: c_u_least
        assumption:
          de: >-
            Im Anfangszustand ist die ganze Grundbruchfigur mit ihrer kleinsten undränierten Scherfestigkeit gerechnet; ein
            genaueres Verfahren kann mehr Widerstand ergeben.
          en: In the undrained state the whole failure figure is given its lowest undrained strength; a closer method may give more resistance.

  - title: {de: Nach der Gleitlinie gemittelte undränierte Scherfestigkeit, en: Undrained strength averaged along the slip line}
    source: statics
    defines: c_u_mean
    symbol: c_u,m
    unit: kN/m2
    using: {phi: 0°}
    mean: undrained_strength
    weight: l_i
    over: layers
    between: [depth, depth + d_s_u]

  - title: {de: Kleinste undränierte Scherfestigkeit der Figur, en: Lowest undrained strength in the figure}
    source: statics
    defines: c_u_least
    symbol: c_u,min
    unit: kN/m2
    minimum: undrained_strength
    over: layers
    between: [depth, depth + d_s_u]
    where: is_undrained
