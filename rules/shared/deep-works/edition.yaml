format: 2
# An edition that uses this one defines, for piles: `psi`, `has_compression`, `has_tension`,
# `base_counts` and `tension_tests_prove_compression`.
edition:
  id: deep-works
  name: Grundlagen
  title: {de: "Pfähle, Anker und Wasser, wie sie unter jeder Norm gelten", en: "Piles, anchors and water as they hold under every norm"}
  uses: [basics, duties]
  offers:
    [base_is_averaged, clay_governs, compression_basis, D_s, D_toe, displacement_not_computed, F_A_d, F_c_G_k, F_c_k, F_n_k, F_Q_rep,
     F_t_G_k, F_t_k, gamma_attached, H_k, h_toe_zone, h_w, has_concrete_volume, has_drag, has_friction, has_head_moment, has_lateral_load,
     has_wide_grid, in_tension_group, is_grouted, is_micropile, l_a, l_b, L_Z, may_be_heavily_cycled, mu_shear, N_k, n_tests, n_Z, phi_E,
     q_b_i, q_b_toe, Q_dst, q_s_i, R_b_layers, R_m_mean, R_m_min, R_s_layers, rests_on_base, rests_on_dynamic_tests, rests_on_layers,
     s_heave, s_pile, s_read, saturated_clay_governs, settles_further, t_bearing, t_bearing_layer, t_clay_counts, t_embedded_min, t_toe,
     tension_basis, tests_hold_for_compression, tests_hold_for_tension, V_wide_grid]
