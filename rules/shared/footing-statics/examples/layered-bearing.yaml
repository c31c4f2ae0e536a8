format: 1
code: din-2010
kind: footing
origin: by hand from the clauses' notes
examples:
  - given: {is_layered: yes, R_n: 900 kN, R_central: 800 kN, R_punching: 950 kN}
    vary: [in_undrained_state, base_is_undrained, has_weaker_layer, e, tan_delta, R_punching]
    expect: [R_ground]
    rows:
      - [no, no, no, 0 m, 0, 700 kN, 900 kN]
      - [no, no, yes, 0 m, 0, "-", 900 kN]
      - [no, no, yes, 0 m, 0, 700 kN, 700 kN]
      - [no, no, no, 0.1 m, 0, "-", 800 kN]
      - [no, no, no, 0 m, 0.1, "-", 800 kN]
      - [yes, yes, yes, 0.1 m, 0, "-", 900 kN]
      - [yes, no, no, 0 m, 0, "-", 900 kN]
      - [yes, no, yes, 0 m, 0, "-", 950 kN]
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 900 kN, H_l: 90 kN, M_b: 90 kNm}]}
    profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    expect: {R_central: 4385.8 kN, R_vertical: 3766.5 kN, t_reach: 4.1706 m, is_layered: no}
  - profile: &two {water_table: 3 m, layers: [{bottom: 2 m, undrained_strength: 70 kN/m2}, {bottom: 9 m}]}
    given: {depth: 1 m, t: 2 m, phi_base: 30°, c_base: 5 kN/m2}
    vary: [t_top, depth, friction_angle, cohesion, counts_for_bearing]
    expect: [is_weaker_layer]
    rows:
      - [2 m, 1 m, 28°, 5 kN/m2, yes, yes]
      - [2 m, 1 m, 30°, 0 kN/m2, yes, yes]
      - [2 m, 1 m, 30°, 5 kN/m2, yes, no]
      - [2 m, 1 m, 28°, 5 kN/m2, no, no]
      - [2 m, 2 m, 28°, 5 kN/m2, yes, no]
      - [3 m, 1 m, 28°, 5 kN/m2, yes, no]
  - profile: *two
    given: {depth: 1 m, t: 2 m, t_top: 2 m, in_undrained_state: yes, undrained_strength: 50 kN/m2}
    vary: [is_undrained, c_u_base, c_u_over]
    expect: [is_weaker_layer]
    rows: [[yes, 70 kN/m2, 70 kN/m2, yes], [yes, 50 kN/m2, 70 kN/m2, no], [yes, 70 kN/m2, 50 kN/m2, no], [no, 70 kN/m2, 70 kN/m2, no]]
  - given: {is_layered: yes, has_weaker_layer: no, R_n: 900 kN, R_central: 1000 kN, R_vertical: 850 kN}
    vary: [in_undrained_state, e, tan_delta]
    expect: [R_ground]
    rows: [[no, 0.1 m, 0.1, 850 kN], [no, 0 m, 0.1, 900 kN], [no, 0.1 m, 0, 900 kN], [yes, 0.1 m, 0.1, 900 kN]]
  - given: {depth: 1 m, d_s_0: 3 m, d_s_0_upper: 4 m, R_layered: 800 kN}
    vary: [profile_bottom, ends_in_rock, e, tan_delta, is_layered, R_n, in_undrained_state]
    expect: [R_ground]
    rows:
      - [3.9 m, no, 0 m, 0.1, no, 900 kN, no, open]
      - [3.9 m, no, 0.1 m, 0, no, 900 kN, no, open]
      - [3.9 m, no, 0 m, 0, no, 900 kN, no, 900 kN]
      - [3.9 m, no, 0 m, 0.1, no, 900 kN, yes, 900 kN]
      - [3.9 m, yes, 0 m, 0.1, no, 900 kN, no, 900 kN]
      - [4 m, no, 0 m, 0.1, no, 900 kN, no, 900 kN]
      - [4.9 m, no, 0 m, 0.1, yes, "-", no, open]
      - [4.9 m, no, 0 m, 0.1, yes, 950 kN, no, 800 kN]
      - [5 m, no, 0 m, 0.1, yes, "-", no, 800 kN]
  - given: {b_eff: 1 m, phi_base: 30°}
    expect: {d_s_0_upper: 1.90 m}
    tolerance: 0.005 m
