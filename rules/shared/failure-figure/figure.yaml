format: 2
element: footing
clauses:
  - title: {de: Lastneigungswinkel der Grundbruchfigur, en: Load inclination of the failure figure}
    source: statics
    defines: delta_E
    show: helper
    unit: °
    formula: min(atan(tan_delta), phi)

  - title: {de: Keilwinkel der Grundbruchfigur, en: Wedge angle of the failure figure}
    note:
      de: Bei einer Lastneigung nahe φ verschwindet die Figur; 1° hält sie in der Schicht unter der Sohle. Für φ = 0 gilt die Figur der lotrechten Last.
      en: At an inclination near φ the figure vanishes; 1° keeps it in the layer under the base. For φ = 0 the figure is that of a vertical load.
    source: statics
    defines: theta
    show: helper
    unit: °
    cases:
      - {when: phi > 0°, formula: "max(45° + phi / 2 - (asin(sin(delta_E) / sin(phi)) + delta_E) / 2, 1°)"}
      - {when: phi <= 0°, formula: 45°}

  - title: {de: Tiefe der Grundbruchfigur, en: Depth of the failure figure}
    source: statics
    defines: d_s
    show: helper
    unit: m
    formula: b_eff * sin(theta) * exp(rad(theta) * tan(phi))
    examples:
      - {given: {b_eff: 1 m, phi: 20°, tan_delta: 0}, expect: {d_s: 1.16 m}, tolerance: 0.005 m}
      - {given: {b_eff: 1 m, phi: 35°, tan_delta: 0}, expect: {d_s: 1.90 m}, tolerance: 0.005 m}
      - {given: {b_eff: 1 m, phi: 30°, tan_delta: 0.17633}, expect: {d_s: 1.11 m}, tolerance: 0.005 m, origin: "TGL 11464/02, Tabelle 10"}

  - title: {de: Länge der Gleitlinie in der Teilschicht, en: Length of the slip line in the slice}
    source: statics
    defines: l_i
    unit: m
    formula: wedge.length_between(b_eff, theta, phi, t_top - depth, t_bottom - depth)

  - title: {de: Fläche des Bruchkörpers in der Teilschicht, en: Area of the failure body in the slice}
    source: statics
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
