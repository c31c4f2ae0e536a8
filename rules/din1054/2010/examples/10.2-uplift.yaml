format: 2
code: din-2010
kind: uplift
origin: by hand from DIN 1054:2010-12, A 10.1.1, A 10.2.2 and 7.6.3.1
examples:
  - vary: [h_w, base_depth, water_head]
    expect: ["criterion:deep_under_water"]
    rows: [[5.2 m, 6 m, "-", yes], [5 m, 6 m, "-", no], [0 m, "-", 5.2 m, yes], [0 m, "-", 5 m, no]]
  - given: {W_k: 4000 kN, Q_dst: 200 kN, given_weight: 4500 kN, permanent_structure: yes}
    vary: [situation, earth_pressure_min, delta_wall, C_k, W_unrelieved]
    expect: [T_k, "check:uplift", "check:uplift_without_shear", "check:uplift_unrelieved"]
    rows:
      - [BS-P, "-", "-", "-", "-", 0 kN, 1.05263, not_applicable, not_applicable]
      - [BS-P, 1000 kN, 20°, "-", "-", 291.176 kN, 0.98866, 0.982456, not_applicable]
      - [BS-P, "-", "-", 500 kN, 5000 kN, 400 kN, 0.966702, 0.982456, 1.10579]
      - [BS-T, "-", "-", 500 kN, "-", 400 kN, "-", "-", "-"]
      - [BS-E, "-", "-", 500 kN, "-", 400 kN, "-", "-", "-"]
  - given: {tension_piles: yes, n_Z: 10, W_k: 4000 kN, given_weight: 3000 kN, G_E_k: 2000 kN, W_unrelieved: 5000 kN}
    vary: [resistance_from, R_t_k]
    expect: ["check:uplift", "check:pull_out", "check:pull_out_unrelieved"]
    rows:
      - [load_tests, 345 kN, 0.884211, 0.8, 0.833333]
      - [experience, 450 kN, "-", 0.8, "-"]
      - [anchor_tests, 330 kN, "-", 0.8, "-"]
      - ["-", "-", "-", open, open]
  - {given: {W_k: 4000 kN}, expect: {F_t_d: not_applicable}}
