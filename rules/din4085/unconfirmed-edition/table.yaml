format: 2
# The ordinates at each layer's edges, and the table that the report makes of them.
element: [wall, embedded_wall]
clauses:
  - title: {de: Erddruck an der Oberkante, en: Earth pressure at the top}
    source: statics
    defines: e_h_top
    show: helper
    symbol: e_h,o
    unit: kN/m2
    at_depth: t_top
    formula: e_h

  - title: {de: Erddruck an der Unterkante, en: Earth pressure at the bottom}
    source: statics
    defines: e_h_bottom
    show: helper
    symbol: e_h,u
    unit: kN/m2
    at_depth: &bottom max(t_bottom - 0.001 mm, t_top)
    formula: e_h

  - title: {de: Vertikalspannung an der Unterkante, en: Vertical stress at the bottom}
    source: statics
    defines: sigma_back_bottom
    symbol: σ′_u
    unit: kN/m2
    at_depth: *bottom
    formula: sigma_back

  - title: &title {de: Erddruckordinaten, en: Ordinates of the earth pressure}
    source: statics
    figure: pressure_table
    element: wall
    in_check: bearing
    values: {added: added_pressure}
    series:
      active: &active
        over: layers
        between: [0 m, height]
        values:
          top: t_top
          bottom: t_bottom
          phi: phi_e
          c: c_e
          delta: delta_a
          K: K_agh
          K_c: K_ach * sign(c_e)
          K_0: K_0gh_used
          stress: sigma_back_bottom
          at_top: e_h_top
          at_bottom: e_h_bottom

  - title: *title
    source: statics
    figure: pressure_table
    element: embedded_wall
    in_check: earth_support
    when: is_analysed
    values: {added: added_pressure}
    series:
      active: *active
