# What rule files of format 1 may still write, and what it is called today.

editions:
  din4019-current: din4019-unconfirmed-edition
  din4019-current-rafts: din4019-unconfirmed-edition-rafts
  din4084-current: din4084-unconfirmed-edition
  din4085-current: din4085-unconfirmed-edition

# Clauses that read a name then, and do without it today. Where a file replaces that name, the reader takes it `instead_of`
# today's. If the quantity is gone, the checks that rest on the reader are open, unless the case is `harmless`.
former_readers:
  - {name: d, reader: h_E, instead_of: d_built}
  - {name: d, reader: "remark:frost_under_basement", instead_of: min_embedment}
  - {name: phi_min, reader: phi, harmless: in_one_layer or may_average}
  - {name: may_average, reader: phi, harmless: in_one_layer or may_average}
  - {name: wholly_undrained, reader: c_u, harmless: depth + d_s_u <= base_layer_bottom}
  - {name: c_u_least, reader: c_u, harmless: depth + d_s_u <= base_layer_bottom or not base_is_undrained}

# Clauses that a name also steered then. Where a file replaces that name `under` that edition, the reader `takes` these keys.
former_steering:
  - {name: phi, under: din4017-2006, reader: gamma_2, takes: {using: {}}}
  - {name: phi_k, under: en1997-1-2004, reader: gamma_2_k, takes: {using: {phi: phi_k}}}
  - name: phi
    under: din4017-2006
    reader: c
    takes:
      first_of: &cohesion
        - {when: in_one_layer, formula: c_base}
        - mean: cohesion
          weight: wedge.length_between(b_eff, theta, phi, t_top - depth, t_bottom - depth) # a raft has an l_i of its own
          over: layers
          between: [depth, t_figure]
          where: counts_for_bearing
  - {name: phi_k, under: en1997-1-2004, reader: c_k, takes: {using: {phi: phi_k}, first_of: *cohesion}}
  - name: H_k
    under: din1054-2010
    reader: c_u
    takes:
      first_of: &undrained
        - {when: depth + d_s_u <= base_layer_bottom, formula: c_u_base}
        - {when: base_is_undrained and H_k == 0 kN, formula: c_u_mean}
        - {formula: c_u_least}
  - {name: H_d, under: en1997-1-2004, reader: c_u, takes: {using: {H_k: H_d}, first_of: *undrained}}
  - name: design_situation
    under: en1997-1-2004
    element: footing
    reader: "check:seismic_design_stated"
    takes:
      over: combination
      needed:
        - holds: design_situation == "BS-E" or needs_seismic_design
          label: {de: Erdbeben sind gesondert nachzuweisen, en: earthquakes need a check of their own}

# The clauses that each edition had, by kind of element. They stay open to format 1, private or not.
clauses:
  deep-works:
    anchor: >-
      is_grouted n_creep_lines n_tests readings_swapped refusal:readings_out_of_order refusal:suitability_tests_twice refusal:yield_above_strength
    pile uplift: >-
      gamma_attached l_a l_b refusal:dry_length_too_long
    heave: >-
      refusal:buoyant_weight_twice refusal:seepage_force_twice
    pile: >-
      A_b A_s_i D_s D_toe F_A_d F_Q_rep F_c_G_k F_c_k F_n_k F_t_G_k F_t_k H_k L_Z N_k Q_dst R_b_layers R_m_mean R_m_min R_s_layers U_s
      compression_basis displacement_not_computed figure:pile_heave_line figure:pile_line figure:pile_section has_drag has_head_moment
      has_lateral_load has_settling_layer in_service in_tension_group may_be_heavily_cycled n_Z n_tests q_b_counted q_b_toe
      refusal:base_narrower_than_shaft refusal:dynamic_tension_tests refusal:round_and_square refusal:static_tests_with_dynamic_inputs
      refusal:tension_tests_twice refusal:toe_above_ground rests_on_dynamic_tests rests_on_layers s_heave s_pile t_bearing t_settling t_toe
      tension_basis tests_hold_for_compression tests_hold_for_tension
    pile piled_raft anchor uplift heave: >-
      remark:only_rare_situation
    uplift: >-
      has_concrete_volume has_friction mu_shear refusal:low_water_above_high refusal:relief_adds_uplift refusal:two_shear_planes
  design-actions:
    footing: >-
      H_b_d H_d H_l_d M_b_d M_l_d V_d V_d_sum is_distinct is_favourable n_G permanent_role reversal several_permanent
  basics:
    footing pile piled_raft anchor: >-
      combination n_Q refusal:too_many_variable_actions
    footing: >-
      A F_buoyancy G_F H_b_i M_b_i M_l_i V_G V_G_sum V_Q_down V_i b_B b_x b_y beta d figure:footing_section g_E h_E h_w has_companion_for_bearing
      has_moment_along_length inner_radius is_round loading:actions radius refusal:diameter_without_circle refusal:embedment_beyond_depth
      refusal:impossible_ring refusal:length_without_rectangle refusal:moment_along_strip refusal:openings_beyond_base refusal:tilt_with_loads_on_top
      sigma_full sigma_v_base size_given sizing:depth sizing:diameter sizing:length sizing:ratio sizing:square sizing:width slope_is_known
    all: >-
      gamma_eff has_heavy_buoyant_layer profile_bottom refusal:saturated_for_buoyant sigma_v
    pile: >-
      sizing:length
    wall: >-
      sizing:width
  resultants:
    footing: >-
      A_eff A_ring H_b_k H_k H_l_k M_b_k M_l_k V_k V_sum a_eff aspect b_eff b_equivalent b_lens b_x_eff b_y_eff e e_b e_l kern_radius omega tan_delta
  settlement:
    footing: >-
      A_carrying M_b_lasting M_b_lasting_max M_b_lasting_min M_l_lasting M_l_lasting_max M_l_lasting_min at_one_point b_load b_overall boundary_shift
      c_v_layer consolidates degree_1d degree_mean drainage_path dx_load dx_other dy_load dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower
      epsilon_shifted epsilon_upper figure:settlement_over_time figure:settlement_points figure:stresses gamma_gained gamma_lost ground_is_uneven
      has_broken_outline has_inclined_boundaries has_mismatched_load has_neighbouring_footings has_neighbouring_loads has_neighbours
      has_settlement_points has_settling_moment has_stray_boundary i_M_b i_M_l i_z i_z_regular is_boundary joint_gapes l_load mirror neighbour
      others_are_placed p_M_b p_M_l p_neighbour point_is_on_footing r_P r_load refusal:broken_outline refusal:impossible_perched_water
      refusal:lowering_upwards refusal:mismatched_load refusal:stray_boundary relief_counts remark:not_placed s_P s_at_point s_either_x s_either_y
      s_flexible s_inclined s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_section_b s_section_l s_slice s_t s_water
      seal_is_boundary share_built sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads
      sigma_z_lowered sigma_z_perched sigma_z_water squareness t_water_full tilt tilt_b tilt_is_sought tilt_l tilt_point tilt_side time time_built
      water_changes water_falls with_neighbours x_mirrored x_sought y_mirrored y_sought z
    loaded_area: >-
      A V_settlement at_one_point b_B b_overall has_inclined_boundaries has_neighbouring_footings has_settling_moment i_z refusal:no_area
      remark:area_settlement_only rigid shape squareness x_P y_P
  wall-statics:
    embedded_wall: >-
      B_h_k B_v_k V_k combination has_supports is_anchored psi refusal:earth_share_too_great refusal:subgrade_off_the_wall refusal:support_below_toe
      subgrade_below_toe support_beyond_force t_toe
    wall: >-
      G_F G_batter G_heel G_slab G_stem G_wall G_wedge H_b_i H_crest_G H_crest_Q H_l M_b_i M_body M_crest_G M_crest_Q M_front M_heel M_l_i M_wall
      M_water M_water_above V_crest_G V_crest_Q V_i W_base W_batter W_h W_heel W_toe W_v actions b_buried b_heel b_stem b_toe b_x b_y base_tilt batter
      combination crest_is_pushed d depth design_situation face_reaction g_front g_heel gamma_front gamma_top h_slab h_stem h_w_back h_w_front h_w_toe
      h_wedge has_permanent_crest_load has_variable_thrust has_variable_weight heel_is_loaded kind openings psi refusal:base_too_narrow
      refusal:crest_too_wide refusal:slab_too_thick refusal:stem_of_gravity_wall refusal:wall_buried retained_height shape t_toe thickness
      tips_to_minus_b x_crest
    wall embedded_wall: >-
      flows_round mu_0 refusal:share_without_increase refusal:wall_overtopped refusal:water_higher_in_front t_w_front
  din1054-2010:
    all: >-
      category cohesion_is_doubtful criterion:artesian_water criterion:beyond_ordinary_works criterion:demanding_structure criterion:difficult_anchors
      criterion:difficult_foundation criterion:difficult_ground criterion:difficult_piles criterion:neighbours criterion:ordinary_ground
      criterion:ordinary_works criterion:seismic_check criterion:seismic_situation criterion:spatial_inflow criterion:special_structure
      criterion:special_works design_situation gamma_G gamma_G_E0 gamma_G_GEO3 gamma_G_dst_EQU gamma_G_dst_UPL gamma_G_inf gamma_G_stb_EQU
      gamma_G_stb_UPL gamma_H_favourable gamma_H_unfavourable gamma_Q gamma_Q_EQU gamma_Q_GEO3 gamma_Q_dst_UPL gamma_Q_inf gamma_Q_stb_UPL gamma_R_e
      gamma_R_h gamma_R_v gamma_SLS gamma_a_anchor gamma_a_nail gamma_a_reinforcement gamma_b_tested gamma_c_GEO2 gamma_c_GEO3 gamma_c_UPL
      gamma_phi_GEO2 gamma_phi_GEO3 gamma_phi_UPL gamma_s_tested gamma_st_empirical gamma_st_tested gamma_t_empirical gamma_t_tested grade
      grade_by_index grade_by_strength has_doubtful_layer mineral_class q_u remark:beyond_ordinary_works remark:doubtful_layer
      remark:duties_of_category_1 remark:duties_of_category_2 remark:duties_of_category_3 remark:observation_without_warning
      remark:observational_method soil_class
    footing pile piled_raft anchor: >-
      design_situation gamma_F has_rare_actions psi with_accident with_earthquake
    footing: >-
      A_spread B_k D_Pr_m D_m E_p_face E_p_pivot H_b_d H_d H_d_level H_l_d M_b_G M_dst_d M_edge M_l_G M_p_face M_stb_d M_stb_k R_d_level R_h_k R_h_u_d
      R_n_d R_n_k R_n_u_d R_n_u_k R_p_d R_p_k R_plane R_plane_least V_Q_lasting V_d V_d_sum V_k_max V_settlement a_edge any_undrained_layer b_couple
      b_face b_table base_is_undrained c_u c_u_least c_u_mean check:bearing check:bearing_pressure check:bearing_undrained
      check:capillary_cohesion_stated check:cohesion_stated check:displacement check:eccentricity_permanent check:eccentricity_total check:frost_depth
      check:overturning check:overturning_buoyant check:passive_couple check:punching_stated check:seismic_design_stated check:settlement
      check:sliding check:sliding_below_base check:sliding_through_soil check:sliding_undrained check:slope_stability_stated
      criterion:beyond_simple_ground criterion:deep_under_water criterion:ordinary_loads criterion:seismic_action criterion:sensitive_structure
      criterion:very_high_load criterion:water_above_base cut_thrust cut_water cut_width d_frost d_s_u delta_k e_p_face edge figure:failure_figure
      figure:failure_figure_undrained figure:footing_plan fill_is_compacted firm_ground g_plane gamma_dst grade_m has_capillary_cohesion has_cohesive
      has_cohesive_table has_consistency has_doubtful_cohesion has_moment has_non_cohesive has_overrated_layer has_punchable_layer has_seismic_action
      has_weak_plane high_strength in_table_a63 inner_kern_share is_compact is_punchable is_soft is_stiff is_undrained is_uniform is_weak_plane kern_1
      kern_2 layers_are_covered level_site little_mobilised may_raise medium_strength no_collapse no_excess_pressure on_rock outer_kern_share q_c_m
      q_u_m raise_density raise_shape raise_shape_A61 remark:dynamic_loading remark:frost_under_basement remark:limit_beyond_the_tables
      remark:only_rare_situation remark:overrated_layer remark:rotation_on_weak_ground remark:settlement_of_the_tables remark:soft_layer_below
      remark:surcharge_may_go routes:bearing_and_settlement sigma_A61 sigma_A62 sigma_A65 sigma_A66 sigma_A67 sigma_A68 sigma_E_d sigma_R_d
      sigma_cohesive sigma_depth sigma_mixed sigma_non_cohesive sigma_of_layer sigma_rock sigma_small sigma_spread sigma_tabled sigma_v_face
      simple_ground soft_layer_below spread_is_carried stays_upright t_plane t_zone tips_to_minus_b tips_to_minus_l tips_to_plus_l undrained_in_figure
      wholly_rock wholly_undrained within_kerns y_B
    raft: >-
      M_stiffener_d M_stiffener_di Q_stiffener_d Q_stiffener_di V_greatest change_di check:design_convergence check:stability_stated
      criterion:deep_under_water criterion:raft criterion:sensitive_structure criterion:very_high_load criterion:water_above_base design_raise
      design_water is_simple_slab m_hogging_d m_hogging_d_beam m_hogging_d_slab m_hogging_di m_sagging_d m_sagging_d_beam m_sagging_d_slab
      m_sagging_di remark:only_rare_situation v_d v_d_beam v_d_slab v_di w_design
    pile: >-
      B_h_d E_ph_d F_G_k F_G_relief F_c_d F_c_d_max F_n_acting F_t_d F_t_d_max H_d P_p P_p_c P_p_t R_b_k R_c_d R_c_k R_dynamic_k R_from_static
      R_from_static_stiff R_static_beside R_static_k R_t_d R_t_empirical_d R_t_k R_tests_k V_dst_d V_dst_d_A V_stb_d V_stb_d_bare base_counts c_pile
      check:compression check:cyclic_loading check:driving_formula check:dynamic_above_static check:dynamic_test_soil check:empirical_values
      check:group_uplift check:group_uplift_without_shear check:lateral_diameter check:lateral_displacement check:lateral_exemption
      check:lateral_head_force check:lateral_load_tests check:lateral_movement check:lateral_pressure check:lateral_resistance check:neighbours
      check:pile_heave check:pile_material check:serviceability check:settlement check:tension check:test_count check:test_load
      check:test_piles_reused check:tests_comparable check:tests_corrected_for_drag check:tests_waived check:toe_punching check:wave_equation
      criterion:deep_under_water criterion:flat_tension_pile criterion:grouted_tension_pile criterion:pile_under_earthquake criterion:piled_foundation
      criterion:tension_from_experience criterion:tension_pile_group delta_xi eta_D eta_M grouted_system has_compression has_tension is_micropile
      is_thin_and_drilled k_s_k k_s_max k_s_min lateral_by_force_alone lateral_share n_on_site n_required only_granular_ground
      remark:beyond_service_range remark:full_excavation remark:single_pile_settlement remark:single_tension_pile remark:uniform_test_area
      routes:lateral shaft_in_saturated_clay soil_admits_dynamic_tests tension_tests_prove_compression toe_in_clay toe_in_saturated_clay
      under_earthquake weaker_below_toe xi_0_5 xi_0_6 xi_1 xi_1_tension xi_2 xi_5 xi_6
    pile uplift: >-
      G_E_k eta_Z h_attached
    piled_raft: >-
      F_c_d check:approval check:interaction check:pile_material check:serviceability check:total_resistance criterion:piled_raft
    anchor: >-
      P_d P_k P_k_max P_p P_p_limit R_a_d R_a_i R_a_k R_tendon_d acceptance_testing by_calculation check:acceptance_load check:acceptance_overload
      check:acceptance_settled check:acceptance_tests check:anchor_head check:approval check:creep check:group_stability check:group_test
      check:proof_load check:pull_out check:site_examined check:tendon check:test_count check:tests_comparable criterion:anchorage
      criterion:permanent_anchor gamma_M_tendon gamma_a gamma_a_not_grouted k_s k_s_limit needs_suitability_test remark:full_excavation
    wall: >-
      E_h_k E_h_soil E_v_k check:approval_stated check:joints_stated criterion:ordinary_wall criterion:water_at_wall delta_e e_h_k experience_suffices
      gamma_F gamma_G_thrust high_loads p_lasting remark:compaction_given remark:wall_on_rock within_dam_scope
    embedded_wall: >-
      A_d B_h_d E_ph_d E_ph_k R_side_k R_v_d V_d V_net check:deep_slip_plane_stated check:earth_support check:overall_stability_stated
      check:passive_inclination check:sinking check:slurry_trench_stated check:subgrade_reaction check:support_force check:upward_inclination
      check:vertical_equilibrium criterion:anchored_wall criterion:diaphragm_wall criterion:ordinary_wall criterion:soft_excavation
      criterion:water_at_wall delta_B delta_B_limit delta_a_limit delta_p_e delta_p_limit e_ph_k experience_suffices gamma_F gamma_b_wall phi_behind
      phi_support remark:forces_are_given remark:observe_wall sigma_h_k support_situation
    wall embedded_wall: >-
      c_e c_u_e check:deformations_stated check:flow_round_wall_stated check:front_ground_stated check:sections_stated check:water_regime_stated
      criterion:deep_water_at_wall criterion:high_wall criterion:sensitive_neighbours gamma_G_earth phi_e remark:both_water_levels
      serviceable_by_experience t_loaded
    uplift heave: >-
      known_brittle
    uplift: >-
      E_ah_min F_t_d F_t_d_unrelieved G_concrete G_stb_k N_d_high_water N_d_least N_d_low_water N_k_high_water N_k_low_water R_t_d R_t_d_A T_k V_dst_d
      V_dst_d_A V_dst_d_unrelieved V_stb_d V_stb_d_A V_stb_d_bare check:cohesion_justified check:pull_out check:pull_out_unrelieved check:slab
      check:uplift check:uplift_unrelieved check:uplift_without_shear criterion:anchored_against_uplift criterion:deep_under_water criterion:uplift
      eta_z eta_z_seismic
    heave: >-
      A_body C_counted G_buoyant_k G_stb_d G_stb_d_A S_d_unrelieved S_k check:cohesion_justified check:flow_net check:heave check:heave_unrelieved
      criterion:heave favourable_soil gamma_H refusal:soil_not_favourable remark:erosion_and_piping remark:seepage_factors_superseded
      remark:stiff_clay
    wall slope: >-
      check:ground_below_stated check:overall_stability check:overall_stability_undrained check:progressive_failure_stated gamma_G_slip gamma_Q_slip
      gamma_c_slip gamma_cu_slip gamma_phi_slip remark:spatial_failure
    wall embedded_wall slope: >-
      check:capillary_cohesion_stated check:cohesion_stated check:drainage_stated check:earthquake_stated criterion:hazardous_slip
      criterion:slip_in_earthquake firm_throughout has_capillary_cohesion has_doubtful_cohesion is_firm is_undrained remark:only_rare_situation
      soft_down_to_toe
    slope: >-
      E_member_d check:approval_stated check:dam_bearing_stated check:dam_seal_stated check:dam_seepage_stated check:deformations_stated
      check:erosion_stated check:facing_stated check:member_pull_out check:member_strains_stated check:member_strength check:other_mechanisms_stated
      check:reinforced_block_stated check:rock_slope_stated criterion:difficult_dam criterion:high_impounding criterion:high_slope
      criterion:ordinary_dam criterion:ordinary_slope criterion:secured_slope criterion:soft_slope gamma_M_member gamma_a_member has_nails
      has_weak_layer is_dam mu_given_circle within_dam_scope
  din4017-2006:
    footing: >-
      A_i N_b N_b0 N_c N_c0 N_d N_d0 R_n base_layer_bottom c d_calc d_s delta_E gamma_1 gamma_2 i_b i_c i_d in_one_layer l_i lambda_b lambda_c
      lambda_d m may_average nu_b nu_c nu_d phi phi_base phi_m phi_min tan_phi_m theta xi_b xi_c
  din4018-1957:
    raft: >-
      A D E_s_least E_s_lower E_s_upper L_e M_b_k M_l_k M_stiffener M_stiffener_k M_total Q_stiffener Q_stiffener_k Q_total V_down V_full V_i V_k
      V_middle_b V_middle_l V_single V_sum a_min action_share allows_flexible allows_linear allows_rigid allows_subgrade_reaction b_i
      check:base_tension check:convergence check:documents check:equilibrium check:mean_pressure check:method_flexible check:method_linear
      check:method_rigid check:method_stiffness_modulus check:method_subgrade_reaction check:scope check:section_design check:settlement
      check:settlement_of_layers check:structure_stiffness check:uplift_stated combination contact_share contact_share_k deformation deformation_ratio
      few_single_loads figure:raft_diagrams figure:raft_tables follows_ground g_F ground_known has_load_across_beam has_shapeless_load
      has_undeclared_case imbalance in_panels irregular_ground is_long is_rigid is_single l_i l_max l_min load_factor loads_can_move loads_in_middle
      loads_on_raft m_abs m_hogging m_hogging_k m_hogging_k_beam m_hogging_k_slab m_k m_k_beam m_k_slab m_sagging m_sagging_k m_sagging_k_beam
      m_sagging_k_slab matching_actions mesh_change mesh_tolerance method_allowed method_used middle_share middle_share_b n_action n_few n_permanent
      n_variable n_ways nu one_axis only_area_loads refusal:load_across_beam refusal:rigid_along_one_axis refusal:shapeless_load
      refusal:stiffened_beam refusal:undeclared_load_case refusal:walls_without_stiffening refusal:water_tables_out_of_order remark:finite_slab
      remark:forces_include_superstructure remark:no_limiting_cases s s_i s_layers s_max s_mean s_tilt sag settled_change sigma_cap sigma_m sigma_max
      sigma_max_k sigma_min sigma_min_k solution stiff_system stiffener_solution system t_ground trough uniform_layer v_abs v_envelope v_envelope_beam
      v_envelope_slab v_k v_k_beam v_k_slab variable_raise w w_max w_min water way with_psi x_i xi_k y_i
  din4019-1958:
    footing: >-
      H_b_lasting H_l_lasting V_lasting V_settlement check:settlement check:tilt degree_by_test degree_of_sample degree_t epsilon_water epsilon_z i_z
      is_vertical_and_central limit_ratio p_gross p_net profile_reaches psi_settlement remark:settlement_only s s_P_alone s_axis s_end
      s_from_neighbours s_quarter s_rigid s_rigid_alone s_structure sigma_z_load t_s t_s_water time_in_test x_P x_section x_tilt y_P y_section y_tilt
    loaded_area: >-
      is_vertical_and_central
  din4019-unconfirmed-edition:
    loaded_area: >-
      check:further_settlement_stated limit_depth
    footing: >-
      check:further_settlement_stated check:tilt degree_by_test degree_of_sample degree_t epsilon_water epsilon_z is_organic is_very_soft limit_depth
      limit_ratio p_net psi_settlement r_K s s_with_soft settles_further t_last_exceeded t_s t_s_water t_soft_bottom time_in_test x_P x_section x_tilt
      y_P y_section y_tilt
  din4019-unconfirmed-edition-rafts:
    raft: >-
      sigma_z t_ground
  din4084-unconfirmed-edition:
    wall slope: >-
      E_M E_M_u R_M R_M_u c_slip clearance clearance_u figure:slip_circle figure:slip_circle_undrained gamma_moist gamma_saturated has_undrained_layer
      is_weaker phi_above phi_slip profile_confines remark:no_tension_crack short_term tau_above tau_f tau_top top_is_cohesive worst_circle_u
    slope: >-
      R_t_d T_d has_impossible_member has_passive_members has_rock_face has_water_line is_reinforced l_free mu_circle mu_given p_load r_fixed
      refusal:impounding_without_dam refusal:member_too_short slope_height t_toe t_water_bottom t_water_top worst_circle x_fixed y_fixed
    wall: >-
      beta_front check:other_mechanisms_stated has_weak_layer l_backfill l_front p_load t_water_bottom t_water_top wall_loads worst_circle x_load_end
      x_load_start
  din4085-unconfirmed-edition:
    wall: >-
      E_compaction E_h E_h_G E_h_Q E_h_i E_h_layers E_h_wedge E_v E_v_G E_v_Q E_v_i E_v_layers K_0gh K_0gh_used K_ach K_agh K_agh_min M_compaction M_h
      M_h_G M_h_Q M_h_i M_h_layers delta_a e_0h e_ah e_ah_drained e_compaction e_h e_h_total e_v figure:wall_section friction_ratio p_back sigma_back
      sigma_bend sigma_bend_u t_bend t_bend_u t_compaction t_compaction_ends
    embedded_wall: >-
      E_ph_drained E_ph_profile E_ph_undrained K_pgh delta_p e_ph_drained e_ph_profile e_ph_undrained gamma_passive passive_is_computable
      sigma_passive support_is_undrained
  en1997-1-2004:
    anchor: >-
      P_d P_d_i R_a_d R_a_i R_a_k R_tendon_d check:acceptance_load check:acceptance_tests check:anchor_head check:approval check:creep
      check:group_stability check:pull_out check:tendon check:tests_comparable gamma_M_tendon k_s k_s_limit
    all: >-
      gamma_G gamma_G_dst_EQU gamma_G_dst_HYD gamma_G_dst_UPL gamma_G_geo gamma_G_inf gamma_G_inf_geo gamma_G_stb_EQU gamma_G_stb_HYD gamma_G_stb_UPL
      gamma_Q gamma_Q_EQU gamma_Q_dst_HYD gamma_Q_dst_UPL gamma_Q_geo gamma_R_e gamma_R_e_slope gamma_R_h gamma_R_h_wall gamma_R_v gamma_R_v_wall
      gamma_a gamma_a_UPL gamma_b_bored gamma_b_cfa gamma_b_driven gamma_c gamma_c_EQU gamma_c_UPL gamma_cu gamma_cu_EQU gamma_cu_UPL gamma_phi
      gamma_phi_EQU gamma_phi_UPL gamma_qu gamma_qu_EQU gamma_s_bored gamma_s_cfa gamma_s_driven gamma_st gamma_st_UPL gamma_t_bored gamma_t_cfa
      gamma_t_driven gamma_weight gamma_weight_EQU
    footing: >-
      A_i A_spread E_p_face H_d_level H_relative M_dst_d M_edge M_stb_d M_stb_k N_b0 N_c0 N_d0 N_gamma R_d_level R_h_d R_h_u_d R_n R_n_d R_n_k R_n_u
      R_n_u_d R_n_u_k R_p_d R_plane R_plane_least V_Q_lasting V_d_low V_d_low_sum V_settlement a_cr_face a_edge actions_are_factored
      any_undrained_layer b_face base_is_undrained base_layer_bottom c c_k c_u c_u_least c_u_mean check:bearing check:bearing_undrained
      check:displacement check:eccentricity_total check:overturning check:overturning_buoyant check:punching_stated check:seismic_design_stated
      check:settlement check:sliding check:sliding_below_base check:sliding_through_soil check:sliding_undrained d_calc d_s d_s_u delta_E delta_k
      design_situation e_b e_l e_p_face edge figure:failure_figure figure:failure_figure_undrained figure:footing_plan g_plane gamma_1 gamma_1_k
      gamma_2 gamma_2_k gamma_F gamma_F_sliding gamma_dst gamma_self_weight has_punchable_layer has_rare_actions has_two_permanent_factors
      has_weak_plane i_b i_c i_d in_one_layer is_punchable is_soft is_undrained is_weak_plane k_a kern_2 l_i m may_average mineral_class nu_b nu_c
      nu_d omega permanent_factors_differ phi phi_base phi_face phi_k phi_m phi_min psi remark:dynamic_loading remark:only_rare_situation
      remark:surcharge_may_go remark:usual_settlement_limit sigma_spread sigma_v_face soil_class spread_is_carried surcharge t_plane takes_geo_factors
      tan_delta tan_phi_m theta theta_k tips_to_minus_b tips_to_minus_l tips_to_plus_l undrained_in_figure wholly_undrained with_accident
      with_earthquake xi_b xi_c
    pile anchor: >-
      actions_are_factored check:seismic_design design_situation has_rare_actions psi with_accident with_earthquake
    pile uplift: >-
      G_E_k phi_attached_d
    pile: >-
      F_c_d F_c_d_max F_n_d F_t_d F_t_d_max R_b_k R_c_d R_dynamic_k R_from_static R_from_static_stiff R_s_k R_static_beside R_static_k R_t_k R_tests_k
      base_counts check:compression check:cyclic_loading check:design_strengths check:empirical_values check:group_uplift check:lateral_loading
      check:pile_heave check:pile_material check:serviceability check:settlement check:tension check:tests_comparable check:tests_corrected_for_drag
      check:toe_punching eta_D factor_table gamma_b gamma_layers gamma_s gamma_t has_compression has_tension remark:load_tests_under_R3
      remark:single_tension_pile tension_tests_prove_compression under_R3 weaker_below_toe xi_0_5 xi_0_6 xi_1 xi_2 xi_3 xi_4 xi_layers
    wall: >-
      E_h_k E_v_k M_dst_EQU M_stb_EQU V_d check:joints_stated check:overturning delta_e e_h_k gamma_R_h gamma_R_v geotechnical is_distinct is_reversed
      p_lasting present reversal
    embedded_wall: >-
      A_d B_h_d B_h_i E_ph_i R_side_d V_d V_i_M V_net check:deep_slip_plane_stated check:earth_support check:overall_stability_stated
      check:passive_inclination check:sinking check:slurry_trench_stated check:subgrade_reaction check:support_force check:vertical_equilibrium
      delta_p_e delta_p_limit e_ph_k gamma_F gamma_base_wall phi_support sigma_h_k
    wall slope: >-
      check:ground_below_stated check:overall_stability check:overall_stability_undrained gamma_E_slip gamma_G_slip gamma_Q_slip gamma_c_slip
      gamma_cu_slip gamma_phi_slip
    slope: >-
      E_member_d check:dam_seepage_stated check:facing_stated check:member_pull_out check:member_strength check:other_mechanisms_stated
      check:reinforced_block_stated check:rock_slope_stated gamma_M_member gamma_a_member has_weak_layer mu_given_circle
    wall embedded_wall: >-
      c_e c_u_e check:flow_round_wall_stated check:front_ground_stated check:sections_stated phi_e
    wall embedded_wall slope: >-
      check:deformations_stated check:drainage_stated check:earthquake_stated is_undrained mineral_class soil_class
    heave: >-
      A_body G_buoyant_k S_k check:flow_net check:heave check:heave_unrelieved
    uplift: >-
      E_ah_min F_t_d G_concrete G_stb_k R_t_d T_d V_dst_d V_dst_d_unrelieved V_stb_d check:cohesion_justified check:pull_out check:pull_out_unrelieved
      check:slab check:uplift check:uplift_unrelieved
  en1997-1-2004-da1:
    all: >-
      design_case set_A set_A_geo set_M set_M_pile set_R set_R_pile
  en1997-1-2004-da2:
    all: >-
      design_case set_A set_A_geo set_M set_M_pile set_R set_R_pile
  en1997-1-2004-da3:
    all: >-
      design_case set_A set_A_geo set_M set_M_pile set_R set_R_pile
  tgl11464-01-1972:
    footing: >-
      E_above E_cushion E_first E_least_below E_reloading E_secant E_secant_at_depth E_under_cushion K_S_circle K_S_cushion_circle K_S_cushion_strip
      K_S_strip V_lasting V_settlement base_is_sealed c_v_layer check:settlement check:tilt compliance_above confinement deep_layers_are_known
      degree_1d degree_quick degree_spatial degree_t degree_when_built epsilon_water epsilon_z firm_from_here gamma_gained gamma_lost h_interface
      h_relative has_fill_below i_h i_h_regular i_z incompressible_from_here is_organic is_very_soft kappa_D kappa_S kappa_S_circle kappa_S_strip
      limit_depth limit_ratio n_circle on_cushion p_gross p_net poisson_number psi_settlement r_K relief_counts reloaded_share
      remark:fill_settles_by_itself remark:settlement_only s s_P s_direct s_joint s_middle_b s_middle_l s_structure settles_quickly sigma_h_N
      sigma_h_area sigma_h_footing sigma_h_footings sigma_h_load sigma_h_loads sigma_h_q sigma_notional sigma_z sigma_z_area substitute_load
      t_criteria t_firm t_first_bottom t_last_exceeded t_s t_s_joint t_s_water t_soft t_sought t_stress tilt_is_sought water_falls width_limits
      with_neighbours x_P x_section x_tilt y_P y_section y_tilt z_relative
    loaded_area: >-
      i_h kappa_D limit_depth substitute_load width_limits
  tgl11464-01-1984:
    footing: >-
      is_liquid_or_organic limit_ratio n_circle t_soft t_soft_layer
  tgl11464-02-1985:
    footing: >-
      A_eff D_plane Delta_R_g E_0_layer E_p_face E_support F_S G_soil H_b_most H_b_pads H_l_most H_l_pads L_G M_b_most M_b_pads M_l_most M_l_pads
      M_p_face M_x_pads M_y_pads N_b0 N_c0 N_d0 N_group_checked R_cohesion R_depth R_g_cr R_g_deep R_group R_n R_n_k R_surcharge R_width T T_across
      T_along T_b T_l T_to_low_side V_check V_group V_least V_least_sum V_level V_lifting V_most V_most_sum V_pad V_pads X_bracing a_cr_face a_eff
      alpha any_undrained_layer aspect b_eff b_eff_0 b_equivalent b_face b_fail b_lens b_x_eff b_x_pad b_y_eff b_y_pad base_c_u_is_unused
      base_has_effective_strength base_is_rock base_layer_bottom base_uses_c_u braced_unequally bracing_factor c c_1 c_above c_i c_m c_upper
      check:bearing check:bearing_group check:bearing_undrained check:eccentricity_total check:group_stated check:lift_off_stated check:overturning
      check:sliding_stated compaction_holds d_calc delta_k depth_group direction drainage drains_downwards e e_b e_b_group e_l e_l_group e_p_face
      e_to_low_side embedment_factor eta_s f_S face_may_support fails_across_low_side figure:failure_figure figure:failure_figure_undrained
      figure:footing_plan g_1 g_o_cr g_side g_u_cr gamma_1 gamma_2 gamma_F gamma_above gamma_c gamma_cu gamma_i gamma_phi gamma_self_weight
      gamma_weight gap_x gap_y group_is_irregular group_loading group_runs_on grouping h_above h_cr h_mean h_reach has_close_pad
      has_companion_for_bearing has_diagonal has_punchable_layer has_row_b has_row_l has_two_permanent_factors i_b i_c i_d i_xi_c is_averaged
      is_case_c is_firm is_highly_cohesive is_placed_pad is_punchable is_undrained k_a k_layer kern_2 lift_off_is_remote limit_state line_load_counts
      load_combination lower_reserve m_B m_B_i m_c m_c_i m_cohesive m_g m_g_i may_push_uphill mineral_class n_short_term n_weaker nu_b nu_c nu_d
      on_firm_soil on_lower_layer other_groups other_pads pad_across pad_along pad_is_close pad_is_member passive_share permanent_factors_differ phi
      phi_1 phi_aux phi_base phi_face phi_i phi_upper psi remark:face_not_counted remark:only_short_situation remark:punching_not_examined
      remark:surcharge_may_go remark:undrained_strength_unused shear_ratio side sigma_v_face sliding_is_remote stratum stronger_below surcharge
      t_drained t_lower t_plane t_side t_surface tan_delta tan_delta_base tan_phi_above tan_phi_m tan_phi_r undrained_in_figure uses_c_u
      width_is_shorter with_special_load x_high x_high_all x_low x_low_all x_member x_pad xi_b xi_c xi_d y_B y_high y_high_all y_low y_low_all
      y_member y_pad

# The inputs that there were, by owner: KEY, LIST.KEY, KEY:OPTION, and KEY=NAME where formulas call it otherwise.
inputs:
  all: >-
    situation situation:BS-P situation:BS-T situation:BS-A situation:BS-E
  facts: >-
    anchor_system_approved anchor_site_examined anchor_tests_comparable anchor_acceptance_tested anchor_acceptance_settled anchor_group_tested
    anchor_group_stability_verified eccentricity_precautions seismic_design_verified level_ground static_loading excess_pore_pressure collapsible_soil
    settlement_sensitive known_good_ground seismic_check_required neighbours_affected frost_protected embedment_stays durable_rock
    cohesion_investigated punching_verified displacement_verified slope_stability_verified pile_material_verified pile_serviceability_verified
    pile_values_justified pile_tests_waived pile_tests_comparable pile_tests_corrected_for_drag pile_drag_apart_from_variable
    pile_dynamic_result_justified pile_driving_formula_justified pile_cyclic_resistance_verified pile_punching_excluded pile_set_measured
    pile_lateral_tests_reached_design pile_neighbours_verified test_piles_unharmed pile_lateral_verified pile_lateral_movement_verified
    pile_design_strengths_covered piled_raft_approved piled_raft_interaction_modelled raft_in_building raft_disturbances_considered
    raft_documents_complete raft_central_loads_considered raft_tension_covered raft_section_verified raft_stability_verified heave_subsided
    overconsolidated lowered_before further_settlement_verified distant_loads_concentrated erosion_protected firm_below_profile
    other_mechanisms_verified capillary_cohesion_lasts progressive_failure_examined rock_slope_verified earthquake_stability_verified system_approved
    facing_verified reinforced_block_verified member_strains_compatible dam_bearing_verified dam_seal_durable special_features
    special_features:irregular_strata special_features:creeping_soil special_features:residual_strength special_features:brittle_clay
    special_features:thick_organic_soil special_features:soluble_rock special_features:adverse_joints special_features:subsidence
    special_features:uncontrolled_fill special_features:artesian_water special_features:high_safety_demand special_features:unusual_loads
    special_features:high_water_pressure special_features:groundwater_change special_features:seismic_importance special_features:observational_method
    special_features:pneumatic_caisson special_features:tunnel_in_poor_ground special_features:nuclear_plant special_features:offshore
    special_features:hazardous_substances special_features:landfill special_features:pressure_drilling special_features:special_ground_works
    special_features:very_high_loads special_features:demanding_bridge special_features:machine_foundation special_features:tall_tower
    special_features:raft_on_uneven_ground special_features:beside_existing_building special_features:mixed_foundation
    special_features:sensitive_neighbours special_features:flow_slide special_features:spatial_failure special_features:dam_on_steep_ground
    special_features:dam_on_weak_ground special_features:dam_settles_structure special_features:dam_on_improved_ground
    special_features:dam_of_high_hazard special_features:piled_raft special_features:difficult_dewatering special_features:deep_trench
    special_features:heavy_cyclic_pile_loads special_features:pile_side_pressure special_features:tight_pile_settlement
    special_features:post_grouted_piles special_features:tension_pile_group special_features:untried_cyclic_anchor_loads
    special_features:spatial_inflow special_features:service_trench special_features:tunnel_in_sound_rock special_features:clean_spoil_tip
    special_features:horizontal_drilling preloaded long_standing rapid_loading other_sides_verified sliding_verified lift_off_verified
    footing_groups_verified wall_sections_verified wall_joints_verified front_ground_secured wall_drainage_assured water_regime_unharmed
    seepage_verified deep_slip_plane_verified slurry_trench_verified deformations_verified raised_deformation_demands follows_eab follows_din_4124
    uplift_slab_verified water_cohesion_justified seepage_from_flow_net
  profile: >-
    water_table water_unit_weight=gamma_w lowered_water_table perched_water perched_water.before=perched_before perched_water.after=perched_after
    perched_water.seal=perched_seal material_factor_friction material_factor_cohesion material_factor_undrained material_factor_weight
  layer: >-
    name bottom group group:GE group:GW group:GI group:SE group:SW group:SI group:GU group:GT group:SU group:ST group:GU* group:GT* group:SU*
    group:ST* group:UL group:UM group:UA group:TL group:TM group:TA group:OU group:OT group:OH group:OK group:HN group:HZ group:F group:A group:rock
    unit_weight=gamma buoyant_unit_weight=gamma_buoyant friction_angle cohesion undrained_strength stiffness_modulus=E_s compression_curve
    incompressible uniformity=U cone_resistance=q_c relative_density compaction=D_Pr compaction_min=D_Pr_min consistency consistency:liquid
    consistency:very_soft consistency:soft consistency:stiff consistency:semi_firm consistency:hard consistency_index=I_C compressive_strength
    fines_govern organic_content made_ground pile_shaft_friction pile_base_resistance negative_skin_friction stiffness_coefficient deformation_modulus
    reloading_modulus residual_water_content void_ratio grain_unit_weight consolidation_coefficient drains_both_ways time_curve sample_height
    liquid_limit plasticity_index density_index permeability undrained_friction_angle
  anchor: >-
    type=anchor_type type:grouted type:grouted_passive type:plate type:screw type:rock_bolt permanent=permanent_anchor steel_area=A_t
    yield_strength=f_y_k tensile_strength=f_t_k head_resistance test_resistances suitability_tests suitability_tests.name suitability_tests.creep_line
    tested_on_site acceptance_tests acceptance_tests.name acceptance_tests.test_load=applied_test_load acceptance_tests.creep=creep_rate
    acceptance_tests.s_a acceptance_tests.s_b acceptance_tests.t_a acceptance_tests.t_b passive_resistance=E_p_k spacing=anchor_spacing in_group
    actions actions.name actions.kind actions.kind:permanent actions.kind:variable actions.kind:accidental actions.kind:seismic actions.P actions.psi0
    actions.psi1 actions.psi2
  footing: >-
    shape shape:rectangle shape:strip shape:circle shape:ring width length diameter inner_diameter depth min_embedment loads_at loads_at:base
    loads_at:top thickness concrete_unit_weight=gamma_B backfill_height openings ground_slope base_tilt construction construction:cast_in_place
    construction:precast_on_mortar construction:precast_smooth base_friction_angle face_reaction mobilised_passive_force rigid settlement_limit
    rock_resistance actions actions.name actions.kind actions.kind:permanent actions.kind:variable actions.kind:accidental actions.kind:seismic
    actions.V actions.H_b actions.H_l actions.M_b actions.M_l actions.geotechnical actions.long_term actions.load_factor actions.load_factor_low
    actions.psi0 actions.psi1 actions.psi2 position position.x=x_F position.y=y_F position.rotation=omega_F tilt_limit settlement_time base_drains
    sunk_in_contact layering_factor settlement_points settlement_points.name settlement_points.x=point_x settlement_points.y=point_y
    inclined_boundaries inclined_boundaries.depth=boundary_depth inclined_boundaries.fall_b inclined_boundaries.fall_l neighbouring_loads
    neighbouring_loads.name neighbouring_loads.shape=load_shape neighbouring_loads.shape:rectangle neighbouring_loads.shape:strip
    neighbouring_loads.shape:circle neighbouring_loads.shape:ring neighbouring_loads.shape:polygon neighbouring_loads.shape:point
    neighbouring_loads.shape:line neighbouring_loads.shape:unlimited neighbouring_loads.depth=load_depth neighbouring_loads.x=load_x
    neighbouring_loads.y=load_y neighbouring_loads.rotation=load_rotation neighbouring_loads.width=load_width neighbouring_loads.length=load_length
    neighbouring_loads.diameter=load_diameter neighbouring_loads.inner_diameter=load_inner_diameter neighbouring_loads.outline=load_outline
    neighbouring_loads.pressure=load_pressure neighbouring_loads.end_pressure=load_end_pressure neighbouring_loads.force=load_force
    neighbouring_loads.line_load=load_per_length loading_time braced low_side low_side:plus_b low_side:minus_b low_side:plus_l low_side:minus_l
    side_surcharge neighbour_line_load neighbour_line_distance face_spacing face_displacement_ratio at_rest_ratio self_weight_factor
    self_weight_factor_low
  pile: >-
    type=pile_type type:bored type:cfa type:driven type:micropile grouted count=n_piles diameter side base_diameter length head_depth inclination
    stiff_structure load_tests load_tests.kind=test_kind load_tests.kind:static load_tests.kind:dynamic load_tests.resistances=R_m
    load_tests.direction=test_direction load_tests.direction:compression load_tests.direction:tension load_tests.tension_resistances=R_t_m
    load_tests.static_resistances=R_static_m load_tests.calibration load_tests.calibration:same_site load_tests.calibration:comparable_site
    load_tests.calibration:experience load_tests.evaluation load_tests.evaluation:direct load_tests.evaluation:signal_matching
    load_tests.evaluation:wave_equation load_tests.evaluation:driving_formula_measured load_tests.evaluation:driving_formula load_tests.soil=test_soil
    load_tests.soil:non_cohesive load_tests.soil:cohesive load_tests.soil:saturated_cohesive load_tests.on_site=tested_on_site
    load_tests.test_load=applied_test_load load_tests.become_working_piles ground_tests neutral_depth drag_force shear_force=T_k
    permanent=permanent_structure tension_group tension_group.spacing=grid tension_group.friction_angle=phi_attached
    tension_group.buoyant_unit_weight=gamma_attached_buoyant tension_group.unit_weight=gamma_attached_dry tension_group.length_above_water=L_dry
    lateral lateral.slender lateral.embedded=fully_embedded lateral.reaction_permanent=B_G_k lateral.reaction_variable=B_Q_k
    lateral.passive_resistance=E_ph_k lateral.contact_pressure=sigma_h_k lateral.passive_pressure=e_ph_k lateral.displacement=y_k
    lateral.modulus_from_tests load_settlement settlement_limit load_heave heave_limit actions actions.name actions.kind actions.kind:permanent
    actions.kind:variable actions.kind:accidental actions.kind:seismic actions.N actions.H actions.M actions.psi0 actions.psi1 actions.psi2
  piled_raft: >-
    total_resistance actions actions.name actions.kind actions.kind:permanent actions.kind:variable actions.kind:accidental actions.kind:seismic
    actions.N actions.psi0 actions.psi1 actions.psi2
  project: >-
    name number location client designer checker description
  raft: >-
    shape shape:beam shape:slab method method:linear method:rigid method:flexible method:subgrade_reaction method:stiffness_modulus envelope length
    width thickness depth elastic_modulus poisson_ratio self_weight concrete_unit_weight=gamma_B subgrade_modulus=k_s allow_tension rigid
    low_stiff_building stiffening stiffening:unstiffened stiffening:along_length stiffening:along_width stiffening:both walls_x walls_y
    superstructure_stiffness_l=EI_l superstructure_stiffness_b=EI_b highest_water_table lowest_water_table allowable_pressure pressure_limit
    peak_ratio settlement_limit variable_actions variable_actions.name variable_actions.load_case=action_case variable_actions.psi0 loads loads.name
    loads.load_case loads.x loads.y loads.length=load_length loads.width=load_width loads.V loads.line_load loads.area_load loads.M_l loads.M_b
  loaded_area: >-
    outline depth pressure settlement_limit loading_time settlement_time base_drains settlement_points settlement_points.name
    settlement_points.x=point_x settlement_points.y=point_y neighbouring_loads neighbouring_loads.name neighbouring_loads.shape=load_shape
    neighbouring_loads.shape:rectangle neighbouring_loads.shape:strip neighbouring_loads.shape:circle neighbouring_loads.shape:ring
    neighbouring_loads.shape:polygon neighbouring_loads.shape:point neighbouring_loads.shape:line neighbouring_loads.shape:unlimited
    neighbouring_loads.depth=load_depth neighbouring_loads.x=load_x neighbouring_loads.y=load_y neighbouring_loads.rotation=load_rotation
    neighbouring_loads.width=load_width neighbouring_loads.length=load_length neighbouring_loads.diameter=load_diameter
    neighbouring_loads.inner_diameter=load_inner_diameter neighbouring_loads.outline=load_outline neighbouring_loads.pressure=load_pressure
    neighbouring_loads.end_pressure=load_end_pressure neighbouring_loads.force=load_force neighbouring_loads.line_load=load_per_length
  slope: >-
    surface structure structure:slope structure:excavation structure:hillside structure:traffic_dam structure:water_dam water_line
    drained=relies_on_drainage impounded_height storage_volume mineral_seal solidified surcharges surcharges.name surcharges.kind
    surcharges.kind:permanent surcharges.kind:variable surcharges.from=x_from surcharges.to=x_to surcharges.pressure least_loaded_depth circle
    circle.x=circle_x circle.height=circle_y circle.radius=circle_radius facing greatest_member_angle reinforcement reinforcement.name
    reinforcement.type=member_type reinforcement.type:nail reinforcement.type:flexible reinforcement.type:anchor reinforcement.height=member_height
    reinforcement.length=member_length reinforcement.free_length reinforcement.inclination=member_inclination reinforcement.spacing=member_spacing
    reinforcement.pull_out_resistance=T_k reinforcement.tensile_resistance=R_t_k reinforcement.material_factor reinforcement.pull_out_factor
    reinforcement.facing_height reinforcement.facing_pressure reinforcement.facing_pressure_variable reinforcement.bond_length
  wall: >-
    shape=wall_shape shape:gravity shape:cantilever height embedment base_width crest_width stem_width toe base_thickness unit_weight=gamma_wall
    body=wall_body body:monolithic body:blocks body:gabions wall_friction_angle earth_pressure earth_pressure:active earth_pressure:increased
    earth_pressure:at_rest at_rest_share at_rest_coefficient compaction_pressure compaction_depth surcharge=p_live permanent_surcharge backfill_slope
    backfill_slope_length ground_slope ground_slope_length front_water_table drained=relies_on_drainage construction construction:cast_in_place
    construction:precast_on_mortar construction:precast_smooth base_friction_angle face_reaction=counts_front_soil crest_loads crest_loads.name
    crest_loads.kind=crest_kind crest_loads.kind:permanent crest_loads.kind:variable crest_loads.V=V_crest crest_loads.H=H_crest crest_loads.M=M_crest
  embedded_wall: >-
    type=wall_type type:sheet_piles type:soldier_piles type:bored_piles type:diaphragm retained_height embedment surcharge=p_live roughness
    roughness:toothed roughness:rough roughness:less_rough roughness:smooth earth_pressure earth_pressure:active earth_pressure:increased
    earth_pressure:at_rest at_rest_share front_water_table drained=relies_on_drainage hydraulic_gradient passive_resistance passive_resistance_M2
    support_depth passive_friction_angle passive_adjustment upward_friction_angle support_friction_angle shaft_friction shaft_area base_resistance
    base_resistance_tested stage stage:advancing stage:full_excavation stage:dismantling actions actions.name actions.kind actions.kind:permanent
    actions.kind:variable actions.from_earth_pressure actions.B_h actions.V actions.E_ah actions.B_h_M2 actions.V_M2 actions.psi0 supports
    supports.name supports.type=support_type supports.type:strut supports.type:anchor supports.type:micropile supports.spacing=support_spacing
    supports.permanent=A_G supports.from_earth_pressure=A_E supports.variable=A_Q supports.permanent_M2=A_G_M2 supports.variable_M2=A_Q_M2
    supports.design_resistance=R_support subgrade subgrade.depth=z_subgrade subgrade.stress=sigma_h_given subgrade.modulus=k_s_wall
    subgrade.displacement=s_h subgrade.passive_pressure=e_ph_given
  uplift: >-
    permanent=permanent_structure water_force=W_k variable_uplift=Q_dst weight=given_weight plain_concrete reinforced_concrete water_head
    water_force_unrelieved=W_unrelieved earth_pressure_min earth_pressure=earth_pressure_upper cohesive_backfill wall_friction_angle=delta_wall
    spur_friction_angle=phi_spur cohesion_force=C_k tension_piles tension_piles.count=n_Z tension_piles.spacing=grid tension_piles.length=L_Z
    tension_piles.friction_angle=phi_attached tension_piles.buoyant_unit_weight=gamma_attached_buoyant tension_piles.unit_weight=gamma_attached_dry
    tension_piles.length_above_water=L_dry tension_piles.resistance=R_t_k tension_piles.resistance_from tension_piles.resistance_from:load_tests
    tension_piles.resistance_from:experience tension_piles.resistance_from:anchor_tests has_slab slab slab.permanent_load=G_slab
    slab.variable_load=Q_slab slab.water_force_min=W_k_min
  heave: >-
    favourable_ground soil=heave_soil soil:gravel soil:gravelly_sand soil:dense_sand soil:stiff_clay soil:loose_sand soil:fine_sand soil:silt
    soil:soft_cohesive filter_thickness seepage_force buoyant_weight embedment=wall_embedment residual_head buoyant_unit_weight=gamma_body
    filter_unit_weight=gamma_filter cohesion_force=C_k seepage_force_unrelieved=S_unrelieved

# A hash of each clause, input, code and ledger entry as it was. It tells what a user has changed in a copy.
fingerprints: >-
  0006cd6d72 002fcf1670 0037e7c87b 0045762a75 0074b9935c 0076780a5d 009107afd0 00af44d75e 00b5684595 00c1a1e3d9 00c6ff2c37 00e0edd337 015a334e86 016088f473
  0166dc2a81 017b7f86e1 0185f7ebba 01de7796f0 01e6f6ae1d 0207febc6a 026014e610 0263a9bdf1 0267766e09 0272c80f9d 029b6bbd35 02c789ef83 02cc32413d 02ce213251
  02d4f4d9e6 02e675ce6d 0311525bb1 0353abffaa 035fb97c46 0361ba80ae 03698b9d3b 03837c3fe3 03953a437b 03962c1c91 03f4999874 0410db7093 0435294113 04365075fc
  044fabd9ca 04563011c7 045a7b201f 045f8002bf 045f92463a 04634c591b 046edc142b 04702eed36 047377ada0 047d1d8658 0497ed0006 049cdff525 04a8e4023b 04b07f88ca
  04cc120039 04ec416a3d 0502f23569 0506f77295 0515753cfe 0516aaae26 0545ed1f93 054c914dd3 054fc5d2f0 05569850c4 0561ca4258 0562511e4f 058279c989 058ed953d8
  05b0a306e3 05b6cdb9db 05bdb2783f 05c00be7da 05c4123598 05e88e2402 05ec748a5e 05ee8f4ac7 0624ec65b4 062ed9d203 062ff3fd27 064c43afac 064ebcf05e 0652668e25
  0653edf1f1 06718aeb06 067d845e7c 06913eec71 06cae87a08 06cbfd6be6 06eaabad53 06ffc98481 0713155f8f 0733b3c0c6 075f08c67c 07954b1126 07d50ee306 07e0824436
  07e58a9f89 07f51e58fc 080e53900b 082b9e1832 083967bf7c 083e98feac 0874a1e97b 08834f570c 0897da9623 08a4213903 08a5c65139 08b0d6ceb9 08bd1fb2a4 08d802bd2d
  08f6d4e73a 08fa28a46a 090b6b1e47 09671f17a7 097846cd64 098079665e 0987dd3b44 09895a0fa1 09bd40b00a 09d199d353 09e7f16fd3 0a10e2d7ad 0a2edb6627 0a384026f1
  0a43ca402e 0a4b0b8587 0a4dfcc027 0a54554818 0a665160a8 0a7131f9bc 0a837a556a 0a9380ed33 0aa1915dd5 0ab2261364 0ac4ad6c72 0acfec1fc4 0ade1e1542 0af2aef70d
  0b06c7dfb0 0b3aa970f9 0b5ceb1615 0b67cf8800 0b6f7957dc 0b83655a4a 0bdcc528f1 0bf7243239 0c046ee22b 0c0897e96a 0c166775f3 0c202d4ffc 0c538d6a4a 0c56d0d1b7
  0c78d82bbd 0c7cdfafd1 0c7cf5b142 0c950bc9d3 0c998163d9 0cd57b198f 0cddaf98d3 0ce1ee2733 0cf976df9d 0cfa07b311 0d0854a60b 0d2c52cff0 0d3a758740 0d62b24ebe
  0d63bf7d21 0d7edbbfcf 0d826b872a 0d9de4ecfa 0daaec14cd 0dadbdbd62 0de6bcb518 0e329a050f 0e6c256173 0e7faa8938 0e844943d3 0ea60b6878 0eaa87eea2 0eafebc8bf
  0ec7d89c3f 0ed5890b89 0ee10e54f9 0ee6daa609 0eeff6b928 0ef0e8041d 0ef5a8ae9e 0efa5db41e 0f030615ee 0f11e2693d 0f23eb195b 0f2411e5bd 0f473ad85d 0f590825b0
  0f70af09c8 0f740a107f 0f9310f599 0f95114ef3 0fab4ae372 0fc020beb6 0fd3d38a9a 0fe48ab773 0fef1709ce 0ff5064b66 0ff7bd0c54 100baf1218 10206b89ec 103da30817
  103dcdeb6b 104ba028e4 1060f970ad 108e0f5ad1 10931e45ba 10d7d99de9 10edf1f8c6 1103a1598d 1104913247 1108ae6248 111a9ca187 112f382fd7 113015bfb6 1149d77085
  11606287a8 117dfcb40e 118f4d82fc 11cd1bc8aa 11d5973cfb 11e2bd4329 11f20c2d83 120f6b2589 12157dab66 124d8d9f60 124e4ab175 125d22af2d 125d9eb07c 127dd50cf4
  12997dad2f 12a2785efa 12aacdb316 12bbffe3b6 12bc9b66ae 131c746bc8 13328c6e41 135d9470f7 1361b616d8 1369f7c6be 13ba5af29e 13cf01e914 13d15c186d 13f208d01e
  13f7fc17c8 1420215575 14410a7185 144de5f292 1476c26cc2 147d7b9cc0 149e22fbe4 14bef79170 14fb4551b4 1582e8ad33 158776296b 158cfbad39 15adfe8a0f 15c2052005
  15d7ab15e7 15de032d59 162f207671 163cdd582b 164e9f5b97 1653c62ab0 168665a5c2 16c2f3a943 16fdc79594 17078409e5 170d5008ea 1712837043 1719a7f36c 174d5c0139
  1759cfaf11 1763035d53 1763c7e5ae 176f6b8d7c 1777c2e29d 177d8bdb02 1796bec9f9 179a2c0c26 17a0495add 17cbca1b63 17d7d5083b 1808937932 18439925a1 1856ed6812
  189b306c53 18a34ed70c 18b1f6414e 18ba2a6074 18f025d6ac 18f6abb42f 18f99d0bb9 1900942e2b 193d8c5501 193dce07c1 19457052e8 195368f6ba 1965b8c369 1980cd32cf
  1990676add 1998651554 19c3d78389 19e1385cc1 19e1f55f50 1a14e4d125 1a47b15b9f 1a8136234f 1a8f62dfa8 1aa3830fd4 1aa84cec30 1acb23ae13 1accc817fa 1ada3e34cb
  1adb63fe62 1aed597893 1b0ad0d466 1b0c14c303 1b240bfedf 1b432adf70 1bad4e37ec 1bc4992d01 1bd18a4bf8 1be64e56c8 1bf7caa487 1c04bf51cd 1c2ac47ce2 1c2ba318d3
  1c363ccae0 1c4313c6fd 1c5075355d 1c64cf4485 1c6fddd34e 1ca2588f9c 1ca66f9fdd 1cbae6b060 1cc4c7a044 1cd53f3eed 1d0a2b6c9c 1d10dbc279 1d18de5f26 1d1d8e1ee5
  1d1da2de1f 1d36b6ade7 1d4091bf43 1d4561885d 1d6375c851 1d66c566ff 1d6b0ccf40 1d6c2a0be3 1d83fc5212 1d94c409c6 1d963e4c7a 1dc00f707d 1dc017fbf2 1dd685670e
  1e25f13e97 1e4c280795 1e710dfc31 1e9e96a07f 1ec45a4f85 1eef560774 1f103a7f2d 1f6c69fddd 1f7092c380 1f7ed499f9 1f85eeac96 1f88de18bd 1f965f085c 1fb1631cd5
  1fbdd1bddd 1fe8d7616d 1ff1a16771 20121fd6fc 203c603519 204ac65120 20938e7b9e 20a248b93f 20bc6f7ab3 20dacd041f 20ebdaad2d 20fcad6fa3 2110903ca9 211987c1e0
  211f764f7c 213c15d14c 21603d07a0 2172f6b395 21c3a49e2d 21d24d8f70 21f60cd9ae 21f7c906b2 21fb1dc88f 22103b36d2 22134931ad 2223dccec7 224104dc07 2245ffdc18
  2262f38a90 226baef5c7 22724f5d4c 229acf490f 22ad24a07a 22e75d8653 22f38be868 23034a57f4 231d7d4601 23259643b8 2337de0401 234455c8a3 236dd0c329 237f68d16b
  23a53202fb 23b2779112 23e9ae33d3 23ef831253 23f1914ce7 23fd2b69ae 2415eb20e0 243d321cca 24401b2b07 2441668773 244e5bcbd5 2462a55a57 24a2df59ec 24c266d7a2
  24c5d94cbe 24ed4b06cc 250731ab6e 2529d7847f 253748cc84 254499750d 25601ebd8e 256774e216 256986ab1b 2583973aa8 25a9834688 25bf04501d 25c201aec1 2617c6ef60
  26330dd9be 263ea04e6c 26432a1a6d 2682726eb3 26829a168a 268acd429d 269d6c3a06 26c1b8f0bf 26f20d47de 26fa949e53 27013dec18 27354925a4 274ce66485 274e96c688
  276537ee17 27653fbb3e 2768f5c05a 2770cef367 27aa3cd065 27afa8d786 27cf328e66 27de2fcac1 27e7dcec27 27fd9fb537 280bbebd85 28116ac236 281d535514 28533112ce
  28642e2521 286ace6944 287955b644 287c3351fa 2898433ba3 289db8ad6c 28ac169ca5 28baf02ef0 28d5a2adf3 28f098909a 290342a7dd 290a1377d6 290aa44595 290de91b29
  291e4706a8 298fc27888 299d3a56ce 29a3922810 29c01e4e49 2a06938d9e 2a19f1abba 2a41d35e3e 2a46314e65 2a60ae3a93 2a6d15e86b 2a8526f5ed 2a8f5f7f27 2abcda3b63
  2af1897eba 2b55819009 2b58830a1b 2b5ab4afc9 2b7228b501 2b764f5f01 2c0fb0102e 2c17190565 2c1f164878 2c2ecff484 2c3abbf289 2c68471753 2c6e61c8aa 2ca619030e
  2ca8361d0c 2cabacfbf0 2ce7b621c7 2cee3103f7 2d05f9e3fe 2d08a70c40 2d097ef067 2d3d410076 2d478ab8bc 2da002c01d 2dacb6806c 2db8656211 2de6e275e7 2e413662e1
  2e5e949f3e 2e664e7a07 2e85426a9f 2e9e2f8260 2ea0f9d695 2eb1c9f2da 2edb8026c8 2f1b11dd86 2f2916cf29 2f5c932ab3 2f7c2165fe 2f807bb1d1 2fe148267d 3010e2b5db
  3028c23a55 30533ee9fe 30aa6e436f 30ba73eb4c 30ee6ed57b 30f0f00b01 30fe84eefa 3105d1c1ec 31060b8bd6 3106a904e5 310b41d4b9 311c4ccef8 312955b0b1 31333e05f9
  314eb2a830 316135ac4b 3184ca6660 3198f35789 31a3d23a37 31a69ccac5 31cc02b478 3209c66ed5 32199b923d 321ba5613b 3226fbafb7 323a8c084b 3262652830 3288d6b078
  32ad021385 32b595035b 32c1152a8a 32ff3a63d8 336b383d7b 33a8c4285e 33e9881ce8 340d269793 3431268fcb 3456d1296e 346e569662 3471fc638e 348c91506b 349b64a4ea
  34b0551517 34b6a1a65b 34ccd198f2 34d2b4ec87 34ec56be7a 34f566d79a 353189a238 35332f281d 353909aaee 35404aed7d 3545639c43 3558f4a5d2 356bc6700f 357f9bf2ed
  3591449aee 35a1550c9a 35a9864c0f 35a9a2ba01 35dd522693 35ec2f264e 35ef0d9034 35f33f26fc 35fa58ca3b 35faf8978a 360d9374c2 360e0412be 36157cb806 3634feb561
  3636291008 3636f28822 3638a2b501 364640dc66 364b3b5003 364ccd4448 3656d93d03 365de1507d 367c510adc 36bc1f4df3 36deb471d1 36e0ecdd84 36e2df83a7 36f574a4d4
  370c952c94 371161dbb5 373cd3dcee 3764de5cef 377763b985 3789142842 378e49898e 37925fa676 37a970eab6 37b0c1eeca 37bd4d570f 37c64db9c9 37c8a58ec8 37d1d585aa
  38028f1209 380ed507c5 38255fabd8 38303e3846 383243d7a1 383ec928d9 389ad0f320 38b1cb422b 38cd6a2f8b 38d96cb545 38ded7c072 38df49208e 38f2604f3f 391556ec30
  392250875c 393822e1a8 39743cba3b 39f3b3981c 3a03da39c2 3a0d6c7978 3a2b0bdc1e 3a30c9b99b 3a3bef6b87 3a5c8bfcc5 3a651522f9 3a7ea443d8 3ade2fea05 3b2de42bf0
  3b3ce14ad7 3b6ede368a 3b729e9c47 3b967d7723 3b98b43308 3ba1a0985d 3bceeb91d6 3bcf4881c9 3be3ce449a 3be461cbc7 3bef59dee7 3bf03c9932 3bf11267a2 3c1f1d85a1
  3c21347ef7 3c2ee821fb 3c3bb723a8 3c4d224ac7 3c55ed09b1 3c63d5ecda 3c90f87885 3caaa6c65b 3cabfca83b 3cd3bb7259 3cd59a6b71 3cdf5dc2ed 3ced743247 3d1124dcff
  3d398f4df1 3d5657ab09 3d653be18b 3d84743d5c 3e071755e2 3e1333b34b 3e3d728730 3e42f9f2ed 3e5d38bb2a 3e76cb190f 3e8e0dba36 3ea4e6ce8d 3ec36344e4 3eec7cb923
  3eecec6109 3efca1184c 3efed077a2 3f1aab33ca 3f210a285b 3f232b2b34 3f53fcd3c1 3f5b110576 3fa2612b02 3fc2729088 3fd8441478 3fddd14864 3ff00bad50 401076dc49
  401beaaae6 40412440f7 40472cfb4b 4048c31ab5 40860a67fb 40957bc671 40aa55a955 40d0046792 40d24489ce 40e6751a71 411894d7c8 4119088d59 4136316226 416f011bce
  4176b49ba7 41860d4933 418b14c44c 418df3ef72 41980dc0e0 41bc90a23f 41e302edf7 41e8f515ac 41ea28d406 4216b470a4 422304614f 42266983ec 423e0652e0 424f62d22f
  426d05c4eb 4274c9ba4b 428623ca37 4293657814 42ce2f346a 42fc61bc7f 4305ef16b3 4319bc7af6 4322de4623 4334345d6a 4395388c1a 439e840fcc 43d9f82d8a 43db1b7038
  43e68e1af7 441a678ea1 441de8e97f 44381dc45d 449ad9fa54 44d220cd7b 44f71c59ba 44fe470c5a 450973ec82 450c1854f1 451204239b 451986c4e9 452b96cdbe 45349ba54d
  458e977960 45c0dc4cf0 45c483152b 45c798820f 45e692fccd 45f4c41f9d 45fc25b5c6 465e9efbe0 468d69b5bb 4692ad33d4 46a35ace09 46d3011d8c 46d75acb29 4721030614
  472997e598 47454b50a8 4758cf43b5 475de9e267 4769f8b315 4788b5f1f5 478ae75100 47eef61dfc 47f6e74a4d 48005ac6e9 48057a68f0 480a08dac1 4810885d34 481e6eec52
  48394b218c 483f13e3ae 484d16d90e 486cfeb950 488a2d72a8 489ee4142b 48b59ec4bd 48b9e31d4c 48d46d99fc 48e7422f4a 490a3a7ef8 4923aa85e1 4937e64e39 4959dbe743
  49661ffee7 496cc2f916 499346e9f0 49bdb0603f 49c58f5175 49f6fb126e 4a01a92487 4a10732bb4 4a2a60eb28 4a5a43422b 4a6063c114 4a71e744d3 4a7315c986 4a790f6f39
  4a79b30eb2 4a9073dd2b 4a9a175b40 4aa212b660 4aeb780fb0 4aee1babc5 4b7f08621b 4b84d18471 4bec7b7642 4c095abece 4c0ef254cb 4c13db05a7 4c23b95927 4c481f7747
  4c58312bc0 4c62b7f260 4c8b547e10 4c8b965280 4cabfed477 4cbe865ad4 4cf0c0876d 4d026448c6 4d23762e0b 4d28bb847d 4d3dc3fbac 4db879a375 4dc9acbf54 4dd1c8378d
  4dfacdea49 4e3901577f 4e5c767259 4e8e690caa 4ea782f497 4ebeabd675 4ec446b011 4ecb77d992 4ecf3dd893 4eddb5876c 4ee1b43c06 4eeeaff4e1 4f098594aa 4f28061c8f
  4f3833a777 4f60fde476 4f6d1bb280 4ff0d221e9 5039bd70a1 5041e933a4 505376a736 5053e278ee 50593e3f19 50753d2701 507aef2651 5095b4a8bf 509a6bfa5a 50b9dc935d
  50ea48f678 50fdbf3c67 5116182b07 511d127f4a 515895b848 5163342f35 5165ff204e 51693e7e8a 5183bfe124 519e63d0fd 51a3c6d9f7 51cb961375 51f416fd22 5200636d31
  523bea72f3 524c587b50 52571aa161 5295616a1e 52b18bba04 52bf12c8c8 52ee2252f0 5301d9e45a 533d574861 53469137c6 5349883cfe 537525932e 53772f2832 538cedf404
  53936164b7 53ad5f00eb 53b812ad6e 53bec4aa29 53c45143b9 53ed78dea5 53f114c8e7 53f8e23d08 53f905c2c7 540e3defa7 540e8a38a0 543d54bfde 54494446aa 5456899dec
  546bc70535 547dbd705d 5480ac62a3 5485f1aace 549671e1c0 54a0b3b1ef 54b0315890 54d1020024 54dbf014b6 551e6715bf 5523b86836 5527775189 5531fc025e 553ad75c58
  5558b5d1e9 555f2cfc32 55a2178b80 55a8a99547 55bac6183d 55ffe82d2e 560b2faacd 5611febd54 561321f671 562c5b7701 5632c5c226 5653098d25 566fdf6a2c 567b716018
  5682e449fa 5685ce1216 569657e846 56ad003778 56b7288977 56be236ad8 56c15de8ac 56cf7d2424 56e1b004aa 56fe4ab922 5706490e8a 572bf5d80a 572f505483 57348a2112
  5743319a2f 575186dbdf 57836dba1b 579a812112 579c0a985d 579de2e98a 57a7bfbb64 57bc553d4a 57f86d0b8b 5812f019eb 5814dc2cc8 585528a891 5869a01896 587d7a21e2
  58a158aaa0 58b5aeeedd 58bcb6752a 58ca1b1898 58fc3ebcae 59104028b0 5921fb7e6d 59230a9d0f 59230e25e1 593215e7db 5937e10f4c 593a33cead 59715da610 59722fbdf0
  5996e2d60d 59ab78cab0 59b34732fe 59f4a4254a 5a0dfdbd6e 5a384f4ffd 5a3b4adfe5 5a472dcba4 5a5f8bb56c 5a7de1a0e6 5ab7dee1a8 5acbe5c13c 5adaa8533c 5aebea17ab
  5afae54e61 5b0c0f9fc8 5b2299d0df 5b4a35f37c 5b90a59f59 5bc2be7e44 5bd1023ba7 5bda7e6b3f 5bdd9743fc 5bde47a935 5be0770f69 5c12fc208b 5c6649f6a7 5c7315a988
  5ca97dbb0a 5cc635b69b 5d284ae22c 5d458914d8 5d6dff31e7 5d7ff7126b 5d818d4cf5 5d852efb9d 5d8907460d 5dbbd1b6d9 5dde252a9d 5de440065e 5e0da466fd 5e0f3d8d06
  5e382f1a17 5e3c293f3f 5e60a61ea5 5e620292f8 5e63d56593 5e6c9e9763 5e7648709a 5e8a4e7593 5ecda683af 5ed09a3c1f 5eee4decbe 5f11062963 5f11d760ec 5f1ded0f8d
  5f451c32a7 5f53bd1c2d 5f5cf12058 5f860e4754 5f89a3562f 5f9d4e26b7 5fc778d315 60134cd286 6031aa5fc7 60432874a9 60507f6aed 60a2a4a3d7 60aa44e57d 60b3ff4e43
  60b696050b 60bf013dd2 60c977cb8e 6104714425 611badb49c 61255c7059 613a0daa40 6146eeaec1 617313c680 61833e9ccb 61a5e0af1d 61b5bd54f4 61b9015dbc 61e75cc9a1
  61f7833802 61fa537115 61fe48050a 622037c027 62245f86b9 625cac0799 62616d0faf 6270476dad 627251473c 6289026854 62c9be737d 62d83a28cf 62dff2105a 6337efbd0b
  6348a66065 634bc98336 636ddeb726 637b8af5d9 639bd10e57 63b92244d3 63cd145272 63d33c2507 63d40b5c9b 63d958adb6 63e9b37811 6408ac2e0b 64203dd5da 642329aa43
  6438947e38 646af0d39b 64759f628f 6488ee6267 64936a41ac 64956216a1 64a1bbbf93 64adb16b90 64ae67cdb5 64f5ab61b2 65232f4c79 6544365046 6551273cbd 6562a55b0e
  6564fbe862 6589aa90e7 65a100f135 65a921fa8c 65c9cc5a6e 65daf64dc8 65f7e8243a 661e57845c 664cd4cf06 66524beac3 66592bb770 667f253c99 669fa35cf9 66b25d9d24
  66d512e2f0 66f0147967 66f8b78e20 672eed2cb4 674829dbce 6748f20cea 677289c528 677c44f5fe 67988e6d19 67baef5f0c 67c1042756 67dce8bfb0 67f026b19d 68047d274b
  681e0a7e6d 68270f53ab 6829f83bac 68301f85ad 683ca2a1d4 684bcfb331 68858d2ddc 6889679441 6895d4c07e 68cc26c3d6 68cd68bbac 68d3d91a11 68e428994a 68e5735e5a
  68fc012f15 691f8c60e2 692152dc1d 69220a3f55 6960722949 699346d9dc 6994e8db1a 69acc62e8a 69bde89a04 69d611f409 69d90dc15c 69e5ed92b5 6a001ff9a6 6a24213d63
  6a7d3985f2 6aa031231e 6abbd9c0f3 6abeedc632 6ac1a6f7a5 6ac7496ff2 6ae5463b8f 6ae6352191 6af6ab5220 6b32b3ce36 6b401595f6 6ba1ba4f60 6bb2d6679f 6be7b6724e
  6c21e34e95 6c38ca4987 6c3a43d406 6c3bd2e496 6c5899db31 6c628dae67 6c7ae4e5ea 6c7c9e89d3 6c813e7081 6c8577fc5e 6c9794b847 6c9a81a7d7 6ca5d70907 6cb7de5781
  6cbc9eb8ec 6cce0b78b6 6cf400d4a7 6d1f3de40a 6d373fbece 6d3ac3258f 6d4609ee13 6d4d9e0a1e 6d4ed14bc5 6d55782209 6d6c9aa387 6d705debcb 6d7d249bff 6d9828da5a
  6dd4c03096 6dd9a7ba1f 6dfbb875ab 6e07566d82 6e22466d21 6e3930899c 6e4a8454d8 6e50aec103 6e56263851 6e5c9e10cb 6e63924d0d 6e8fc09c5d 6ec67562f7 6edf8551f2
  6ee6d1c489 6eebbfbd94 6f1d2fa6db 6f1e802de1 6f3050d3df 6f3bc0b681 6f861c715c 6f9f9fb1b2 6fe7274f82 6feb61649d 700db6f6fa 7010b56daf 7014acffb6 701aa12a84
  701b2c3435 70242ae82c 702a04d9dd 703ad13773 704ca63cbe 70711bde05 70aded4c94 70bfd381d1 70c5f368d4 70cd708845 70d632e81a 70e27455a2 70e3eca5c9 710fbc758a
  710fcfd918 7123a5cde8 7145795c8e 7163cf1a98 7189770838 71bbd53205 71e2540c2e 71e766d0a4 71f20e2751 71f97cf75b 720ad57098 7210d369a4 7220de5328 7240c46fcd
  72497cb109 7292663edf 729c04ca10 72cb78e515 7310da3e00 7321831f47 734e05be2d 7369109cf3 7369a17e80 73887e3e26 738b1a577d 73c725c100 73d9c0d7cd 73fce48710
  74235ba4eb 74b2874502 74bade7c5d 74cc5d0155 753f1ae77e 7545d8ae21 7566d3d5c1 75827869d7 7599245306 75cdb2fac6 75d0f2f09c 75da44bb73 75fa5ca375 75fcefe68d
  76079468ad 760cc9a7ba 7620a46776 7675de040e 768c71d8d8 769be55f97 76a01af7f9 76a52b6b6c 76b3e073c9 76becd17b1 76bece2a1a 76d72aa681 76e81ed6c9 770e0ac79e
  7710bf77c5 771c26598b 772a0942ec 772e1943fb 77484bc985 774a57641c 7752c870c7 775ee6c97c 776120bb5e 77ba5ae836 77bd8d6f52 77d87111fe 77eba3a502 77f08abe66
  77f0ab5593 7837f93081 786248aa20 786d14cb85 787bffe05f 78a4bb32e9 78d924c0ec 78e75115d8 78fd139aaf 790998c7bc 79101f6c8c 79851ff982 7989bc6a37 798b9763a9
  79deb27551 79ee040cc6 7a3afc9dc5 7a3f7b6e24 7a4698b0a8 7aad509f0d 7ac82b21da 7aede479eb 7af4d0dbd5 7b0926d795 7b4ef5f4f1 7b71f546ac 7b7f469a48 7b838a9dd5
  7b8430e1c9 7b8d874776 7bb358fc05 7bccf688a1 7bcf604f5d 7bd43f71a1 7bfaf0e4c9 7bfbb87bff 7c05b82a73 7c08b8e749 7c0c4bc892 7c11a1f82f 7c2c05101e 7c3280dda8
  7c91f1e9f7 7c9f36e2cf 7cb5c56091 7cc1a76005 7cd5407607 7ceccd3c8c 7cfe2238e9 7d0c138112 7d0c5367a8 7d2f002974 7d366d31af 7d4a6ef5a4 7d572f73a4 7d5cb9d3a5
  7d76f3bfc1 7d8a2cab1a 7dac12938b 7dbfe00384 7df010ffe9 7dfc929c08 7e0a4769ac 7e47a6d7e7 7e51e46ee8 7e9475bc90 7ea2beb8d0 7eaa7622e3 7ec3e07f91 7edd32bf11
  7f030d53ef 7f40d4f1f9 7f50a0d7a7 7f7e6a07f8 7fa4a2c74e 7fa5aa9978 7fabc3641c 7fb3ce1d48 7fcc441674 7fcfff8740 7fef1ce310 8006b1c7f9 802a844d75 804788ebf2
  80715f06cd 807cfcc8a2 809591f0be 80e59e9310 80eda7afdf 80fb8924f2 810c2f785d 8133f97d4f 814d24f496 816ba58600 817d653846 819a6a0552 81b7fc4f5a 81cb311978
  81da2c22db 821578fffb 821ddc3ec4 8221fdc6e7 8223537e15 82382e5c2e 823d313d17 8258832591 8277553764 82844fa96d 828c0a8d9b 82d04f48c1 82d1147ec1 83362b28b2
  8343922067 835f1872fb 8378c9abf3 8385752c41 83864de92d 839c176152 83aad95f33 83d3fc3d45 83f5b88f0f 83f6439a9f 83f6bcd075 83f9eedd5c 83ff8b975b 84103807e0
  8422159092 8468f5eba2 848d000085 8495a7171e 84a88ff506 84be4be320 84c8e7f5bd 84e07c795d 84f2fa8696 852c67093d 85325201cd 8532556aee 85a09180be 85b1d84c80
  85bda8f8ee 85dc7d1c42 85e703dd12 86087cd402 861af52ff2 861d34de7c 863a854842 864cdcc83b 865a11b17e 867ea54e6c 8688c00d65 868dcf6bb6 86ae5ecf9f 86b3011895
  86eac2613b 86f127176d 8709c5c726 871d5ec4d6 8733f0d173 8743f94767 874482b3f1 87915ab461 8796d9c76a 87b72acc94 87c2d9027f 87f46b8d86 880c4a2df1 882617fae0
  88494f58b5 88559ae2ad 886fe7f85d 8871867e54 8879617d89 88e2d2fea6 88ea48af82 893452cac4 8952bc359c 8961939543 896a566548 896ecb1a86 8984b948db 8989fa2884
  89989f8dde 89b7522612 89cb5cbb88 89cebb3868 89e3a6eab5 89ec5d8050 8a287ff6ed 8a2ced9387 8a62dbb4f4 8a6f621210 8a74b47119 8a90fbc7b8 8a9453ede0 8a9e171380
  8a9f82ab69 8ab411c4bc 8ab6fd091a 8ae4793132 8afb04ac1f 8b1eee8ad3 8b2fec78ea 8b43d11674 8b4ac7ad71 8b747f18fd 8c00d2d77e 8c62f460c5 8c6ed0a340 8c7b4e958a
  8c9ea5dc67 8cba5d2955 8cd424ebf6 8ceb566c1b 8d1e740515 8d2c616efe 8d3396fdad 8d622bbbaa 8d683c4e4b 8d8c27c24c 8dc2928add 8dec1e9b84 8dfdfd86c4 8e04042691
  8e1232bdeb 8e1c6456a7 8e41127f5d 8e4535bca9 8e68eb758d 8e9f351756 8ea35a798a 8eb67694d0 8ebb071498 8ec9ec500f 8ee1bc6eb0 8ef4559e81 8f24a09988 8f3464d335
  8f48202597 8fb3e93f2d 8fc3666cba 8fc9e849b1 8fe752d607 8ffd614f3b 900db42cd5 90101adb90 906ec8fca7 907ad9907f 907ea3c8d3 909135820c 90a1f50e67 90cccfc70f
  90d7932b34 90e085fa3f 90e7fee5d9 90ec468c27 90ed423512 90f8ca28ea 91042e45dc 910a3a7ac0 9122c64746 915948989f 917ff1c282 9182e6c7d7 91893d1381 919526432f
  91993b9ccc 91f02ca56a 91f97248e0 920ada2613 92412235fc 925d214b19 92aaad60cb 92f314570e 92f8116f1d 9314ca3b6b 9316ee008f 9318b1fe58 933304aca7 9337a58812
  934ba33b88 935d2c49e9 9368fa876c 93877d055b 93ae05515b 93bbe597e6 93d30b7136 93ecd6fc5f 93f07296e8 940533b00f 94171dc93f 9438999404 94417c3133 944fbf539a
  945ca60879 9473da6a99 94a7fbfb77 94b493991b 94c77e4db1 94d26bb715 94d82a0635 94f20fc3a9 95148711fd 9514ae4c65 95179292ca 95350164d5 95422271a2 954d74a63b
  9554af8c78 9555879cd1 9558ea40c0 955ceb6af4 955d7c05cf 95623054cb 95e5cec177 95ec040db5 95fc27345e 9622dff313 96279936ba 9645c5d296 9649ffcfb8 9670268c9d
  9689af1acb 969b602cae 96a381c36a 96ad8017bb 97245cac4a 9724634139 9748f61421 975474b399 9768288236 97875baae4 979a9be04b 97a7d7802c 97bd7b2fcf 981aa105cc
  98459859e1 9848aa9a6a 987555306d 988c89ee4e 988f592f3c 98a7bc9c2e 98b13ae307 98db878a4a 9907f4e25d 99390bcae3 9944f4766b 996b3bf586 996c159e79 997b65340c
  9982904eb3 998b1ae726 999098d07f 9992b581ba 99d9d34d8f 9a0be0e9d7 9a14a15277 9a5b1709ab 9a62fbbce6 9a6aff9f64 9a8e8e2b14 9aa5f2a872 9aadfb6071 9aaf9c7c7e
  9ae437a43a 9af8818d84 9b02c1c69c 9b3452b04b 9b43a218ca 9b6384d8f7 9b664b7c33 9b9aa8cd07 9bc1af079a 9bf43720de 9bfbef524b 9c04d85856 9c0c5449c5 9c0ce8fc6d
  9c1d280e8c 9c33c55e62 9c460083bb 9c4d9cd9aa 9c676d89ef 9c7c4110a2 9c7eb7ba0b 9c8a9ca393 9c8bac28c1 9ca08f717e 9ce9bc56f1 9cfe9dcfcd 9d0c71b3b2 9d37f06f01
  9d3a7dafa5 9d41407ff7 9d488d703b 9d558126b0 9d57f568bf 9d65b4f258 9d7acf19f0 9d8ff0961f 9d9548d04d 9d969bf00f 9db73ef643 9df0b5d78a 9e313c098d 9e3620e50e
  9e7fb4fca1 9e8a3b98bc 9e9b6db936 9ea11e8772 9ebec63fb1 9ecc4d38c5 9ee038fb14 9eec0b47d1 9ef4b64c79 9efec2ae37 9f076830ef 9f0eea3bf1 9f27a1431e 9f51e6169e
  9f63a293b3 9fa5675f8a 9fd2ee62d3 9fef48f7f8 9fff356d95 a01cff57bd a05113b43f a05cf6fabd a064a85d9e a0849502fb a0961f0e49 a09d4af54f a09d96658c a0cef423aa
  a0d07af698 a0dbf0a454 a10422ba4c a11fdd2083 a125dbaa95 a17cc6a1cb a1894c5c42 a18d1df8ac a195be2f06 a1adbc2452 a1be7adcd9 a1d347117c a1e193e9c3 a1e2028bcf
  a20c4bc196 a24f2bbdb3 a25d8b88c2 a25db9e735 a276001725 a27e5f8af5 a2e0a8f220 a2e7f909d1 a2f1a11174 a2f9f7e971 a313908531 a334298bfe a38338b859 a38b3cc528
  a38b4945be a38e69f589 a3a6919561 a3aef8a74c a3b0098297 a3c79b683a a3c8e470a3 a3d3155b36 a3ec303d2d a3f0d3e352 a3fd1f5a23 a4014b92f8 a413d3ab31 a420c05b7e
  a443aeaafe a443f1cea6 a476836c7e a483d84a1f a4997bbece a49a4cb3e3 a4b89cb18d a4de94c467 a4e119ffa5 a4f837f16c a52760b25f a527c0bd5d a543817a3d a56026831a
  a5b193801b a5bf89b128 a5fd481dae a61878be15 a619fd2df7 a659ab2551 a6608ade66 a6e7799b02 a6fda95fa0 a71ef18f5f a727ef032e a72af6507c a759b4c1fd a762332ed1
  a77169dc40 a7ab0bf6f1 a7af2eb95d a806675c23 a819173ecd a81a4a5994 a81c5d479e a83677b5db a869dd5f48 a8881d4a84 a88e1bc152 a890acf8fb a8a7b13ba1 a8ab63a787
  a8f0e351de a908d38051 a90ae36469 a91be45b86 a93f594f10 a93fa66dc9 a96794962e a991fba1f1 a9bd6d6d19 a9d1c15583 a9e3d77fac a9f04f4700 a9f6bbc931 aa0bd12fbf
  aa317c9460 aa3a530fc9 aa417e10c2 aa46b07399 aa508b5b28 aa606a0edd aa8bca4c97 ab02c2030f ab23c207fd ab73561f5c ab81a0ab42 ab8b1354e3 ab93d99ead abb7eb5efc
  abc688564d abc8a4f0bb abe03ee75c abe3e0dff7 abed0251aa abf7b38afd ac055c449c ac1014516a ac326c4a24 ac38f4c451 ac3ebc2224 ac4203dbb4 ac43b2e7e2 ac5e893484
  ac66a6d987 ac799140c9 ac84ee2cfe ac91d704bc acb0f28050 acbb2f280f ad02953b8a ad04aa7837 ad103a517d ad26ba3f76 ad371598ec ad51b1cfbb ad52fcd505 ad539bcad9
  ada2b1672b ada631cb8b adb8132988 adbed2ac4d adbf27f9ad adc63d64de addd0f5b34 adde1dc4d0 ae06bf358f ae0db0df15 ae0ebaf23f ae1c99d103 ae310f9447 ae7f36c9c4
  ae8aa3b738 aea486bafd aec08fc362 aecce19659 aee3a2a592 aeea4edae4 aeeaeb4195 aeecd2cbe9 af34d53fec af6be93899 af6c33e858 af8d954f3d af9a4a3db2 afa9fd06b2
  afb9363a73 afbc65a513 afc478d470 afca1b7413 b0724ad3a4 b077cb96c6 b098a8eae2 b0b808b39c b0e1c1bc31 b0f1395e71 b109749800 b11801f414 b128959415 b17d318ec3
  b19ed04372 b19f35c77d b1a2104bcd b1a262275c b1a62f1931 b1a67a321d b1abd0637c b1ede6692d b1f32a70ef b205a57925 b218b54e89 b27badc6af b28345ded6 b291de4996
  b29606e1b8 b2a20223af b2e5f79161 b3091160b8 b325cf86b1 b339523a49 b33e37525c b3417af50d b34cad6677 b353410599 b356481477 b37e5848f5 b38288f291 b38f658e79
  b39975ba5b b3d561ce17 b3da7a178a b3e70b6d20 b3f2490e09 b3f80029f2 b404e35a78 b40609fab9 b4113c29fa b41e4f8839 b4263d6043 b45a6ab61f b464884a2b b4735f2dee
  b477fa33cf b47e5e5891 b48aa37c50 b4a1ccdf64 b4bc1350b4 b52dd128ea b555dddb56 b559540a5b b55ffda4ce b57d0d4d33 b589e96b0c b596367837 b5b944872f b5c26209a3
  b5eef03d6f b612b60144 b62a31de92 b6352dfd1c b639d378b5 b64e8ce527 b662c35469 b66cf01da8 b6d15452ae b6e2324b9e b6e39716e3 b6f1775776 b6f17ee7cf b71a5b87b5
  b742614cbe b749f765dc b77fb404fe b780f235d8 b7923905f9 b7a03f0e49 b7a2b2bab2 b7b3af4788 b7cf4aa529 b7f79bf647 b7fec14a0e b8039c1e3a b8261b21f4 b86922ce7c
  b870348c3f b88dba0e5d b8a9cabcc0 b8bdece56b b8de6f6706 b8e2013293 b8ea7213d1 b924853c9d b95cedc93e b968880539 b97687092a b99a3b08d8 b9a2f72b8a b9a647998a
  b9a80ecd1b b9c7e4a1ab b9cc01944d b9d43e5ed4 b9e7583754 ba01ff8dae ba15604efd ba22c11dc8 ba4c1d23a9 ba616f510a ba65974dfd ba7b0f8491 ba7d8188d6 ba85f72b4e
  baca5b6ddf baf50bbfa4 bb24fe7865 bb47e167e0 bb742b340d bb7db58e19 bb8dc471f7 bba6ac13b6 bba99194db bbac006a36 bbbee5d99e bbc0b43b46 bbca0152ea bbe7a9617c
  bc01c46168 bc0b3fe3f7 bc174bc047 bc2e4a0403 bc4d96f7da bc53372ad2 bc6cf91038 bcd8ecdd2f bce509b045 bd245e2e85 bd36410ddd bd5688daae bd5ade4ce2 bd8114e59f
  bd89ef83e8 bd9ae1832e bdbf6e37e1 bdc5908c22 bdec6bd4fc be016c0399 be102f8779 be10ad48b3 be1d7afabf be26297d83 be2e95a34a be4034e8f1 be4eff4dca be8d375cd7
  bec7e5ddc4 bedd61e44a bef67f693c bf15eb1407 bf1f5f8377 bf230b1fbf bf3de801d0 bf7d30b8ce bfbdbffc8e bfc761c6d1 bfe9a1fd39 c059370fd9 c0a543e770 c0db52a0ec
  c0ef25cc77 c10c60023f c1191a1a88 c1355e143e c15129fb55 c169ac97eb c17879d359 c19d19afb7 c1bf7a2139 c1ceb8ccf8 c1e8ac2942 c209a7e1c1 c20d89afbc c238d27532
  c23d9e6ba3 c244250e59 c247277f73 c2a3d50e6b c2b30dd290 c2b3869e5d c2cd4f1fcc c2dc311124 c30d6b03b6 c3118584c6 c316fc960c c31d840ed1 c320e16745 c3533bac82
  c355874441 c3719fe2dd c3751542c4 c375ec949e c3b332d7a0 c3c8fae272 c3d0034838 c3dc1f5aae c40c5d83e6 c4380348ee c46a615ba0 c4880cd33d c4b78fb902 c4c5af2dd0
  c54b0c8f59 c569bb96bd c56f16a6a3 c5bcf49526 c5caed575a c5d837107c c6195d337d c63942b1be c65d085c3c c66aec1be3 c6728a8337 c67b49874e c67f40dc13 c68631f355
  c699088f78 c6b4f3e8a8 c6b99b22de c6d58d8563 c6f2d18dab c71aab346a c72a9dbc3c c73533ecae c740c08764 c74a3040ea c76b7e7e0a c7aaa4df01 c7ae237980 c7cd50169e
  c7d1d290f6 c7f8351e30 c80e8d48b3 c8264a6430 c82fd2fd21 c83b4ec89b c84b9793a8 c85b2b7b01 c875fe1175 c87ea9a42a c8837638d2 c89e7545dd c8ae9f82ba c8bdb8f933
  c8ca6e61a3 c8dd087a3d c8ff52d1b2 c90efb1452 c91735abfa c91ce0c511 c960c4037a c973661a9b c981f271a7 c998427909 c9a2e92549 c9a74d93d7 c9af334117 c9b2e6b49f
  c9b605937e c9c5085eeb c9c69d66c7 c9c6fdcc1f c9cb25d5f7 c9f3b6bd50 ca3b5cbdcf ca3cb27343 ca3d4dfd00 ca7ab0bf19 caae79da9f cacb69f978 cae720f71f caf0e9e8c2
  cafe254a11 caff170b85 cb2aa095eb cb37a9444a cb600472d4 cb70b72bc8 cb7d82bd76 cbb0539835 cbb3638fe0 cbb7362049 cbd44e9b2d cbdfc7d955 cbf50b28ca cbff63866d
  cc12745dd7 cc2afd1396 cc3448dc88 cc5a1c6bd7 cc5eec7b06 cc6d3aa31b cc834ea65d cc8bc9971f cc99b6adf4 ccae7302d8 ccb45f9d19 ccdec44b33 cd0446a685 cd2bb84011
  cd32a5f5bd cd34ad5ba7 cd437074c6 cd49c9f5fc cd4d6572c9 cd5b77c2ce cd77fc84d4 cd7d7b08a4 cd913c5f8d cddbe2d465 cdf9c115ae cdfe45eb83 ce2e04b6e9 ce79c71481
  ce8d5d8b3d cea0a0f33b ceab09a065 cebabfef94 cef035854a cef0c7cd20 cf25281f46 cf294daac3 cf68147992 cf8b427fb3 cfa59444ba cfd1c5aac9 d0071db4d8 d024781b89
  d029572cb8 d02bad9195 d0329beedb d04e332e2d d0509c7653 d060ecf28c d06976ead2 d069ea5b74 d087fc7e43 d0c2da719c d0c76f15a9 d0c88213d7 d0d4831ff5 d0d4ab09d9
  d0ec7b5547 d0f2e6680d d0f73f159a d1351841ad d192918833 d19f133fca d1a37f037e d1d88c9f1d d1dd1815a5 d1ee61760e d236f8cab9 d23da754de d24933489a d26c115123
  d28f903b72 d2e96328fb d2ed59b202 d2fa1aa640 d2fb4c4287 d3065d5800 d31ccc809e d32a1c5b21 d336c97d8f d33c2bdeac d33c54f521 d370da3bc8 d37621a63a d3a726effa
  d3c37547b0 d3e5384f1e d3eade1ed7 d3f503a4d3 d3f662f285 d3f8f82931 d407e32ea1 d413a4c81e d466ce7a31 d480faf76b d49978846b d49cbd7b99 d4a563a4af d4b8b2cb4c
  d4be130f5b d4bfcca8b9 d4dc2ef899 d4f80d159b d502285a89 d5118c787e d52f408e27 d5301d1467 d5503b87c7 d5550a3e8b d567f528b9 d575a30191 d577f898f7 d57f6ad24d
  d58fc2398f d58feb48ee d5a06daabe d5bbbdf2ba d5de272779 d5f060c4ab d6164fc211 d618c12815 d6362d1b2d d637d1a614 d63f85bee4 d667d8e482 d67e884f82 d67f02fb12
  d680e115ad d6821261a2 d6af62f43f d6b7311d2d d6bdea44a5 d6ccca248c d6eaf41cab d6fd94ea9f d70d38f2e7 d70f8f3a2a d711251d36 d741e9fbf3 d748ecb339 d74d2dad54
  d764157a87 d76a4d08ef d76b6b904a d76d51d73e d79865a109 d7a1954f82 d7ce63e11a d7d3e949e6 d7d642b1da d80bbf7f61 d80fdbf64f d8170fe90f d81a4b7cd7 d8219dce32
  d86cd5fc48 d86e840281 d8b42c99fb d8cc4d3018 d8cc7c7901 d8e274b2cc d94b67a9fd d964db419b d964db964c d9c377f45e d9c8d6c332 d9d3250b1c d9f0638fc8 da0cdfd4cc
  da1812a3e4 da1ab7d58a da2ca6a695 da351adb47 da3966fe10 da3a7be89c da5f6e677f da6caaf269 da9757f880 db0ac1855a db0c3d3509 db28eb5a35 db3610ff42 db48283901
  db55bf8156 db5dc15bd4 db71cd7e06 db737d016e dbc26778f0 dbc7b9c448 dbcaa9117c dbe9f44014 dc0cbc15ef dc1de5480a dc666e39ee dc8f3e3b07 dc982965bb dcdbab4d03
  dd28a8fd90 dd33afa43e dd468827d5 dd4d7eb4eb dd5431cc26 dd58087fd4 dd5c39d9be dd6d90f468 dd8843168d dd9aa8a9e0 dd9c9508fe dda3322f54 dda366d2dc ddb865565e
  de0710600b de0769b2cf de3faf9089 de459971ca de8b281260 dea231c80f deb0274fcc dee69f20c7 deedb24d5b df0ce602ef df1b51dd40 df1fb430ea df21acba91 df2365cf5d
  df38424128 df7452b36e df7abad2bf dfa12cd0e2 dfa19abc2e dfc39f8ffa dfd8dd8982 e00d031016 e0298d7c8c e06838953d e06bc07055 e09896828f e0a695410d e0c139c183
  e0cfd8305c e0e7f4b289 e0f2c2759d e12406e9e1 e12ac3b574 e142f689b9 e14bc5d450 e17c3c0151 e193a937db e1a150de86 e1b6e3ee7b e1ca7c8bac e1e74fee66 e237cd7765
  e23e64de9a e23ed96a86 e26e3100b4 e297bc6e9d e2a126856f e2a265fd14 e2a695d07b e2b25229ad e2b64dc108 e2cec94192 e2d20a22cd e2ed9c3a44 e2fa70a639 e3082514db
  e30d8c33ed e31c62132a e320f33a94 e33576cb04 e349f00570 e36ce60d71 e37c54092f e3bd72eecc e3c5538e47 e3cfdf47d7 e3de148970 e3ef958d7d e40e6b9021 e41473df55
  e46135e364 e465350d48 e47793ffce e4ad8ceeda e4f6dba831 e52194525b e5309acc78 e53d4195a7 e5456dadeb e564a0c9ed e578e0749c e57f550673 e5840ee212 e599e2f039
  e5a6f082d3 e5bd572ff7 e5dfccdd37 e5e47ed759 e5fbd94500 e605450b4a e61488de2e e6203c688c e63e00a6f2 e64003cb9f e66e916a70 e69b49b9b5 e6bbde551b e6c0f6a9d4
  e6c6716581 e6f2112f36 e6f676d81e e6f7fb8a6a e6fa10a826 e70de48f7e e7252923d1 e7302b916b e74e09c8bf e7531cc14d e754a21eca e7570be3ad e76cc7937d e7797d76c4
  e78210bb72 e79773295d e7ac05524d e7b6746667 e7c65244eb e7ed17ade1 e7f27fe458 e7fce6b0da e80240f190 e822e57c4a e836132e3c e851cd158a e85d5a5437 e868f6ef7a
  e87b2bf3da e87daeebc3 e887defe09 e8980c8c0c e89f146aeb e8b8b33c88 e8ddfd16b8 e8e76f4522 e8f3a07978 e9021fe570 e93644b4c0 e93fdf15bb e944508ff8 e9594d9749
  e97e3afa5c e990c32b7e e999df1cdf e9a340612a e9a62dd2b0 e9d2b4652f e9e5a1bfe2 ea57a908b5 ea8c910a9c ea965d2a80 eaf253a083 eb0bdd8d53 eb3340e260 eb35202c34
  eb352d97c6 eb52a0c82c eb6a040716 eb84ebbf9f ebbe6f86ca ebc4820851 ebceca1e90 ebcf94f1e6 ebd4405b7b ebe1b876d9 ec3bac3f97 ec5003cc9c ec780f8d6b ec813804de
  ec8368aace ec8fe895a2 ecae0208e2 ecb5c36535 ecba687e25 ecd22768cc ecd906ff6e ed04859ebb ed067f4429 ed08ffde66 ed14ce8382 ed22817d80 ed4ad75f0f ed795690c1
  ed9928fbeb edb5820fd4 edc214d2e5 edce81fee5 eddc3294a4 edf28854fa ee19e9c86d ee2396f2a8 ee243887fb ee29e9439f ee685c386c ee6c66dd84 eec24385c1 eef0c7eac7
  ef134b9c6f ef166401bd ef2aea1b2d ef4ca1022b ef57f3a9c4 ef5c193652 ef6423161a ef66c51246 ef6b5fdb9d ef71a0a241 ef891439be ef97bd909b ef99dc63f1 efabd9e497
  efc9218474 efcd209a57 efde653d9f f0359d00fa f04588325e f04c082ea1 f04f2edf4c f054b16ca2 f0a1165a88 f0bf4cdafb f0f10f9bee f104fc28f3 f12a670b90 f140f890bc
  f1454e558f f14684d52a f148faef9f f15c1c98fb f19b89b089 f19f4146f8 f1ad4f1de2 f1d040c15a f1e56f08b4 f1e8291aa7 f1e8adce6b f1efbc291d f20dabdee4 f20dd566fb
  f21a9b1a62 f21b1f0e13 f21e715b32 f235e6fb3c f24ac41611 f2572df25e f294758f8b f2967078f7 f2a1188d69 f2c07bb990 f2d39f05e8 f2d498c49f f301c952da f30d14d867
  f323931ea1 f32a0e2243 f340921283 f35a7a86e1 f369140a23 f386526848 f39c37ae2d f39e29427e f3c50476c3 f3c6a5dbf0 f3de68bea6 f3f9421929 f4164c0b9e f4185312ac
  f4248ecf61 f429dc5a68 f43effbd1b f43f6d0bd3 f44427d579 f45544d508 f4802a5290 f485296234 f48f7ed503 f4a2633a61 f4bb9a7187 f4d179d6eb f4e7ac7ed4 f4e8f096ac
  f50b219480 f519c74f7c f51cd49a95 f56a9ba987 f58c991860 f5eb84a3c6 f5ed5d2bc3 f60c3c84c2 f612d84d76 f629458411 f644422c01 f645a3ea4d f665ede354 f6701d1bb2
  f6b0596d08 f6ccb739f2 f6d3535d47 f6d9f16f05 f6de91e17a f6e87d016b f729aa2d1f f742e42e16 f7452d8c32 f76cf1b422 f77367150e f79f826fba f7abb2151c f7ccc9d5e8
  f7cdd97c40 f7de7cdbbb f7e2025d75 f80b02a6d0 f831cdb4bc f8325888e8 f849b66058 f84b643471 f85236d0a0 f8725913c7 f887d835fe f88ddfe315 f89d27a1e1 f90ead5cf6
  f921abf1bd f92a4f58b6 f92af06b38 f93525c598 f93e114d8d f94d5f65cd f97902394b f9d0f5a129 f9db2b7055 f9e4e72053 f9f49a848a fa0b3f623a fa0d8fabe1 fa555667dc
  fa6c33a5ee fa7297fdbc fa9de0b3c1 fab7423ee4 fab9be7975 faec498e75 fafbe59a9d fb373e039b fb413ccbdd fb8d738f1f fb9b95062d fba69a6d7f fba6b566c7 fbadb1b4fc
  fbadfd29c5 fbe08fd828 fbec56b12d fbfff1b5eb fc17145936 fc3a1ae7c6 fc433c66f2 fc51db29d6 fc5235c217 fc566f7600 fc72d32f69 fc9530deb7 fc9869f3a7 fcb37d4b3f
  fcc8efa092 fd15cf1a44 fd3f43fe28 fd5db39706 fd603b19b9 fd68d99f35 fd693c13c5 fd7b5f170c fd9d7758a4 fda2afb9b3 fdb605330b fdd5c289f5 fdf9e0c75a fe02cf6252
  fe16d96fa8 fe1d5981fe fe40e7ab81 fe4e7f08ce fe9b01b970 fea647dca9 feabdc03da fec47a0cc2 fecd57b75f fed25f43c2 fed82ec4bb ff12879964 ff279e57cc ff3094f644
  ff3f201c4b ff588c8b7e ff589944ac ff7271e0cc ff7d52cc71 ff7daf0032 ff7fc8c0f4 ff98010cc8 ffbef254d1 fff8eba180
