format: 2
# The tables print each value as a range. Its lower and its upper end stand apart here.
element: pile
clauses:
  - title: {de: Ende der Spanne, en: End of the range}
    source: secondary
    defines: table_bound
    words:
      lower: {de: untere Werte, en: lower values}
      upper: {de: obere Werte, en: upper values}
    cases:
      - {when: pile_upper_values_confirmed, formula: '"upper"'}
      - {when: not pile_upper_values_confirmed, formula: '"lower"'}

  - title: {de: "Spitzenwiderstand von Bohrpfählen in nichtbindigem Boden", en: "Base resistance of bored piles in non-cohesive soil"}
    source: secondary
    defines: q_b_bored_sand
    symbol: q_b,k
    unit: kN/m2
    cases:
      - when: table_bound == "lower"
        table:
          name: Tabelle 5.12
          rows: {by: relative_settlement, at: [0.02, 0.03, 0.10], between: linear, below: hold}
          columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
          values:
            - [550, 1050, 1750]
            - [700, 1350, 2250]
            - [1600, 3000, 4000]
      - when: table_bound == "upper"
        table:
          name: Tabelle 5.12
          rows: {by: relative_settlement, at: [0.02, 0.03, 0.10], between: linear, below: hold}
          columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
          values:
            - [800, 1400, 2300]
            - [1050, 1800, 2950]
            - [2300, 4000, 5300]
    examples:
      - {given: {q_c: 20 MN/m2, relative_settlement: 0.10}, expect: {q_b_bored_sand: 3500 kN/m2}}
      - {given: {q_c: 7.5 MN/m2, relative_settlement: 0.02, table_bound: upper}, expect: {q_b_bored_sand: 800 kN/m2}}

  - title: {de: "Mantelreibung von Bohrpfählen in nichtbindigem Boden", en: "Shaft friction of bored piles in non-cohesive soil"}
    source: secondary
    defines: q_s_bored_sand
    symbol: q_s,k
    unit: kN/m2
    table:
      name: Tabelle 5.13
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
      values:
        - [55, 105, 130]
        - [80, 140, 170]
    examples:
      - {given: {q_c: 40 MN/m2}, expect: {q_s_bored_sand: 130 kN/m2}}

  - title: {de: "Spitzenwiderstand von Bohrpfählen in bindigem Boden", en: "Base resistance of bored piles in cohesive soil"}
    source: secondary
    defines: q_b_bored_clay
    symbol: q_b,k
    unit: kN/m2
    cases:
      - when: table_bound == "lower"
        table:
          name: Tabelle 5.14
          rows: {by: relative_settlement, at: [0.02, 0.03, 0.10], between: linear, below: hold}
          columns: {by: undrained_strength, at: [100 kN/m2, 150 kN/m2, 250 kN/m2], between: linear, above: hold}
          values:
            - [350, 600, 950]
            - [450, 700, 1200]
            - [800, 1200, 1600]
      - when: table_bound == "upper"
        table:
          name: Tabelle 5.14
          rows: {by: relative_settlement, at: [0.02, 0.03, 0.10], between: linear, below: hold}
          columns: {by: undrained_strength, at: [100 kN/m2, 150 kN/m2, 250 kN/m2], between: linear, above: hold}
          values:
            - [450, 750, 1200]
            - [550, 900, 1450]
            - [1000, 1500, 2000]
    examples:
      - {given: {undrained_strength: 125 kN/m2, relative_settlement: 0.03}, expect: {q_b_bored_clay: 575 kN/m2}}
      - {given: {undrained_strength: 250 kN/m2, relative_settlement: 0.10, table_bound: upper}, expect: {q_b_bored_clay: 2000 kN/m2}}

  - title:
      de: "Spitzenwiderstand von Rammpfählen in nichtbindigem Boden bei s/D = 0,10"
      en: "Base resistance of driven piles in non-cohesive soil at s/D = 0.10"
    source: secondary
    defines: q_b_driven_sand
    symbol: q_b,k
    unit: kN/m2
    table:
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
      values:
        - [4200, 7600, 8750]
        - [6000, 10200, 11500]
    examples:
      - {given: {q_c: 15 MN/m2}, expect: {q_b_driven_sand: 7600 kN/m2}}

  - title: {de: "Mantelreibung von Rammpfählen in nichtbindigem Boden bei s/D = 0,10", en: "Shaft friction of driven piles in non-cohesive soil at s/D = 0.10"}
    source: secondary
    defines: q_s_driven_sand
    symbol: q_s,k
    unit: kN/m2
    table:
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
      values:
        - [40, 95, 125]
        - [60, 125, 160]
    examples:
      - {given: {q_c: 20 MN/m2}, expect: {q_s_driven_sand: 110 kN/m2}}

  - title: {de: "Spitzenwiderstand von Rammpfählen in bindigem Boden bei s/D = 0,10", en: "Base resistance of driven piles in cohesive soil at s/D = 0.10"}
    source: secondary
    defines: q_b_driven_clay
    symbol: q_b,k
    unit: kN/m2
    table:
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: undrained_strength, at: [100 kN/m2, 150 kN/m2, 250 kN/m2], between: linear, above: hold}
      values:
        - [600, 850, 1150]
        - [750, 1100, 1500]
    examples:
      - {given: {undrained_strength: 200 kN/m2}, expect: {q_b_driven_clay: 1000 kN/m2}}

  - title: {de: "Mantelreibung verpresster Mikropfähle in nichtbindigem Boden", en: "Shaft friction of grouted micropiles in non-cohesive soil"}
    source: secondary
    defines: q_s_micro_sand
    symbol: q_s,k
    unit: kN/m2
    table:
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: q_c, at: [7.5 MN/m2, 15 MN/m2, 25 MN/m2], between: linear, above: hold}
      values:
        - [135, 215, 255]
        - [175, 280, 315]
    examples:
      - {given: {q_c: 20 MN/m2}, expect: {q_s_micro_sand: 235 kN/m2}}

  - title: {de: "Mantelreibung verpresster Mikropfähle in bindigem Boden", en: "Shaft friction of grouted micropiles in cohesive soil"}
    note:
      de: Die Spalte für c_u = 250 kN/m² ist nicht belegt. Dort gilt die vorige.
      en: The column for c_u = 250 kN/m² is not confirmed; the one before holds there.
    source: secondary
    defines: q_s_micro_clay
    symbol: q_s,k
    unit: kN/m2
    table:
      rows: {by: table_bound, at: [lower, upper]}
      columns: {by: undrained_strength, at: [60 kN/m2, 150 kN/m2], between: linear, above: hold}
      values:
        - [55, 95]
        - [65, 105]
    examples:
      - {given: {undrained_strength: 250 kN/m2}, expect: {q_s_micro_clay: 95 kN/m2}}
