format: 2
# Every check that rests on the water table is made for each level, and the worst governs.
clauses:
  - title: {de: Grundwasserstand, en: Water level}
    source: statics
    axis: water_level
    for_every_check: yes
    alternatives:
      - {word: usual, label: {de: Grundwasserstand, en: water table}, unmentioned: yes}
      - {word: highest, label: {de: höchstes Grundwasser, en: highest water}, when: water_rises, using: {water_table: t_w_highest}}
      - {word: lowest, label: {de: niedrigstes Grundwasser, en: lowest water}, when: water_sinks, using: {water_table: t_w_lowest}}

  - title: {de: Das Grundwasser kann höher stehen, en: The groundwater may stand higher}
    source: statics
    defines: water_rises
    unit: flag
    formula: given(t_w_highest) and not known(t_w_highest >= water_table)

  - title: {de: Das Grundwasser kann tiefer stehen, en: The groundwater may stand lower}
    source: statics
    defines: water_sinks
    unit: flag
    formula: given(t_w_lowest) and not known(t_w_lowest <= water_table)

  - title: {de: Höchster Grundwasserstand, en: Highest water table}
    source: statics
    defines: t_w_high
    symbol: t_w,HGW
    unit: m
    cases: [{when: given(t_w_highest), formula: t_w_highest}, {formula: water_table}]

  - title: {de: Niedrigster Grundwasserstand, en: Lowest water table}
    source: statics
    defines: t_w_low
    symbol: t_w,NGW
    unit: m
    cases: [{when: given(t_w_lowest), formula: t_w_lowest}, {formula: water_table}]

  - title:
      de: Der höchste Grundwasserstand liegt tiefer als „water_table“. Tiefen zählen vom Gelände abwärts; der höchste Stand hat die kleinste.
      en: The highest water table lies deeper than “water_table”. Depths count down from the ground, so the highest level has the least.
    source: statics
    refusal: highest_water_too_deep
    input: t_w_highest
    when: given(t_w_highest) and t_w_highest > water_table

  - title:
      de: >-
        Der niedrigste Grundwasserstand liegt höher als „water_table“ oder der höchste. Tiefen zählen vom Gelände abwärts; der
        niedrigste Stand hat die größte.
      en: The lowest water table lies above “water_table” or the highest. Depths count down from the ground, so the lowest level has the greatest.
    source: statics
    refusal: lowest_water_too_high
    input: t_w_lowest
    when: given(t_w_lowest) and (known(t_w_lowest < t_w_high) or (t_w_lowest < water_table and water_table < infinity))
