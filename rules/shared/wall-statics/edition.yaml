format: 2
# An edition that uses this one lets `wall` inherit the footing's checks. It defines the strengths for earth pressure
# (`phi_e`, `c_e`, `c_u_e`, `delta_e`, `delta_p_e`) and `p_lasting`, the part of the live load that counts as permanent.
edition:
  id: wall-statics
  name: Grundlagen
  title: {de: Abmessungen und Lasten von Stützwänden, en: Dimensions and loads of retaining walls}
  uses: [basics, duties]
  offers:
    [actions, alpha_back, b_back, b_heel, b_stem, b_toe, b_x, b_y, base_tilt, combination, d, depth, design_situation, E_compaction,
     face_reaction, flows_round, flows_upwards, G_F, g_resisting, gamma_top, H_b_i, H_crest_G, H_crest_Q, H_l, h_slab, h_wedge, has_actions,
     has_backfill_surface, has_line_loads, has_live_earth, has_permanent_crest_load, has_pore_ratio, has_strip_loads, has_supports, height,
     i_front, is_analysed, is_anchored, is_fixed, kind, l_rising, M_b_i, M_l_i, mu_0, n_supports, openings, p_wide, psi, retained_height,
     s_heave, settles_further, shape, t_0, t_toe, t_w_front, thickness, V_crest_G, V_crest_Q, V_i, x_plane]
