format: 2
element: footing
clauses:
  - title: {de: Bruchbereich, en: Failure zone}
    source: statics
    figure: failure_figure
    drawing: footing_section
    in_check: bearing
    when: not on_lower_layer and base_has_effective_strength
    values: &zone
      {width: b_x, length: b_y, depth: depth, thickness: thickness, slope: ground_slope, round: is_round, water_table: water_table,
       along_length: shape == "rectangle" and ((direction == "across" and not width_is_shorter) or (direction == "along" and width_is_shorter)),
       embedment: depth - t_side, effective_width: b_fail, V: V_d, H: tan_delta * V_d, wedge_angle: "max(90° - phi_aux + phi, 1°)", phi: phi}
    series: &ground
      layers:
        over: layers
        where: t_top == layer_top
        values: {top: layer_top, bottom: bottom, gamma: gamma, phi: friction_angle, c: cohesion, c_u: undrained_strength}

  - title: {de: Bruchbereich mit scheinbaren Scherparametern, en: Failure zone with the undrained strength}
    source: statics
    figure: failure_figure_undrained
    show: helper
    drawing: footing_section
    in_check: bearing_undrained
    when: base_uses_c_u and not on_lower_layer
    values: *zone
    series: *ground

  - title: {de: Grundriss mit wirksamer Fläche und Resultierenden, en: Plan with the effective area and the resultants}
    source: statics
    figure: footing_plan
    show: helper
    in_check: bearing
    values: {width: b_x, length: b_y, round: is_round, inner_diameter: inner_diameter, e_b: e_b, e_l: e_l, area: A_eff}
    series:
      resultants: {over: [combination, permanent_role, reversal], where: is_characteristic and is_distinct, values: {e_b: e_b, e_l: e_l}}
