format: 2
element: wall
clauses:
  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    note:
      de: Untersucht sind Kreise unter der Wand und in den Böschungen über und vor ihr.
      en: Circles beneath the wall, and in the slopes above and in front of it, are examined.
    source: secondary
    defines: worst_circle
    solve: slopes.circle_at_wall
    inputs:
      height: height
      embedment: embedment
      base_width: base_width
      crest_width: crest_width
      stem_width: b_stem
      toe: b_toe
      slab: h_slab
      back_offset: b_back
      unit_weight: gamma_G_slip * gamma_wall
      backfill_slope: backfill_slope
      backfill_length: l_backfill
      backfill_surface: backfill_surface
      origin: b_heel
      front_slope: beta_front
      front_length: l_front
      thrust: gamma_G_slip * H_crest_G + gamma_Q_slip * H_crest_Q
      water_depth: water_table
      front_water_depth: t_w_front
      water_unit_weight: gamma_G_slip * gamma_w
      least_loaded_depth: 0.5 m
    lists:
      layers: &layers
        over: layers
        values:
          bottom: t_bottom
          unit_weight: gamma_G_slip * gamma_moist
          saturated_unit_weight: gamma_G_slip * gamma_saturated
          friction_angle: phi_slip
          cohesion: c_slip
          pore_ratio: r_u_slip
      strip_loads: &strips
        over: strip_loads
        values: {start: strip_from, end: strip_to, pressure: gamma_strip_slip * q_strip, variable: strip_kind == "variable"}
      line_loads: &lines
        over: line_loads
        values: {at: line_at, force: gamma_line_slip * V_line, push: gamma_line_slip * H_line, variable: line_kind == "variable"}
      loads:
        over: wall_loads
        values: {start: x_load_start, end: x_load_end, pressure: p_load, variable: 'wall_loads in ("live", "live_crest")'}

  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    note:
      de: >-
        Untersucht sind Kreise unter dem Wandfuß und in der Böschung über der Wand. Eine Steife hält mit ihrer ständigen Kraft,
        ein Anker mit deren Anteil hinter dem Kreis, wenn seine Längen angegeben sind.
      en: >-
        Circles beneath the wall's foot and in the slope above the wall are examined. A strut holds with its permanent force,
        and an anchor with the share of it behind the circle, if its lengths are given.
    source: reading
    defines: worst_circle
    element: embedded_wall
    solve: slopes.circle_at_embedded_wall
    inputs:
      height: t_toe
      embedment: embedment
      backfill_slope: backfill_slope
      backfill_length: l_backfill
      backfill_surface: backfill_surface
      surcharge: gamma_G_slip * permanent_surcharge
      variable_surcharge: gamma_Q_slip * p_wide
      water_depth: water_table
      front_water_depth: t_w_front
      water_unit_weight: gamma_G_slip * gamma_w
      least_loaded_depth: 0.5 m
    lists:
      layers: *layers
      strip_loads: *strips
      line_loads: *lines
      struts:
        over: supports
        where: support_type == "strut"
        values: {height: t_toe - t_support, force: A_h_G_k}
      anchors:
        over: supports
        where: support_type != "strut" and given(anchor_length) and given(anchor_free_length)
        values:
          height: min(t_toe - t_support, t_toe - 1 cm)
          inclination: support_inclination
          length: anchor_length
          free_length: anchor_free_length
          bond: A_h_G_k / (cos(support_inclination) * (anchor_length - anchor_free_length))
          strength: A_h_G_k / cos(support_inclination)

  - title: {de: Teilsicherheitsbeiwert der Streifenlast, en: Partial factor of the strip load}
    source: secondary
    defines: gamma_strip_slip
    symbol: γ_F
    element: &both [wall, embedded_wall]
    cases:
      - {when: strip_kind == "permanent", formula: gamma_G_slip}
      - {when: strip_kind == "variable", formula: gamma_Q_slip}

  - title: {de: Teilsicherheitsbeiwert der Linienlast, en: Partial factor of the line load}
    source: secondary
    defines: gamma_line_slip
    symbol: γ_F
    element: *both
    cases:
      - {when: line_kind == "permanent", formula: gamma_G_slip}
      - {when: line_kind == "variable", formula: gamma_Q_slip}

  - title: {de: Auflasten im Gleitkreis, en: Loads in the slip circle}
    source: statics
    axis: wall_loads
    alternatives:
      - {word: permanent, label: {de: ständige Auflast, en: permanent load}, when: permanent_surcharge > 0 kN/m2}
      - {word: live, label: {de: Nutzlast, en: live load}, when: p_live > 0 kN/m2}
      - {word: crest, label: {de: ständige Kronenlast, en: permanent crest load}, when: V_crest_G > 0 kN/m}
      - {word: live_crest, label: {de: Nutzlast auf der Krone, en: live load on the crest}, when: V_crest_Q > 0 kN/m}

  - title: {de: Bemessungswert der Auflast, en: Design pressure of the load}
    note:
      de: Im Gleitkreis gilt die ganze Nutzlast als veränderlich.
      en: In the slip circle the whole live load counts as variable.
    source: reading
    defines: p_load
    symbol: p_d
    unit: kN/m2
    cases:
      - {when: wall_loads == "permanent", formula: gamma_G_slip * permanent_surcharge}
      - {when: wall_loads == "live", formula: gamma_Q_slip * p_live}
      - {when: wall_loads == "crest", formula: gamma_G_slip * V_crest_G / crest_width}
      - {when: wall_loads == "live_crest", formula: gamma_Q_slip * V_crest_Q / crest_width}

  - title: {de: Anfang der Auflast, en: Start of the load}
    source: statics
    defines: x_load_start
    symbol: x_1
    unit: m
    cases:
      - {when: 'wall_loads in ("permanent", "live")', formula: 0 m}
      - {formula: -crest_width}

  - title: {de: Ende der Auflast, en: End of the load}
    source: statics
    defines: x_load_end
    symbol: x_2
    unit: m
    cases:
      - label: {de: Rand des untersuchten Bereichs, en: edge of the range examined}
        when: 'wall_loads in ("permanent", "live")'
        formula: 3 * (l_backfill + profile_bottom)
      - {formula: 0 m}

  - title: {de: Länge der Böschung hinter der Wand, en: Length of the slope behind the wall}
    source: statics
    defines: l_backfill
    element: *both
    symbol: l_a
    unit: m
    cases:
      - {when: backfill_slope > 0°, formula: backfill_slope_length}
      - {formula: 0 m}

  - title: {de: Geländeneigung vor der Wand, en: Slope in front of the wall}
    source: statics
    defines: beta_front
    symbol: β
    unit: °
    cases:
      - {when: known(slope_is_known), formula: beta}
      - {formula: ground_slope}

  - title: {de: Länge der Böschung vor der Wand, en: Length of the slope in front of the wall}
    source: statics
    defines: l_front
    symbol: l_p
    unit: m
    cases:
      - {when: beta_front > 0°, formula: ground_slope_length}
      - {formula: 0 m}

  - title: {de: Tiefe des höchsten Wasserstands, en: Depth of the highest water level}
    source: statics
    defines: t_water_top
    element: *both
    symbol: t_w,o
    unit: m
    formula: water_table

  - title: {de: "Tiefe, unter der überall Wasser steht", en: Depth below which there is water everywhere}
    source: statics
    defines: t_water_bottom
    symbol: t_w,u
    unit: m
    cases:
      - {when: beta_front > 0°, formula: profile_bottom}
      - {formula: t_w_front}

  - title: {de: "Tiefe, unter der überall Wasser steht", en: Depth below which there is water everywhere}
    source: statics
    defines: t_water_bottom
    element: embedded_wall
    symbol: t_w,u
    unit: m
    formula: t_w_front

  - title: {de: Reibungswinkel unter dem Wandfuß, en: Friction angle under the wall's foot}
    source: statics
    defines: phi_under_foot
    element: *both
    unit: °
    at_depth: &foot min(t_toe, profile_bottom - 1 mm)
    formula: friction_angle

  - title: {de: Scherfestigkeit unter dem Wandfuß, en: Shear strength under the wall's foot}
    source: statics
    defines: tau_under_foot
    element: *both
    unit: kN/m2
    at_depth: *foot
    formula: tau_f

  - title: {de: Überlagerung am Wandfuß, en: Overburden at the wall's foot}
    source: statics
    defines: sigma_at_foot
    element: *both
    unit: kN/m2
    at_depth: *foot
    formula: sigma_v

  - title: {de: Scherfestigkeit der Schicht unter der Überlagerung am Wandfuß, en: The layer's shear strength under the overburden at the foot}
    source: statics
    defines: tau_as_at_foot
    element: *both
    unit: kN/m2
    using: {sigma_v: sigma_at_foot}
    formula: tau_f

  - title: {de: Der Wandfuß steht in einer deutlich schwächeren Schicht, en: The wall's foot stands in a clearly weaker layer}
    note:
      de: Verglichen ist mit jeder Schicht darüber. Als deutlich gelten mehr als 5° weniger Reibung oder ein Fünftel weniger Scherfestigkeit.
      en: It is compared with every layer above. More than 5° less friction, or a fifth less shear strength, is taken as clear.
    source: reading
    defines: foot_in_weak_layer
    element: *both
    unit: flag
    any: phi_under_foot < friction_angle - 5° or known(tau_under_foot < 0.8 * tau_as_at_foot)
    over: layers
    between: [0 m, t_toe]

  - title: {de: Unter dem Wandfuß folgt eine deutlich schwächere Schicht, en: A clearly weaker layer follows below the wall's foot}
    note:
      de: Betrachtet ist das Profil bis zur doppelten Wandhöhe. Entlang einer solchen Schicht kann ein Kreis zu günstig sein.
      en: The profile is considered down to twice the wall's height. Along such a layer a circle may be too favourable.
    source: reading
    defines: has_weak_layer
    element: *both
    unit: flag
    any: layer_top > t_toe and is_weaker
    over: layers
    between: [t_toe, "min(2 * t_toe, profile_bottom)"]

  - title: {de: Über dem Wandfuß endet eine deutlich schwächere Schicht, en: A clearly weaker layer ends above the wall's foot}
    note:
      de: Sie ist schwächer als die Schicht darüber und als der Boden am Wandfuß. Auf ihr kann der Boden hinter oder vor der Wand gleiten.
      en: It is weaker than the layer above and than the soil at the foot. The ground behind or in front of the wall may slide on it.
    source: reading
    defines: has_weak_seam
    element: *both
    unit: flag
    any: layer_top > 0 m and is_weaker and (friction_angle < phi_under_foot - 5° or known(tau_as_at_foot < 0.8 * tau_under_foot))
    over: layers
    between: [0 m, t_toe]

  - title: {de: Andere Gleitflächen als Kreise, en: Slip surfaces other than circles}
    note:
      de: Gerechnet sind nur Kreise. Entlang einer schwachen Schicht können sie zu günstig sein.
      en: Only circles are calculated. Along a weak layer they may be too favourable.
    source: reading
    check: other_mechanisms_stated
    element: *both
    statement: yes
    needed:
      - holds: circle_is_searched and (has_weak_layer or foot_in_weak_layer or has_weak_seam)
        label: {de: eine schwache Schicht kann sie vorgeben, en: a weak layer may prescribe them}
    holds: other_mechanisms_verified

  - title: {de: Ein Zugriss ist angesetzt, en: A tension crack is allowed for}
    source: statics
    defines: has_crack
    element: *both
    unit: flag
    formula: no

  - title: {de: Es gibt geneigte Schichtgrenzen, en: There are sloping layer boundaries}
    source: statics
    defines: has_boundaries
    element: *both
    unit: flag
    formula: no
