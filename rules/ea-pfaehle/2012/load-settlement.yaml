format: 2
# The line of a bored pile has four corners: where the shaft is fully mobilised, and at s/D = 0.02, 0.03 and 0.10.
element: pile
clauses:
  - title: {de: Die Linie folgt aus den Erfahrungswerten, en: The line follows from the empirical values}
    source: statics
    defines: has_computed_line
    unit: flag
    formula: not given(load_settlement) and known(rests_on_base and base_is_averaged and pile_system == "bored")

  - title: {de: Grenzsetzung, en: Limit settlement}
    source: secondary
    defines: s_g
    show: helper
    unit: cm
    formula: 0.10 * D_toe

  - title: {de: Setzung bei voller Mantelreibung, en: Settlement at full shaft friction}
    source: secondary
    defines: s_sg
    unit: cm
    formula: min(0.5 cm * R_s_layers / 1 MN + 0.5 cm, 3 cm)
    examples:
      - {given: {R_s_layers: 2400 kN}, expect: {s_sg: 1.7 cm}}
      - {given: {R_s_layers: 6000 kN}, expect: {s_sg: 3 cm}}

  - title: {de: Setzung auf der Linie, en: Settlement on the line}
    source: statics
    defines: s_line
    symbol: s
    unit: cm
    formula: s_g

  - title: {de: Bezogene Setzung, en: Relative settlement}
    source: statics
    defines: relative_settlement
    symbol: s/D
    formula: s_line / D_toe

  - title: {de: Widerstand bei der Setzung s, en: Resistance at the settlement s}
    note:
      de: Der Fußwiderstand wächst geradlinig vom Ursprung zum ersten Tabellenwert und zwischen den Tabellenwerten.
      en: The base resistance grows along straight lines from the origin to the table's first value, and between its values.
    source: reading
    defines: R_line
    symbol: R_c,k(s)
    unit: kN
    formula: R_s_layers * min(s_line / s_sg, 1) + R_b_layers * min(relative_settlement / 0.02, 1)

  - title: {de: Setzung am Eckpunkt 1, en: Settlement at corner 1}
    source: statics
    defines: s_corner_1
    show: step
    symbol: s_1
    unit: cm
    formula: min(s_sg, 0.02 * D_toe)

  - title: {de: Widerstand am Eckpunkt 1, en: Resistance at corner 1}
    source: statics
    defines: R_corner_1
    show: step
    symbol: R_1
    unit: kN
    using: {s_line: s_corner_1}
    formula: R_line

  - title: {de: Setzung am Eckpunkt 2, en: Settlement at corner 2}
    source: statics
    defines: s_corner_2
    show: step
    symbol: s_2
    unit: cm
    formula: max(min(s_sg, 0.03 * D_toe), 0.02 * D_toe)

  - title: {de: Widerstand am Eckpunkt 2, en: Resistance at corner 2}
    source: statics
    defines: R_corner_2
    show: step
    symbol: R_2
    unit: kN
    using: {s_line: s_corner_2}
    formula: R_line

  - title: {de: Setzung am Eckpunkt 3, en: Settlement at corner 3}
    source: statics
    defines: s_corner_3
    show: step
    symbol: s_3
    unit: cm
    formula: max(s_sg, 0.03 * D_toe)

  - title: {de: Widerstand am Eckpunkt 3, en: Resistance at corner 3}
    source: statics
    defines: R_corner_3
    show: step
    symbol: R_3
    unit: kN
    using: {s_line: s_corner_3}
    formula: R_line

  - title: {de: Setzung aus den Erfahrungswerten, en: Settlement from the empirical values}
    source: secondary
    defines: s_empirical
    symbol: s
    unit: cm
    first_of:
      - {when: F_c_k <= R_corner_1, formula: s_corner_1 * F_c_k / R_corner_1}
      - {when: F_c_k <= R_corner_2, formula: s_corner_1 + (s_corner_2 - s_corner_1) * (F_c_k - R_corner_1) / (R_corner_2 - R_corner_1)}
      - {when: F_c_k <= R_corner_3, formula: s_corner_2 + (s_corner_3 - s_corner_2) * (F_c_k - R_corner_2) / (R_corner_3 - R_corner_2)}
      - {when: F_c_k <= R_line, formula: s_corner_3 + (s_g - s_corner_3) * (F_c_k - R_corner_3) / (R_line - R_corner_3)}
      - fails:
          de: Die Gebrauchslast liegt über dem Ende der Widerstands-Setzungs-Linie.
          en: The service load lies beyond the end of the load-settlement line.

  - title: {de: Setzung des Einzelpfahls, en: Settlement of the single pile}
    source: statics
    defines: s_pile
    replaces: yes
    symbol: s
    unit: cm
    reports: settlement
    cases:
      - {label: {de: Erfahrungswerte, en: empirical values}, when: has_computed_line, formula: s_empirical}
      - {when: not has_computed_line, formula: s_read}

  - title: {de: Widerstands-Setzungs-Linie aus Erfahrungswerten, en: Load-settlement line from empirical values}
    source: statics
    figure: empirical_line
    in_check: settlement
    when: has_computed_line and given(R_line)
    values: {force: F_c_k, settlement: s_pile, limit: settlement_limit}
    series:
      line:
        vary: s_line
        between: [0 m, s_g]
        points: 101
        values: {s: s_line, total: R_line, shaft: "R_s_layers * min(s_line / s_sg, 1)", base: "R_b_layers * min(relative_settlement / 0.02, 1)"}
    chart:
      x: {label: {de: Widerstand, en: Resistance}, unit: kN}
      y: {label: {de: Setzung, en: Settlement}, unit: cm}
      downwards: yes
      curves:
        - {series: line, x: total, y: s, label: {de: "R_c,k", en: "R_c,k"}}
        - {series: line, x: shaft, y: s, label: {de: "R_s,k", en: "R_s,k"}, style: dashed}
        - {series: line, x: base, y: s, label: {de: "R_b,k", en: "R_b,k"}, style: dashed}
      marks:
        - {x: force, y: settlement, label: {de: Gebrauchslast, en: Service load}}
        - {y: limit, label: {de: zulässige Setzung, en: Settlement limit}}
