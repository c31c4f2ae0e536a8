format: 2
element: footing
clauses:
  - title: {de: Grundbruchfigur für den charakteristischen Reibungswinkel, en: Failure figure for the characteristic friction angle}
    source: statics
    figure: failure_figure
    drawing: footing_section
    in_check: bearing
    values:
      {width: b_x, length: b_y, depth: depth, thickness: thickness, slope: ground_slope, round: is_round, water_table: water_table,
       along_length: shape == "rectangle" and b_y_eff < b_x_eff, embedment: min_embedment, inner_diameter: inner_diameter,
       effective_width: b_eff, V: V_d, H: H_d, wedge_angle: theta_k, phi: phi_k}
    series: &ground
      layers:
        over: layers
        where: t_top == layer_top
        values: {top: layer_top, bottom: bottom, gamma: gamma, phi: friction_angle, c: cohesion, c_u: undrained_strength}

  - title: {de: Keilwinkel für den charakteristischen Reibungswinkel, en: Wedge angle for the characteristic friction angle}
    source: statics
    defines: theta_k
    unit: °
    using: {phi: phi_k}
    formula: theta

  - title: {de: Grundbruchfigur im Anfangszustand, en: Failure figure in the undrained state}
    source: statics
    figure: failure_figure_undrained
    show: helper
    drawing: footing_section
    in_check: bearing_undrained
    when: base_is_undrained
    values:
      {width: b_x, length: b_y, depth: depth, thickness: thickness, slope: ground_slope, round: is_round, water_table: water_table,
       along_length: shape == "rectangle" and b_y_eff < b_x_eff, embedment: min_embedment, inner_diameter: inner_diameter,
       effective_width: b_eff, V: V_d, H: H_d, wedge_angle: 45°, phi: 0°}
    series: *ground

  - title: {de: Grundriss mit wirksamer Fläche und Resultierenden, en: Plan with the effective area and the resultants}
    source: statics
    figure: footing_plan
    show: helper
    in_check: bearing
    values: {width: b_x, length: b_y, round: is_round, inner_diameter: inner_diameter, e_b: e_b, e_l: e_l, area: A_eff}
    series:
      resultants: {over: [combination, design_case, permanent_role, reversal], where: is_distinct, values: {e_b: e_b, e_l: e_l}}
