format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, Tabellen A 2.1 bis A 2.3 and their notes on BS-E
examples:
  - vary: [design_situation]
    expect: [gamma_G_dst_UPL, gamma_G_stb_UPL, gamma_Q_dst_UPL, gamma_Q_stb_UPL, gamma_H_favourable, gamma_H_unfavourable]
    rows:
      - [BS-P, 1.05, 0.95, 1.50, 0, 1.35, 1.80]
      - [BS-T, 1.05, 0.95, 1.30, 0, 1.30, 1.60]
      - [BS-A, 1.00, 0.95, 1.00, 0, 1.20, 1.35]
      - [BS-E, 1, 1, 1, 0, 1, 1]
  - vary: [design_situation]
    expect: [gamma_G_dst_EQU, gamma_G_stb_EQU, gamma_Q_EQU, gamma_G, gamma_G_inf, gamma_G_E0, gamma_Q, gamma_Q_inf, gamma_G_GEO3, gamma_Q_GEO3, gamma_SLS]
    rows:
      - [BS-P, 1.10, 0.90, 1.50, 1.35, 1, 1.20, 1.50, 0, 1, 1.30, 1]
      - [BS-T, 1.05, 0.90, 1.25, 1.20, 1, 1.10, 1.30, 0, 1, 1.20, 1]
      - [BS-A, 1.00, 0.95, 1.00, 1.10, 1, 1.00, 1.10, 0, 1, 1.00, 1]
      - [BS-E, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1]
  - vary: [design_situation]
    expect: [gamma_phi_UPL, gamma_c_UPL, gamma_phi_GEO2, gamma_c_GEO2, gamma_phi_GEO3, gamma_c_GEO3, gamma_R_e, gamma_R_v, gamma_R_h]
    rows:
      - [BS-P, 1, 1, 1, 1, 1.25, 1.25, 1.40, 1.40, 1.10]
      - [BS-T, 1, 1, 1, 1, 1.15, 1.15, 1.30, 1.30, 1.10]
      - [BS-A, 1, 1, 1, 1, 1.10, 1.10, 1.20, 1.20, 1.10]
      - [BS-E, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  - vary: [design_situation]
    expect:
      [gamma_b_tested, gamma_s_tested, gamma_t_tested, gamma_st_tested, gamma_t_empirical, gamma_st_empirical, gamma_a_nail, gamma_a_anchor,
       gamma_a_reinforcement]
    rows:
      - [BS-P, 1.10, 1.10, 1.10, 1.15, 1.40, 1.50, 1.40, 1.10, 1.40]
      - [BS-T, 1.10, 1.10, 1.10, 1.15, 1.40, 1.50, 1.30, 1.10, 1.30]
      - [BS-A, 1.10, 1.10, 1.10, 1.15, 1.40, 1.50, 1.20, 1.10, 1.20]
      - [BS-E, 1, 1, 1, 1, 1, 1, 1, 1, 1]
