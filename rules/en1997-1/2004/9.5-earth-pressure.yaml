format: 2
element: [wall, embedded_wall]
clauses:
  - title: {de: Bemessungswert des Reibungswinkels für den Erddruck, en: Design friction angle for earth pressure}
    source: secondary
    defines: phi_e
    symbol: φ′_d
    unit: °
    formula: atan(tan(friction_angle) / gamma_phi)

  - title: {de: Bemessungswert der Kohäsion für den Erddruck, en: Design cohesion for earth pressure}
    source: secondary
    defines: c_e
    symbol: c′_d
    unit: kN/m2
    formula: cohesion / gamma_c

  - title: {de: Bemessungswert der undränierten Scherfestigkeit für den Erddruck, en: Design undrained strength for earth pressure}
    source: secondary
    defines: c_u_e
    symbol: c_u,d
    unit: kN/m2
    formula: undrained_strength / gamma_cu

  - title: {de: "Nutzlast, deren Erddruck als ständig gilt", en: Live load whose earth pressure counts as permanent}
    note:
      de: Jede Nutzlast gilt als veränderlich; die Regel der DIN 1054 für großflächige Lasten ist nicht übernommen.
      en: Every imposed load counts as variable; the rule of DIN 1054 for widespread loads is not taken over.
    source: reading
    defines: p_lasting
    symbol: p_G
    unit: kN/m2
    formula: 0 kN/m2

  - title: {de: Bemessungswert des Wandreibungswinkels, en: Design wall friction angle}
    note:
      de: Der Tangens wird durch denselben Beiwert geteilt wie der des Reibungswinkels.
      en: The tangent is divided by the same factor as that of the friction angle.
    source: reading
    defines: delta_e
    symbol: δ_d
    unit: °
    formula: atan(tan(wall_friction_angle) / gamma_phi)
