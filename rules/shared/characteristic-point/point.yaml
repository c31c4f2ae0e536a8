format: 2
element: footing
clauses:
  - title: {de: Abstand x des Setzungspunkts von der Mitte, en: x of the governing point}
    source: statics
    defines: x_P
    unit: m
    first_of:
      - {label: {de: Mitte der schlaffen Fläche, en: centre of the flexible area}, when: not rigid and shape != "ring", formula: 0 m}
      - {label: &characteristic {de: kennzeichnender Punkt, en: characteristic point}, when: not is_round, formula: 0.37 * b_x}
      - {label: *characteristic, formula: r_K * cos(45°)}

  - title: {de: Abstand y des Setzungspunkts von der Mitte, en: y of the governing point}
    source: statics
    defines: y_P
    unit: m
    first_of:
      - {when: not (has_ends or is_round) or (not rigid and shape != "ring"), formula: 0 m}
      - {label: *characteristic, when: not is_round, formula: 0.37 * l_plan}
      - {label: *characteristic, formula: r_K * sin(45°)}

  - title: {de: Lage des Schnitts in Längsrichtung, en: Place of the section along the length}
    note: &section
      de: Die Schiefstellung gilt für den Schnitt durch die kennzeichnenden Punkte.
      en: The tilt is taken in the section through the characteristic points.
    source: reading
    defines: x_section
    symbol: x_S
    unit: m
    cases: [{when: has_ends, formula: 0.37 * b_x}, {formula: 0 m}]

  - title: {de: Lage des Schnitts in Breitenrichtung, en: Place of the section along the width}
    note: *section
    source: reading
    defines: y_section
    symbol: y_S
    unit: m
    cases: [{when: has_ends, formula: 0.37 * l_plan}, {formula: 0 m}]
