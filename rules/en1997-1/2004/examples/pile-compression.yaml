format: 2
code: ec7-da1
kind: pile
origin: by hand from EN 1997-1:2004, Tables A.3 and A.6 to A.8
examples:
  - given: {set_R_pile: R4}
    vary: [pile_type]
    expect: [gamma_b, gamma_s, gamma_t]
    rows: [[driven, 1.3, 1.3, 1.3], [bored, 1.6, 1.3, 1.5], [cfa, 1.45, 1.3, 1.4], [micropile, 1.6, 1.3, 1.5]]
  - given: {set_R_pile: R4, pile_type: bored, R_b_k: 800 kN, R_s_k: 1300 kN, R_static_k: 1800 kN, R_tests_k: 1500 kN}
    vary: [compression_basis]
    expect: [R_c_d]
    rows: [[layers, 1500 kN], [static, 1200 kN], [dynamic, 1000 kN]]
  - element: {actions: [{kind: permanent, N: 600 kN}, {kind: permanent, N: -100 kN}, {kind: variable, N: 200 kN}]}
    vary: [situation, drag_force]
    expect: [F_c_d_max, has_compression]
    rows: [[BS-P, 0 kN, 1010 kN, yes], [BS-P, 100 kN, 1145 kN, yes], [BS-A, 100 kN, 740 kN, yes]]
