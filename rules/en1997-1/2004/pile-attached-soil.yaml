format: 2
element: [pile, uplift]
clauses:
  - title: {de: Bemessungswert des Reibungswinkels des angehängten Bodens, en: Design friction angle of the attached soil}
    source: secondary
    defines: phi_attached_d
    symbol: φ_d
    unit: °
    formula: atan(tan(phi_E) / gamma_phi_UPL)

  - title: {de: Gewichtskraft des angehängten Bodens, en: Weight of the attached soil}
    note:
      de: Der Bodenkörper ist der von DIN 1054, Bild A 7.2, mit dem Bemessungswert des Reibungswinkels und ohne den deutschen Anpassungsfaktor.
      en: The body of soil is that of DIN 1054, Fig. A 7.2, with the design friction angle and without the German adjustment factor.
    source: reading
    defines: G_E_k
    symbol: G_E
    unit: kN
    using: {phi_E: phi_attached_d}
    cases:
      - {when: not has_wide_grid, formula: n_Z * l_a * l_b * (L_Z - 1 / 3 * sqrt(l_a^2 + l_b^2) * cot(phi_E)) * gamma_attached}
      - {label: {de: weites Raster, en: wide grid}, when: has_wide_grid, formula: n_Z * V_wide_grid * gamma_attached}
