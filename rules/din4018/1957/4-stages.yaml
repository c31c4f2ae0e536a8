format: 2
element: raft
clauses:
  - title: {de: Zuwachs der größten Setzung, en: Increase of the greatest settlement}
    note:
      de: Verglichen sind die größten Setzungen beider Bauzustände. Liegen sie an verschiedenen Stellen, kann der Zuwachs örtlich größer sein.
      en: The greatest settlements of both stages are compared. Where they lie at different places, the increase may be greater locally.
    source: reading
    defines: s_added
    same_as: settlement
    reports: added_settlement

  - {title: {de: Zuwachs der größten Setzung, en: Increase of the greatest settlement}, source: statics, check: added_settlement, same_as: settlement}

  - {title: {de: Maßgebende Setzung, en: Governing settlement}, source: statics, defines: s_governing, symbol: s, unit: cm, formula: s}
