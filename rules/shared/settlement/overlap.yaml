format: 2
element: footing
clauses:
  - title: {de: Überschneidung mit einem anderen Fundament, en: Overlap with another footing}
    note:
      de: Jedes Fundament ist mit seiner ganzen Sohlfläche gerechnet. Rücken Sie beide auseinander, oder geben Sie sie als ein Fundament an.
      en: Each footing is calculated with its whole base. Move the two apart, or give them as one footing.
    source: reading
    check: overlap
    statement: yes
    over: neighbour
    where: given(position)
    needed:
      - {holds: overlaps, label: {de: die Grundrisse überschneiden sich, en: the plans overlap}}
    holds: overlap_verified

  - title: {de: Die Grundrisse überschneiden sich, en: The plans overlap}
    source: statics
    defines: overlaps
    unit: flag
    formula: clearance < -1 mm and not strips_cross and not lies_within_ring

  - title: {de: Lichter Abstand zum Nachbarfundament, en: Clear distance to the neighbouring footing}
    source: statics
    defines: clearance
    symbol: a
    unit: m
    formula: plans.clearance(b_x, l_extent, roundness, b_other, other_extent, other_roundness, x_seen, y_seen, omega_other - omega_F)

  - title: {de: "Zwei Streifen kreuzen sich, und einer hat keine Länge", en: "Two strips cross, and one has no length"}
    source: statics
    defines: strips_cross
    unit: flag
    formula: shape == "strip" and shape_other == "strip" and not (has_ends and other_has_ends) and abs(sin(omega_other - omega_F)) > 0.001

  - title: {de: Ein Fundament steht frei im Ring des anderen, en: One footing stands free within the other's ring}
    source: statics
    defines: lies_within_ring
    unit: flag
    formula: >-
      (shape == "ring" and a_centres + sqrt(b_other^2 + (1 - other_roundness) * other_extent^2) / 2 <= inner_radius)
      or (shape_other == "ring" and a_centres + sqrt(b_x^2 + (1 - roundness) * l_extent^2) / 2 <= r_other)

  - title: {de: Abstand der Fundamentmitten, en: Distance between the centres}
    source: statics
    defines: a_centres
    symbol: a_M
    unit: m
    formula: sqrt(x_seen^2 + y_seen^2)

  - title: {de: Mitte des Nachbarn in Breitenrichtung, en: The neighbour's centre along the width}
    source: statics
    defines: x_seen
    symbol: x_j
    unit: m
    formula: (x_other - x_F) * cos(omega_F) + (y_other - y_F) * sin(omega_F)

  - title: {de: Mitte des Nachbarn in Längsrichtung, en: The neighbour's centre along the length}
    source: statics
    defines: y_seen
    symbol: y_j
    unit: m
    formula: (y_other - y_F) * cos(omega_F) - (x_other - x_F) * sin(omega_F)

  - title: {de: Ausdehnung in Längsrichtung, en: Extent along the length}
    source: statics
    defines: l_extent
    symbol: l
    unit: m
    cases: [{label: {de: endloser Streifen, en: endless strip}, when: shape == "strip" and not has_ends, formula: 1000 m}, {formula: l_plan}]

  - title: {de: "Runder Grundriss (1 ja, 0 nein)", en: "Round plan (1 yes, 0 no)"}
    source: statics
    defines: roundness
    cases: [{when: is_round, formula: 1}, {formula: 0}]
