format: 1
code: ec7-da1
kind: footing
origin: EN 1997-1:2004, Annex A, as others quote it
examples:
  - expect:
      {gamma_G_dst_EQU: 1.1, gamma_G_stb_EQU: 0.9, gamma_Q_EQU: 1.5, gamma_phi_EQU: 1.25, gamma_c_EQU: 1.25, gamma_cu_EQU: 1.4, gamma_qu_EQU: 1.4,
       gamma_weight_EQU: 1.0, gamma_G_dst_UPL: 1.0, gamma_G_stb_UPL: 0.9, gamma_Q_dst_UPL: 1.5, gamma_phi_UPL: 1.25, gamma_c_UPL: 1.25,
       gamma_cu_UPL: 1.4, gamma_st_UPL: 1.4, gamma_a_UPL: 1.4, gamma_G_dst_HYD: 1.35, gamma_G_stb_HYD: 0.9, gamma_Q_dst_HYD: 1.5}
  - vary: [design_case]
    expect: [gamma_G, gamma_G_inf, gamma_Q, gamma_G_geo, gamma_Q_geo, gamma_phi, gamma_c, gamma_cu, gamma_qu, gamma_weight, set_R, set_M_pile, set_R_pile]
    rows:
      - [DA1_1, 1.35, 1.0, 1.5, 1.35, 1.5, 1.0, 1.0, 1.0, 1.0, 1.0, R1, M1, R1]
      - [DA1_2, 1.0, 1.0, 1.3, 1.0, 1.3, 1.25, 1.25, 1.4, 1.4, 1.0, R1, M1, R4]
  - {code: ec7-da2, expect: {set_A: A1, set_A_geo: A1, set_M: M1, set_R: R2, set_R_pile: R2}}
  - {code: ec7-da3, expect: {set_A: A1, set_A_geo: A2, set_M: M2, set_R: R3, set_R_pile: R3}}
  - vary: [set_R]
    expect: [gamma_R_v, gamma_R_h, gamma_R_v_wall, gamma_R_h_wall, gamma_R_e, gamma_R_e_slope]
    rows:
      - [R1, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
      - [R2, 1.4, 1.1, 1.4, 1.1, 1.4, 1.1]
      - [R3, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
  - vary: [set_R_pile]
    expect:
      [gamma_b_driven, gamma_s_driven, gamma_t_driven, gamma_b_bored, gamma_s_bored, gamma_t_bored, gamma_b_cfa, gamma_s_cfa, gamma_t_cfa, gamma_st, gamma_a]
    rows:
      - [R1, 1.0, 1.0, 1.0, 1.25, 1.0, 1.15, 1.1, 1.0, 1.1, 1.25, 1.1]
      - [R2, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.15, 1.1]
      - [R3, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.1, 1.0]
      - [R4, 1.3, 1.3, 1.3, 1.6, 1.3, 1.5, 1.45, 1.3, 1.4, 1.6, 1.1]
