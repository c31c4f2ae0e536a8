format: 1
element: footing
clauses:
  - title: {de: Die Grundbruchfigur liegt in einer Schicht, en: The failure figure lies in one layer}
    source: statics
    defines: in_one_layer
    unit: flag
    using: {phi: phi_base}
    formula: depth + d_s <= base_layer_bottom

  - title: {de: Mittlerer Reibungswinkel, en: Mean friction angle}
    note:
      de: Die Figur hängt vom Mittelwert ab; gesucht ist der Wert, der sich mit seiner eigenen Figur wieder ergibt.
      en: The figure depends on the mean; the value sought is the one that its own figure gives again.
    source: statics
    defines: phi_m
    unit: °
    iterate: {start: phi_base, next: atan(tan_phi_m)}

  - title: {de: Nach der Gleitlinie gemittelter Reibungsbeiwert, en: Friction averaged along the slip line}
    source: statics
    defines: tan_phi_m
    symbol: tan φ_m
    using: {phi: phi_m}
    mean: tan(friction_angle)
    weight: l_i
    over: layers
    between: [depth, depth + d_s]

  - title: {de: Kein Reibungswinkel weicht mehr als 5° vom Mittel ab, en: No friction angle is more than 5° from the mean}
    source: statics
    defines: may_average
    unit: flag
    using: {phi: phi_m}
    all: abs(friction_angle - phi_m) <= 5°
    over: layers
    between: [depth, depth + d_s]

  - title: {de: Kleinster Reibungswinkel in der Grundbruchfigur, en: Lowest friction angle in the failure figure}
    note:
      de: Das Verfahren der Norm für das Durchstanzen lag nicht vor. Die kleinsten Scherparameter der Figur geben eine untere Schranke.
      en: The norm's method for punching was not at hand. The figure's lowest strength values give a lower bound.
    source: reading
    defines: phi_min
    unit: °
    using: {phi: phi_m}
    minimum: friction_angle
    over: layers
    between: [depth, depth + d_s]

  - title: {de: Reibungswinkel für den Grundbruch, en: Friction angle for bearing}
    source: statics
    defines: phi
    unit: °
    first_of:
      - {when: in_one_layer, formula: phi_base}
      - {label: {de: gemittelte Schichten, en: averaged layers}, when: may_average, formula: phi_m}
      - label: {de: untere Schranke, en: lower bound}
        formula: phi_min
        assumption:
          de: >-
            Die Reibungswinkel in der Grundbruchfigur weichen um mehr als 5° vom Mittel ab und dürfen nicht gemittelt werden.
            Gerechnet ist mit den kleinsten Scherparametern; ein genaueres Verfahren kann mehr Widerstand ergeben.
          en: >-
            The friction angles in the failure figure are more than 5° from their mean and may not be averaged. The lowest
            strength values are used; a closer method may give more resistance.

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: statics
    defines: c
    unit: kN/m2
    first_of:
      - {when: in_one_layer, at_depth: depth, formula: cohesion}
      - label: {de: gemittelte Schichten, en: averaged layers}
        when: may_average
        mean: cohesion
        weight: l_i
        over: layers
        between: [depth, depth + d_s]
      - label: {de: untere Schranke, en: lower bound}
        using: {phi: phi_m}
        minimum: cohesion
        over: layers
        between: [depth, depth + d_s]

  - title: {de: Wichte unter der Sohle, en: Unit weight below the base}
    source: statics
    defines: gamma_2
    unit: kN/m3
    first_of:
      - when: in_one_layer and (water_table <= depth or water_table >= depth + d_s)
        at_depth: depth
        formula: gamma_eff
      - label: {de: nach der Fläche des Bruchkörpers gemittelt, en: averaged over the failure body}
        mean: gamma_eff
        weight: A_i
        over: layers
        between: [depth, depth + d_s]

  - title: {de: Wichte über der Sohle, en: Unit weight above the base}
    source: statics
    defines: gamma_1
    unit: kN/m3
    mean: gamma_eff
    over: layers
    between: [depth - d_calc, depth]
    if_empty: 0 kN/m3
