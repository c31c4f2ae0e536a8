# What rule files of format 1 may still write, and what it is called today.

editions:
  din4019-current: din4019-unconfirmed-edition
  din4019-current-rafts: din4019-unconfirmed-edition-rafts
  din4084-current: din4084-unconfirmed-edition
  din4085-current: din4085-unconfirmed-edition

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
