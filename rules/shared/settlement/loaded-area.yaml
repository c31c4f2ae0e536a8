format: 2
# A flexible, evenly loaded area of any plan. It takes the footing's settlement clauses and puts its own plan in.
element: loaded_area
clauses:
  - title: {de: Setzung wie bei einem schlaffen Fundament, en: Settlement as for a flexible footing}
    source: statics
    inherits: footing
    without: [design_situation]
    only:
      - check:settlement
      - s_points_max
      - s_points_min
      - s_t
      - s_worst_water
      - figure:stresses
      - figure:settlement_points
      - figure:settlement_over_time
      - refusal:mismatched_load
      - refusal:broken_outline
      - refusal:swapped_indices
      - refusal:lowering_upwards
      - refusal:impossible_perched_water

  - title:
      de: Eine Lastfläche ist schlaff und wird nur auf Setzung geprüft. Tragfähigkeit und Standsicherheit sind eigens nachzuweisen.
      en: A loaded area is flexible and is checked for settlement alone. Bearing and stability must be verified on their own.
    source: statics
    remark: area_settlement_only

  - title:
      de: Der Umriss schneidet sich selbst oder hat keine Fläche. Geben Sie die Eckpunkte der Reihe nach an.
      en: The outline crosses itself or has no area. List the corners in their order.
    source: statics
    refusal: no_area
    input: outline
    when: A == 0 m2

  - title: {de: Form, en: Shape}
    source: statics
    defines: shape
    words:
      polygon: {de: Vieleck, en: polygon}
      rectangle: {de: Rechteck, en: rectangle}
      strip: {de: Streifen, en: strip}
      circle: {de: Kreis, en: circle}
      ring: {de: Ring, en: ring}
    formula: '"polygon"'

  - {title: {de: Größe der Lastfläche, en: Size of the loaded area}, source: statics, defines: A, unit: m2, formula: polygon.area(outline)}
  - title: {de: Breite der Lastfläche, en: Breadth of the loaded area}
    source: statics
    defines: b_overall
    symbol: B
    unit: m
    formula: polygon.breadth(outline)
  - title: {de: Wirksame Breite der Lastfläche, en: Effective breadth of the loaded area}
    source: statics
    defines: b_B
    unit: m
    formula: "min(b_overall, 4 * A / polygon.perimeter(outline))"
  - title: {de: Seitenverhältnis des flächengleichen Rechtecks, en: Ratio of the sides of the rectangle of equal area}
    source: statics
    defines: squareness
    symbol: B/L
    formula: "min(b_B^2 / A, 1)"
  - {title: {de: Setzungswirksame Last, en: Load that causes settlement}, source: statics, defines: V_settlement, symbol: V, unit: kN, formula: pressure * A}
  - title: {de: x des am stärksten beanspruchten Punkts, en: x of the most stressed point}
    source: statics
    defines: x_P
    show: helper
    unit: m
    formula: polygon.core_x(outline)
  - title: {de: y des am stärksten beanspruchten Punkts, en: y of the most stressed point}
    source: statics
    defines: y_P
    show: helper
    unit: m
    formula: polygon.core_y(outline)
  - {title: {de: starr, en: rigid}, source: statics, defines: rigid, unit: flag, formula: no}
  - {title: {de: Gesucht ist ein einzelner Punkt, en: A single point is sought}, source: statics, defines: at_one_point, unit: flag, formula: yes}
  - {title: {de: Die Last ist ausmittig, en: The load is eccentric}, source: statics, defines: has_settling_moment, unit: flag, formula: no}
  - {title: {de: Es gibt Nachbarfundamente, en: There are neighbouring footings}, source: statics, defines: has_neighbouring_footings, unit: flag, formula: no}
  - {title: {de: Eine Schichtgrenze ist geneigt, en: A layer boundary is inclined}, source: statics, defines: has_inclined_boundaries, unit: flag, formula: no}

  - title: {de: Einflusswert der lotrechten Spannung, en: Influence value of the vertical stress}
    source: statics
    defines: i_z
    show: step
    symbol: i
    cases:
      - {when: shape == "polygon", formula: "polygon.vertical(outline, x_P, y_P, z)"}
      - {formula: i_z_regular}
