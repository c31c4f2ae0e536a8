format: 2
element: loaded_area
clauses:
  - title: {de: Grenztiefe beim ungünstigsten Grundwasserstand, en: Limit depth at the worst water level}
    source: statics
    defines: limit_depth_worst_water
    symbol: z_a
    unit: m
    reports: limit_depth
    formula: z_worst_water

  - clause: 5.1.3
    title: {de: Grenztiefe, en: Limit depth}
    source: text
    defines: limit_depth
    symbol: z_a
    unit: m
    reports: limit_depth
    formula: t_s - depth
  - clause: 5.1.3
    title: {de: Einzelfundament oder Platte ohne gegenseitige Beeinflussung, en: Single footing or slab without mutual influence}
    source: text
    defines: width_limits
    unit: flag
    formula: no
  - {clause: 5.1.4, title: {de: Korrekturfaktor für tiefe Flächengründungen, en: Correction for deep foundations}, source: text, defines: kappa_D, formula: 1}
  - clause: 3.3.2.2
    title: {de: Ersatzlast der Nachbarfläche, en: Substitute for the neighbouring area}
    source: text
    defines: substitute_load
    words: {area: {de: Fläche, en: area}, point: {de: Einzellast, en: point load}, line: {de: Linienlast, en: line load}}
    formula: '"area"'

  - clause: 4.3.2.1, 4.3.3.3
    title: {de: Summe der Einflusswerte der horizontalen Spannungen, en: Sum of the influence values of the horizontal stresses}
    note: {de: Gerechnet ist nach Fröhlich mit dem Konzentrationsfaktor 3., en: Fröhlich's solution is used with the concentration factor 3.}
    source: reading
    defines: i_h
    symbol: J_x+y
    cases:
      - {when: shape == "polygon", formula: "polygon.horizontal(outline, x_P, y_P, z)"}
      - {formula: i_h_regular}
