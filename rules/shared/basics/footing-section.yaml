format: 2
element: footing
clauses:
  - title: {de: Schnitt, en: Section}
    source: statics
    figure: footing_section
    values:
      width: b_x
      depth: depth
      thickness: thickness
      embedment: min_embedment
      slope: ground_slope
      tilt: base_tilt
      round: is_round
      inner_diameter: inner_diameter
      water_table: t_w_low
      highest_water_table: t_w_high
      loads_on_top: loads_at == "top"
    series:
      actions: {over: actions, values: {V: V, H: H_b, M: M_b}}
      layers:
        over: layers
        where: t_top == layer_top
        values: {top: layer_top, bottom: bottom, gamma: gamma, phi: friction_angle, c: cohesion, c_u: undrained_strength}
