format: 1
code: din-2010
kind: wall
origin: DIN 1054:2010-12, A 9.1.3, A 9.1.4 and A 2.1.2
examples:
  - vary: [retained_height, p_live, backfill_slope, has_added_pressure]
    expect: ["criterion:ordinary_wall", "criterion:high_wall"]
    rows:
      - [2 m, 10 kN/m2, 0°, no, no, no]
      - [2.1 m, 0 kN/m2, 0°, no, yes, no]
      - [2 m, 10.5 kN/m2, 0°, no, yes, no]
      - [2 m, 0 kN/m2, 10°, no, yes, no]
      - [2 m, 0 kN/m2, 0°, yes, yes, no]
      - [10.5 m, 0 kN/m2, 0°, no, yes, yes]
  - kind: embedded_wall
    vary: [retained_height, high_loads, follows_din_4124]
    expect: ["criterion:ordinary_wall"]
    rows: [[2 m, no, no, no], [2.1 m, no, no, yes], [2 m, yes, no, yes], [4 m, no, yes, no]]
  - given: {height: 4 m}
    vary: [profile]
    expect: [soft_down_to_toe]
    rows:
      - [{layers: [{bottom: 4.9 m, group: SE}, {bottom: 9 m, group: HN}]}, yes]
      - [{layers: [{bottom: 5.05 m, group: SE}, {bottom: 9 m, group: HN}]}, no]
      - [{layers: [{bottom: 9 m, group: TM, consistency: soft}]}, yes]
      - [{layers: [{bottom: 9 m, group: TM, consistency: stiff}]}, no]
  - given: {height: 8 m, embedment: 1 m}
    vary: [water_table, front_water_table]
    expect: [t_loaded, "criterion:water_at_wall", "criterion:deep_water_at_wall", "check:water_regime_stated"]
    rows:
      - [9 m, "-", 7 m, no, no, not_applicable]
      - [2 m, "-", 7 m, yes, no, open]
      - [1.8 m, "-", 7 m, yes, yes, open]
      - [2.8 m, 9 m, 8 m, yes, yes, open]
  - kind: embedded_wall
    given: {retained_height: 5 m}
    vary: [water_table, wall_type]
    expect: ["criterion:water_at_wall", "criterion:diaphragm_wall"]
    rows: [[5 m, diaphragm, yes, yes], [6 m, sheet_piles, no, no]]
