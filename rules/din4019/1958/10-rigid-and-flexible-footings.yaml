format: 2
element: footing
clauses:
  - clause: "10"
    title: {de: Abstand x des Setzungspunkts von der Mitte, en: x of the governing point}
    source: text
    defines: x_P
    show: helper
    unit: m
    cases:
      - when: shape == "ring"
        formula: (radius + inner_radius) / 2
        assumption: {de: Ein Ring setzt sich wie die Mitte seiner Breite., en: A ring settles as the middle of its width.}
      - {label: {de: Flächenmitte, en: centre of the area}, formula: 0 m}

  - clause: "10"
    title: {de: Abstand y des Setzungspunkts von der Mitte, en: y of the governing point}
    source: text
    defines: y_P
    show: helper
    unit: m
    formula: 0 m

  - clause: "10, 11"
    title: {de: Setzung aus den Lasten, en: Settlement from the loads}
    source: text
    defines: s_structure
    symbol: s_B
    unit: cm
    first_of:
      - {label: {de: schlaffer Grundkörper oder Ring, en: flexible footing or ring}, when: not rigid or shape == "ring", formula: s_P}
      - {label: {de: starr und ohne gegenseitige Beeinflussung, en: rigid and without mutual influence}, when: not with_neighbours, formula: s_rigid}
      - {label: {de: starr und mit Nachbarn, en: rigid and with neighbours}, formula: s_rigid_alone + s_from_neighbours}

  - clause: "11.1, 11.2"
    title: {de: Setzung des starren Grundkörpers, en: Settlement of the rigid footing}
    source: text
    defines: s_rigid
    symbol: S
    unit: cm
    cases:
      - {label: {de: "gedrungen: a < 2 b", en: "compact: a < 2 b"}, when: squareness > 1 / 2, formula: 0.75 * s_P}
      - {label: {de: langgestreckt, en: elongated}, when: squareness <= 1 / 2, formula: s_axis}
    examples:
      - {given: {shape: rectangle, b_x: 8 m, b_y: 12 m, s_P: 28.57 cm}, expect: {s_rigid: 21.4 cm}, tolerance: 0.05 cm, origin: "14.24"}

  - clause: "11.2"
    title: {de: Gemittelte Setzung der großen Hauptachse, en: Mean settlement of the long axis}
    note:
      de: Die Norm nennt keine Gewichte. Gemittelt sind die fünf Punkte.
      en: The norm gives no weights. The five points are averaged.
    source: reading
    defines: s_axis
    symbol: s_m
    unit: cm
    formula: (2 * s_end + 2 * s_quarter + s_P) / 5

  - clause: "11.2"
    title: {de: Setzung eines Endpunkts, en: Settlement of an end point}
    note: {de: Ein Streifen ohne Länge gilt als sehr langes Rechteck., en: A strip without a length counts as a very long rectangle.}
    source: reading
    defines: s_end
    symbol: s_E
    unit: cm
    first_of:
      - label: {de: "Ende eines langen Streifens: halbe Spannung", en: "end of a long strip: half the stress"}
        when: not has_ends
        using: {p_net: p_net / 2}
        formula: s_P
      - {when: l_plan > b_x, using: {y_P: l_plan / 2}, formula: s_P}
      - {using: {x_P: b_x / 2}, formula: s_P}

  - clause: "11.2"
    title: {de: Setzung eines Viertelpunkts, en: Settlement of a quarter point}
    source: text
    defines: s_quarter
    symbol: s_V
    unit: cm
    first_of:
      - {when: not has_ends, formula: s_P}
      - {when: l_plan > b_x, using: {y_P: l_plan / 4}, formula: s_P}
      - {using: {x_P: b_x / 4}, formula: s_P}

  - clause: "11"
    title: {de: Setzung des starren Grundkörpers ohne Nachbarn, en: Settlement of the rigid footing without neighbours}
    source: text
    defines: s_rigid_alone
    symbol: S_0
    unit: cm
    using: {with_neighbours: no}
    formula: s_rigid

  - clause: "10"
    title: {de: Setzung der Flächenmitte ohne Nachbarn, en: Settlement of the centre without neighbours}
    source: text
    defines: s_P_alone
    symbol: "s_P,0"
    unit: cm
    using: {with_neighbours: no}
    formula: s_P

  - clause: "10, 11"
    title: {de: Setzungsanteil der Nachbarn, en: The neighbours' share of the settlement}
    note:
      de: >-
        Abschnitt 11 gilt nur ohne gegenseitige Beeinflussung. Der Anteil der Nachbarn in Flächenmitte kommt unvermindert hinzu;
        eine Entlastung zählt wie die eigene Last.
      en: Section 11 holds only without mutual influence. The neighbours' share at the centre is added in full; an unloading counts like the footing's own load.
    source: reading
    defines: s_from_neighbours
    symbol: s_N
    unit: cm
    cases:
      - {when: s_P >= s_P_alone, formula: s_P - s_P_alone}
      - {formula: (s_P - s_P_alone) * s_rigid_alone / s_P_alone}
