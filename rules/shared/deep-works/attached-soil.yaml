format: 2
element: [pile, uplift]
clauses:
  - title: {de: Die Länge über Wasser kann die Pfahllänge nicht übersteigen., en: The length above water cannot exceed the pile's length.}
    source: statics
    refusal: dry_length_too_long
    input: L_dry
    when: L_dry > L_Z

  - title: {de: Größeres Rastermaß, en: Greater spacing}
    source: statics
    defines: l_a
    unit: m
    formula: greatest(grid)

  - title: {de: Kleineres Rastermaß, en: Smaller spacing}
    source: statics
    defines: l_b
    unit: m
    formula: least(grid)

  - title: {de: Angegebene Wichte des angehängten Bodens, en: Unit weight given for the attached soil}
    source: statics
    defines: gamma_attached_given
    symbol: γ
    unit: kN/m3
    first_of:
      - {label: {de: ganz unter Auftrieb, en: all under water}, when: L_dry == 0 m, formula: gamma_attached_buoyant}
      - {label: {de: ganz über Wasser, en: all above water}, when: L_dry >= L_Z, formula: gamma_attached_dry}
      - {formula: (gamma_attached_dry * L_dry + gamma_attached_buoyant * (L_Z - L_dry)) / L_Z}

  - title: &weight {de: Mittlere wirksame Wichte des angehängten Bodens, en: Mean effective unit weight of the attached soil}
    element: uplift
    source: statics
    defines: gamma_attached
    symbol: γ
    unit: kN/m3
    formula: gamma_attached_given

  - title: *weight
    element: pile
    source: statics
    defines: gamma_attached
    symbol: γ
    unit: kN/m3
    cases:
      - label: &profile {de: aus dem Profil, en: from the profile}
        when: not given(gamma_attached_buoyant) and not given(gamma_attached_dry) and given(gamma_along_pile)
        formula: gamma_along_pile
      - {formula: gamma_attached_given}

  - title: {de: Mittlere wirksame Wichte am Pfahl, en: Mean effective unit weight along the pile}
    element: pile
    source: statics
    defines: gamma_along_pile
    symbol: γ_m
    unit: kN/m3
    mean: gamma_eff
    over: layers
    between: [t_toe - L_Z, t_toe]

  - title: {de: Kleinster Reibungswinkel am Pfahl, en: Least friction angle along the pile}
    element: pile
    source: statics
    defines: phi_along_pile
    symbol: φ_min
    unit: °
    minimum: friction_angle
    over: layers
    between: [t_toe - L_Z, t_toe]

  - title: &angle {de: Reibungswinkel des angehängten Bodens, en: Friction angle of the attached soil}
    element: uplift
    source: statics
    defines: phi_E
    symbol: φ
    unit: °
    formula: phi_attached

  - title: *angle
    element: pile
    source: statics
    defines: phi_E
    symbol: φ
    unit: °
    cases:
      - {label: *profile, when: not given(phi_attached) and known(phi_along_pile > 0°), formula: phi_along_pile}
      - {formula: phi_attached}

  - title: {de: Volumen des angehängten Bodens bei weitem Raster, en: Volume of the attached soil on a wide grid}
    note:
      de: Reicht der Kegel unter einem Rasterfeld über das Gelände, zählt das größte ähnliche Feld, bei dem er es gerade erreicht.
      en: Where the cone under a cell of the grid would rise above the ground, the greatest similar cell counts whose cone just reaches it.
    source: reading
    defines: V_wide_grid
    symbol: V_E
    unit: m3
    formula: l_a * l_b * (2 * L_Z * tan(phi_E))^2 / (l_a^2 + l_b^2) * L_Z / 3
    examples:
      - {given: {l_a: 30 m, l_b: 40 m, L_Z: 6 m, phi_E: 45°}, expect: {V_wide_grid: 138.24 m3}, origin: 7.2 · 9.6 · 6 / 3}

  - title: {de: Das Raster ist weiter als der Kegel eines Pfahls, en: The grid is wider than the cone of one pile}
    source: statics
    defines: has_wide_grid
    unit: flag
    formula: sqrt(l_a^2 + l_b^2) > 2 * L_Z * tan(phi_E)
