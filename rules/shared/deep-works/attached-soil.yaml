format: 1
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

  - title: {de: Mittlere wirksame Wichte des angehängten Bodens, en: Mean effective unit weight of the attached soil}
    source: statics
    defines: gamma_attached
    symbol: γ
    unit: kN/m3
    first_of:
      - {label: {de: ganz unter Auftrieb, en: all under water}, when: L_dry == 0 m, formula: gamma_attached_buoyant}
      - {label: {de: ganz über Wasser, en: all above water}, when: L_dry >= L_Z, formula: gamma_attached_dry}
      - {formula: (gamma_attached_dry * L_dry + gamma_attached_buoyant * (L_Z - L_dry)) / L_Z}
