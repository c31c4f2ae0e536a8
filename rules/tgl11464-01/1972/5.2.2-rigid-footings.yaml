format: 2
element: footing
clauses:
  - clause: 5.2.2
    title: {de: Kennzeichnender Radius, en: Characteristic radius}
    note: &figure_4
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Fig. 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: r_K
    unit: m
    cases:
      - {label: {de: innerer Rand des starren Rings, en: inner edge of the rigid ring}, when: shape == "ring" and rigid, formula: inner_radius}
      - {label: {de: Mitte der Ringbreite, en: middle of the ring's width}, when: shape == "ring" and not rigid, formula: (radius + inner_radius) / 2}
      - {formula: 0.845 * radius}

  - clause: 5.2.2
    title: {de: Abstand x des Setzungspunkts von der Mitte, en: x of the governing point}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Fig. 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: x_P
    show: helper
    same_as: characteristic-point
    replaces: yes

  - clause: 5.2.2
    title: {de: Abstand y des Setzungspunkts von der Mitte, en: y of the governing point}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Fig. 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: y_P
    show: helper
    same_as: characteristic-point
    replaces: yes

  - clause: 5.2.2
    title: {de: Mittlere Setzung aus den Lasten, en: Mean settlement from the loads}
    note:
      de: Bild 5 liegt nicht lesbar vor. Rand- und Mittelpunktsetzungen sind als Parabel gemittelt.
      en: Fig. 5 is not at hand in legible form. The settlements of the edges and the middle are averaged as a parabola.
    source: reading
    defines: s_structure
    symbol: s_m
    unit: cm
    first_of:
      - when: has_settling_moment and joint_gapes
        open:
          de: Die Sohlfuge klafft unter der setzungswirksamen Last. Die Setzung ist dafür nicht berechnet.
          en: The joint gapes under the load that causes settlement. The settlement is not computed for that.
      - {when: not has_settling_moment or not rigid or is_round, formula: s_P}
      - label: &eccentric {de: starr und außermittig, en: rigid and eccentric}
        when: abs(p_M_b) >= abs(p_M_l)
        formula: (s_plus_b + 4 * s_middle_b + s_minus_b) / 6
      - {label: *eccentric, formula: (s_plus_l + 4 * s_middle_l + s_minus_l) / 6}

  - clause: 5.2.2
    title: {de: Setzung des Mittelpunkts im Schnitt in Breitenrichtung, en: Settlement of the middle of the section along the width}
    source: text
    defines: s_middle_b
    symbol: "s_b,3"
    unit: cm
    using: {x_sought: 0 m}
    formula: s_section_b

  - clause: 5.2.2
    title: {de: Setzung des Mittelpunkts im Schnitt in Längsrichtung, en: Settlement of the middle of the section along the length}
    source: text
    defines: s_middle_l
    symbol: "s_l,3"
    unit: cm
    using: {y_sought: 0 m}
    formula: s_section_l

  - clause: 5.1.6, 5.2.2
    title: {de: Abstand der Stützpunkte der Schiefstellung in x, en: Offset of the points of the tilt in x}
    note: &rigid_circle
      de: Rechtecke und Streifen nehmen die Randpunkte. Für starre runde Fundamente vertritt ein Radius im Innern die nicht lesbare Tafel 17.
      en: Rectangles and strips take the edge points. For rigid round footings a radius inside stands in for the illegible Chart 17.
    source: reading
    defines: x_tilt
    show: helper
    symbol: x_α
    unit: m
    first_of:
      - {when: not is_round or not rigid, formula: b_x / 2}
      - {formula: "max(0.845 * radius, (radius + inner_radius) / 2)"}

  - clause: 5.1.6, 5.2.2
    title: {de: Abstand der Stützpunkte der Schiefstellung in y, en: Offset of the points of the tilt in y}
    note: *rigid_circle
    source: reading
    defines: y_tilt
    show: helper
    symbol: y_α
    unit: m
    cases: [{when: is_round, formula: x_tilt}, {formula: l_plan / 2}]

  - clause: 5.2.2
    title: {de: Lage des Schnitts in Längsrichtung, en: Place of the section along the length}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Fig. 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: x_section
    show: helper
    same_as: characteristic-point
    replaces: yes

  - clause: 5.2.2
    title: {de: Lage des Schnitts in Breitenrichtung, en: Place of the section along the width}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Fig. 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: y_section
    show: helper
    same_as: characteristic-point
    replaces: yes
