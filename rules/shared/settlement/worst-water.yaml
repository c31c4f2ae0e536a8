format: 2
# Where the groundwater varies, the results are those of the level with the greatest settlement.
element: footing
clauses:
  - title: {de: Setzung beim ungünstigsten Grundwasserstand, en: Settlement at the worst water level}
    source: statics
    defines: s_worst_water
    symbol: s
    unit: cm
    reports: settlement
    cases:
      - {when: water_rises or water_sinks, maximum: s, over: water_level}
      - not_applicable: {de: Das Profil nennt nur einen Grundwasserstand., en: The profile gives one water level only.}

  - title: {de: Maßgebende Setzung, en: Governing settlement}
    source: statics
    defines: s_governing
    symbol: s
    unit: cm
    cases: [{when: water_rises or water_sinks, formula: s_worst_water}, {formula: s}]

  - title: {de: Gerechnete Tiefe beim ungünstigsten Grundwasserstand, en: Depth computed at the worst water level}
    source: statics
    defines: z_worst_water
    symbol: z
    unit: m
    cases:
      - {when: given(s_worst_water), maximum: s, take: t_s - depth, over: water_level}
      - not_applicable: {de: Es werden keine Grundwasserstände verglichen., en: No water levels are compared.}
