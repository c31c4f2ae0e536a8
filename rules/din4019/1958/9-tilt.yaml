format: 2
element: footing
clauses:
  - clause: "9"
    title: {de: Abstand der Stützpunkte der Schiefstellung in x, en: Offset of the points of the tilt in x}
    note: &plane
      de: Die Norm sagt nicht, wie die Ebene ausgleicht. Sie erhält die Neigung zwischen gegenüberliegenden Seitenmitten.
      en: The norm does not say how the plane is fitted. It takes the slope between the middles of opposite sides.
    source: reading
    defines: x_tilt
    show: helper
    symbol: x_α
    unit: m
    formula: b_x / 2

  - clause: "9"
    title: {de: Abstand der Stützpunkte der Schiefstellung in y, en: Offset of the points of the tilt in y}
    note:
      de: Die Norm sagt nicht, wie die Ebene ausgleicht. Sie erhält die Neigung zwischen gegenüberliegenden Seitenmitten.
      en: The norm does not say how the plane is fitted. It takes the slope between the middles of opposite sides.
    source: reading
    defines: y_tilt
    show: helper
    symbol: y_α
    unit: m
    formula: l_plan / 2

  - title: {de: Lage des Schnitts in Längsrichtung, en: Place of the section along the length}
    source: statics
    defines: x_section
    symbol: x_S
    unit: m
    formula: 0 m

  - title: {de: Lage des Schnitts in Breitenrichtung, en: Place of the section along the width}
    source: statics
    defines: y_section
    symbol: y_S
    unit: m
    formula: 0 m
