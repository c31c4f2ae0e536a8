format: 2
code: ec7-da2
kind: pile
origin: EN 1997-1:2004, Tables A.9 to A.11, as secondary sources quote them
examples:
  - vary: [n_tests]
    expect: [xi_1, xi_2, xi_0_5, xi_0_6]
    rows:
      - [1, 1.40, 1.40, not_applicable, not_applicable]
      - [2, 1.30, 1.20, 1.60, 1.50]
      - [3, 1.20, 1.05, "-", "-"]
      - [4, 1.10, 1.00, "-", "-"]
      - [5, 1.00, 1.00, 1.50, 1.35]
      - [10, "-", "-", 1.45, 1.30]
      - [15, "-", "-", 1.42, 1.25]
      - [20, "-", "-", 1.40, 1.25]
  - vary: [ground_tests]
    expect: [xi_3, xi_4]
    rows:
      - [1, 1.40, 1.40]
      - [2, 1.35, 1.27]
      - [3, 1.33, 1.23]
      - [4, 1.31, 1.20]
      - [5, 1.29, 1.15]
      - [7, 1.27, 1.12]
      - [10, 1.25, 1.08]
  - given: {R_b_layers: 980 kN, R_s_layers: 1960 kN}
    vary: [set_M_pile]
    expect: [R_b_k, R_s_k]
    rows: [[M1, 700 kN, 1400 kN], [M2, 500 kN, 1000 kN]]
  - given: {R_m: [2400 kN, 2400 kN]}
    vary: [calibration, evaluation]
    expect: [R_dynamic_k]
    rows:
      - [same_site, direct, 1500 kN]
      - [same_site, signal_matching, 1764.71 kN]
      - [same_site, driving_formula_measured, 1363.64 kN]
      - [same_site, driving_formula, 1250 kN]
      - [same_site, wave_equation, not_applicable]
      - [experience, direct, not_applicable]
