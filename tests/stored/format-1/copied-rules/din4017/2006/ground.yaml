format: 1
# The failure figure, and the ground's values averaged over it.
element: footing
clauses:
  - title: {de: Lastneigungswinkel der Grundbruchfigur, en: Load inclination of the failure figure}
    source: secondary
    defines: delta_E
    unit: °
    formula: min(atan(tan_delta), phi)

  - title: {de: Keilwinkel der Grundbruchfigur, en: Wedge angle of the failure figure}
    note:
      de: Bei einer Lastneigung nahe φ verschwindet die Figur; 1° hält sie in der Schicht unter der Sohle. Für φ = 0 gilt die Figur der lotrechten Last.
      en: At an inclination near φ the figure vanishes; 1° keeps it in the layer under the base. For φ = 0 the figure is that of a vertical load.
    source: secondary
    defines: theta
    unit: °
    cases:
      - {when: phi > 0°, formula: "max(45° + phi / 2 - (asin(sin(delta_E) / sin(phi)) + delta_E) / 2, 1°)"}
      - {when: phi <= 0°, formula: 45°}

  - title: {de: Tiefe der Grundbruchfigur, en: Depth of the failure figure}
    source: secondary
    defines: d_s
    unit: m
    formula: b_eff * sin(theta) * exp(rad(theta) * tan(phi))
    examples:
      - {given: {b_eff: 1 m, phi: 20°, tan_delta: 0}, expect: {d_s: 1.16 m}, tolerance: 0.005 m}
      - {given: {b_eff: 1 m, phi: 35°, tan_delta: 0}, expect: {d_s: 1.90 m}, tolerance: 0.005 m}
      - {given: {b_eff: 1 m, phi: 30°, tan_delta: 0.17633}, expect: {d_s: 1.11 m}, tolerance: 0.005 m, origin: "TGL 11464/02, Tabelle 10"}

  - title: {de: Länge der Gleitlinie in der Teilschicht, en: Length of the slip line in the slice}
    source: secondary
    defines: l_i
    unit: m
    formula: wedge.length_between(b_eff, theta, phi, t_top - depth, t_bottom - depth)

  - title: {de: Fläche des Bruchkörpers in der Teilschicht, en: Area of the failure body in the slice}
    source: secondary
    defines: A_i
    unit: m2
    formula: wedge.area_between(b_eff, theta, phi, t_top - depth, t_bottom - depth)

  - title: {de: Reibungswinkel unter der Sohle, en: Friction angle under the base}
    source: statics
    defines: phi_base
    symbol: φ′_S
    unit: °
    at_depth: depth
    formula: friction_angle

  - title: {de: Unterkante der Schicht unter der Sohle, en: Bottom of the layer under the base}
    source: statics
    defines: base_layer_bottom
    symbol: t_UK
    unit: m
    at_depth: depth
    formula: bottom

  - title: {de: Die Grundbruchfigur liegt in einer Schicht, en: The failure figure lies in one layer}
    source: secondary
    defines: in_one_layer
    unit: flag
    using: {phi: phi_base}
    formula: depth + d_s <= base_layer_bottom

  - title: {de: Mittlerer Reibungswinkel, en: Mean friction angle}
    note:
      de: Die Figur hängt vom Mittelwert ab; gesucht ist der Wert, der sich mit seiner eigenen Figur wieder ergibt.
      en: The figure depends on the mean; the value sought is the one that its own figure gives again.
    source: secondary
    defines: phi_m
    unit: °
    iterate: {start: phi_base, next: atan(tan_phi_m)}

  - title: {de: Nach der Gleitlinie gemittelter Reibungsbeiwert, en: Friction averaged along the slip line}
    source: secondary
    defines: tan_phi_m
    symbol: tan φ_m
    using: {phi: phi_m}
    mean: tan(friction_angle)
    weight: l_i
    over: layers
    between: [depth, depth + d_s]

  - title: {de: Kein Reibungswinkel weicht mehr als 5° vom Mittel ab, en: No friction angle is more than 5° from the mean}
    source: secondary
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
    source: secondary
    defines: phi
    unit: °
    first_of:
      - {when: in_one_layer, formula: phi_base}
      - {label: {de: gemittelte Schichten, en: averaged layers}, when: may_average, formula: phi_m}
      - label: {de: untere Schranke, en: lower bound}
        formula: phi_min
        assumption:
          de: Die Reibungswinkel in der Grundbruchfigur weichen um mehr als 5° vom Mittel ab und dürfen nicht gemittelt werden. Gerechnet ist mit den kleinsten Scherparametern; ein genaueres Verfahren kann mehr Widerstand ergeben.
          en: The friction angles in the failure figure are more than 5° from their mean and may not be averaged. The lowest strength values are used; a closer method may give more resistance.

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: secondary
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
    source: secondary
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
    source: secondary
    defines: gamma_1
    unit: kN/m3
    mean: gamma_eff
    over: layers
    between: [depth - d_calc, depth]
    if_empty: 0 kN/m3
