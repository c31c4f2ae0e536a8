format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, A 2.1.2.2, A 2.1.2.4 and A 6.1.2
examples:
  - given: {b_y: 1 m}
    vary: [shape, V_k_max]
    expect: ["criterion:ordinary_loads", "criterion:very_high_load"]
    rows:
      - [rectangle, 250 kN, no, no]
      - [rectangle, 251 kN, yes, no]
      - [strip, 100 kN, no, no]
      - [strip, 101 kN, yes, no]
      - [rectangle, 10001 kN, yes, yes]
  - given: {depth: 6 m}
    vary: [water_table]
    expect: ["criterion:water_above_base", "criterion:deep_under_water"]
    rows: [[6.1 m, no, no], [6 m, yes, no], [1 m, yes, no], [0.9 m, yes, yes]]
  - vary: [level_site, firm_ground, static_loading, no_excess_pressure]
    expect: [simple_ground, "criterion:beyond_simple_ground"]
    rows: [[yes, yes, yes, yes, yes, no], [yes, no, yes, yes, no, yes], [yes, yes, no, yes, no, yes]]
