format: 2
element: wall
clauses:
  - title: {de: Querschnitt mit dem charakteristischen Erd- und Wasserdruck, en: Section with the characteristic earth and water pressure}
    source: statics
    figure: wall_section
    values:
      height: height
      embedment: embedment
      base_width: base_width
      crest_width: crest_width
      stem_width: b_stem
      toe: b_toe
      slab: h_slab
      backfill_slope: backfill_slope
      front_slope: beta
      backfill_length: l_rising
      backfill_surface: backfill_surface
      back_offset: b_back
      surcharge: permanent_surcharge + p_live
      added: added_pressure_k
      water: water_table
      front_water: t_w_front
      water_unit_weight: gamma_w
      force: E_h_k
    series:
      layers: {over: layers, between: [0 m, 1.25 * height], values: {top: t_top, bottom: t_bottom}}
      strips: {over: strip_loads, values: {start: strip_from, end: strip_to, pressure: q_strip}}
      lines: {over: line_loads, values: {at: line_at, force: V_line, push: H_line}}
      crest: {over: crest_loads, values: {force: V_crest, push: H_crest}}
      pressure: {vary: t, between: [0 m, 0.9999 * height], points: 200, values: {depth: t, earth: e_h_k}}

  - title: {de: Erddruck mit der ganzen Auflast und der Verdichtung, en: Earth pressure with the whole surcharge and compaction}
    source: statics
    defines: e_h_total
    symbol: e_h
    unit: kN/m2
    using: {p_back: permanent_surcharge + p_live}
    cases:
      - {when: t <= t_compaction, formula: e_h + e_compaction}
      - {when: t > t_compaction, formula: e_h}
