format: 2
code: din-2010
kind: pile
origin: by hand from the tables of EA-Pfähle (2012)
examples:
  - vary: [pile_type, diameter, side, grouted]
    expect: [pile_system]
    rows:
      - [micropile, 0.30 m, "-", "-", micropile]
      - [micropile, 0.32 m, "-", "-", open]
      - [micropile, 0.25 m, "-", no, open]
      - [driven, "-", 0.3 m, "-", driven]
      - [bored, 0.30 m, "-", "-", bored]
      - [bored, 3.0 m, "-", "-", bored]
      - [bored, 3.2 m, "-", "-", open]
      - [bored, 0.6 m, 0.6 m, "-", open]
  - vary: [group, q_c, undrained_strength]
    expect: [table_soil, has_table_entry]
    rows:
      - [HN, 10 MN/m2, "-", weak, yes]
      - [TM, 2 MN/m2, 120 kN/m2, clay, yes]
      - [TM, "-", 120 kN/m2, clay, yes]
      - [TM, 2 MN/m2, "-", weak, yes]
      - [TM, 8 MN/m2, "-", clay, yes]
      - [SE, 7 MN/m2, "-", weak, yes]
      - [SE, 7.5 MN/m2, "-", sand, yes]
      - [A, 10 MN/m2, "-", open, yes]
      - ["-", 10 MN/m2, "-", sand, yes]
  - given: {q_c: 15 MN/m2, eta_s: 0.9, eta_b: 0.8, diameter: 0.6 m}
    vary: [pile_system, table_soil, undrained_strength, base_diameter]
    expect: [q_s_table, q_b_table]
    rows:
      - [bored, weak, "-", "-", 0 kN/m2, 0 kN/m2]
      - [bored, sand, "-", "-", 105 kN/m2, 3000 kN/m2]
      - [bored, sand, "-", 1.2 m, 105 kN/m2, 2250 kN/m2]
      - [bored, clay, 55 kN/m2, "-", 0 kN/m2, 0 kN/m2]
      - [bored, clay, 100 kN/m2, "-", open, 800 kN/m2]
      - [driven, sand, "-", "-", 85.5 kN/m2, 6080 kN/m2]
      - [driven, clay, 150 kN/m2, "-", open, 680 kN/m2]
      - [micropile, sand, "-", "-", 215 kN/m2, 0 kN/m2]
      - [micropile, clay, 60 kN/m2, "-", 55 kN/m2, 0 kN/m2]
  - given: {q_s_table: 105 kN/m2, q_b_table: 3000 kN/m2, t_toe: 10 m}
    vary: [pile_shaft_friction, pile_base_resistance, has_table_entry, is_fine_soil, is_micropile]
    expect: [q_s_i, q_b_i, base_is_averaged]
    rows:
      - ["-", "-", yes, no, no, 105 kN/m2, 3000 kN/m2, yes]
      - ["-", "-", yes, no, yes, "-", "-", no]
      - ["-", "-", no, yes, no, open, open, no]
      - [50 kN/m2, "-", yes, no, no, 50 kN/m2, open, no]
      - [50 kN/m2, "-", yes, yes, no, 50 kN/m2, 3000 kN/m2, yes]
      - ["-", 900 kN/m2, yes, yes, no, open, 900 kN/m2, no]
  # From 1 D above the toe to 4 D below it: 3 m at 3000 kN/m² and 2 m that do not bear.
  - profile: {layers: [{bottom: 12 m, group: SE, cone_resistance: 15 MN/m2}, {bottom: 30 m, group: SE, cone_resistance: 5 MN/m2}]}
    given: {pile_type: bored, diameter: 1 m, length: 10 m}
    vary: [base_is_averaged]
    expect: [q_b_toe]
    rows: [[yes, 1800 kN/m2], [no, 3000 kN/m2]]
  - vary: [rests_on_base, base_is_averaged, q_b_toe]
    expect: ["remark:toe_below_tables"]
    rows: [[yes, yes, 0 kN/m2, yes], [no, yes, 0 kN/m2, no], [yes, no, 0 kN/m2, no]]
  - given: {pile_system: driven, group: SE, q_c: 5 MN/m2}
    expect: {q_s_upper: 60 kN/m2, q_b_upper: 6000 kN/m2}
  - given: {pile_system: driven, group: SE, q_c: 15 MN/m2, side: 0.4 m, length: 10 m, has_drag: no}
    expect: {R_upper: 3632 kN}
  - given: {t_bearing: 0 m, t_toe: 10 m, q_s_upper: 80 kN/m2, q_b_upper: 2300 kN/m2}
    vary: [has_table_entry, is_soft_ground, undrained_strength, pile_shaft_friction, pile_base_resistance, rests_on_base]
    expect: [typed_above_table]
    rows:
      - [yes, no, "-", 90 kN/m2, "-", no, yes]
      - [no, no, "-", 90 kN/m2, "-", no, no]
      - [yes, yes, "-", 90 kN/m2, "-", no, no]
      - [yes, no, 95 kN/m2, 90 kN/m2, "-", no, no]
      - [yes, no, 105 kN/m2, 90 kN/m2, "-", no, yes]
      - [yes, no, "-", 70 kN/m2, 2000 kN/m2, yes, no]
      - [yes, no, "-", "-", 2500 kN/m2, yes, yes]
      - [yes, no, "-", "-", 2500 kN/m2, no, no]
  - {given: {rests_on_layers: no, typed_above_table: yes}, expect: {"remark:typed_above_table": no}}
  - given: {R_upper: 2000 kN}
    vary: [load_tests, length, R_m_mean]
    expect: ["remark:tests_above_ground"]
    rows: [[yes, 10 m, 4200 kN, yes], [yes, 10 m, 3800 kN, no], [yes, "-", 4200 kN, no]]
