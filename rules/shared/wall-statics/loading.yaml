# What `compare` and `size` scale to find the allowed load.
format: 2
clauses:
  - title: &surface {de: Zulässige Auflast bei gleichmäßig wachsenden Lasten, en: Allowed surcharge as all loads grow alike}
    note: &ground {de: Das Gewicht von Boden und Bauwerk und der Wasserdruck bleiben., en: The weight of ground and structure and the water pressure stay.}
    source: statics
    element: wall
    loading: actions
    loads: [p_live, permanent_surcharge, q_strip, V_line, H_line, V_crest, H_crest, M_crest]

  - title: *surface
    note: *ground
    source: statics
    element: embedded_wall
    loading: actions
    loads: [p_live, permanent_surcharge, q_strip, V_line, H_line]
    unless_given: [B_h, A_G, A_Q, sigma_h_given]

  - title: *surface
    note: *ground
    source: statics
    element: slope
    loading: actions
    loads: [pressure, V_line]
    unless_given: [facing_pressure, facing_pressure_variable]
