format: 2
element: heave
clauses:
  - title: {de: Strömungskraft, en: Seepage force}
    source: statics
    defines: S_k
    unit: kN
    cases:
      - {when: not given(seepage_force) and given(residual_head), formula: gamma_w * residual_head * A_body}
      - {formula: seepage_force}

  - title: {de: Gewicht des Bodenkörpers unter Auftrieb, en: Buoyant weight of the soil body}
    source: statics
    defines: G_buoyant_k
    symbol: G′_k
    unit: kN
    first_of:
      - {when: given(buoyant_weight) or not given(wall_embedment), formula: buoyant_weight}
      - label: {de: mit Schutzschicht, en: with a filter layer}
        when: filter_thickness > 0 m
        formula: (gamma_body * wall_embedment + gamma_filter * filter_thickness) * A_body
      - {formula: gamma_body * wall_embedment * A_body}

  - title: {de: Grundfläche des Bodenkörpers, en: Plan area of the soil body}
    note:
      de: "Wie in DIN 1054: Breite gleich der halben Einbindetiefe, auf 1 m Wand."
      en: "As in DIN 1054: half the embedment wide, on 1 m of wall."
    source: reading
    defines: A_body
    symbol: A
    unit: m2
    formula: wall_embedment / 2 * 1 m
