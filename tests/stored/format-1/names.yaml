# Every name that a rule file could use when format 1 was released, by code and kind of element. Never edit this list.
din-1958:
  all: >-
    D_Pr D_Pr_min E_s I_C U anchor_acceptance_settled anchor_acceptance_tested anchor_group_stability_verified anchor_group_tested
    anchor_site_examined anchor_system_approved anchor_tests_comparable bottom capillary_cohesion_lasts cohesion cohesion_investigated
    collapsible_soil compression_curve compressive_strength consistency consolidation_coefficient dam_bearing_verified dam_seal_durable
    deep_slip_plane_verified deformation_modulus deformations_verified density_index displacement_verified distant_loads_concentrated drains_both_ways
    durable_rock earthquake_stability_verified eccentricity_precautions embedment_stays erosion_protected excess_pore_pressure facing_verified
    fines_govern firm_below_profile follows_din_4124 follows_eab footing_groups_verified friction_angle front_ground_secured frost_protected
    further_settlement_verified gamma gamma_buoyant gamma_eff gamma_w grain_unit_weight group h_i has_heavy_buoyant_layer heave_subsided
    incompressible known_good_ground layer_top level_ground lift_off_verified liquid_limit long_standing lowered_before lowered_water_table
    made_ground material_factor_cohesion material_factor_friction material_factor_undrained material_factor_weight member_strains_compatible
    negative_skin_friction neighbours_affected organic_content other_mechanisms_verified other_sides_verified overconsolidated perched_after
    perched_before perched_seal perched_water permeability pile_base_resistance pile_cyclic_resistance_verified pile_design_strengths_covered
    pile_drag_apart_from_variable pile_driving_formula_justified pile_dynamic_result_justified pile_lateral_movement_verified
    pile_lateral_tests_reached_design pile_lateral_verified pile_material_verified pile_neighbours_verified pile_punching_excluded
    pile_serviceability_verified pile_set_measured pile_shaft_friction pile_tests_comparable pile_tests_corrected_for_drag pile_tests_waived
    pile_values_justified piled_raft_approved piled_raft_interaction_modelled plasticity_index preloaded profile_bottom progressive_failure_examined
    punching_verified q_c raft_central_loads_considered raft_disturbances_considered raft_documents_complete raft_in_building raft_section_verified
    raft_stability_verified raft_tension_covered raised_deformation_demands rapid_loading refusal:saturated_for_buoyant reinforced_block_verified
    relative_density reloading_modulus residual_water_content rock_slope_verified sample_height seepage_from_flow_net seepage_verified
    seismic_check_required seismic_design_verified settlement_sensitive sigma_v situation sliding_verified slope_stability_verified
    slurry_trench_verified special_features static_loading stiffness_coefficient system_approved t t_bottom t_top test_piles_unharmed time_curve
    undrained_friction_angle undrained_strength uplift_slab_verified void_ratio wall_drainage_assured wall_joints_verified wall_sections_verified
    water_cohesion_justified water_regime_unharmed water_table
  anchor: >-
    A_t E_p_k P acceptance_tests actions anchor_spacing anchor_type applied_test_load combination creep_line creep_rate f_t_k f_y_k head_resistance
    in_group kind leading n_Q permanent_anchor present psi0 psi1 psi2 refusal:too_many_variable_actions s_a s_b suitability_tests t_a t_b
    test_resistances tested_on_site
  footing: >-
    A A_carrying F_buoyancy G_F H_b H_b_i H_b_lasting H_l H_l_lasting M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting
    M_l_lasting_max M_l_lasting_min V V_G V_G_sum V_Q_down V_i V_lasting V_settlement actions at_one_point at_rest_ratio b_B b_load b_other b_overall
    b_x b_y backfill_height base_drains base_friction_angle base_tilt beta boundary_depth boundary_shift braced c_v_layer check:settlement check:tilt
    combination consolidates construction d degree_1d degree_by_test degree_mean degree_of_sample degree_t depth diameter drainage_path dx_load
    dx_other dy_load dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z
    face_displacement_ratio face_reaction face_spacing fall_b fall_l figure:footing_section figure:settlement_over_time figure:settlement_points
    figure:stresses g_E gamma_B gamma_gained gamma_lost geotechnical ground_is_uneven ground_slope h_E h_w has_broken_outline
    has_companion_for_bearing has_inclined_boundaries has_mismatched_load has_moment_along_length has_neighbouring_footings has_neighbouring_loads
    has_neighbours has_settlement_points has_settling_moment has_stray_boundary i_M_b i_M_l i_z i_z_regular inclined_boundaries inner_diameter
    inner_radius is_boundary is_round is_vertical_and_central joint_gapes kind l_load l_other layering_factor leading length limit_ratio load_depth
    load_diameter load_end_pressure load_factor load_factor_low load_force load_inner_diameter load_length load_outline load_per_length load_pressure
    load_rotation load_shape load_width load_x load_y loading:actions loading_time loads_at long_term low_side min_embedment mirror
    mobilised_passive_force n_Q neighbour neighbour_line_distance neighbour_line_load neighbouring_loads omega_F omega_other openings
    others_are_placed p_M_b p_M_l p_gross p_neighbour p_net p_other point_is_on_footing point_x point_y position present profile_reaches psi0 psi1
    psi2 psi_settlement r_P r_load r_other radius refusal:broken_outline refusal:diameter_without_circle refusal:embedment_beyond_depth
    refusal:impossible_perched_water refusal:impossible_ring refusal:length_without_rectangle refusal:lowering_upwards refusal:mismatched_load
    refusal:moment_along_strip refusal:openings_beyond_base refusal:stray_boundary refusal:tilt_with_loads_on_top refusal:too_many_variable_actions
    relief_counts remark:not_placed remark:settlement_only rigid rock_resistance s s_P s_P_alone s_at_point s_axis s_either_x s_either_y s_end
    s_flexible s_from_neighbours s_inclined s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_quarter s_rigid s_rigid_alone
    s_section_b s_section_l s_slice s_structure s_t s_water seal_is_boundary self_weight_factor self_weight_factor_low settlement_limit
    settlement_points settlement_time shape shape_other share_built side_surcharge sigma_full sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area
    sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water size_given sizing:depth sizing:diameter
    sizing:length sizing:ratio sizing:square sizing:width slope_is_known squareness sunk_in_contact t_other t_s t_s_water t_water_full thickness tilt
    tilt_b tilt_is_sought tilt_l tilt_limit tilt_point tilt_side time time_built time_in_test water_changes water_falls width with_neighbours x_F x_P
    x_mirrored x_other x_section x_sought x_tilt y_F y_P y_mirrored y_other y_section y_sought y_tilt z
  pile: >-
    B_G_k B_Q_k E_ph_k H L_dry M N R_m R_static_m R_t_m T_k actions applied_test_load base_diameter become_working_piles calibration combination
    diameter drag_force e_ph_k evaluation fully_embedded gamma_attached_buoyant gamma_attached_dry grid ground_tests grouted head_depth heave_limit
    inclination kind lateral leading length load_heave load_settlement load_tests modulus_from_tests n_Q n_piles neutral_depth permanent_structure
    phi_attached pile_type present psi0 psi1 psi2 refusal:too_many_variable_actions settlement_limit side sigma_h_k sizing:length slender
    stiff_structure tension_group test_direction test_kind test_soil tested_on_site y_k
  piled_raft: >-
    N actions combination kind leading n_Q present psi0 psi1 psi2 refusal:too_many_variable_actions total_resistance
  raft: >-
    A D EI_b EI_l E_s_least E_s_lower E_s_upper L_e M_b M_b_k M_l M_l_k M_stiffener M_stiffener_k M_total Q_stiffener Q_stiffener_k Q_total V V_down
    V_full V_i V_k V_middle_b V_middle_l V_single V_sum a_min action_case action_share allow_tension allowable_pressure allows_flexible allows_linear
    allows_rigid allows_subgrade_reaction area_load b_i check:base_tension check:convergence check:documents check:equilibrium check:mean_pressure
    check:method_flexible check:method_linear check:method_rigid check:method_stiffness_modulus check:method_subgrade_reaction check:scope
    check:section_design check:settlement check:settlement_of_layers check:structure_stiffness check:uplift_stated combination contact_share
    contact_share_k deformation deformation_ratio depth elastic_modulus envelope few_single_loads figure:raft_diagrams figure:raft_tables
    follows_ground g_F gamma_B ground_known has_load_across_beam has_shapeless_load has_undeclared_case highest_water_table imbalance in_panels
    irregular_ground is_long is_rigid is_single k_s l_i l_max l_min leading length line_load load_case load_factor load_length load_width loads
    loads_can_move loads_in_middle loads_on_raft low_stiff_building lowest_water_table m_abs m_hogging m_hogging_k m_hogging_k_beam m_hogging_k_slab
    m_k m_k_beam m_k_slab m_sagging m_sagging_k m_sagging_k_beam m_sagging_k_slab matching_actions mesh_change mesh_tolerance method method_allowed
    method_used middle_share middle_share_b n_action n_few n_permanent n_variable n_ways nu one_axis only_area_loads peak_ratio poisson_ratio present
    pressure_limit psi0 refusal:load_across_beam refusal:rigid_along_one_axis refusal:shapeless_load refusal:stiffened_beam
    refusal:undeclared_load_case refusal:walls_without_stiffening refusal:water_tables_out_of_order remark:finite_slab
    remark:forces_include_superstructure remark:no_limiting_cases rigid s s_i s_layers s_max s_mean s_tilt sag self_weight settled_change
    settlement_limit shape sigma_cap sigma_m sigma_max sigma_max_k sigma_min sigma_min_k solution stiff_system stiffener_solution stiffening system
    t_ground thickness trough uniform_layer v_abs v_envelope v_envelope_beam v_envelope_slab v_k v_k_beam v_k_slab variable_actions variable_raise w
    w_max w_min walls_x walls_y water way width with_psi x x_i xi_k y y_i
  loaded_area: >-
    A A_carrying H_b H_l M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min V V_i
    V_settlement actions at_one_point b_B b_load b_other b_overall b_x b_y base_drains base_tilt boundary_depth boundary_shift c_v_layer
    check:settlement consolidates degree_1d degree_by_test degree_mean degree_of_sample degree_t depth diameter drainage_path dx_load dx_other dy_load
    dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z fall_b fall_l
    figure:settlement_over_time figure:settlement_points figure:stresses gamma_gained gamma_lost ground_is_uneven has_broken_outline
    has_inclined_boundaries has_mismatched_load has_neighbouring_footings has_neighbouring_loads has_neighbours has_settlement_points
    has_settling_moment i_M_b i_M_l i_z i_z_regular inclined_boundaries inner_diameter inner_radius is_round is_vertical_and_central joint_gapes kind
    l_load l_other length limit_ratio load_depth load_diameter load_end_pressure load_force load_inner_diameter load_length load_outline
    load_per_length load_pressure load_rotation load_shape load_width load_x load_y loading_time loads_at long_term mirror neighbour
    neighbouring_loads omega_F omega_other openings outline p_M_b p_M_l p_gross p_neighbour p_net p_other point_is_on_footing point_x point_y position
    pressure profile_reaches psi_settlement r_P r_load r_other radius refusal:broken_outline refusal:impossible_perched_water refusal:lowering_upwards
    refusal:mismatched_load refusal:no_area relief_counts remark:area_settlement_only rigid s s_P s_P_alone s_at_point s_axis s_either_x s_either_y
    s_end s_flexible s_from_neighbours s_inclined s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_quarter s_rigid s_rigid_alone
    s_section_b s_section_l s_slice s_structure s_t s_water seal_is_boundary settlement_limit settlement_points settlement_time shape shape_other
    share_built sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered
    sigma_z_perched sigma_z_water squareness t_other t_s t_s_water t_water_full thickness tilt_b tilt_l tilt_point tilt_side time time_built
    time_in_test water_changes water_falls width with_neighbours x_F x_P x_mirrored x_other x_section x_sought x_tilt y_F y_P y_mirrored y_other
    y_section y_sought y_tilt z
  slope: >-
    R_t_k T_k bond_length circle circle_radius circle_x circle_y facing facing_height facing_pressure facing_pressure_variable free_length
    greatest_member_angle impounded_height kind least_loaded_depth material_factor member_height member_inclination member_length member_spacing
    member_type mineral_seal pressure pull_out_factor reinforcement relies_on_drainage solidified storage_volume structure surcharges surface
    water_line x_from x_to
  wall: >-
    H_crest M_crest V_crest at_rest_coefficient at_rest_share backfill_slope backfill_slope_length base_friction_angle base_thickness base_width
    compaction_depth compaction_pressure construction counts_front_soil crest_kind crest_loads crest_width earth_pressure embedment front_water_table
    gamma_wall ground_slope ground_slope_length height p_live permanent_surcharge relies_on_drainage sizing:width stem_width toe wall_body
    wall_friction_angle wall_shape
  embedded_wall: >-
    A_E A_G A_G_M2 A_Q A_Q_M2 B_h B_h_M2 E_ah R_support V V_M2 actions at_rest_share base_resistance base_resistance_tested e_ph_given earth_pressure
    embedment from_earth_pressure front_water_table hydraulic_gradient k_s_wall kind p_live passive_adjustment passive_friction_angle
    passive_resistance passive_resistance_M2 psi0 relies_on_drainage retained_height roughness s_h shaft_area shaft_friction sigma_h_given stage
    subgrade support_depth support_friction_angle support_spacing support_type supports upward_friction_angle wall_type z_subgrade
  uplift: >-
    C_k G_slab L_Z L_dry Q_dst Q_slab R_t_k W_k W_k_min W_unrelieved cohesive_backfill delta_wall earth_pressure_min earth_pressure_upper
    gamma_attached_buoyant gamma_attached_dry given_weight grid has_slab n_Z permanent_structure phi_attached phi_spur plain_concrete
    reinforced_concrete resistance_from slab tension_piles water_head
  heave: >-
    C_k S_unrelieved buoyant_weight favourable_ground filter_thickness gamma_body gamma_filter heave_soil residual_head seepage_force wall_embedment
din-2010:
  all: >-
    D_Pr D_Pr_min E_s I_C U anchor_acceptance_settled anchor_acceptance_tested anchor_group_stability_verified anchor_group_tested
    anchor_site_examined anchor_system_approved anchor_tests_comparable bottom capillary_cohesion_lasts category cohesion cohesion_investigated
    cohesion_is_doubtful collapsible_soil compression_curve compressive_strength consistency consolidation_coefficient criterion:artesian_water
    criterion:beyond_ordinary_works criterion:demanding_structure criterion:difficult_anchors criterion:difficult_foundation
    criterion:difficult_ground criterion:difficult_piles criterion:neighbours criterion:ordinary_ground criterion:ordinary_works
    criterion:seismic_check criterion:seismic_situation criterion:spatial_inflow criterion:special_structure criterion:special_works
    dam_bearing_verified dam_seal_durable deep_slip_plane_verified deformation_modulus deformations_verified density_index design_situation
    displacement_verified distant_loads_concentrated drains_both_ways durable_rock earthquake_stability_verified eccentricity_precautions
    embedment_stays erosion_protected excess_pore_pressure facing_verified fines_govern firm_below_profile follows_din_4124 follows_eab
    footing_groups_verified friction_angle front_ground_secured frost_protected further_settlement_verified gamma gamma_G gamma_G_E0 gamma_G_GEO3
    gamma_G_dst_EQU gamma_G_dst_UPL gamma_G_inf gamma_G_stb_EQU gamma_G_stb_UPL gamma_H_favourable gamma_H_unfavourable gamma_Q gamma_Q_EQU
    gamma_Q_GEO3 gamma_Q_dst_UPL gamma_Q_inf gamma_Q_stb_UPL gamma_R_e gamma_R_h gamma_R_v gamma_SLS gamma_a_anchor gamma_a_nail gamma_a_reinforcement
    gamma_b_tested gamma_buoyant gamma_c_GEO2 gamma_c_GEO3 gamma_c_UPL gamma_eff gamma_phi_GEO2 gamma_phi_GEO3 gamma_phi_UPL gamma_s_tested
    gamma_st_empirical gamma_st_tested gamma_t_empirical gamma_t_tested gamma_w grade grade_by_index grade_by_strength grain_unit_weight group h_i
    has_doubtful_layer has_heavy_buoyant_layer heave_subsided incompressible known_good_ground layer_top level_ground lift_off_verified liquid_limit
    long_standing lowered_before lowered_water_table made_ground material_factor_cohesion material_factor_friction material_factor_undrained
    material_factor_weight member_strains_compatible mineral_class negative_skin_friction neighbours_affected organic_content
    other_mechanisms_verified other_sides_verified overconsolidated perched_after perched_before perched_seal perched_water permeability
    pile_base_resistance pile_cyclic_resistance_verified pile_design_strengths_covered pile_drag_apart_from_variable pile_driving_formula_justified
    pile_dynamic_result_justified pile_lateral_movement_verified pile_lateral_tests_reached_design pile_lateral_verified pile_material_verified
    pile_neighbours_verified pile_punching_excluded pile_serviceability_verified pile_set_measured pile_shaft_friction pile_tests_comparable
    pile_tests_corrected_for_drag pile_tests_waived pile_values_justified piled_raft_approved piled_raft_interaction_modelled plasticity_index
    preloaded profile_bottom progressive_failure_examined punching_verified q_c q_u raft_central_loads_considered raft_disturbances_considered
    raft_documents_complete raft_in_building raft_section_verified raft_stability_verified raft_tension_covered raised_deformation_demands
    rapid_loading refusal:saturated_for_buoyant reinforced_block_verified relative_density reloading_modulus remark:beyond_ordinary_works
    remark:doubtful_layer remark:duties_of_category_1 remark:duties_of_category_2 remark:duties_of_category_3 remark:observation_without_warning
    remark:observational_method residual_water_content rock_slope_verified sample_height seepage_from_flow_net seepage_verified seismic_check_required
    seismic_design_verified settlement_sensitive sigma_v situation sliding_verified slope_stability_verified slurry_trench_verified soil_class
    special_features static_loading stiffness_coefficient system_approved t t_bottom t_top test_piles_unharmed time_curve undrained_friction_angle
    undrained_strength uplift_slab_verified void_ratio wall_drainage_assured wall_joints_verified wall_sections_verified water_cohesion_justified
    water_regime_unharmed water_table
  anchor: >-
    A_t E_p_k P P_d P_k P_k_max P_p P_p_limit R_a_d R_a_i R_a_k R_tendon_d acceptance_testing acceptance_tests actions anchor_spacing anchor_type
    applied_test_load by_calculation check:acceptance_load check:acceptance_overload check:acceptance_settled check:acceptance_tests check:anchor_head
    check:approval check:creep check:group_stability check:group_test check:proof_load check:pull_out check:site_examined check:tendon
    check:test_count check:tests_comparable combination creep_line creep_rate criterion:anchorage criterion:permanent_anchor f_t_k f_y_k gamma_F
    gamma_M_tendon gamma_a gamma_a_not_grouted has_rare_actions head_resistance in_group is_grouted k_s k_s_limit kind leading n_Q n_creep_lines
    n_tests needs_suitability_test permanent_anchor present psi psi0 psi1 psi2 readings_swapped refusal:readings_out_of_order
    refusal:suitability_tests_twice refusal:too_many_variable_actions refusal:yield_above_strength remark:full_excavation remark:only_rare_situation
    s_a s_b suitability_tests t_a t_b test_resistances tested_on_site with_accident with_earthquake
  footing: >-
    A A_carrying A_eff A_i A_ring A_spread B_k D_Pr_m D_m E_p_face E_p_pivot F_buoyancy G_F H_b H_b_d H_b_i H_b_k H_d H_d_level H_k H_l H_l_d H_l_k
    M_b M_b_G M_b_i M_b_k M_b_lasting M_b_lasting_max M_b_lasting_min M_dst_d M_edge M_l M_l_G M_l_i M_l_k M_l_lasting M_l_lasting_max M_l_lasting_min
    M_p_face M_stb_d M_stb_k N_b N_b0 N_c N_c0 N_d N_d0 R_d_level R_h_k R_h_u_d R_n R_n_d R_n_k R_n_u_d R_n_u_k R_p_d R_p_k R_plane R_plane_least V
    V_G V_G_sum V_Q_down V_Q_lasting V_d V_d_sum V_i V_k V_k_max V_settlement V_sum a_edge a_eff actions any_undrained_layer aspect at_one_point
    at_rest_ratio b_B b_couple b_eff b_equivalent b_face b_lens b_load b_other b_overall b_table b_x b_x_eff b_y b_y_eff backfill_height base_drains
    base_friction_angle base_is_undrained base_layer_bottom base_tilt beta boundary_depth boundary_shift braced c c_u c_u_least c_u_mean c_v_layer
    check:bearing check:bearing_pressure check:bearing_undrained check:capillary_cohesion_stated check:cohesion_stated check:displacement
    check:eccentricity_permanent check:eccentricity_total check:frost_depth check:further_settlement_stated check:overturning
    check:overturning_buoyant check:passive_couple check:punching_stated check:seismic_design_stated check:settlement check:sliding
    check:sliding_below_base check:sliding_through_soil check:sliding_undrained check:slope_stability_stated check:tilt combination consolidates
    construction criterion:beyond_simple_ground criterion:deep_under_water criterion:ordinary_loads criterion:seismic_action
    criterion:sensitive_structure criterion:very_high_load criterion:water_above_base cut_thrust cut_water cut_width d d_calc d_frost d_s d_s_u
    degree_1d degree_by_test degree_mean degree_of_sample degree_t delta_E delta_k depth diameter drainage_path dx_load dx_other dy_load dy_other e
    e_b e_l e_p_face edge epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z
    face_displacement_ratio face_reaction face_spacing fall_b fall_l figure:failure_figure figure:failure_figure_undrained figure:footing_plan
    figure:footing_section figure:settlement_over_time figure:settlement_points figure:stresses fill_is_compacted firm_ground g_E g_plane gamma_1
    gamma_2 gamma_B gamma_F gamma_dst gamma_gained gamma_lost geotechnical grade_m ground_is_uneven ground_slope h_E h_w has_broken_outline
    has_capillary_cohesion has_cohesive has_cohesive_table has_companion_for_bearing has_consistency has_doubtful_cohesion has_inclined_boundaries
    has_mismatched_load has_moment has_moment_along_length has_neighbouring_footings has_neighbouring_loads has_neighbours has_non_cohesive
    has_overrated_layer has_punchable_layer has_rare_actions has_seismic_action has_settlement_points has_settling_moment has_stray_boundary
    has_weak_plane high_strength i_M_b i_M_l i_b i_c i_d i_z i_z_regular in_one_layer in_table_a63 inclined_boundaries inner_diameter inner_kern_share
    inner_radius is_boundary is_compact is_organic is_punchable is_round is_soft is_stiff is_undrained is_uniform is_very_soft is_weak_plane
    joint_gapes kern_1 kern_2 kern_radius kind l_i l_load l_other lambda_b lambda_c lambda_d layering_factor layers_are_covered leading length
    level_site limit_depth limit_ratio little_mobilised load_depth load_diameter load_end_pressure load_factor load_factor_low load_force
    load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape load_width load_x load_y loading:actions
    loading_time loads_at long_term low_side m may_average may_raise medium_strength min_embedment mirror mobilised_passive_force n_Q neighbour
    neighbour_line_distance neighbour_line_load neighbouring_loads no_collapse no_excess_pressure nu_b nu_c nu_d omega omega_F omega_other on_rock
    openings others_are_placed outer_kern_share p_M_b p_M_l p_neighbour p_net p_other phi phi_base phi_m phi_min point_is_on_footing point_x point_y
    position present psi psi0 psi1 psi2 psi_settlement q_c_m q_u_m r_K r_P r_load r_other radius raise_density raise_shape raise_shape_A61
    refusal:broken_outline refusal:diameter_without_circle refusal:embedment_beyond_depth refusal:impossible_perched_water refusal:impossible_ring
    refusal:length_without_rectangle refusal:lowering_upwards refusal:mismatched_load refusal:moment_along_strip refusal:openings_beyond_base
    refusal:stray_boundary refusal:tilt_with_loads_on_top refusal:too_many_variable_actions relief_counts remark:dynamic_loading
    remark:frost_under_basement remark:limit_beyond_the_tables remark:not_placed remark:only_rare_situation remark:overrated_layer
    remark:rotation_on_weak_ground remark:settlement_of_the_tables remark:soft_layer_below remark:surcharge_may_go rigid rock_resistance
    routes:bearing_and_settlement s s_P s_at_point s_either_x s_either_y s_flexible s_inclined s_minus_b s_minus_l s_plus_b s_plus_l s_points_max
    s_points_min s_section_b s_section_l s_slice s_t s_water s_with_soft seal_is_boundary self_weight_factor self_weight_factor_low settlement_limit
    settlement_points settlement_time settles_further shape shape_other share_built side_surcharge sigma_A61 sigma_A62 sigma_A65 sigma_A66 sigma_A67
    sigma_A68 sigma_E_d sigma_R_d sigma_cohesive sigma_depth sigma_full sigma_mixed sigma_non_cohesive sigma_of_layer sigma_rock sigma_small
    sigma_spread sigma_tabled sigma_v_base sigma_v_face sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load
    sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water simple_ground size_given sizing:depth sizing:diameter sizing:length sizing:ratio
    sizing:square sizing:width slope_is_known soft_layer_below spread_is_carried squareness stays_upright sunk_in_contact t_last_exceeded t_other
    t_plane t_s t_s_water t_soft_bottom t_water_full t_zone tan_delta tan_phi_m theta thickness tilt tilt_b tilt_is_sought tilt_l tilt_limit
    tilt_point tilt_side time time_built time_in_test tips_to_minus_b tips_to_minus_l tips_to_plus_l undrained_in_figure water_changes water_falls
    wholly_rock wholly_undrained width with_accident with_earthquake with_neighbours within_kerns x_F x_P x_mirrored x_other x_section x_sought x_tilt
    xi_b xi_c y_B y_F y_P y_mirrored y_other y_section y_sought y_tilt z
  pile: >-
    A_b A_s_i B_G_k B_Q_k B_h_d D_s D_toe E_ph_d E_ph_k F_A_d F_G_k F_G_relief F_Q_rep F_c_G_k F_c_d F_c_d_max F_c_k F_n_acting F_n_k F_t_G_k F_t_d
    F_t_d_max F_t_k G_E_k H H_d H_k L_Z L_dry M N N_k P_p P_p_c P_p_t Q_dst R_b_k R_b_layers R_c_d R_c_k R_dynamic_k R_from_static R_from_static_stiff
    R_m R_m_mean R_m_min R_s_layers R_static_beside R_static_k R_static_m R_t_d R_t_empirical_d R_t_k R_t_m R_tests_k T_k U_s V_dst_d V_dst_d_A
    V_stb_d V_stb_d_bare actions applied_test_load base_counts base_diameter become_working_piles c_pile calibration check:compression
    check:cyclic_loading check:driving_formula check:dynamic_above_static check:dynamic_test_soil check:empirical_values check:group_uplift
    check:group_uplift_without_shear check:lateral_diameter check:lateral_displacement check:lateral_exemption check:lateral_head_force
    check:lateral_load_tests check:lateral_movement check:lateral_pressure check:lateral_resistance check:neighbours check:pile_heave
    check:pile_material check:serviceability check:settlement check:tension check:test_count check:test_load check:test_piles_reused
    check:tests_comparable check:tests_corrected_for_drag check:tests_waived check:toe_punching check:wave_equation combination compression_basis
    criterion:deep_under_water criterion:flat_tension_pile criterion:grouted_tension_pile criterion:pile_under_earthquake criterion:piled_foundation
    criterion:tension_from_experience criterion:tension_pile_group delta_xi diameter displacement_not_computed drag_force e_ph_k eta_D eta_M eta_Z
    evaluation figure:pile_heave_line figure:pile_line figure:pile_section fully_embedded gamma_F gamma_attached gamma_attached_buoyant
    gamma_attached_dry grid ground_tests grouted grouted_system h_attached has_compression has_drag has_head_moment has_lateral_load has_rare_actions
    has_settling_layer has_tension head_depth heave_limit in_service in_tension_group inclination is_micropile is_thin_and_drilled k_s_k k_s_max
    k_s_min kind l_a l_b lateral lateral_by_force_alone lateral_share leading length load_heave load_settlement load_tests may_be_heavily_cycled
    modulus_from_tests n_Q n_Z n_on_site n_piles n_required n_tests neutral_depth only_granular_ground permanent_structure phi_attached pile_type
    present psi psi0 psi1 psi2 q_b_counted q_b_toe refusal:base_narrower_than_shaft refusal:dry_length_too_long refusal:dynamic_tension_tests
    refusal:round_and_square refusal:static_tests_with_dynamic_inputs refusal:tension_tests_twice refusal:toe_above_ground
    refusal:too_many_variable_actions remark:beyond_service_range remark:full_excavation remark:only_rare_situation remark:single_pile_settlement
    remark:single_tension_pile remark:uniform_test_area rests_on_dynamic_tests rests_on_layers routes:lateral s_heave s_pile settlement_limit
    shaft_in_saturated_clay side sigma_h_k sizing:length slender soil_admits_dynamic_tests stiff_structure t_bearing t_settling t_toe tension_basis
    tension_group tension_tests_prove_compression test_direction test_kind test_soil tested_on_site tests_hold_for_compression tests_hold_for_tension
    toe_in_clay toe_in_saturated_clay under_earthquake weaker_below_toe with_accident with_earthquake xi_0_5 xi_0_6 xi_1 xi_1_tension xi_2 xi_5 xi_6
    y_k
  piled_raft: >-
    F_c_d N actions check:approval check:interaction check:pile_material check:serviceability check:total_resistance combination criterion:piled_raft
    gamma_F has_rare_actions kind leading n_Q present psi psi0 psi1 psi2 refusal:too_many_variable_actions remark:only_rare_situation total_resistance
    with_accident with_earthquake
  raft: >-
    A D EI_b EI_l E_s_least E_s_lower E_s_upper L_e M_b M_b_k M_l M_l_k M_stiffener M_stiffener_d M_stiffener_di M_stiffener_k M_total Q_stiffener
    Q_stiffener_d Q_stiffener_di Q_stiffener_k Q_total V V_down V_full V_greatest V_i V_k V_middle_b V_middle_l V_single V_sum a_min action_case
    action_share allow_tension allowable_pressure allows_flexible allows_linear allows_rigid allows_subgrade_reaction area_load b_i change_di
    check:base_tension check:convergence check:design_convergence check:documents check:equilibrium check:mean_pressure check:method_flexible
    check:method_linear check:method_rigid check:method_stiffness_modulus check:method_subgrade_reaction check:scope check:section_design
    check:settlement check:settlement_of_layers check:stability_stated check:structure_stiffness check:uplift_stated combination contact_share
    contact_share_k criterion:deep_under_water criterion:raft criterion:sensitive_structure criterion:very_high_load criterion:water_above_base
    deformation deformation_ratio depth design_raise design_water elastic_modulus envelope few_single_loads figure:raft_diagrams figure:raft_tables
    follows_ground g_F gamma_B ground_known has_load_across_beam has_shapeless_load has_undeclared_case highest_water_table imbalance in_panels
    irregular_ground is_long is_rigid is_simple_slab is_single k_s l_i l_max l_min leading length line_load load_case load_factor load_length
    load_width loads loads_can_move loads_in_middle loads_on_raft low_stiff_building lowest_water_table m_abs m_hogging m_hogging_d m_hogging_d_beam
    m_hogging_d_slab m_hogging_di m_hogging_k m_hogging_k_beam m_hogging_k_slab m_k m_k_beam m_k_slab m_sagging m_sagging_d m_sagging_d_beam
    m_sagging_d_slab m_sagging_di m_sagging_k m_sagging_k_beam m_sagging_k_slab matching_actions mesh_change mesh_tolerance method method_allowed
    method_used middle_share middle_share_b n_action n_few n_permanent n_variable n_ways nu one_axis only_area_loads peak_ratio poisson_ratio present
    pressure_limit psi0 refusal:load_across_beam refusal:rigid_along_one_axis refusal:shapeless_load refusal:stiffened_beam
    refusal:undeclared_load_case refusal:walls_without_stiffening refusal:water_tables_out_of_order remark:finite_slab
    remark:forces_include_superstructure remark:no_limiting_cases remark:only_rare_situation rigid s s_i s_layers s_max s_mean s_tilt sag self_weight
    settled_change settlement_limit shape sigma_cap sigma_m sigma_max sigma_max_k sigma_min sigma_min_k sigma_z solution stiff_system
    stiffener_solution stiffening system t_ground thickness trough uniform_layer v_abs v_d v_d_beam v_d_slab v_di v_envelope v_envelope_beam
    v_envelope_slab v_k v_k_beam v_k_slab variable_actions variable_raise w w_design w_max w_min walls_x walls_y water way width with_psi x x_i xi_k y
    y_i
  loaded_area: >-
    A A_carrying H_b H_l M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min V_settlement
    actions at_one_point b_B b_load b_other b_overall b_x b_y base_drains boundary_depth boundary_shift c_v_layer check:further_settlement_stated
    check:settlement consolidates degree_1d degree_by_test degree_mean degree_of_sample degree_t depth diameter drainage_path dx_load dx_other dy_load
    dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z fall_b fall_l
    figure:settlement_over_time figure:settlement_points figure:stresses gamma_gained gamma_lost ground_is_uneven has_broken_outline
    has_inclined_boundaries has_mismatched_load has_neighbouring_footings has_neighbouring_loads has_neighbours has_settlement_points
    has_settling_moment i_M_b i_M_l i_z i_z_regular inclined_boundaries inner_diameter inner_radius is_organic is_round is_very_soft joint_gapes kind
    l_load l_other length limit_depth limit_ratio load_depth load_diameter load_end_pressure load_force load_inner_diameter load_length load_outline
    load_per_length load_pressure load_rotation load_shape load_width load_x load_y loading_time loads_at mirror neighbour neighbouring_loads omega_F
    omega_other openings outline p_M_b p_M_l p_neighbour p_net p_other point_is_on_footing point_x point_y position pressure psi2 psi_settlement r_K
    r_P r_load r_other radius refusal:broken_outline refusal:impossible_perched_water refusal:lowering_upwards refusal:mismatched_load refusal:no_area
    relief_counts remark:area_settlement_only rigid s s_P s_at_point s_either_x s_either_y s_flexible s_inclined s_minus_b s_minus_l s_plus_b s_plus_l
    s_points_max s_points_min s_section_b s_section_l s_slice s_t s_water s_with_soft seal_is_boundary settlement_limit settlement_points
    settlement_time settles_further shape shape_other share_built sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing
    sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water squareness t_last_exceeded t_other t_s t_s_water
    t_soft_bottom t_water_full thickness tilt_b tilt_l tilt_point tilt_side time time_built time_in_test water_changes water_falls width
    with_neighbours x_F x_P x_mirrored x_other x_section x_sought x_tilt y_F y_P y_mirrored y_other y_section y_sought y_tilt z
  slope: >-
    E_M E_M_u E_member_d R_M R_M_u R_t_d R_t_k T_d T_k bond_length c_slip check:approval_stated check:capillary_cohesion_stated check:cohesion_stated
    check:dam_bearing_stated check:dam_seal_stated check:dam_seepage_stated check:deformations_stated check:drainage_stated check:earthquake_stated
    check:erosion_stated check:facing_stated check:ground_below_stated check:member_pull_out check:member_strains_stated check:member_strength
    check:other_mechanisms_stated check:overall_stability check:overall_stability_undrained check:progressive_failure_stated
    check:reinforced_block_stated check:rock_slope_stated circle circle_radius circle_x circle_y clearance clearance_u criterion:difficult_dam
    criterion:hazardous_slip criterion:high_impounding criterion:high_slope criterion:ordinary_dam criterion:ordinary_slope criterion:secured_slope
    criterion:slip_in_earthquake criterion:soft_slope facing facing_height facing_pressure facing_pressure_variable figure:slip_circle
    figure:slip_circle_undrained firm_throughout free_length gamma_G_slip gamma_M_member gamma_Q_slip gamma_a_member gamma_c_slip gamma_cu_slip
    gamma_moist gamma_phi_slip gamma_saturated greatest_member_angle has_capillary_cohesion has_doubtful_cohesion has_impossible_member has_nails
    has_passive_members has_rock_face has_undrained_layer has_water_line has_weak_layer impounded_height is_dam is_firm is_reinforced is_undrained
    is_weaker kind l_free least_loaded_depth material_factor member_height member_inclination member_length member_spacing member_type mineral_seal
    mu_circle mu_given mu_given_circle p_load phi_above phi_slip pressure profile_confines pull_out_factor r_fixed refusal:impounding_without_dam
    refusal:member_too_short reinforcement relies_on_drainage remark:no_tension_crack remark:only_rare_situation remark:spatial_failure short_term
    slope_height soft_down_to_toe solidified storage_volume structure surcharges surface t_toe t_water_bottom t_water_top tau_above tau_f tau_top
    top_is_cohesive water_line within_dam_scope worst_circle worst_circle_u x_fixed x_from x_to y_fixed
  wall: >-
    A A_eff A_i A_ring A_spread B_k D_Pr_m D_m E_M E_M_u E_compaction E_h E_h_G E_h_Q E_h_i E_h_k E_h_layers E_h_soil E_h_wedge E_p_face E_v E_v_G
    E_v_Q E_v_i E_v_k E_v_layers G_F G_batter G_heel G_slab G_stem G_wall G_wedge H_b_d H_b_i H_b_k H_crest H_crest_G H_crest_Q H_d H_d_level H_k H_l
    H_l_d H_l_k K_0gh K_0gh_used K_ach K_agh K_agh_min M_b_G M_b_i M_b_k M_body M_compaction M_crest M_crest_G M_crest_Q M_dst_d M_edge M_front M_h
    M_h_G M_h_Q M_h_i M_h_layers M_heel M_l_G M_l_i M_l_k M_p_face M_stb_d M_stb_k M_wall M_water M_water_above N_b N_b0 N_c N_c0 N_d N_d0 R_M R_M_u
    R_h_k R_h_u_d R_n R_n_d R_n_k R_n_u_d R_n_u_k R_p_d R_p_k R_plane R_plane_least V_G V_G_sum V_crest V_crest_G V_crest_Q V_d V_d_sum V_i V_k V_sum
    W_base W_batter W_h W_heel W_toe W_v a_edge a_eff actions any_undrained_layer aspect at_rest_coefficient at_rest_share b_B b_buried b_eff
    b_equivalent b_face b_heel b_lens b_stem b_toe b_x b_x_eff b_y b_y_eff backfill_slope backfill_slope_length base_friction_angle base_is_undrained
    base_layer_bottom base_thickness base_tilt base_width batter beta beta_front c c_e c_slip c_u c_u_e c_u_least c_u_mean check:approval_stated
    check:bearing check:bearing_undrained check:capillary_cohesion_stated check:cohesion_stated check:deformations_stated check:displacement
    check:drainage_stated check:earthquake_stated check:eccentricity_permanent check:eccentricity_total check:flow_round_wall_stated
    check:front_ground_stated check:frost_depth check:ground_below_stated check:joints_stated check:other_mechanisms_stated check:overall_stability
    check:overall_stability_undrained check:overturning check:progressive_failure_stated check:punching_stated check:sections_stated check:sliding
    check:sliding_below_base check:sliding_undrained check:water_regime_stated clearance clearance_u combination compaction_depth compaction_pressure
    construction counts_front_soil crest_is_pushed crest_kind crest_loads crest_width criterion:deep_water_at_wall criterion:hazardous_slip
    criterion:high_wall criterion:ordinary_wall criterion:sensitive_neighbours criterion:slip_in_earthquake criterion:water_at_wall d d_calc d_frost
    d_s d_s_u delta_E delta_a delta_e delta_k depth e e_0h e_ah e_ah_drained e_b e_compaction e_h e_h_k e_h_total e_l e_p_face e_v earth_pressure edge
    embedment experience_suffices face_reaction figure:slip_circle figure:slip_circle_undrained figure:wall_section firm_ground firm_throughout
    flows_round friction_ratio front_water_table g_front g_heel g_plane gamma_1 gamma_2 gamma_F gamma_G_earth gamma_G_slip gamma_G_thrust gamma_Q_slip
    gamma_c_slip gamma_cu_slip gamma_dst gamma_front gamma_moist gamma_phi_slip gamma_saturated gamma_top gamma_wall ground_slope ground_slope_length
    h_slab h_stem h_w_back h_w_front h_w_toe h_wedge has_capillary_cohesion has_cohesive_table has_doubtful_cohesion has_non_cohesive
    has_permanent_crest_load has_punchable_layer has_undrained_layer has_variable_thrust has_variable_weight has_weak_layer has_weak_plane
    heel_is_loaded height high_loads i_b i_c i_d in_one_layer in_table_a63 inner_diameter inner_radius is_firm is_punchable is_round is_soft is_stiff
    is_undrained is_uniform is_weak_plane is_weaker kern_1 kern_2 kern_radius kind l_backfill l_front l_i lambda_b lambda_c lambda_d
    layers_are_covered little_mobilised m may_average medium_strength mu_0 nu_b nu_c nu_d omega on_rock openings p_back p_lasting p_live p_load
    permanent_surcharge phi phi_above phi_base phi_e phi_m phi_min phi_slip profile_confines psi q_c_m radius refusal:base_too_narrow
    refusal:crest_too_wide refusal:share_without_increase refusal:slab_too_thick refusal:stem_of_gravity_wall refusal:wall_buried
    refusal:wall_overtopped refusal:water_higher_in_front relies_on_drainage remark:both_water_levels remark:compaction_given remark:no_tension_crack
    remark:only_rare_situation remark:soft_layer_below remark:spatial_failure remark:wall_on_rock retained_height serviceable_by_experience shape
    short_term sigma_back sigma_bend sigma_bend_u sigma_spread sigma_v_face sizing:width slope_is_known soft_down_to_toe soft_layer_below
    spread_is_carried stem_width t_bend t_bend_u t_compaction t_compaction_ends t_loaded t_plane t_toe t_w_front t_water_bottom t_water_top t_zone
    tan_delta tan_phi_m tau_above tau_f tau_top theta thickness tips_to_minus_b tips_to_minus_l tips_to_plus_l toe top_is_cohesive undrained_in_figure
    wall_body wall_friction_angle wall_loads wall_shape wholly_rock wholly_undrained width within_dam_scope worst_circle worst_circle_u x_crest
    x_load_end x_load_start xi_b xi_c y_B
  embedded_wall: >-
    A_E A_G A_G_M2 A_Q A_Q_M2 A_d B_h B_h_M2 B_h_d B_h_k B_v_k E_ah E_ph_d E_ph_drained E_ph_k E_ph_profile E_ph_undrained K_pgh R_side_k R_support
    R_v_d V V_M2 V_d V_k V_net actions at_rest_share base_resistance base_resistance_tested c_e c_u_e check:capillary_cohesion_stated
    check:cohesion_stated check:deep_slip_plane_stated check:deformations_stated check:drainage_stated check:earth_support check:earthquake_stated
    check:flow_round_wall_stated check:front_ground_stated check:overall_stability_stated check:passive_inclination check:sections_stated
    check:sinking check:slurry_trench_stated check:subgrade_reaction check:support_force check:upward_inclination check:vertical_equilibrium
    check:water_regime_stated combination criterion:anchored_wall criterion:deep_water_at_wall criterion:diaphragm_wall criterion:hazardous_slip
    criterion:high_wall criterion:ordinary_wall criterion:sensitive_neighbours criterion:slip_in_earthquake criterion:soft_excavation
    criterion:water_at_wall delta_B delta_B_limit delta_a_limit delta_p delta_p_e delta_p_limit e_ph_drained e_ph_given e_ph_k e_ph_profile
    e_ph_undrained earth_pressure embedment experience_suffices firm_throughout flows_round from_earth_pressure front_water_table gamma_F
    gamma_G_earth gamma_b_wall gamma_passive has_capillary_cohesion has_doubtful_cohesion has_supports hydraulic_gradient is_anchored is_firm
    is_undrained k_s_wall kind leading mu_0 p_live passive_adjustment passive_friction_angle passive_is_computable passive_resistance
    passive_resistance_M2 phi_behind phi_e phi_support present psi psi0 refusal:earth_share_too_great refusal:share_without_increase
    refusal:subgrade_off_the_wall refusal:support_below_toe refusal:wall_overtopped refusal:water_higher_in_front relies_on_drainage
    remark:both_water_levels remark:forces_are_given remark:observe_wall remark:only_rare_situation retained_height roughness s_h
    serviceable_by_experience shaft_area shaft_friction sigma_h_given sigma_h_k sigma_passive soft_down_to_toe stage subgrade subgrade_below_toe
    support_beyond_force support_depth support_friction_angle support_is_undrained support_situation support_spacing support_type supports t_loaded
    t_toe t_w_front upward_friction_angle wall_type z_subgrade
  uplift: >-
    C_k E_ah_min F_t_d F_t_d_unrelieved G_E_k G_concrete G_slab G_stb_k L_Z L_dry N_d_high_water N_d_least N_d_low_water N_k_high_water N_k_low_water
    Q_dst Q_slab R_t_d R_t_d_A R_t_k T_k V_dst_d V_dst_d_A V_dst_d_unrelieved V_stb_d V_stb_d_A V_stb_d_bare W_k W_k_min W_unrelieved
    check:cohesion_justified check:pull_out check:pull_out_unrelieved check:slab check:uplift check:uplift_unrelieved check:uplift_without_shear
    cohesive_backfill criterion:anchored_against_uplift criterion:deep_under_water criterion:uplift delta_wall earth_pressure_min earth_pressure_upper
    eta_Z eta_z eta_z_seismic gamma_attached gamma_attached_buoyant gamma_attached_dry given_weight grid h_attached has_concrete_volume has_friction
    has_slab known_brittle l_a l_b mu_shear n_Z permanent_structure phi_attached phi_spur plain_concrete refusal:dry_length_too_long
    refusal:low_water_above_high refusal:relief_adds_uplift refusal:two_shear_planes reinforced_concrete remark:only_rare_situation resistance_from
    slab tension_piles water_head
  heave: >-
    A_body C_counted C_k G_buoyant_k G_stb_d G_stb_d_A S_d_unrelieved S_k S_unrelieved buoyant_weight check:cohesion_justified check:flow_net
    check:heave check:heave_unrelieved criterion:heave favourable_ground favourable_soil filter_thickness gamma_H gamma_body gamma_filter heave_soil
    known_brittle refusal:buoyant_weight_twice refusal:seepage_force_twice refusal:soil_not_favourable remark:erosion_and_piping
    remark:only_rare_situation remark:seepage_factors_superseded remark:stiff_clay residual_head seepage_force wall_embedment
ec7-da1 ec7-da2 ec7-da3:
  all: >-
    D_Pr D_Pr_min E_s I_C U anchor_acceptance_settled anchor_acceptance_tested anchor_group_stability_verified anchor_group_tested
    anchor_site_examined anchor_system_approved anchor_tests_comparable bottom capillary_cohesion_lasts cohesion cohesion_investigated
    collapsible_soil compression_curve compressive_strength consistency consolidation_coefficient dam_bearing_verified dam_seal_durable
    deep_slip_plane_verified deformation_modulus deformations_verified density_index design_case displacement_verified distant_loads_concentrated
    drains_both_ways durable_rock earthquake_stability_verified eccentricity_precautions embedment_stays erosion_protected excess_pore_pressure
    facing_verified fines_govern firm_below_profile follows_din_4124 follows_eab footing_groups_verified friction_angle front_ground_secured
    frost_protected further_settlement_verified gamma gamma_G gamma_G_dst_EQU gamma_G_dst_HYD gamma_G_dst_UPL gamma_G_geo gamma_G_inf gamma_G_inf_geo
    gamma_G_stb_EQU gamma_G_stb_HYD gamma_G_stb_UPL gamma_Q gamma_Q_EQU gamma_Q_dst_HYD gamma_Q_dst_UPL gamma_Q_geo gamma_R_e gamma_R_e_slope
    gamma_R_h gamma_R_h_wall gamma_R_v gamma_R_v_wall gamma_a gamma_a_UPL gamma_b_bored gamma_b_cfa gamma_b_driven gamma_buoyant gamma_c gamma_c_EQU
    gamma_c_UPL gamma_cu gamma_cu_EQU gamma_cu_UPL gamma_eff gamma_phi gamma_phi_EQU gamma_phi_UPL gamma_qu gamma_qu_EQU gamma_s_bored gamma_s_cfa
    gamma_s_driven gamma_st gamma_st_UPL gamma_t_bored gamma_t_cfa gamma_t_driven gamma_w gamma_weight gamma_weight_EQU grain_unit_weight group h_i
    has_heavy_buoyant_layer heave_subsided incompressible known_good_ground layer_top level_ground lift_off_verified liquid_limit long_standing
    lowered_before lowered_water_table made_ground material_factor_cohesion material_factor_friction material_factor_undrained material_factor_weight
    member_strains_compatible negative_skin_friction neighbours_affected organic_content other_mechanisms_verified other_sides_verified
    overconsolidated perched_after perched_before perched_seal perched_water permeability pile_base_resistance pile_cyclic_resistance_verified
    pile_design_strengths_covered pile_drag_apart_from_variable pile_driving_formula_justified pile_dynamic_result_justified
    pile_lateral_movement_verified pile_lateral_tests_reached_design pile_lateral_verified pile_material_verified pile_neighbours_verified
    pile_punching_excluded pile_serviceability_verified pile_set_measured pile_shaft_friction pile_tests_comparable pile_tests_corrected_for_drag
    pile_tests_waived pile_values_justified piled_raft_approved piled_raft_interaction_modelled plasticity_index preloaded profile_bottom
    progressive_failure_examined punching_verified q_c raft_central_loads_considered raft_disturbances_considered raft_documents_complete
    raft_in_building raft_section_verified raft_stability_verified raft_tension_covered raised_deformation_demands rapid_loading
    refusal:saturated_for_buoyant reinforced_block_verified relative_density reloading_modulus residual_water_content rock_slope_verified
    sample_height seepage_from_flow_net seepage_verified seismic_check_required seismic_design_verified set_A set_A_geo set_M set_M_pile set_R
    set_R_pile settlement_sensitive sigma_v situation sliding_verified slope_stability_verified slurry_trench_verified special_features static_loading
    stiffness_coefficient system_approved t t_bottom t_top test_piles_unharmed time_curve undrained_friction_angle undrained_strength
    uplift_slab_verified void_ratio wall_drainage_assured wall_joints_verified wall_sections_verified water_cohesion_justified water_regime_unharmed
    water_table
  anchor: >-
    A_t E_p_k P P_d P_d_i R_a_d R_a_i R_a_k R_tendon_d acceptance_tests actions actions_are_factored anchor_spacing anchor_type applied_test_load
    check:acceptance_load check:acceptance_tests check:anchor_head check:approval check:creep check:group_stability check:pull_out
    check:seismic_design check:tendon check:tests_comparable combination creep_line creep_rate design_situation f_t_k f_y_k gamma_M_tendon
    has_rare_actions head_resistance in_group is_grouted k_s k_s_limit kind leading n_Q n_creep_lines n_tests permanent_anchor present psi psi0 psi1
    psi2 readings_swapped refusal:readings_out_of_order refusal:suitability_tests_twice refusal:too_many_variable_actions refusal:yield_above_strength
    remark:only_rare_situation s_a s_b suitability_tests t_a t_b test_resistances tested_on_site with_accident with_earthquake
  footing: >-
    A A_carrying A_eff A_i A_ring A_spread E_p_face F_buoyancy G_F H_b H_b_d H_b_i H_b_k H_d H_d_level H_k H_l H_l_d H_l_k H_relative M_b M_b_d M_b_i
    M_b_k M_b_lasting M_b_lasting_max M_b_lasting_min M_dst_d M_edge M_l M_l_d M_l_i M_l_k M_l_lasting M_l_lasting_max M_l_lasting_min M_stb_d M_stb_k
    N_b0 N_c0 N_d0 N_gamma R_d_level R_h_d R_h_u_d R_n R_n_d R_n_k R_n_u R_n_u_d R_n_u_k R_p_d R_plane R_plane_least V V_G V_G_sum V_Q_down
    V_Q_lasting V_d V_d_low V_d_low_sum V_d_sum V_i V_k V_settlement V_sum a_cr_face a_edge a_eff actions actions_are_factored any_undrained_layer
    aspect at_one_point at_rest_ratio b_B b_eff b_equivalent b_face b_lens b_load b_other b_overall b_x b_x_eff b_y b_y_eff backfill_height
    base_drains base_friction_angle base_is_undrained base_layer_bottom base_tilt beta boundary_depth boundary_shift braced c c_k c_u c_u_least
    c_u_mean c_v_layer check:bearing check:bearing_undrained check:displacement check:eccentricity_total check:further_settlement_stated
    check:overturning check:overturning_buoyant check:punching_stated check:seismic_design_stated check:settlement check:sliding
    check:sliding_below_base check:sliding_through_soil check:sliding_undrained check:tilt combination consolidates construction d d_calc d_s d_s_u
    degree_1d degree_by_test degree_mean degree_of_sample degree_t delta_E delta_k depth design_situation diameter drainage_path dx_load dx_other
    dy_load dy_other e e_b e_l e_p_face edge epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z
    face_displacement_ratio face_reaction face_spacing fall_b fall_l figure:failure_figure figure:failure_figure_undrained figure:footing_plan
    figure:footing_section figure:settlement_over_time figure:settlement_points figure:stresses g_E g_plane gamma_1 gamma_1_k gamma_2 gamma_2_k
    gamma_B gamma_F gamma_F_sliding gamma_dst gamma_gained gamma_lost gamma_self_weight geotechnical ground_is_uneven ground_slope h_E h_w
    has_broken_outline has_companion_for_bearing has_inclined_boundaries has_mismatched_load has_moment_along_length has_neighbouring_footings
    has_neighbouring_loads has_neighbours has_punchable_layer has_rare_actions has_settlement_points has_settling_moment has_stray_boundary
    has_two_permanent_factors has_weak_plane i_M_b i_M_l i_b i_c i_d i_z i_z_regular in_one_layer inclined_boundaries inner_diameter inner_radius
    is_boundary is_distinct is_favourable is_organic is_punchable is_reversed is_round is_soft is_undrained is_very_soft is_weak_plane joint_gapes k_a
    kern_2 kern_radius kind l_i l_load l_other layering_factor leading length limit_depth limit_ratio load_depth load_diameter load_end_pressure
    load_factor load_factor_low load_force load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape
    load_width load_x load_y loading:actions loading_time loads_at long_term low_side m may_average min_embedment mineral_class mirror
    mobilised_passive_force n_G n_Q neighbour neighbour_line_distance neighbour_line_load neighbouring_loads nu_b nu_c nu_d omega omega_F omega_other
    openings others_are_placed p_M_b p_M_l p_neighbour p_net p_other permanent_factors_differ permanent_role phi phi_base phi_face phi_k phi_m phi_min
    point_is_on_footing point_x point_y position present psi psi0 psi1 psi2 psi_settlement r_K r_P r_load r_other radius refusal:broken_outline
    refusal:diameter_without_circle refusal:embedment_beyond_depth refusal:impossible_perched_water refusal:impossible_ring
    refusal:length_without_rectangle refusal:lowering_upwards refusal:mismatched_load refusal:moment_along_strip refusal:openings_beyond_base
    refusal:stray_boundary refusal:tilt_with_loads_on_top refusal:too_many_variable_actions relief_counts remark:dynamic_loading remark:not_placed
    remark:only_rare_situation remark:surcharge_may_go remark:usual_settlement_limit reversal rigid rock_resistance s s_P s_at_point s_either_x
    s_either_y s_flexible s_inclined s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_section_b s_section_l s_slice s_t s_water
    s_with_soft seal_is_boundary self_weight_factor self_weight_factor_low settlement_limit settlement_points settlement_time settles_further
    several_permanent shape shape_other share_built side_surcharge sigma_full sigma_spread sigma_v_base sigma_v_face sigma_z sigma_z_M sigma_z_N
    sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water size_given sizing:depth
    sizing:diameter sizing:length sizing:ratio sizing:square sizing:width slope_is_known soil_class spread_is_carried squareness sunk_in_contact
    surcharge t_last_exceeded t_other t_plane t_s t_s_water t_soft_bottom t_water_full takes_geo_factors tan_delta tan_phi_m theta theta_k thickness
    tilt tilt_b tilt_is_sought tilt_l tilt_limit tilt_point tilt_side time time_built time_in_test tips_to_minus_b tips_to_minus_l tips_to_plus_l
    undrained_in_figure water_changes water_falls wholly_undrained width with_accident with_earthquake with_neighbours x_F x_P x_mirrored x_other
    x_section x_sought x_tilt xi_b xi_c y_F y_P y_mirrored y_other y_section y_sought y_tilt z
  pile: >-
    A_b A_s_i B_G_k B_Q_k D_s D_toe E_ph_k F_A_d F_Q_rep F_c_G_k F_c_d F_c_d_max F_c_k F_n_d F_n_k F_t_G_k F_t_d F_t_d_max F_t_k G_E_k H H_k L_Z L_dry
    M N N_k Q_dst R_b_k R_b_layers R_c_d R_dynamic_k R_from_static R_from_static_stiff R_m R_m_mean R_m_min R_s_k R_s_layers R_static_beside
    R_static_k R_static_m R_t_k R_t_m R_tests_k T_k U_s actions actions_are_factored applied_test_load base_counts base_diameter become_working_piles
    calibration check:compression check:cyclic_loading check:design_strengths check:empirical_values check:group_uplift check:lateral_loading
    check:pile_heave check:pile_material check:seismic_design check:serviceability check:settlement check:tension check:tests_comparable
    check:tests_corrected_for_drag check:toe_punching combination compression_basis design_situation diameter displacement_not_computed drag_force
    e_ph_k eta_D evaluation factor_table figure:pile_heave_line figure:pile_line figure:pile_section fully_embedded gamma_attached
    gamma_attached_buoyant gamma_attached_dry gamma_b gamma_layers gamma_s gamma_t grid ground_tests grouted has_compression has_drag has_head_moment
    has_lateral_load has_rare_actions has_settling_layer has_tension head_depth heave_limit in_service in_tension_group inclination kind l_a l_b
    lateral leading length load_heave load_settlement load_tests may_be_heavily_cycled modulus_from_tests n_Q n_Z n_piles n_tests neutral_depth
    permanent_structure phi_attached phi_attached_d pile_type present psi psi0 psi1 psi2 q_b_counted q_b_toe refusal:base_narrower_than_shaft
    refusal:dry_length_too_long refusal:dynamic_tension_tests refusal:round_and_square refusal:static_tests_with_dynamic_inputs
    refusal:tension_tests_twice refusal:toe_above_ground refusal:too_many_variable_actions remark:load_tests_under_R3 remark:only_rare_situation
    remark:single_tension_pile rests_on_dynamic_tests rests_on_layers s_heave s_pile settlement_limit side sigma_h_k sizing:length slender
    stiff_structure t_bearing t_settling t_toe tension_basis tension_group tension_tests_prove_compression test_direction test_kind test_soil
    tested_on_site tests_hold_for_compression tests_hold_for_tension under_R3 weaker_below_toe with_accident with_earthquake xi_0_5 xi_0_6 xi_1 xi_2
    xi_3 xi_4 xi_layers y_k
  piled_raft: >-
    N actions combination kind leading n_Q present psi0 psi1 psi2 refusal:too_many_variable_actions remark:only_rare_situation total_resistance
  raft: >-
    EI_b EI_l M_b M_l V action_case allow_tension allowable_pressure area_load depth elastic_modulus envelope gamma_B highest_water_table k_s length
    line_load load_case load_length load_width loads low_stiff_building lowest_water_table method peak_ratio poisson_ratio pressure_limit psi0 rigid
    self_weight settlement_limit shape stiffening thickness variable_actions walls_x walls_y width x y
  loaded_area: >-
    A A_carrying H_b H_l M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min V_settlement
    actions at_one_point b_B b_load b_other b_overall b_x b_y base_drains boundary_depth boundary_shift c_v_layer check:further_settlement_stated
    check:settlement consolidates degree_1d degree_by_test degree_mean degree_of_sample degree_t depth diameter drainage_path dx_load dx_other dy_load
    dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z fall_b fall_l
    figure:settlement_over_time figure:settlement_points figure:stresses gamma_gained gamma_lost ground_is_uneven has_broken_outline
    has_inclined_boundaries has_mismatched_load has_neighbouring_footings has_neighbouring_loads has_neighbours has_settlement_points
    has_settling_moment i_M_b i_M_l i_z i_z_regular inclined_boundaries inner_diameter inner_radius is_organic is_round is_very_soft joint_gapes kind
    l_load l_other length limit_depth limit_ratio load_depth load_diameter load_end_pressure load_force load_inner_diameter load_length load_outline
    load_per_length load_pressure load_rotation load_shape load_width load_x load_y loading_time loads_at mirror neighbour neighbouring_loads omega_F
    omega_other openings outline p_M_b p_M_l p_neighbour p_net p_other point_is_on_footing point_x point_y position pressure psi2 psi_settlement r_K
    r_P r_load r_other radius refusal:broken_outline refusal:impossible_perched_water refusal:lowering_upwards refusal:mismatched_load refusal:no_area
    relief_counts remark:area_settlement_only rigid s s_P s_at_point s_either_x s_either_y s_flexible s_inclined s_minus_b s_minus_l s_plus_b s_plus_l
    s_points_max s_points_min s_section_b s_section_l s_slice s_t s_water s_with_soft seal_is_boundary settlement_limit settlement_points
    settlement_time settles_further shape shape_other share_built sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing
    sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water squareness t_last_exceeded t_other t_s t_s_water
    t_soft_bottom t_water_full thickness tilt_b tilt_l tilt_point tilt_side time time_built time_in_test water_changes water_falls width
    with_neighbours x_F x_P x_mirrored x_other x_section x_sought x_tilt y_F y_P y_mirrored y_other y_section y_sought y_tilt z
  slope: >-
    E_M E_M_u E_member_d R_M R_M_u R_t_d R_t_k T_d T_k bond_length c_slip check:dam_seepage_stated check:deformations_stated check:drainage_stated
    check:earthquake_stated check:facing_stated check:ground_below_stated check:member_pull_out check:member_strength check:other_mechanisms_stated
    check:overall_stability check:overall_stability_undrained check:reinforced_block_stated check:rock_slope_stated circle circle_radius circle_x
    circle_y clearance clearance_u facing facing_height facing_pressure facing_pressure_variable figure:slip_circle figure:slip_circle_undrained
    free_length gamma_E_slip gamma_G_slip gamma_M_member gamma_Q_slip gamma_a_member gamma_c_slip gamma_cu_slip gamma_moist gamma_phi_slip
    gamma_saturated greatest_member_angle has_impossible_member has_passive_members has_rock_face has_undrained_layer has_water_line has_weak_layer
    impounded_height is_reinforced is_undrained is_weaker kind l_free least_loaded_depth material_factor member_height member_inclination
    member_length member_spacing member_type mineral_class mineral_seal mu_circle mu_given mu_given_circle p_load phi_above phi_slip pressure
    profile_confines pull_out_factor r_fixed refusal:impounding_without_dam refusal:member_too_short reinforcement relies_on_drainage
    remark:no_tension_crack short_term slope_height soil_class solidified storage_volume structure surcharges surface t_toe t_water_bottom t_water_top
    tau_above tau_f tau_top top_is_cohesive water_line worst_circle worst_circle_u x_fixed x_from x_to y_fixed
  wall: >-
    A A_eff A_i A_ring A_spread E_M E_M_u E_compaction E_h E_h_G E_h_Q E_h_i E_h_k E_h_layers E_h_wedge E_p_face E_v E_v_G E_v_Q E_v_i E_v_k
    E_v_layers G_F G_batter G_heel G_slab G_stem G_wall G_wedge H_b_d H_b_i H_b_k H_crest H_crest_G H_crest_Q H_d H_d_level H_k H_l H_l_d H_l_k
    H_relative K_0gh K_0gh_used K_ach K_agh K_agh_min M_b_d M_b_i M_b_k M_body M_compaction M_crest M_crest_G M_crest_Q M_dst_EQU M_dst_d M_edge
    M_front M_h M_h_G M_h_Q M_h_i M_h_layers M_heel M_l_d M_l_i M_l_k M_stb_EQU M_stb_d M_stb_k M_wall M_water M_water_above N_b0 N_c0 N_d0 N_gamma
    R_M R_M_u R_h_d R_h_u_d R_n R_n_d R_n_u R_n_u_d R_p_d R_plane R_plane_least V_crest V_crest_G V_crest_Q V_d V_d_low V_d_low_sum V_d_sum V_i W_base
    W_batter W_h W_heel W_toe W_v a_cr_face a_edge a_eff actions actions_are_factored any_undrained_layer aspect at_rest_coefficient at_rest_share b_B
    b_buried b_eff b_equivalent b_face b_heel b_lens b_stem b_toe b_x b_x_eff b_y b_y_eff backfill_slope backfill_slope_length base_friction_angle
    base_is_undrained base_layer_bottom base_thickness base_tilt base_width batter beta beta_front c c_e c_k c_slip c_u c_u_e c_u_least c_u_mean
    check:bearing check:bearing_undrained check:deformations_stated check:displacement check:drainage_stated check:earthquake_stated
    check:eccentricity_total check:flow_round_wall_stated check:front_ground_stated check:ground_below_stated check:joints_stated
    check:other_mechanisms_stated check:overall_stability check:overall_stability_undrained check:overturning check:punching_stated
    check:sections_stated check:sliding check:sliding_below_base check:sliding_undrained clearance clearance_u combination compaction_depth
    compaction_pressure construction counts_front_soil crest_is_pushed crest_kind crest_loads crest_width d d_calc d_s d_s_u delta_E delta_a delta_e
    delta_k depth design_situation e e_0h e_ah e_ah_drained e_b e_compaction e_h e_h_k e_h_total e_l e_p_face e_v earth_pressure edge embedment
    face_reaction face_spacing figure:slip_circle figure:slip_circle_undrained figure:wall_section flows_round friction_ratio front_water_table
    g_front g_heel g_plane gamma_1 gamma_1_k gamma_2 gamma_2_k gamma_E_slip gamma_F gamma_F_sliding gamma_G_slip gamma_Q_slip gamma_c_slip
    gamma_cu_slip gamma_dst gamma_front gamma_moist gamma_phi_slip gamma_saturated gamma_top gamma_wall geotechnical ground_slope ground_slope_length
    h_slab h_stem h_w_back h_w_front h_w_toe h_wedge has_permanent_crest_load has_punchable_layer has_undrained_layer has_variable_thrust
    has_variable_weight has_weak_layer has_weak_plane heel_is_loaded height i_b i_c i_d in_one_layer inner_diameter inner_radius is_distinct
    is_favourable is_punchable is_reversed is_round is_soft is_undrained is_weak_plane is_weaker k_a kern_2 kern_radius kind l_backfill l_front l_i m
    may_average mineral_class mobilised_passive_force mu_0 nu_b nu_c nu_d omega openings p_back p_lasting p_live p_load permanent_factors_differ
    permanent_role permanent_surcharge phi phi_above phi_base phi_e phi_face phi_k phi_m phi_min phi_slip present profile_confines psi radius
    refusal:base_too_narrow refusal:crest_too_wide refusal:share_without_increase refusal:slab_too_thick refusal:stem_of_gravity_wall
    refusal:wall_buried refusal:wall_overtopped refusal:water_higher_in_front relies_on_drainage remark:no_tension_crack retained_height reversal
    shape short_term sigma_back sigma_bend sigma_bend_u sigma_spread sigma_v_face sizing:width slope_is_known soil_class spread_is_carried stem_width
    surcharge t_bend t_bend_u t_compaction t_compaction_ends t_plane t_toe t_w_front t_water_bottom t_water_top takes_geo_factors tan_delta tan_phi_m
    tau_above tau_f tau_top theta thickness tips_to_minus_b tips_to_minus_l tips_to_plus_l toe top_is_cohesive undrained_in_figure wall_body
    wall_friction_angle wall_loads wall_shape wholly_undrained width worst_circle worst_circle_u x_crest x_load_end x_load_start xi_b xi_c
  embedded_wall: >-
    A_E A_G A_G_M2 A_Q A_Q_M2 A_d B_h B_h_M2 B_h_d B_h_i B_h_k B_v_k E_ah E_ph_drained E_ph_i E_ph_profile E_ph_undrained K_pgh R_side_d R_support V
    V_M2 V_d V_i_M V_k V_net actions at_rest_share base_resistance base_resistance_tested c_e c_u_e check:deep_slip_plane_stated
    check:deformations_stated check:drainage_stated check:earth_support check:earthquake_stated check:flow_round_wall_stated check:front_ground_stated
    check:overall_stability_stated check:passive_inclination check:sections_stated check:sinking check:slurry_trench_stated check:subgrade_reaction
    check:support_force check:vertical_equilibrium combination delta_p delta_p_e delta_p_limit e_ph_drained e_ph_given e_ph_k e_ph_profile
    e_ph_undrained earth_pressure embedment flows_round from_earth_pressure front_water_table gamma_F gamma_base_wall gamma_passive has_supports
    hydraulic_gradient is_anchored is_undrained k_s_wall kind leading mineral_class mu_0 p_live passive_adjustment passive_friction_angle
    passive_is_computable passive_resistance passive_resistance_M2 phi_e phi_support present psi psi0 refusal:earth_share_too_great
    refusal:share_without_increase refusal:subgrade_off_the_wall refusal:support_below_toe refusal:wall_overtopped refusal:water_higher_in_front
    relies_on_drainage retained_height roughness s_h shaft_area shaft_friction sigma_h_given sigma_h_k sigma_passive soil_class stage subgrade
    subgrade_below_toe support_beyond_force support_depth support_friction_angle support_is_undrained support_spacing support_type supports t_toe
    t_w_front upward_friction_angle wall_type z_subgrade
  uplift: >-
    C_k E_ah_min F_t_d G_E_k G_concrete G_slab G_stb_k L_Z L_dry Q_dst Q_slab R_t_d R_t_k T_d V_dst_d V_dst_d_unrelieved V_stb_d W_k W_k_min
    W_unrelieved check:cohesion_justified check:pull_out check:pull_out_unrelieved check:slab check:uplift check:uplift_unrelieved cohesive_backfill
    delta_wall earth_pressure_min earth_pressure_upper gamma_attached gamma_attached_buoyant gamma_attached_dry given_weight grid has_concrete_volume
    has_friction has_slab l_a l_b mu_shear n_Z permanent_structure phi_attached phi_attached_d phi_spur plain_concrete refusal:dry_length_too_long
    refusal:low_water_above_high refusal:relief_adds_uplift refusal:two_shear_planes reinforced_concrete remark:only_rare_situation resistance_from
    slab tension_piles water_head
  heave: >-
    A_body C_k G_buoyant_k S_k S_unrelieved buoyant_weight check:flow_net check:heave check:heave_unrelieved favourable_ground filter_thickness
    gamma_body gamma_filter heave_soil refusal:buoyant_weight_twice refusal:seepage_force_twice remark:only_rare_situation residual_head seepage_force
    wall_embedment
tgl-1974:
  all: >-
    D_Pr D_Pr_min E_s I_C U anchor_acceptance_settled anchor_acceptance_tested anchor_group_stability_verified anchor_group_tested
    anchor_site_examined anchor_system_approved anchor_tests_comparable bottom capillary_cohesion_lasts cohesion cohesion_investigated
    collapsible_soil compression_curve compressive_strength consistency consolidation_coefficient dam_bearing_verified dam_seal_durable
    deep_slip_plane_verified deformation_modulus deformations_verified density_index displacement_verified distant_loads_concentrated drains_both_ways
    durable_rock earthquake_stability_verified eccentricity_precautions embedment_stays erosion_protected excess_pore_pressure facing_verified
    fines_govern firm_below_profile follows_din_4124 follows_eab footing_groups_verified friction_angle front_ground_secured frost_protected
    further_settlement_verified gamma gamma_buoyant gamma_eff gamma_w grain_unit_weight group h_i has_heavy_buoyant_layer heave_subsided
    incompressible known_good_ground layer_top level_ground lift_off_verified liquid_limit long_standing lowered_before lowered_water_table
    made_ground material_factor_cohesion material_factor_friction material_factor_undrained material_factor_weight member_strains_compatible
    negative_skin_friction neighbours_affected organic_content other_mechanisms_verified other_sides_verified overconsolidated perched_after
    perched_before perched_seal perched_water permeability pile_base_resistance pile_cyclic_resistance_verified pile_design_strengths_covered
    pile_drag_apart_from_variable pile_driving_formula_justified pile_dynamic_result_justified pile_lateral_movement_verified
    pile_lateral_tests_reached_design pile_lateral_verified pile_material_verified pile_neighbours_verified pile_punching_excluded
    pile_serviceability_verified pile_set_measured pile_shaft_friction pile_tests_comparable pile_tests_corrected_for_drag pile_tests_waived
    pile_values_justified piled_raft_approved piled_raft_interaction_modelled plasticity_index preloaded profile_bottom progressive_failure_examined
    punching_verified q_c raft_central_loads_considered raft_disturbances_considered raft_documents_complete raft_in_building raft_section_verified
    raft_stability_verified raft_tension_covered raised_deformation_demands rapid_loading refusal:saturated_for_buoyant reinforced_block_verified
    relative_density reloading_modulus residual_water_content rock_slope_verified sample_height seepage_from_flow_net seepage_verified
    seismic_check_required seismic_design_verified settlement_sensitive sigma_v situation sliding_verified slope_stability_verified
    slurry_trench_verified special_features static_loading stiffness_coefficient system_approved t t_bottom t_top test_piles_unharmed time_curve
    undrained_friction_angle undrained_strength uplift_slab_verified void_ratio wall_drainage_assured wall_joints_verified wall_sections_verified
    water_cohesion_justified water_regime_unharmed water_table
  anchor: >-
    A_t E_p_k P acceptance_tests actions anchor_spacing anchor_type applied_test_load combination creep_line creep_rate f_t_k f_y_k head_resistance
    in_group kind leading n_Q permanent_anchor present psi0 psi1 psi2 refusal:too_many_variable_actions s_a s_b suitability_tests t_a t_b
    test_resistances tested_on_site
  footing: >-
    A A_carrying E_above E_cushion E_first E_least_below E_reloading E_secant E_secant_at_depth E_under_cushion F_buoyancy G_F H_b H_b_i H_l
    K_S_circle K_S_cushion_circle K_S_cushion_strip K_S_strip M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting
    M_l_lasting_max M_l_lasting_min V V_G V_G_sum V_Q_down V_i V_lasting V_settlement actions at_one_point at_rest_ratio b_B b_load b_other b_overall
    b_x b_y backfill_height base_drains base_friction_angle base_is_sealed base_tilt beta boundary_depth boundary_shift braced c_v_layer
    check:settlement check:tilt combination compliance_above confinement consolidates construction d deep_layers_are_known degree_1d degree_mean
    degree_quick degree_spatial degree_t degree_when_built depth diameter drainage_path dx_load dx_other dy_load dy_other epsilon_0 epsilon_2
    epsilon_confined epsilon_lower epsilon_shifted epsilon_upper epsilon_water epsilon_z face_displacement_ratio face_reaction face_spacing fall_b
    fall_l figure:footing_section figure:settlement_over_time figure:settlement_points figure:stresses firm_from_here g_E gamma_B gamma_gained
    gamma_lost geotechnical ground_is_uneven ground_slope h_E h_interface h_relative h_w has_broken_outline has_companion_for_bearing has_fill_below
    has_inclined_boundaries has_mismatched_load has_moment_along_length has_neighbouring_footings has_neighbouring_loads has_neighbours
    has_settlement_points has_settling_moment has_stray_boundary i_M_b i_M_l i_h i_h_regular i_z i_z_regular inclined_boundaries
    incompressible_from_here inner_diameter inner_radius is_boundary is_organic is_round is_very_soft joint_gapes kappa_D kappa_S kappa_S_circle
    kappa_S_strip kind l_load l_other layering_factor leading length limit_depth limit_ratio load_depth load_diameter load_end_pressure load_factor
    load_factor_low load_force load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape load_width load_x
    load_y loading:actions loading_time loads_at long_term low_side min_embedment mirror mobilised_passive_force n_Q n_circle neighbour
    neighbour_line_distance neighbour_line_load neighbouring_loads omega_F omega_other on_cushion openings others_are_placed p_M_b p_M_l p_gross
    p_neighbour p_net p_other point_is_on_footing point_x point_y poisson_number position present psi0 psi1 psi2 psi_settlement r_K r_P r_load r_other
    radius refusal:broken_outline refusal:diameter_without_circle refusal:embedment_beyond_depth refusal:impossible_perched_water
    refusal:impossible_ring refusal:length_without_rectangle refusal:lowering_upwards refusal:mismatched_load refusal:moment_along_strip
    refusal:openings_beyond_base refusal:stray_boundary refusal:tilt_with_loads_on_top refusal:too_many_variable_actions relief_counts reloaded_share
    remark:fill_settles_by_itself remark:not_placed remark:settlement_only rigid rock_resistance s s_P s_at_point s_direct s_either_x s_either_y
    s_flexible s_inclined s_joint s_middle_b s_middle_l s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_section_b s_section_l
    s_slice s_structure s_t s_water seal_is_boundary self_weight_factor self_weight_factor_low settlement_limit settlement_points settlement_time
    settles_quickly shape shape_other share_built side_surcharge sigma_full sigma_h_N sigma_h_area sigma_h_footing sigma_h_footings sigma_h_load
    sigma_h_loads sigma_h_q sigma_notional sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load
    sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water size_given sizing:depth sizing:diameter sizing:length sizing:ratio sizing:square
    sizing:width slope_is_known squareness substitute_load sunk_in_contact t_criteria t_firm t_first_bottom t_last_exceeded t_other t_s t_s_joint
    t_s_water t_soft t_sought t_stress t_water_full thickness tilt tilt_b tilt_is_sought tilt_l tilt_limit tilt_point tilt_side time time_built
    water_changes water_falls width width_limits with_neighbours x_F x_P x_mirrored x_other x_section x_sought x_tilt y_F y_P y_mirrored y_other
    y_section y_sought y_tilt z z_relative
  pile: >-
    B_G_k B_Q_k E_ph_k H L_dry M N R_m R_static_m R_t_m T_k actions applied_test_load base_diameter become_working_piles calibration combination
    diameter drag_force e_ph_k evaluation fully_embedded gamma_attached_buoyant gamma_attached_dry grid ground_tests grouted head_depth heave_limit
    inclination kind lateral leading length load_heave load_settlement load_tests modulus_from_tests n_Q n_piles neutral_depth permanent_structure
    phi_attached pile_type present psi0 psi1 psi2 refusal:too_many_variable_actions settlement_limit side sigma_h_k sizing:length slender
    stiff_structure tension_group test_direction test_kind test_soil tested_on_site y_k
  piled_raft: >-
    N actions combination kind leading n_Q present psi0 psi1 psi2 refusal:too_many_variable_actions total_resistance
  raft: >-
    EI_b EI_l M_b M_l V action_case allow_tension allowable_pressure area_load depth elastic_modulus envelope gamma_B highest_water_table k_s length
    line_load load_case load_length load_width loads low_stiff_building lowest_water_table method peak_ratio poisson_ratio pressure_limit psi0 rigid
    self_weight settlement_limit shape stiffening thickness variable_actions walls_x walls_y width x y
  loaded_area: >-
    A A_carrying E_above E_cushion E_first E_least_below E_reloading E_secant E_secant_at_depth E_under_cushion H_b H_l K_S_circle K_S_cushion_circle
    K_S_cushion_strip K_S_strip M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min V V_i
    V_settlement actions at_one_point b_B b_load b_other b_overall b_x b_y base_drains base_is_sealed base_tilt boundary_depth boundary_shift
    c_v_layer check:settlement compliance_above confinement consolidates deep_layers_are_known degree_1d degree_mean degree_quick degree_spatial
    degree_t degree_when_built depth diameter drainage_path dx_load dx_other dy_load dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower
    epsilon_shifted epsilon_upper epsilon_water epsilon_z fall_b fall_l figure:settlement_over_time figure:settlement_points figure:stresses
    firm_from_here gamma_gained gamma_lost ground_is_uneven h_interface h_relative has_broken_outline has_inclined_boundaries has_mismatched_load
    has_neighbouring_footings has_neighbouring_loads has_neighbours has_settlement_points has_settling_moment i_M_b i_M_l i_h i_h_regular i_z
    i_z_regular inclined_boundaries incompressible_from_here inner_diameter inner_radius is_organic is_round is_very_soft joint_gapes kappa_D kappa_S
    kappa_S_circle kappa_S_strip kind l_load l_other layering_factor length limit_depth limit_ratio load_depth load_diameter load_end_pressure
    load_force load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape load_width load_x load_y
    loading_time loads_at long_term mirror n_circle neighbour neighbouring_loads omega_F omega_other on_cushion openings outline p_M_b p_M_l p_gross
    p_neighbour p_net p_other point_is_on_footing point_x point_y poisson_number position pressure psi2 psi_settlement r_P r_load r_other radius
    refusal:broken_outline refusal:impossible_perched_water refusal:lowering_upwards refusal:mismatched_load refusal:no_area relief_counts
    reloaded_share remark:area_settlement_only rigid s s_P s_at_point s_direct s_either_x s_either_y s_flexible s_inclined s_joint s_middle_b
    s_middle_l s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_section_b s_section_l s_slice s_structure s_t s_water
    seal_is_boundary settlement_limit settlement_points settlement_time settles_quickly shape shape_other share_built sigma_h_N sigma_h_area
    sigma_h_footing sigma_h_footings sigma_h_load sigma_h_loads sigma_h_q sigma_notional sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area
    sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water squareness substitute_load t_criteria
    t_firm t_first_bottom t_last_exceeded t_other t_s t_s_joint t_s_water t_soft t_sought t_stress t_water_full thickness tilt_b tilt_l tilt_point
    tilt_side time time_built water_changes water_falls width width_limits with_neighbours x_F x_P x_mirrored x_other x_section x_sought x_tilt y_F
    y_P y_mirrored y_other y_section y_sought y_tilt z z_relative
  slope: >-
    R_t_k T_k bond_length circle circle_radius circle_x circle_y facing facing_height facing_pressure facing_pressure_variable free_length
    greatest_member_angle impounded_height kind least_loaded_depth material_factor member_height member_inclination member_length member_spacing
    member_type mineral_seal pressure pull_out_factor reinforcement relies_on_drainage solidified storage_volume structure surcharges surface
    water_line x_from x_to
  wall: >-
    H_crest M_crest V_crest at_rest_coefficient at_rest_share backfill_slope backfill_slope_length base_friction_angle base_thickness base_width
    compaction_depth compaction_pressure construction counts_front_soil crest_kind crest_loads crest_width earth_pressure embedment front_water_table
    gamma_wall ground_slope ground_slope_length height p_live permanent_surcharge relies_on_drainage sizing:width stem_width toe wall_body
    wall_friction_angle wall_shape
  embedded_wall: >-
    A_E A_G A_G_M2 A_Q A_Q_M2 B_h B_h_M2 E_ah R_support V V_M2 actions at_rest_share base_resistance base_resistance_tested e_ph_given earth_pressure
    embedment from_earth_pressure front_water_table hydraulic_gradient k_s_wall kind p_live passive_adjustment passive_friction_angle
    passive_resistance passive_resistance_M2 psi0 relies_on_drainage retained_height roughness s_h shaft_area shaft_friction sigma_h_given stage
    subgrade support_depth support_friction_angle support_spacing support_type supports upward_friction_angle wall_type z_subgrade
  uplift: >-
    C_k G_slab L_Z L_dry Q_dst Q_slab R_t_k W_k W_k_min W_unrelieved cohesive_backfill delta_wall earth_pressure_min earth_pressure_upper
    gamma_attached_buoyant gamma_attached_dry given_weight grid has_slab n_Z permanent_structure phi_attached phi_spur plain_concrete
    reinforced_concrete resistance_from slab tension_piles water_head
  heave: >-
    C_k S_unrelieved buoyant_weight favourable_ground filter_thickness gamma_body gamma_filter heave_soil residual_head seepage_force wall_embedment
tgl-1986:
  all: >-
    D_Pr D_Pr_min E_s I_C U anchor_acceptance_settled anchor_acceptance_tested anchor_group_stability_verified anchor_group_tested
    anchor_site_examined anchor_system_approved anchor_tests_comparable bottom capillary_cohesion_lasts cohesion cohesion_investigated
    collapsible_soil compression_curve compressive_strength consistency consolidation_coefficient dam_bearing_verified dam_seal_durable
    deep_slip_plane_verified deformation_modulus deformations_verified density_index displacement_verified distant_loads_concentrated drains_both_ways
    durable_rock earthquake_stability_verified eccentricity_precautions embedment_stays erosion_protected excess_pore_pressure facing_verified
    fines_govern firm_below_profile follows_din_4124 follows_eab footing_groups_verified friction_angle front_ground_secured frost_protected
    further_settlement_verified gamma gamma_buoyant gamma_eff gamma_w grain_unit_weight group h_i has_heavy_buoyant_layer heave_subsided
    incompressible known_good_ground layer_top level_ground lift_off_verified liquid_limit long_standing lowered_before lowered_water_table
    made_ground material_factor_cohesion material_factor_friction material_factor_undrained material_factor_weight member_strains_compatible
    negative_skin_friction neighbours_affected organic_content other_mechanisms_verified other_sides_verified overconsolidated perched_after
    perched_before perched_seal perched_water permeability pile_base_resistance pile_cyclic_resistance_verified pile_design_strengths_covered
    pile_drag_apart_from_variable pile_driving_formula_justified pile_dynamic_result_justified pile_lateral_movement_verified
    pile_lateral_tests_reached_design pile_lateral_verified pile_material_verified pile_neighbours_verified pile_punching_excluded
    pile_serviceability_verified pile_set_measured pile_shaft_friction pile_tests_comparable pile_tests_corrected_for_drag pile_tests_waived
    pile_values_justified piled_raft_approved piled_raft_interaction_modelled plasticity_index preloaded profile_bottom progressive_failure_examined
    punching_verified q_c raft_central_loads_considered raft_disturbances_considered raft_documents_complete raft_in_building raft_section_verified
    raft_stability_verified raft_tension_covered raised_deformation_demands rapid_loading refusal:saturated_for_buoyant reinforced_block_verified
    relative_density reloading_modulus residual_water_content rock_slope_verified sample_height seepage_from_flow_net seepage_verified
    seismic_check_required seismic_design_verified settlement_sensitive sigma_v situation sliding_verified slope_stability_verified
    slurry_trench_verified special_features static_loading stiffness_coefficient system_approved t t_bottom t_top test_piles_unharmed time_curve
    undrained_friction_angle undrained_strength uplift_slab_verified void_ratio wall_drainage_assured wall_joints_verified wall_sections_verified
    water_cohesion_justified water_regime_unharmed water_table
  anchor: >-
    A_t E_p_k P acceptance_tests actions anchor_spacing anchor_type applied_test_load combination creep_line creep_rate f_t_k f_y_k head_resistance
    in_group kind leading n_Q permanent_anchor present psi0 psi1 psi2 refusal:too_many_variable_actions s_a s_b suitability_tests t_a t_b
    test_resistances tested_on_site
  footing: >-
    A A_carrying A_eff D_plane Delta_R_g E_0_layer E_above E_cushion E_first E_least_below E_p_face E_reloading E_secant E_secant_at_depth E_support
    E_under_cushion F_S F_buoyancy G_F G_soil H_b H_b_d H_b_i H_b_most H_b_own H_b_pads H_d H_l H_l_d H_l_most H_l_own H_l_pads K_S_circle
    K_S_cushion_circle K_S_cushion_strip K_S_strip L_G M_b M_b_d M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_b_most M_b_own M_b_pads M_l M_l_d
    M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min M_l_most M_l_own M_l_pads M_p_face M_x_pads M_y_pads N_b0 N_c0 N_d0 N_group_checked R_cohesion
    R_depth R_g_cr R_g_deep R_group R_n R_n_k R_surcharge R_width T T_across T_along T_b T_l T_to_low_side V V_G V_G_sum V_Q_down V_check V_d V_d_sum
    V_group V_i V_lasting V_least V_least_pad V_least_sum V_level V_lifting V_most V_most_pad V_most_sum V_pad V_pads V_settlement X_bracing a_cr_face
    a_eff actions alpha any_undrained_layer aspect at_one_point at_rest_ratio b_B b_B_pad b_eff b_eff_0 b_equivalent b_face b_fail b_lens b_load
    b_other b_overall b_x b_x_eff b_x_pad b_y b_y_eff b_y_pad backfill_height base_c_u_is_unused base_drains base_friction_angle
    base_has_effective_strength base_is_rock base_is_sealed base_layer_bottom base_tilt base_uses_c_u beta boundary_depth boundary_shift braced
    braced_unequally bracing_factor c c_1 c_above c_i c_m c_upper c_v_layer check:bearing check:bearing_group check:bearing_undrained
    check:eccentricity_total check:group_stated check:lift_off_stated check:overturning check:settlement check:sliding_stated check:tilt combination
    compaction_holds compliance_above confinement consolidates construction d d_calc deep_layers_are_known degree_1d degree_mean degree_quick
    degree_spatial degree_t degree_when_built delta_k depth depth_group depth_pad diameter direction drainage drainage_path drains_downwards dx_load
    dx_other dy_load dy_other e e_b e_b_group e_l e_l_group e_p_face e_to_low_side embedment_factor epsilon_0 epsilon_2 epsilon_confined epsilon_lower
    epsilon_shifted epsilon_upper epsilon_water epsilon_z eta_s f_S face_displacement_ratio face_may_support face_reaction face_spacing
    fails_across_low_side fall_b fall_l figure:failure_figure figure:failure_figure_undrained figure:footing_plan figure:footing_section
    figure:settlement_over_time figure:settlement_points figure:stresses firm_from_here g_1 g_E g_o_cr g_side g_u_cr gamma_1 gamma_2 gamma_B gamma_F
    gamma_above gamma_c gamma_cu gamma_gained gamma_i gamma_lost gamma_phi gamma_self_weight gamma_weight gap_x gap_y geotechnical ground_is_uneven
    ground_slope group_is_irregular group_loading group_runs_on grouping h_E h_above h_cr h_interface h_mean h_reach h_relative h_w has_broken_outline
    has_close_pad has_companion_for_bearing has_diagonal has_fill_below has_inclined_boundaries has_mismatched_load has_moment_along_length
    has_neighbouring_footings has_neighbouring_loads has_neighbours has_punchable_layer has_row_b has_row_l has_settlement_points has_settling_moment
    has_stray_boundary has_two_permanent_factors i_M_b i_M_l i_b i_c i_d i_h i_h_regular i_xi_c i_z i_z_regular inclined_boundaries
    incompressible_from_here inner_diameter inner_radius is_averaged is_boundary is_case_c is_distinct is_favourable is_firm is_highly_cohesive
    is_liquid_or_organic is_organic is_placed_pad is_punchable is_reversed is_round is_undrained is_very_soft joint_gapes k_a k_layer kappa_D kappa_S
    kappa_S_circle kappa_S_strip kern_2 kind l_load l_other layering_factor leading length length_pad lift_off_is_remote limit_depth limit_ratio
    limit_state line_load_counts load_combination load_depth load_diameter load_end_pressure load_factor load_factor_low load_force
    load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape load_width load_x load_y loading:actions
    loading_time loads_at long_term low_side lower_reserve m_B m_B_i m_c m_c_i m_cohesive m_g m_g_i may_push_uphill min_embedment mineral_class mirror
    mobilised_passive_force n_G n_Q n_circle n_short_term n_weaker neighbour neighbour_line_distance neighbour_line_load neighbouring_loads nu_b nu_c
    nu_d omega_F omega_F_pad omega_other on_cushion on_firm_soil on_lower_layer openings other_groups other_pads others_are_placed p_M_b p_M_l p_gross
    p_neighbour p_net p_other pad_across pad_along pad_is_close pad_is_member passive_share permanent_factors_differ permanent_role phi phi_1 phi_aux
    phi_base phi_face phi_i phi_upper point_is_on_footing point_x point_y poisson_number position present psi psi0 psi1 psi2 psi_settlement r_K r_P
    r_load r_other radius refusal:broken_outline refusal:diameter_without_circle refusal:embedment_beyond_depth refusal:impossible_perched_water
    refusal:impossible_ring refusal:length_without_rectangle refusal:lowering_upwards refusal:mismatched_load refusal:moment_along_strip
    refusal:openings_beyond_base refusal:stray_boundary refusal:tilt_with_loads_on_top refusal:too_many_variable_actions relief_counts reloaded_share
    remark:face_not_counted remark:fill_settles_by_itself remark:not_placed remark:only_short_situation remark:punching_not_examined
    remark:settlement_only remark:surcharge_may_go remark:undrained_strength_unused reversal rigid rock_resistance s s_P s_at_point s_direct
    s_either_x s_either_y s_flexible s_inclined s_joint s_middle_b s_middle_l s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min
    s_section_b s_section_l s_slice s_structure s_t s_water seal_is_boundary self_weight_factor self_weight_factor_low settlement_limit
    settlement_points settlement_time settles_quickly several_permanent shape shape_other share_built shear_ratio side side_surcharge sigma_full
    sigma_h_N sigma_h_area sigma_h_footing sigma_h_footings sigma_h_load sigma_h_loads sigma_h_q sigma_notional sigma_v_base sigma_v_face sigma_z
    sigma_z_M sigma_z_N sigma_z_area sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water
    size_given sizing:depth sizing:diameter sizing:length sizing:ratio sizing:square sizing:width sliding_is_remote slope_is_known squareness stratum
    stronger_below substitute_load sunk_in_contact surcharge t_criteria t_drained t_firm t_first_bottom t_last_exceeded t_lower t_other t_plane t_s
    t_s_joint t_s_water t_side t_soft t_soft_layer t_sought t_stress t_surface t_water_full tan_delta tan_delta_base tan_phi_above tan_phi_m tan_phi_r
    thickness tilt tilt_b tilt_is_sought tilt_l tilt_limit tilt_point tilt_side time time_built undrained_in_figure uses_c_u water_changes water_falls
    width width_is_shorter width_limits width_pad with_neighbours with_special_load x_F x_F_other x_F_pad x_P x_high x_high_all x_high_other x_low
    x_low_all x_low_other x_member x_mirrored x_other x_pad x_section x_sought x_tilt xi_b xi_c xi_d y_B y_F y_F_other y_F_pad y_P y_high y_high_all
    y_high_other y_low y_low_all y_low_other y_member y_mirrored y_other y_pad y_section y_sought y_tilt z z_relative
  pile: >-
    B_G_k B_Q_k E_ph_k H L_dry M N R_m R_static_m R_t_m T_k actions applied_test_load base_diameter become_working_piles calibration combination
    diameter drag_force e_ph_k evaluation fully_embedded gamma_attached_buoyant gamma_attached_dry grid ground_tests grouted head_depth heave_limit
    inclination kind lateral leading length load_heave load_settlement load_tests modulus_from_tests n_Q n_piles neutral_depth permanent_structure
    phi_attached pile_type present psi0 psi1 psi2 refusal:too_many_variable_actions settlement_limit side sigma_h_k sizing:length slender
    stiff_structure tension_group test_direction test_kind test_soil tested_on_site y_k
  piled_raft: >-
    N actions combination kind leading n_Q present psi0 psi1 psi2 refusal:too_many_variable_actions total_resistance
  raft: >-
    EI_b EI_l M_b M_l V action_case allow_tension allowable_pressure area_load depth elastic_modulus envelope gamma_B highest_water_table k_s length
    line_load load_case load_length load_width loads low_stiff_building lowest_water_table method peak_ratio poisson_ratio pressure_limit psi0 rigid
    self_weight settlement_limit shape stiffening thickness variable_actions walls_x walls_y width x y
  loaded_area: >-
    A A_carrying E_above E_cushion E_first E_least_below E_reloading E_secant E_secant_at_depth E_under_cushion H_b H_l K_S_circle K_S_cushion_circle
    K_S_cushion_strip K_S_strip M_b M_b_i M_b_lasting M_b_lasting_max M_b_lasting_min M_l M_l_i M_l_lasting M_l_lasting_max M_l_lasting_min V V_i
    V_settlement actions at_one_point b_B b_load b_other b_overall b_x b_y base_drains base_is_sealed base_tilt boundary_depth boundary_shift
    c_v_layer check:settlement compliance_above confinement consolidates deep_layers_are_known degree_1d degree_mean degree_quick degree_spatial
    degree_t degree_when_built depth diameter drainage_path dx_load dx_other dy_load dy_other epsilon_0 epsilon_2 epsilon_confined epsilon_lower
    epsilon_shifted epsilon_upper epsilon_water epsilon_z fall_b fall_l figure:settlement_over_time figure:settlement_points figure:stresses
    firm_from_here gamma_gained gamma_lost ground_is_uneven h_interface h_relative has_broken_outline has_inclined_boundaries has_mismatched_load
    has_neighbouring_footings has_neighbouring_loads has_neighbours has_settlement_points has_settling_moment i_M_b i_M_l i_h i_h_regular i_z
    i_z_regular inclined_boundaries incompressible_from_here inner_diameter inner_radius is_liquid_or_organic is_organic is_round is_very_soft
    joint_gapes kappa_D kappa_S kappa_S_circle kappa_S_strip kind l_load l_other layering_factor length limit_depth limit_ratio load_depth
    load_diameter load_end_pressure load_force load_inner_diameter load_length load_outline load_per_length load_pressure load_rotation load_shape
    load_width load_x load_y loading_time loads_at long_term mirror n_circle neighbour neighbouring_loads omega_F omega_other on_cushion openings
    outline p_M_b p_M_l p_gross p_neighbour p_net p_other point_is_on_footing point_x point_y poisson_number position pressure psi2 psi_settlement r_P
    r_load r_other radius refusal:broken_outline refusal:impossible_perched_water refusal:lowering_upwards refusal:mismatched_load refusal:no_area
    relief_counts reloaded_share remark:area_settlement_only rigid s s_P s_at_point s_direct s_either_x s_either_y s_flexible s_inclined s_joint
    s_middle_b s_middle_l s_minus_b s_minus_l s_plus_b s_plus_l s_points_max s_points_min s_section_b s_section_l s_slice s_structure s_t s_water
    seal_is_boundary settlement_limit settlement_points settlement_time settles_quickly shape shape_other share_built sigma_h_N sigma_h_area
    sigma_h_footing sigma_h_footings sigma_h_load sigma_h_loads sigma_h_q sigma_notional sigma_v_base sigma_z sigma_z_M sigma_z_N sigma_z_area
    sigma_z_footing sigma_z_footings sigma_z_load sigma_z_loads sigma_z_lowered sigma_z_perched sigma_z_water squareness substitute_load t_criteria
    t_firm t_first_bottom t_last_exceeded t_other t_s t_s_joint t_s_water t_soft t_soft_layer t_sought t_stress t_water_full thickness tilt_b tilt_l
    tilt_point tilt_side time time_built water_changes water_falls width width_limits with_neighbours x_F x_P x_mirrored x_other x_section x_sought
    x_tilt y_F y_P y_mirrored y_other y_section y_sought y_tilt z z_relative
  slope: >-
    R_t_k T_k bond_length circle circle_radius circle_x circle_y facing facing_height facing_pressure facing_pressure_variable free_length
    greatest_member_angle impounded_height kind least_loaded_depth material_factor member_height member_inclination member_length member_spacing
    member_type mineral_seal pressure pull_out_factor reinforcement relies_on_drainage solidified storage_volume structure surcharges surface
    water_line x_from x_to
  wall: >-
    H_crest M_crest V_crest at_rest_coefficient at_rest_share backfill_slope backfill_slope_length base_friction_angle base_thickness base_width
    compaction_depth compaction_pressure construction counts_front_soil crest_kind crest_loads crest_width earth_pressure embedment front_water_table
    gamma_wall ground_slope ground_slope_length height p_live permanent_surcharge relies_on_drainage sizing:width stem_width toe wall_body
    wall_friction_angle wall_shape
  embedded_wall: >-
    A_E A_G A_G_M2 A_Q A_Q_M2 B_h B_h_M2 E_ah R_support V V_M2 actions at_rest_share base_resistance base_resistance_tested e_ph_given earth_pressure
    embedment from_earth_pressure front_water_table hydraulic_gradient k_s_wall kind p_live passive_adjustment passive_friction_angle
    passive_resistance passive_resistance_M2 psi0 relies_on_drainage retained_height roughness s_h shaft_area shaft_friction sigma_h_given stage
    subgrade support_depth support_friction_angle support_spacing support_type supports upward_friction_angle wall_type z_subgrade
  uplift: >-
    C_k G_slab L_Z L_dry Q_dst Q_slab R_t_k W_k W_k_min W_unrelieved cohesive_backfill delta_wall earth_pressure_min earth_pressure_upper
    gamma_attached_buoyant gamma_attached_dry given_weight grid has_slab n_Z permanent_structure phi_attached phi_spur plain_concrete
    reinforced_concrete resistance_from slab tension_piles water_head
  heave: >-
    C_k S_unrelieved buoyant_weight favourable_ground filter_thickness gamma_body gamma_filter heave_soil residual_head seepage_force wall_embedment
