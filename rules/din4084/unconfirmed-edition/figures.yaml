format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    source: statics
    figure: slip_circle
    in_check: overall_stability
    when: circle_is_searched
    values: {circle: worst_circle}
    series: &ground
      layers: {over: layers, where: not has_boundaries or t_bottom == bottom, values: {bottom: t_bottom}}

  - title: {de: Ungünstigster Gleitkreis im Anfangszustand, en: Worst slip circle in the undrained state}
    source: statics
    figure: slip_circle_undrained
    in_check: overall_stability_undrained
    when: circle_is_searched and has_undrained_layer
    values: {circle: worst_circle_u}
    series: *ground
