format: 2
element: [pile, uplift]
clauses:
  - clause: 7.6.3.1 A (4b)
    title: {de: Anpassungsfaktor des angehängten Bodens, en: Adjustment factor of the attached soil}
    source: text
    defines: eta_Z
    symbol: η_Z
    formula: 0.80

  - clause: 7.6.3.1 A (4b)
    title: {de: Rechnerische Höhe des angehängten Bodens, en: Equivalent height of the attached soil}
    source: text
    defines: h_attached
    symbol: h_E
    unit: m
    formula: max(L_Z - 1 / 3 * sqrt(l_a^2 + l_b^2) * cot(phi_E), 0 m)

  - clause: 7.6.3.1 A (4b)
    title: {de: "Gewichtskraft des angehängten Bodens, A (7.12c)", en: "Weight of the attached soil, A (7.12c)"}
    source: text
    defines: G_E_k
    symbol: G_E,k
    unit: kN
    cases:
      - {when: not has_wide_grid, formula: n_Z * l_a * l_b * h_attached * eta_Z * gamma_attached}
      - {label: {de: weites Raster, en: wide grid}, when: has_wide_grid, formula: n_Z * V_wide_grid * eta_Z * gamma_attached}
    examples:
      - given: {n_Z: 10, l_a: 4 m, l_b: 3 m, L_Z: 10 m, phi_attached: 45°, gamma_attached: 10 kN/m3}
        expect: {G_E_k: 8000 kN}
        origin: 10 · 12 · (10 − 5/3) · 0.8 · 10
