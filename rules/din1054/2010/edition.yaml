format: 2
edition:
  id: din1054-2010
  name: DIN 1054:2010-12
  title: {de: Sicherheitsnachweise im Erd- und Grundbau, en: Verification of the safety of earthworks and foundations}
  superseded:
    de: Diese Ausgabe wurde durch A1:2012 und A2:2015 geändert und durch DIN 1054:2021-04 ersetzt. Die späteren Fassungen sind nicht eingearbeitet.
    en: This edition was amended by A1:2012 and A2:2015 and replaced by DIN 1054:2021-04. The later texts are not worked in.
  uses: [resultants, deep-works-design, din4018-1957, raft-base, ea-pfaehle-2012, footing-statics, embedded-walls, wall-duties]
  offers:
    [A_d, A_support_k, added_pressure_k, b_couple, B_h_d, base_counts, by_calculation, c_e, c_pile, c_u_e, category, change_di,
     d_frost_least, d_required, delta_a_limit, delta_e, delta_k, delta_p_e, delta_p_limit, design_water, e_h_k, E_h_k, E_member_d,
     E_p_pivot, E_ph_d, e_ph_k, E_ph_k, E_v_k, eta_D, eta_M, eta_z, eta_Z, eta_z_seismic, F_c_d, F_t_d, F_t_d_unrelieved, favourable_soil,
     G_E_k, G_stb_d, G_stb_d_A, gamma_a_anchor, gamma_a_member, gamma_a_nail, gamma_a_reinforcement, gamma_b_tested, gamma_c_GEO2,
     gamma_c_GEO3, gamma_c_slip, gamma_c_UPL, gamma_cu_slip, gamma_G, gamma_G_dst_EQU, gamma_G_dst_UPL, gamma_G_E0, gamma_G_GEO3,
     gamma_G_inf, gamma_G_slip, gamma_G_stb_EQU, gamma_G_stb_UPL, gamma_G_wall, gamma_H, gamma_H_favourable, gamma_H_favourable_A2,
     gamma_H_unfavourable, gamma_H_unfavourable_A2, gamma_H_wall, gamma_M_member, gamma_M_tendon, gamma_permanent, gamma_phi_GEO2,
     gamma_phi_GEO3, gamma_phi_slip, gamma_phi_UPL, gamma_Q, gamma_Q_dst_UPL, gamma_Q_EQU, gamma_Q_GEO3, gamma_Q_inf, gamma_Q_slip,
     gamma_Q_stb_UPL, gamma_Q_wall, gamma_R_e, gamma_R_h, gamma_R_v, gamma_s_tested, gamma_SLS, gamma_soil_wall, gamma_st_empirical,
     gamma_st_tested, gamma_t_empirical, gamma_t_tested, gamma_variable, H_d, H_d_level, has_compression, has_tension, inner_kern_share,
     is_soft, is_undrained, k_s, k_s_limit, k_s_max, k_s_min, kern_1, kern_2, lateral_share, M_dst_d, m_hogging_d_beam, m_hogging_d_slab,
     m_sagging_d_beam, m_sagging_d_slab, M_stb_d, M_stiffener_d, M_wall_d, M_wall_k, mu_given_circle, mu_heave_A2, N_d_high_water,
     N_d_least, N_d_low_water, N_k_high_water, N_k_low_water, n_on_site, n_required, needs_suitability_test, outer_kern_share, P_d,
     p_lasting, P_p, P_p_c, P_p_limit, P_p_t, phi_e, psi, Q_stiffener_d, R_a_d, R_a_i, R_a_k, R_c_d, R_c_k, R_d_level, R_dynamic_k,
     R_from_static, R_from_static_stiff, R_h_d, R_h_k, R_h_u_d, R_n_d, R_n_u_d, R_p_d, R_plane, R_t_d, R_t_d_A, R_t_k, R_tendon_d, R_v_d,
     rests_on_statement, S_d_unrelieved, S_k, sigma_A65, sigma_A66, sigma_A67, sigma_A68, sigma_E_d, sigma_h_k, sigma_R_d, sigma_spread, soil_class,
     tension_tests_prove_compression, V_d, v_d_beam, v_d_slab, V_dst_d, V_dst_d_A, V_dst_d_unrelieved, V_net, V_settlement, V_stb_d,
     V_stb_d_A, V_stb_d_bare, xi_0_5, xi_0_6, xi_1, xi_2]
