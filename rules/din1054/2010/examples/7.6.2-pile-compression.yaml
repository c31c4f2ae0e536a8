format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.6.2 and Tabellen A 2.1, A 2.3 and A 7.1
examples:
  - vary: [n_tests]
    expect: [xi_1, xi_2]
    rows: [[1, 1.35, 1.35], [2, 1.25, 1.15], [3, 1.15, 1.00], [4, 1.05, 1.00], [5, 1.00, 1.00]]
  - element: {actions: [{kind: permanent, N: 600 kN}, {kind: variable, N: 200 kN}]}
    given: {R_static_k: 2200 kN, R_tests_k: 1650 kN, R_b_layers: 700 kN, R_s_layers: 1400 kN, tests_hold_for_compression: yes, has_drag: no}
    vary: [compression_basis, is_micropile]
    expect: [R_c_d, "check:compression"]
    rows:
      - [static, no, 2000 kN, 0.555]
      - [dynamic, no, 1500 kN, 0.74]
      - [layers, no, 1500 kN, 0.74]
      - [layers, yes, 1000 kN, 1.11]
  - {given: {F_c_d_max: 0 kN}, expect: {R_c_k: not_applicable}}
  - given: {design_situation: BS-P, F_c_G_k: 600 kN, F_A_d: 0 kN, F_n_k: 100 kN}
    vary: [has_drag, pile_drag_apart_from_variable, F_Q_rep, F_t_G_k]
    expect: [F_c_d]
    rows:
      - [yes, no, 200 kN, 0 kN, 1245 kN]
      - [yes, yes, 200 kN, 0 kN, 1110 kN]
      - [yes, yes, 0 kN, 0 kN, 945 kN]
      - [yes, no, 200 kN, 800 kN, 200 kN]
