format: 2
# An edition that uses this one defines:
#   p_net, psi_settlement   the pressure that causes settlement, and each action's share in it
#   x_P, y_P, t_s           the point under which the footing's settlement is taken, and the depth to which it is
#   epsilon_z, s            the strain under sigma_z, and the footing's settlement
#   x_tilt, y_tilt, x_section, y_section   where the tilt is taken
#   epsilon_water, t_s_water, degree_t     the strain under a change of groundwater, its depth, and a layer's progress
edition:
  id: settlement
  name: Grundlagen
  title: {de: "Spannungen im Halbraum, Setzungspunkte und Schiefstellung", en: "Stresses in the half-space, settlement points and tilt"}
  uses: [basics, duties]
  offers:
    [A, A_carrying, b_B, b_load, b_overall, c_v_layer, consolidates, degree_1d, degree_by_test, degree_of_sample, distortion,
     distortion_of_pair, dx_load, dy_load, ends_firm, epsilon_0, epsilon_2, epsilon_confined, gamma_gained, gamma_lost, ground_is_uneven,
     has_ends, has_neighbouring_footings, has_neighbours, has_partners, has_settling_moment, is_compared, is_very_soft, joint_gapes, l_load,
     l_plan, mirror, neighbour, p_M_b, p_M_l, p_neighbour, partner, r_load, r_P, relief_counts, rigid, s_added, s_difference_max, s_minus_b,
     s_minus_l, s_P, s_plus_b, s_plus_l, s_points_max, s_points_min, s_section_b, s_section_l, s_t, s_water, s_worst_water, shape,
     share_built, sigma_z, sigma_z_area, sigma_z_water, squareness, t_last_exceeded, t_unyielding, t_water_full, tilt, tilt_is_sought,
     tilt_point, time, time_built, V_settlement, water_changes, water_falls, with_neighbours, x_mirrored, x_sought, y_mirrored, y_sought, z,
     a_partner, s_governing, s_may_grow, s_upper, z_worst_water]
