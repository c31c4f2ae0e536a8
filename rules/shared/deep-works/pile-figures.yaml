format: 2
element: pile
clauses:
  - title: {de: Pfahl im Baugrund, en: The pile in the ground}
    source: statics
    figure: pile_section
    when: given(t_toe) and given(D_s) and given(profile_bottom)
    values:
      head: head_depth
      toe: t_toe
      length: length
      width: D_s
      base_width: base_diameter
      inclination: inclination
      water_table: water_table
      neutral: t_bearing
      has_drag: has_drag
      by_layers: rests_on_layers
      base: q_b_counted
      compression: F_c_k
      tension: F_t_k
    series:
      ground: {over: layers, values: {top: t_top, bottom: t_bottom}}
      shaft: {over: layers, between: [t_bearing, t_toe], values: {top: t_top, bottom: t_bottom, value: q_s_i}}
      drag: {over: layers, between: [head_depth, t_bearing], values: {top: t_top, bottom: t_bottom, value: negative_skin_friction}}

  - title: {de: Angesetzter Spitzenwiderstand, en: Base value counted}
    source: statics
    defines: q_b_counted
    symbol: q_b,k
    unit: kN/m2
    cases:
      - {when: has_compression and compression_basis == "layers" and base_counts, formula: R_b_layers / A_b}
      - not_applicable: {de: Der Fußwiderstand ist nicht aus einem Schichtwert gerechnet., en: The base resistance is not computed from a layer's value.}

  - title: {de: Widerstands-Setzungs-Linie, en: Load-settlement line}
    source: statics
    figure: pile_line
    in_check: settlement
    when: given(load_settlement)
    values: {line: load_settlement, force: F_c_k, displacement: s_pile, limit: settlement_limit, upwards: no}

  - title: {de: Widerstands-Hebungs-Linie, en: Load-heave line}
    source: statics
    figure: pile_heave_line
    in_check: pile_heave
    when: given(load_heave)
    values: {line: load_heave, force: F_t_k, displacement: s_heave, limit: heave_limit, upwards: yes}
