format: 1
code: din-2010
kind: raft
origin: by hand
examples:
  - given: {w_max: 0 kN/m2}
    vary: [is_verified_apart, R_bearing_d, R_sliding_d, H_d, undrained_in_figure, R_bearing_u_d, base_is_undrained, R_sliding_u_d]
    expect: ["remark:stability_only_stated"]
    rows:
      - [yes, "-", "-", 0 kN, no, "-", no, "-", yes]
      - [no, "-", "-", 0 kN, no, "-", no, "-", no]
      - [yes, 900 kN, "-", 0 kN, no, "-", yes, "-", no]
      - [yes, 900 kN, "-", 50 kN, no, "-", no, "-", yes]
      - [yes, 900 kN, 90 kN, 50 kN, no, "-", no, "-", no]
      - [yes, 900 kN, 90 kN, 50 kN, yes, "-", no, "-", yes]
      - [yes, 900 kN, 90 kN, 50 kN, no, "-", yes, "-", yes]
      - [yes, 900 kN, 90 kN, 50 kN, yes, 900 kN, yes, 90 kN, no]
  - given: {depth: 2 m, water_table: 3 m, t: 1 m}
    vary: [rests_on_statement, friction_angle, cohesion, is_undrained, undrained_strength]
    expect: ["remark:stated_without_friction_angle", "remark:stated_without_cohesion", "remark:stated_without_undrained_strength"]
    rows:
      - [yes, "-", 0 kN/m2, no, "-", yes, no, no]
      - [yes, 25°, "-", yes, "-", no, yes, yes]
      - [yes, 25°, 0 kN/m2, yes, 80 kN/m2, no, no, no]
      - [no, "-", "-", yes, "-", no, no, no]
  - given: {water_table: 3 m}
    vary: [rests_on_statement, gamma, gamma_buoyant]
    expect: ["remark:stated_without_unit_weight"]
    rows: [[yes, 19 kN/m3, "-", yes], [yes, 19 kN/m3, 10 kN/m3, no], [no, "-", "-", no]]
  - vary: [w_max, raft_uplift_verified, raft_tension_covered, raft_stability_verified]
    expect: ["remark:uplift_only_stated"]
    rows:
      - [10 kN/m2, yes, "-", "-", yes]
      - [0 kN/m2, yes, "-", "-", no]
      - [10 kN/m2, "-", yes, yes, yes]
      - [10 kN/m2, "-", yes, "-", no]
