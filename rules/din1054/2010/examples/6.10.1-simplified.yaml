format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, A 6.10.1
examples:
  - given: {level_ground: yes}
    vary: [base_tilt, ground_slope]
    expect: [level_site]
    rows: [[0°, 0°, yes], [5°, 0°, no], [0°, 5°, no]]
  - {given: {depth: 1 m}, vary: [b_B], expect: [t_zone], rows: [[0.5 m, 3 m], [1.5 m, 4 m]]}
  - given: {depth: 1 m, b_B: 1 m}
    vary: [group, consistency, q_c, durable_rock]
    expect: [has_non_cohesive, has_cohesive, layers_are_covered, firm_ground, no_excess_pressure, no_collapse]
    rows:
      - [SE, "-", 10 MN/m2, "-", yes, no, yes, yes, yes, yes]
      - [SE, "-", 5 MN/m2, "-", yes, no, yes, no, "-", "-"]
      - [GI, "-", 10 MN/m2, "-", yes, no, no, no, "-", "-"]
      - [TM, stiff, "-", "-", no, yes, yes, yes, open, open]
      - [TM, soft, "-", "-", no, yes, no, no, "-", "-"]
      - [UA, stiff, "-", "-", no, yes, no, no, "-", "-"]
      - [rock, "-", "-", yes, no, no, yes, yes, "-", "-"]
      - [rock, "-", "-", no, no, no, yes, no, "-", "-"]
  - vary: [has_cohesive, excess_pore_pressure, collapsible_soil]
    expect: [no_excess_pressure, no_collapse]
    rows: [[yes, no, no, yes, yes], [no, yes, yes, no, no]]
  - vary: [on_rock, kern_1, kern_2]
    expect: [within_kerns]
    rows: [[no, 1, 1, yes], [no, 1.05, 0.6, no], [yes, 1.05, 0.6, yes], [no, 0.5, 1.05, no]]
  # 270 kN/m2 against 520 kN/m2 of Tabelle A 6.1.
  - element: {shape: strip, width: 1 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 200 kN/m}]}
    profile: {water_table: none, layers: [{bottom: 9 m, group: SE, cone_resistance: 10 MN/m2}]}
    given: {level_ground: yes, static_loading: yes, settlement_sensitive: no, has_neighbours: no, water_changes: no, s: 2 cm}
    vary: [H_b, openings, has_neighbours, settlement_limit]
    expect: ["check:bearing_pressure"]
    rows:
      - ["-", "-", "-", 1 cm, 0.51923]
      - [40 kN, "-", "-", "-", 0.8113]
      - [41 kN, "-", "-", "-", not_applicable]
      - ["-", 0.1 m2, "-", "-", not_applicable]
      - ["-", "-", yes, "-", 0.51923]
      - ["-", "-", yes, 3 cm, 0.51923]
      - ["-", "-", yes, 1 cm, not_applicable]
  - given: {s: 2 cm}
    vary: [simple_ground, settlement_limit, on_rock]
    expect: ["remark:limit_beyond_the_tables", "remark:settlement_of_the_tables"]
    rows: [[yes, 1 cm, no, yes, yes], [yes, 3 cm, yes, no, no], [no, 1 cm, no, no, no]]
  - given: {b_lens: 1.6 m, b_eff: 1.4 m}
    vary: [shape, a_eff]
    expect: [b_table, is_compact]
    rows: [[circle, 3 m, 1.6 m, yes], [rectangle, 2.7 m, 1.4 m, yes], [rectangle, 2.8 m, 1.4 m, no], [strip, 1 m, 1.4 m, no]]
  - given: {sigma_rock: 2000 kN/m2, sigma_depth: 10 kN/m2, sigma_non_cohesive: 400 kN/m2}
    vary: [on_rock, has_non_cohesive, has_cohesive, sigma_cohesive]
    expect: [sigma_R_d]
    rows:
      - [yes, no, no, 250 kN/m2, 2000 kN/m2]
      - [no, yes, yes, 250 kN/m2, 260 kN/m2]
      - [no, yes, no, 250 kN/m2, 410 kN/m2]
      - [no, no, yes, 450 kN/m2, 460 kN/m2]
  - given: {water_table: none, gamma: 20 kN/m3}
    vary: [depth, embedment_stays]
    expect: [sigma_depth]
    rows: [[2.1 m, yes, 2.8 kN/m2], [3 m, "-", 0 kN/m2], [1.5 m, yes, 0 kN/m2]]
