format: 1
code: ec7-da2
kind: footing
origin: by hand, with γ_G = 1.35 or 1.0 and γ_Q = 1.5
examples:
  - element: {shape: rectangle, actions: [{kind: permanent, V: 400 kN, H_b: 30 kN, H_l: 40 kN, M_b: 20 kNm, M_l: 10 kNm}]}
    given:
      {gamma_F: 1.35, gamma_self_weight: 1.35, G_F: 100 kN, thickness: 0 m, V_given: 600 kN, H_b_given: 60 kN, H_l_given: 80 kN, M_b_given: 5 kNm,
       M_l_given: 6 kNm}
    vary: [is_design_combination, loads_at]
    expect: [V_d, H_d, M_b_d, M_l_d]
    rows: [[no, base, 540 kN, 67.5 kN, 27 kNm, 13.5 kNm], [yes, top, 735 kN, 100 kN, 5 kNm, 6 kNm]]
  - vary: [n_actions, n_G, n_Q, loads_at, situation]
    expect: [several_permanent]
    rows:
      - [1, 1, 0, base, BS-P, no]
      - [1, 1, 0, top, BS-P, yes]
      - [2, 2, 0, base, BS-A, no]
      - [16, 6, 10, base, BS-P, yes]
      - [13, 7, 6, base, BS-P, yes]
      - [14, 7, 7, base, BS-P, open]
  - element: {shape: rectangle, actions: [{kind: permanent, V: 400 kN}, {kind: permanent, V: 100 kN}, {kind: variable, V: 50 kN}]}
    expect: {n_G: 2}
  - element: {shape: rectangle, loads_at: base, actions: [{kind: permanent, V: 100 kN}]}
    given: {several_permanent: yes, is_reversed: yes}
    vary: [V, H_b, H_l, M_b, M_l, offset_b, offset_l]
    expect: [is_distinct]
    rows:
      - ["-", "-", "-", "-", "-", "-", "-", no]
      - [-10 kN, "-", "-", "-", "-", "-", "-", yes]
      - ["-", "-", 10 kN, "-", "-", "-", "-", yes]
      - ["-", "-", "-", "-", 10 kNm, "-", "-", yes]
      - ["-", "-", "-", "-", "-", 0.2 m, "-", yes]
      - ["-", "-", "-", "-", "-", "-", 0.2 m, yes]
  # The load that presses counts with 1.0 and the one that turns with 1.35: e = 135 / 400 m.
  - element: {shape: rectangle, width: 2 m, length: 2 m, loads_at: base, actions: [{kind: permanent, V: 400 kN}, {kind: permanent, M_b: 100 kNm}]}
    expect: {"check:eccentricity_total": 0.50625}
  # An offset column turns too. Its 135 kN act at 0.6 m, and the block's 100 kN count with 1.0.
  - element:
      {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, thickness: 1 m, loads_at: top, column_offset: {b: 0.6 m},
       actions: [{kind: permanent, V: 100 kN}]}
    profile: {water_table: none}
    expect: {"check:eccentricity_total": 0.51702}
  - code: ec7-da3
    element: {shape: rectangle, width: 2 m, length: 2 m, loads_at: base, actions: [{kind: permanent, V: 400 kN}]}
    given: {R_n_d: 1000 kN}
    vary: [situation]
    expect: ["check:bearing"]
    rows: [[BS-P, 0.54], [BS-A, 0.4]]
  - code: tgl-1986
    given: {loads_at: top, V_d_sum: 500 kN, G_F: 100 kN, F_basement: 200 kN}
    vary: [under_full_head, gamma_self_weight]
    expect: [V_d]
    rows: [[no, 0.9, 590 kN], [yes, 0.9, 390 kN], [yes, 1.1, 390 kN], [yes, 1.2, 380 kN]]
