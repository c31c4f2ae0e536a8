format: 1
code: din-2010
kind: raft
origin: by hand from DIN 1054:2010-12, 6.5 and A (10.1)
examples:
  - given: {w_max: 0 kN/m2, V_d: 600 kN, undrained_in_figure: yes, base_is_undrained: yes}
    vary: [is_verified_apart, H_d, R_bearing_d, R_bearing_u_d, R_sliding_d, R_sliding_u_d]
    expect: ["check:bearing", "check:bearing_undrained", "check:sliding", "check:sliding_undrained"]
    rows:
      - [yes, 60 kN, 1000 kN, 500 kN, 100 kN, 50 kN, 0.6, 1.2, 0.6, 1.2]
      - [yes, 60 kN, "-", "-", "-", "-", not_applicable, not_applicable, not_applicable, not_applicable]
      - [no, 60 kN, "-", "-", "-", "-", open, open, open, open]
      - [no, 0 kN, "-", "-", "-", "-", "-", "-", not_applicable, not_applicable]
  # The slab weighs 24 · 0.5 · 40 = 480 kN.
  - element:
      shape: slab
      length: 10 m
      width: 4 m
      thickness: 0.5 m
      variable_actions: [{load_case: 1}]
      loads: [{V: 1520 kN}, {V: -100 kN}, {V: -200 kN, load_case: 1}]
    vary: [w_max, raft_uplift_verified]
    expect: ["check:uplift"]
    rows: [[30 kN/m2, "-", 0.876316], [30 kN/m2, yes, not_applicable], [0 kN/m2, "-", not_applicable]]
