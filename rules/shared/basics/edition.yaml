format: 2
edition:
  id: basics
  name: Grundlagen
  title: {de: "Baugrund, Abmessungen und Lasten, wie sie unter jeder Norm gelten", en: "Ground, dimensions and loads as they hold under every norm"}
  offers:
    [A, b_B, b_x, b_y, beta, combination, d, d_built, ends_in_rock, F_basement, F_buoyancy, G_F, gamma_eff, H_b_given, H_b_i, H_l_given,
     has_companion_for_bearing, has_near_excavation, inner_radius, is_characteristic, is_design_combination, is_round, M_b_given, M_b_i,
     M_l_given, M_l_i, n_actions, n_Q, profile_bottom, radius, sigma_v, sigma_v_base, slope_is_known, t_w_high, V_G, V_given, V_i,
     under_full_head, water_level, water_rises, water_sinks]
