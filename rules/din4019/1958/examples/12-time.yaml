format: 1
code: din-1958
kind: footing
origin: by hand from DIN 4019:1958, 12
examples:
  - given: {share_built: 0.1, degree_1d: 20 %, degree_by_test: 30 %}
    vary: [consolidates, time_curve, consolidation_coefficient]
    expect: [degree_t]
    rows:
      - [no, "-", "-", 10 %]
      - [yes, "-", 0.001 cm2/s, 20 %]
      - [yes, [[0 min, 0 %], [60 min, 100 %]], 0.001 cm2/s, 30 %]
