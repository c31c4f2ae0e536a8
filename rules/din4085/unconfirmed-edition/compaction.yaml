format: 2
element: wall
clauses:
  - title: {de: Wirkungstiefe des Verdichtungserddrucks, en: Depth to which the compaction pressure acts}
    source: statics
    defines: t_compaction
    symbol: z_a
    unit: m
    cases:
      - {when: given(compaction_depth), formula: "min(compaction_depth, height)"}
      - {formula: height}

  - title: {de: Zuschlag aus Verdichtung, en: Addition from compaction}
    note:
      de: Der Verdichtungserddruck ist von der Krone an voll und waagerecht angesetzt, soweit er den Erddruck übersteigt.
      en: The compaction pressure is taken in full and level from the crest down, as far as it exceeds the earth pressure.
    source: reading
    defines: e_compaction
    symbol: Δe_vh
    unit: kN/m2
    formula: max(compaction_pressure - e_h, 0 kN/m2)

  - title: {de: Erddruckkraft aus Verdichtung, en: Earth pressure force from compaction}
    source: statics
    defines: E_compaction
    symbol: E_vh
    unit: kN/m
    cases:
      - {when: compaction_pressure > 0 kN/m2, integral: e_compaction, between: [0 m, t_compaction], split_at: [t_compaction_ends], scale: height}
      - {formula: 0 kN/m}

  - title: {de: Moment des Verdichtungserddrucks, en: Moment of the compaction pressure}
    source: statics
    defines: M_compaction
    symbol: M_vh
    unit: kNm/m
    cases:
      - {when: compaction_pressure > 0 kN/m2, integral: e_compaction * (height - t), between: [0 m, t_compaction], split_at: [t_compaction_ends], scale: height}
      - {formula: 0 kNm/m}

  - title: {de: "Tiefe, in der der Erddruck den Verdichtungserddruck erreicht", en: Depth at which the earth pressure reaches the compaction pressure}
    source: statics
    defines: t_compaction_ends
    symbol: z_e
    unit: m
    depth_where: e_h >= compaction_pressure
    between: [0 m, t_compaction]
    scale: height / 8
