format: 2
# The norm's text was not at hand, so its clauses carry no numbers. Annex A's tables are named as others quote them.
# A design approach (../2004-da1 to ../2004-da3) adds the axis `design_case` and says which sets of factors hold in it.
edition:
  id: en1997-1-2004
  name: EN 1997-1:2004
  title: {de: "Eurocode 7, Teil 1, mit den empfohlenen Werten", en: "Eurocode 7, part 1, with the recommended values"}
  uses:
    [resultants, deep-works-design, din4019-unconfirmed-edition-rafts, raft-base, ea-pfaehle-2012, design-actions,
     din4019-unconfirmed-edition, din4084-unconfirmed-edition, din4085-unconfirmed-edition, footing-statics, embedded-walls, wall-duties]
  offers:
    [A_d, A_found_k, A_ground_k, A_h_G_k, A_support_k, added_pressure_k, B_ground_k, B_h_d, B_typed_M2, base_counts, c, c_e, c_soil_d,
     c_u_e, c_u_soil_d, d_calc, d_frost_free, d_required, delta_e, delta_p_e, delta_p_limit, e_b, e_h_k, E_h_k, e_l, E_member_d, E_ph_i,
     e_ph_k, E_ph_most_d, E_ph_most_k, E_v_k, F_c_d, F_t_d, G_E_k, gamma_1, gamma_2, gamma_a, gamma_a_member, gamma_a_UPL, gamma_b_bored,
     gamma_b_cfa, gamma_b_driven, gamma_base_wall, gamma_c, gamma_c_EQU, gamma_c_slip, gamma_c_UPL, gamma_cu, gamma_cu_EQU, gamma_cu_slip,
     gamma_cu_UPL, gamma_dst, gamma_E_slip, gamma_F, gamma_G, gamma_G_dst_EQU, gamma_G_dst_HYD, gamma_G_dst_UPL, gamma_G_geo, gamma_G_inf,
     gamma_G_inf_geo, gamma_G_slip, gamma_G_stb_EQU, gamma_G_stb_HYD, gamma_G_stb_UPL, gamma_G_wall, gamma_M_tendon, gamma_permanent,
     gamma_phi, gamma_phi_EQU, gamma_phi_slip, gamma_phi_UPL, gamma_Q, gamma_Q_dst_HYD, gamma_Q_dst_UPL, gamma_Q_EQU, gamma_Q_geo,
     gamma_Q_slip, gamma_Q_wall, gamma_qu, gamma_qu_EQU, gamma_R_e, gamma_R_e_slope, gamma_R_h, gamma_R_h_wall, gamma_R_v, gamma_R_v_wall,
     gamma_s_bored, gamma_s_cfa, gamma_s_driven, gamma_self_weight, gamma_soil_wall, gamma_st, gamma_st_UPL, gamma_t_bored, gamma_t_cfa,
     gamma_t_driven, gamma_variable, gamma_weight, gamma_weight_EQU, H_ground_k, has_compression, has_tension, has_two_permanent_factors,
     i_b, i_c, i_d, is_reversed, is_soft, kern_2, M_dst_EQU, M_found_k, M_stb_d, M_stb_EQU, M_wall_d, M_wall_k, mu_given_circle, N_b0, N_c0,
     N_d0, N_gamma, nu_b, nu_c, nu_d, omega, P_d, p_lasting, permanent_factors_differ, phi, phi_e, phi_soil_d, present, psi, R_a_d, R_c_d,
     R_d_level, R_dynamic_k, R_from_static, R_h_d, R_h_u_d, R_n, R_n_d, R_n_u_d, R_p_d, R_plane, R_side_d, R_t_d, R_t_k, R_tendon_d,
     rests_on_statement, reversal, sigma_spread, T_d, tan_delta, tension_tests_prove_compression, V_d, V_dst_d, V_dst_d_unrelieved, V_k, V_stb_d, xi_0_5,
     xi_0_6, xi_1, xi_2, xi_3, xi_4, xi_b, xi_c, xi_layers]
