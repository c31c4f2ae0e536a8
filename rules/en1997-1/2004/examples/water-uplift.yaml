format: 2
code: ec7-da2
kind: uplift
origin: by hand from EN 1997-1:2004, Tables A.15 and A.16
examples:
  - given: {W_k: 4000 kN, Q_dst: 200 kN, given_weight: 5000 kN, C_k: 140 kN}
    vary: [earth_pressure_min, delta_wall]
    expect: [T_d, "check:uplift", F_t_d]
    rows: [["-", "-", 100 kN, 0.934783, not_applicable], [1000 kN, 20°, 391.176 kN, "-", "-"]]
  - given: {tension_piles: yes, n_Z: 10, W_k: 4000 kN, given_weight: 3000 kN, G_E_k: 2000 kN, R_t_k: 280 kN, gamma_a_UPL: 2}
    vary: [resistance_from]
    expect: ["check:uplift", "check:pull_out"]
    rows: [[load_tests, 0.888889, 0.65], [anchor_tests, "-", 0.928571]]
