format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    source: statics
    figure: slip_circle
    element: [wall, embedded_wall]
    in_check: overall_stability
    when: circle_is_searched
    values: {circle: worst_circle}
    series: &ground
      layers: &layers {over: layers, where: not has_boundaries or t_bottom == bottom, values: {bottom: t_bottom}}

  # Where no circle can be had, the slope is drawn from its inputs.
  - title: {de: Böschung und ungünstigster Gleitkreis, en: Slope and worst slip circle}
    source: statics
    figure: slip_circle
    element: slope
    in_check: overall_stability
    values: {circle: worst_circle, surface: surface, water_line: water_line, water: water_table}
    series:
      layers: *layers
      boundaries: {over: boundaries, values: {layer: boundary_layer, line: boundary_line}}
      strips: {over: surcharges, values: {start: x_from, end: x_to, pressure: pressure}}
      lines: {over: line_loads, values: {at: line_at, force: V_line}}
      members: {over: reinforcement, values: {height: member_height, inclination: member_inclination, length: member_length}}

  - title: {de: Ungünstigster Gleitkreis im Anfangszustand, en: Worst slip circle in the undrained state}
    source: statics
    figure: slip_circle_undrained
    in_check: overall_stability_undrained
    when: circle_is_searched and has_undrained_layer
    values: {circle: worst_circle_u}
    series: *ground
