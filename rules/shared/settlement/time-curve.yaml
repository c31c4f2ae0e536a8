format: 2
element: footing
clauses:
  - title: {de: Anteil nach der Zeitsetzungslinie, en: Share by the time-settlement curve}
    note:
      de: Nach der Bauzeit beginnt die Linie bei der halben Bauzeit. Für die Zeit davor gilt dieselbe Regel mit der schon aufgebrachten Last.
      en: After construction the curve starts at half the construction time. Before that, the same rule is applied to the load placed so far.
    source: reading
    defines: degree_by_test
    symbol: U
    unit: "%"
    formula: share_built * min(degree_of_sample, 1)

  - title: {de: Entsprechende Zeit im Versuch, en: Corresponding time in the test}
    source: statics
    defines: time_in_test
    symbol: t_1
    unit: min
    formula: (time - min(time, time_built) / 2) * sample_height^2 / (2 * drainage_path)^2
    examples:
      - {given: {time: 300 d, time_built: 100 d, sample_height: 2 cm, drainage_path: 1 m}, expect: {time_in_test: 36 min}, origin: 250 d · (2 cm / 2 m)²}

  - title: {de: Anteil an der Endsetzung der Probe, en: Share of the sample's final settlement}
    source: statics
    defines: degree_of_sample
    symbol: U_1
    unit: "%"
    table: {points: time_curve, columns: {by: time_in_test, between: linear, below: open, above: hold}}
