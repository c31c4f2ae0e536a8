format: 2
element: footing
clauses:
  - title: {de: Grundbruchfigur, en: Failure figure}
    source: statics
    figure: failure_figure
    drawing: footing_section
    in_check: bearing
    values:
      along_length: shape == "rectangle" and b_y_eff < b_x_eff
      width: b_x
      length: b_y
      depth: depth
      thickness: thickness
      embedment: min_embedment
      slope: ground_slope
      round: is_round
      inner_diameter: inner_diameter
      water_table: water_table
      effective_width: b_eff
      wedge_angle: theta
      phi: phi
      V: V_k
      H: H_k
    series: &ground
      layers:
        over: layers
        where: t_top == layer_top
        values: {top: layer_top, bottom: bottom, gamma: gamma, phi: friction_angle, c: cohesion, c_u: undrained_strength}

  - title: {de: Grundbruchfigur im Anfangszustand, en: Failure figure in the undrained state}
    source: statics
    figure: failure_figure_undrained
    show: helper
    drawing: footing_section
    in_check: bearing_undrained
    when: base_is_undrained
    values:
      along_length: shape == "rectangle" and b_y_eff < b_x_eff
      width: b_x
      length: b_y
      depth: depth
      thickness: thickness
      embedment: min_embedment
      slope: ground_slope
      round: is_round
      inner_diameter: inner_diameter
      water_table: water_table
      effective_width: b_eff
      wedge_angle: 45°
      phi: 0°
      V: V_k
      H: H_k
    series: *ground

  - title: {de: Grundriss mit Kernweiten und Resultierenden, en: Plan with kerns and resultants}
    source: statics
    figure: footing_plan
    show: helper
    in_check: bearing
    values:
      width: b_x
      length: b_y
      round: is_round
      inner_diameter: inner_diameter
      e_b: e_b
      e_l: e_l
      area: A_eff
      inner_kern_b: b_x * inner_kern_share
      inner_kern_l: b_y * inner_kern_share
      outer_kern_b: b_x * outer_kern_share
      outer_kern_l: b_y * outer_kern_share
    series:
      resultants: {over: combination, values: {e_b: e_b, e_l: e_l}}

  # The kerns are drawn from the checks' own formulas: the eccentricity at which each of them reaches 1.
  - title: {de: 1. Kernweite bezogen auf die Breite, en: First kern as a share of the width}
    source: statics
    defines: inner_kern_share
    using: {e_b: b_x, e_l: 0 m}
    formula: 1 / kern_1

  - title: {de: 2. Kernweite bezogen auf die Breite, en: Second kern as a share of the width}
    source: statics
    defines: outer_kern_share
    using: {e_b: b_x, e_l: 0 m}
    formula: 1 / kern_2
