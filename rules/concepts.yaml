format: 2
# Which names of different editions mean the same. `compare` exchanges them in this order, and `diff` pairs them.
concepts:
  action_factors:
    label: {de: "Sicherheitsformat: Beiwerte auf die Einwirkungen", en: "Safety format: factors on the actions"}
    safety: yes
    names:
      - din1054-2010/gamma_G
      - din1054-2010/gamma_Q
      - din1054-2010/gamma_G_E0
      - din1054-2010/gamma_G_dst_EQU
      - din1054-2010/gamma_G_stb_EQU
      - din1054-2010/gamma_Q_EQU
      - din1054-2010/gamma_G_dst_UPL
      - din1054-2010/gamma_G_stb_UPL
      - din1054-2010/gamma_Q_dst_UPL
      - din1054-2010/gamma_H_favourable
      - din1054-2010/gamma_H_unfavourable
      - din1054-2010/gamma_Q_GEO3
      - en1997-1-2004/gamma_G
      - en1997-1-2004/gamma_Q
      - en1997-1-2004/gamma_G_inf
      - en1997-1-2004/gamma_G_inf_geo
      - en1997-1-2004/gamma_G_geo
      - en1997-1-2004/gamma_Q_geo
      - en1997-1-2004/gamma_G_dst_EQU
      - en1997-1-2004/gamma_G_stb_EQU
      - en1997-1-2004/gamma_Q_EQU
      - en1997-1-2004/gamma_G_dst_UPL
      - en1997-1-2004/gamma_G_stb_UPL
      - en1997-1-2004/gamma_Q_dst_UPL
      - en1997-1-2004/gamma_G_dst_HYD
      - en1997-1-2004/gamma_G_stb_HYD
      - en1997-1-2004/gamma_Q_dst_HYD
      - tgl11464-02-1985/gamma_F
      - tgl11464-02-1985/gamma_self_weight
  strength_factors:
    label: {de: "Sicherheitsformat: Beiwerte auf die Scherfestigkeit", en: "Safety format: factors on the shear strength"}
    safety: yes
    names:
      - din1054-2010/gamma_phi_GEO3
      - din1054-2010/gamma_c_GEO3
      - en1997-1-2004/gamma_phi
      - en1997-1-2004/gamma_c
      - en1997-1-2004/gamma_cu
      - en1997-1-2004/gamma_weight
      - en1997-1-2004/gamma_phi_EQU
      - en1997-1-2004/gamma_c_EQU
      - en1997-1-2004/gamma_phi_UPL
      - en1997-1-2004/gamma_c_UPL
      - en1997-1-2004/gamma_cu_UPL
      - tgl11464-02-1985/gamma_phi
      - tgl11464-02-1985/gamma_c
      - tgl11464-02-1985/gamma_cu
      - tgl11464-02-1985/gamma_weight
  resistance_factors:
    label: {de: "Sicherheitsformat: Beiwert auf den Widerstand oder auf das Ganze", en: "Safety format: factor on the resistance or on the whole"}
    safety: yes
    names:
      - din1054-2010/gamma_R_v
      - din1054-2010/gamma_R_h
      - din1054-2010/gamma_R_e
      - din1054-2010/gamma_b_tested
      - din1054-2010/gamma_s_tested
      - din1054-2010/gamma_t_tested
      - din1054-2010/gamma_st_tested
      - din1054-2010/gamma_t_empirical
      - din1054-2010/gamma_st_empirical
      - din1054-2010/gamma_a_nail
      - din1054-2010/gamma_a_anchor
      - din1054-2010/gamma_a_reinforcement
      - din1054-2010/eta_M
      - din1054-2010/gamma_M_tendon
      - en1997-1-2004/gamma_R_v
      - en1997-1-2004/gamma_R_h
      - en1997-1-2004/gamma_R_e
      - en1997-1-2004/gamma_R_v_wall
      - en1997-1-2004/gamma_R_h_wall
      - en1997-1-2004/gamma_R_e_slope
      - en1997-1-2004/gamma_b_driven
      - en1997-1-2004/gamma_b_bored
      - en1997-1-2004/gamma_b_cfa
      - en1997-1-2004/gamma_s_driven
      - en1997-1-2004/gamma_s_bored
      - en1997-1-2004/gamma_s_cfa
      - en1997-1-2004/gamma_t_driven
      - en1997-1-2004/gamma_t_bored
      - en1997-1-2004/gamma_t_cfa
      - en1997-1-2004/gamma_st
      - en1997-1-2004/gamma_a
      - en1997-1-2004/gamma_st_UPL
      - en1997-1-2004/gamma_a_UPL
      - en1997-1-2004/gamma_M_tendon
      - tgl11464-02-1985/eta_s
  table_resistance:
    label: {de: Tabellenwert mit enthaltener Sicherheit, en: Table value with its safety built in}
    built_in: yes
    names: [din1054-2010/sigma_R_d]

  effective_width:
    label: {de: Wirksame Breite, en: Effective width}
    names: [resultants/b_eff, tgl11464-02-1985/b_eff]
  effective_area:
    label: {de: Wirksame Fläche, en: Effective area}
    names: [resultants/A_eff, tgl11464-02-1985/A_eff]
  friction_angle:
    label: {de: Maßgebender Reibungswinkel, en: Governing friction angle}
    larger: milder
    names: [din4017-2006/phi, en1997-1-2004/phi, tgl11464-02-1985/phi]
  cohesion:
    label: {de: Maßgebende Kohäsion, en: Governing cohesion}
    larger: milder
    names: [din4017-2006/c, en1997-1-2004/c, tgl11464-02-1985/c]
  weight_below:
    label: {de: Wichte unter der Sohle, en: Unit weight below the base}
    names: [din4017-2006/gamma_2, en1997-1-2004/gamma_2, tgl11464-02-1985/gamma_2]
  deep_embedment:
    label: {de: Regel für tiefe Einbindung, en: Rule for deep embedment}
    neutral: 1
    names: [tgl11464-02-1985/embedment_factor]
  embedment:
    label: {de: Rechnerische Einbindetiefe, en: Embedment in the calculation}
    names: [din4017-2006/d_calc, en1997-1-2004/d_calc, tgl11464-02-1985/d_calc]
  weight_above:
    label: {de: Wichte über der Sohle, en: Unit weight above the base}
    names: [din4017-2006/gamma_1, en1997-1-2004/gamma_1, tgl11464-02-1985/gamma_1]
  bearing_factor_depth:
    label: {de: Tragfähigkeitsbeiwert der Tiefe, en: Bearing factor of the surcharge}
    names: [din4017-2006/N_d0, en1997-1-2004/N_d0, tgl11464-02-1985/N_d0]
  bearing_factor_width:
    label: {de: Tragfähigkeitsbeiwert der Breite, en: Bearing factor of the width}
    names: [din4017-2006/N_b0, en1997-1-2004/N_b0, tgl11464-02-1985/N_b0]
  bearing_factor_cohesion:
    label: {de: Tragfähigkeitsbeiwert der Kohäsion, en: Bearing factor of the cohesion}
    names: [din4017-2006/N_c0, en1997-1-2004/N_c0, tgl11464-02-1985/N_c0]
  shape_width:
    label: {de: Formbeiwert der Breite, en: Shape factor of the width}
    neutral: 1
    names: [din4017-2006/nu_b, en1997-1-2004/nu_b, tgl11464-02-1985/nu_b]
  shape_depth:
    label: {de: Formbeiwert der Auflast, en: Shape factor of the surcharge}
    neutral: 1
    names: [din4017-2006/nu_d, en1997-1-2004/nu_d, tgl11464-02-1985/nu_d]
  shape_cohesion:
    label: {de: Formbeiwert der Kohäsion, en: Shape factor of the cohesion}
    neutral: 1
    names: [din4017-2006/nu_c, en1997-1-2004/nu_c, tgl11464-02-1985/nu_c]
  inclination_width:
    label: {de: Lastneigungsbeiwert der Breite, en: Inclination factor of the width}
    neutral: 1
    names: [din4017-2006/i_b, en1997-1-2004/i_b, tgl11464-02-1985/i_b]
  inclination_depth:
    label: {de: Lastneigungsbeiwert der Auflast, en: Inclination factor of the surcharge}
    neutral: 1
    names: [din4017-2006/i_d, en1997-1-2004/i_d, tgl11464-02-1985/i_d]
  inclination_cohesion:
    label: {de: Lastneigungsbeiwert der Kohäsion, en: Inclination factor of the cohesion}
    neutral: 1
    names: [din4017-2006/i_c, en1997-1-2004/i_c, tgl11464-02-1985/i_c]
  tilt:
    label: {de: Sohlneigungsbeiwert, en: Base tilt factor}
    neutral: 1
    names: [din4017-2006/xi_b, en1997-1-2004/xi_b, tgl11464-02-1985/xi_b]
  tilt_depth:
    label: {de: Sohlneigungsbeiwert der Auflast, en: Base tilt factor of the surcharge}
    neutral: 1
    names: [tgl11464-02-1985/xi_d]
  tilt_cohesion:
    label: {de: Sohlneigungsbeiwert der Kohäsion, en: Base tilt factor of the cohesion}
    neutral: 1
    names: [din4017-2006/xi_c, en1997-1-2004/xi_c, tgl11464-02-1985/xi_c]
  bracing:
    label: {de: Aussteifungsbeiwert, en: Bracing factor}
    neutral: 1
    names: [tgl11464-02-1985/bracing_factor]
  adjustment_width:
    label: {de: Anpassungsfaktor der Breite, en: Adjustment factor of the width}
    neutral: 1
    names: [tgl11464-02-1985/m_B]
  adjustment_depth:
    label: {de: Anpassungsfaktor der Auflast, en: Adjustment factor of the surcharge}
    neutral: 1
    names: [tgl11464-02-1985/m_g]
  adjustment_cohesion:
    label: {de: Anpassungsfaktor der Kohäsion, en: Adjustment factor of the cohesion}
    neutral: 1
    names: [tgl11464-02-1985/m_c]
  base_friction:
    label: {de: Sohlreibungswinkel, en: Base friction angle}
    larger: milder
    names: [din1054-2010/delta_k, footing-statics/delta_k]
  normal_force:
    label: {de: Last der maßgebenden Kombination, en: Load of the governing combination}
    names: [din1054-2010/V_d, design-actions/V_d, tgl11464-02-1985/V_check]
  parallel_force:
    label: {de: Horizontallast der maßgebenden Kombination, en: Horizontal load of the governing combination}
    names: [din1054-2010/H_d, design-actions/H_d]

  # The whole resistance is exchanged, because the mean may govern under one code and the least under the other.
  static_correlation:
    label: {de: Streuungsfaktoren statischer Probebelastungen, en: Correlation factors of static load tests}
    names: [din1054-2010/R_from_static, din1054-2010/R_from_static_stiff, en1997-1-2004/R_from_static, deep-works-design/R_from_static_stiff]
  dynamic_correlation:
    label: {de: Streuungsfaktoren dynamischer Versuche, en: Correlation factors of dynamic tests}
    names: [din1054-2010/R_dynamic_k, en1997-1-2004/R_dynamic_k]
  layer_correlation:
    label: {de: Streuungsfaktor der Schichtwerte, en: Correlation factor of the layers' values}
    neutral: 1
    names: [en1997-1-2004/xi_layers]
  attached_soil_adjustment:
    label: {de: Anpassungsfaktor des angehängten Bodens, en: Adjustment factor of the attached soil}
    neutral: 1
    names: [din1054-2010/eta_Z]
  shear_adjustment:
    label: {de: Anpassungsfaktor der Scherkraft, en: Adjustment factor of the shear force}
    neutral: 1
    names: [din1054-2010/eta_z]

  # Settlement and tilt. Their clauses are exchanged whole, each with the helpers that only it needs.
  settlement_load:
    label: {de: "Setzungswirksame Last", en: "Load that causes settlement"}
    whole_clause: yes
    names: ["*/V_settlement", "*/psi_settlement"]
  net_pressure:
    label: {de: "Setzungserzeugende Sohlspannung", en: "Pressure that causes settlement"}
    whole_clause: yes
    larger: stricter
    names: ["*/p_net"]
  limit_depth:
    label: {de: "Kriterium der Grenztiefe", en: "Criterion of the limit depth"}
    whole_clause: yes
    larger: stricter
    names: ["*/t_s", "*/t_ground"]
  settlement_point:
    label: {de: "Betrachteter Punkt", en: "Point considered"}
    whole_clause: yes
    names: ["*/x_P", "*/y_P"]
  tilt_points:
    label: {de: "Punkte, zwischen denen die Schiefstellung gemessen wird", en: "Points between which the tilt is taken"}
    whole_clause: yes
    names: ["*/x_tilt", "*/y_tilt", "*/x_section", "*/y_section"]
  rigid_footing:
    label: {de: "Korrektur und Mittelung beim starren Fundament", en: "Correction and averaging for a rigid footing"}
    whole_clause: yes
    names: ["*/s", "*/s_structure"]
  stress_distribution:
    label: {de: "Spannungen aus Last und Nachbarlasten", en: "Stresses from the load and from its neighbours"}
    whole_clause: yes
    at_depth: depth + b_B / 2
    names: ["*/i_z", "*/sigma_z", "*/sigma_z_area", "*/sigma_z_load", "*/with_neighbours"]
  counted_stress:
    label: {de: "Spannung, die zählt: Abzug der Horizontalspannungen", en: "Stress that counts: deduction of the horizontal stresses"}
    whole_clause: yes
    at_depth: depth + b_B / 2
    neutral: 0
    names: ["*/sigma_h_q"]
  modulus:
    label: {de: "Modul", en: "Modulus"}
    whole_clause: yes
    at_depth: depth + b_B / 2
    neutral: 1
    names: ["*/epsilon_z", "*/confinement"]
  layering_correction:
    label: {de: "Korrekturbeiwert der Schichtung", en: "Correction factor for layering"}
    whole_clause: yes
    neutral: 1
    names: ["*/s_P", "*/kappa_S"]
  deep_foundation:
    label: {de: "Korrekturbeiwert für tiefe Gründungen", en: "Correction factor for deep foundations"}
    whole_clause: yes
    neutral: 1
    names: ["*/kappa_D"]
  groundwater_change:
    label: {de: "Setzung aus verändertem Grundwasser", en: "Settlement from a change of the groundwater"}
    whole_clause: yes
    names: ["*/epsilon_water", "*/t_s_water", "*/gamma_gained", "*/gamma_lost", "*/water_falls"]
  consolidation:
    label: {de: "Zeitlicher Verlauf", en: "Course over time"}
    whole_clause: yes
    names: ["*/degree_t", "*/c_v_layer", "*/degree_1d"]

  design_approach:
    label: {de: Kombination des Nachweisverfahrens, en: Combination of the design approach}
    apart: yes
    names: ["*/design_case"]
  eccentricity_measure:
    label: {de: Maß der zulässigen Ausmittigkeit, en: Measure of the allowed eccentricity}
    names: [din1054-2010/kern_2, en1997-1-2004/kern_2, tgl11464-02-1985/kern_2]
