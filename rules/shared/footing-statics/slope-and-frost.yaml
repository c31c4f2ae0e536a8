format: 2
element: footing
clauses:
  - title: {de: Geländeneigungsbeiwert für die Breite, en: Ground slope factor for the width}
    note: &slope
      de: Anhang D von EN 1997-1 hat keine Geländeneigungsbeiwerte. Angesetzt sind die der DIN 4017, wie andere sie zitieren.
      en: Annex D of EN 1997-1 has no factors for sloping ground. Those of DIN 4017 are taken, as others quote them.
    source: reading
    defines: lambda_b
    first_of:
      - {when: beta == 0°, formula: 1}
      - {when: beta < phi, formula: (1 - 0.5 * tan(beta))^6}
      - open:
          de: Das Gelände ist nicht flacher als der Reibungswinkel. Dafür gelten die Beiwerte nicht; es ist ein Geländebruchnachweis zu führen.
          en: The ground is no flatter than the friction angle. The factors do not hold there; overall stability must be checked.

  - title: {de: Geländeneigungsbeiwert für die Tiefe, en: Ground slope factor for the depth}
    note: *slope
    source: reading
    defines: lambda_d
    cases:
      - {when: beta == 0°, formula: 1}
      - {formula: (1 - tan(beta))^1.9}

  - title: {de: Geländeneigungsbeiwert für die Kohäsion, en: Ground slope factor for the cohesion}
    note: *slope
    source: reading
    defines: lambda_c
    first_of:
      - {when: beta == 0°, formula: 1}
      - {when: phi > 0°, formula: (N_d0 * exp(-0.0349 * (beta / 1°) * tan(phi)) - 1) / (N_d0 - 1)}
      - {formula: 1 - 0.4 * tan(beta)}

  - title: {de: Gesamtstandsicherheit bei geneigtem Gelände, en: Overall stability on sloping ground}
    source: statics
    check: slope_stability_stated
    statement: yes
    needed:
      - {holds: beta > 0°, label: {de: das Gelände ist geneigt, en: the ground slopes}}
    holds: slope_stability_verified

  - title: {de: Abstand der Sohle von der Frostfläche, en: Distance of the base from the surface exposed to frost}
    source: statics
    defines: d_frost
    symbol: d_F
    unit: m
    cases:
      - {when: beta == 0°, formula: d}
      - {formula: d * cos(beta)}

  - title: {de: Abstand der Sohle von der nächsten Frostfläche, en: Distance of the base from the nearest surface exposed to frost}
    source: statics
    defines: d_frost_least
    symbol: d_F
    unit: m
    show: helper
    cases:
      - {when: not has_near_excavation, formula: d_frost}
      - label: {de: neben einer Baugrube, en: beside an excavation}
        using: {d: d_built}
        minimum: min(d_frost, sqrt(excavation_distance^2 + max(depth - excavation_depth, 0 m)^2))
        over: excavations
