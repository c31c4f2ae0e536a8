format: 2
# Strip and line loads at negative distances stand on the heel. Moments are about its back edge, positive towards the front.
element: wall
clauses:
  - title: {de: Art der betrachteten Lasten, en: Kind of the loads that are summed}
    source: statics
    defines: heel_kind
    words:
      permanent: {de: ständig, en: permanent}
      variable: {de: veränderlich, en: variable}
    formula: '"permanent"'

  - title: {de: Streifenlasten auf dem Sporn, en: Strip loads on the heel}
    source: statics
    defines: V_heel_strips
    symbol: V_q
    unit: kN/m
    sum: q_strip * (min(strip_to, 0 m) - strip_from)
    over: strip_loads
    where: &strips strip_from < 0 m and strip_kind == heel_kind

  - title: {de: Moment der Streifenlasten auf dem Sporn, en: Moment of the strip loads on the heel}
    source: statics
    defines: M_heel_strips
    symbol: M_q
    unit: kNm/m
    sum: q_strip * (strip_from^2 - min(strip_to, 0 m)^2) / 2
    over: strip_loads
    where: *strips

  - title: {de: Linienlasten auf dem Sporn, en: Line loads on the heel}
    source: statics
    defines: V_heel_lines
    symbol: V_L
    unit: kN/m
    sum: V_line
    over: line_loads
    where: &lines line_at < 0 m and line_kind == heel_kind

  - title: {de: Moment der Linienlasten auf dem Sporn, en: Moment of the line loads on the heel}
    source: statics
    defines: M_heel_lines
    symbol: M_L
    unit: kNm/m
    sum: -V_line * line_at
    over: line_loads
    where: *lines

  - title: {de: Ständige Lasten auf dem Sporn, en: Permanent loads on the heel}
    source: statics
    defines: V_heel_G
    symbol: V_h,G
    unit: kN/m
    formula: V_heel_strips + V_heel_lines

  - title: {de: Moment der ständigen Lasten auf dem Sporn, en: Moment of the permanent loads on the heel}
    source: statics
    defines: M_heel_G
    symbol: M_hV,G
    unit: kNm/m
    formula: M_heel_strips + M_heel_lines

  - title: {de: Veränderliche Lasten auf dem Sporn, en: Variable loads on the heel}
    source: statics
    defines: V_heel_Q
    symbol: V_h,Q
    unit: kN/m
    using: &variable {heel_kind: '"variable"'}
    formula: V_heel_G

  - title: {de: Moment der veränderlichen Lasten auf dem Sporn, en: Moment of the variable loads on the heel}
    source: statics
    defines: M_heel_Q
    symbol: M_hV,Q
    unit: kNm/m
    using: *variable
    formula: M_heel_G
