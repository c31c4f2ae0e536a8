format: 2
# What strip loads, line loads and the shape of the ground add to the pressure of ordinates.yaml.
element: [wall, embedded_wall]
clauses:
  - title: {de: Neigung der aktiven Gleitfläche, en: Inclination of the active slip plane}
    source: secondary
    defines: theta_a
    symbol: ϑ_a
    unit: °
    cases:
      - {when: phi_e == 0°, formula: 45° + alpha_back / 2}
      - formula: >-
          phi_e + atan(cos(phi_e - alpha_back) / (sin(phi_e - alpha_back)
          + sqrt(sin(phi_e + delta_a) * cos(alpha_back - beta_a) / (sin(max(phi_e - beta_a, 0.001°)) * cos(alpha_back + delta_a)))))
    examples:
      - {given: {phi_e: 30°, delta_a: 2.36°}, expect: {theta_a: 59.42°}, tolerance: 0.02°, origin: mb BauStatik S530}
      - {given: {phi_e: 30°, delta_a: 20°, beta_a: 10°, alpha_back: 10°}, expect: {theta_a: 55.727°}, origin: a search for the worst wedge}
      - {given: {phi_e: 30°, delta_a: 20°, beta_a: 10°, alpha_back: -10°}, expect: {theta_a: 50°}, origin: a search for the worst wedge}
      - {given: {phi_e: 0°, delta_a: 0°, alpha_back: 10°}, expect: {theta_a: 50°}}

  - title: {de: Erddruckbeiwert einer lotrechten Last, en: Coefficient of a vertical load}
    source: secondary
    defines: K_aVh
    formula: sin(theta_a - phi_e) * cos(alpha_back + delta_a) / cos(theta_a - phi_e - alpha_back - delta_a)
    examples:
      - {given: {phi_e: 30°, delta_a: 2.36°}, expect: {K_aVh: 0.551}, tolerance: 0.0005, origin: mb BauStatik S530}
      - {given: {phi_e: 30°, theta_a: 53.77°, delta_a: 20°, alpha_back: 10°}, expect: {K_aVh: 0.3516}, tolerance: 0.001, origin: 0.406 · cos 30°}

  - title: {de: Erddruckbeiwert einer waagerechten Last, en: Coefficient of a horizontal load}
    source: secondary
    defines: K_aHh
    formula: cos(theta_a - phi_e) * cos(alpha_back + delta_a) / cos(theta_a - phi_e - alpha_back - delta_a)
    examples:
      - {given: {phi_e: 30°, theta_a: 53.77°, delta_a: 20°, alpha_back: 10°}, expect: {K_aHh: 0.7976}, tolerance: 0.001, origin: 0.921 · cos 30°}

  - title: {de: Erhöhung des Zusatzdrucks bei Ruhedruck, en: Increase of the added pressure at rest}
    source: secondary
    defines: rest_increase
    symbol: f_0
    show: helper
    formula: 1 - mu_0 + mu_0 * K_0gh_used / K_agh

  - title: {de: Das Gelände hinter der Wand ist gebrochen, en: The ground behind the wall is broken}
    source: statics
    defines: ground_is_broken
    unit: flag
    formula: has_backfill_surface or (backfill_slope > 0° and not slope_is_endless)

  - title: {de: Es gibt Zusatzdruck, en: There is added pressure}
    source: statics
    defines: has_added_pressure
    unit: flag
    formula: ground_is_broken or has_strip_loads or has_line_loads

  - {title: {de: Die veränderlichen Lasten wirken, en: The variable loads act}, source: statics, defines: live_loads_act, unit: flag, formula: no}

  - title: {de: Zusatzdruck aus begrenzten Lasten und gebrochenem Gelände, en: Added pressure from local loads and broken ground}
    note:
      de: >-
        Der Teil einer Last im Gleitkeil wirkt zwischen den Linien unter φ und ϑ. Fordert eine andere Gleitfläche über 3 % mehr
        Erddruck, kommt der Fehlbetrag hinzu, ab 6 % ganz. Gebrochenes Gelände ist nach Culmann gerechnet, ohne Kohäsion; Gelände
        unter der Krone entlastet nicht.
      en: >-
        The part of a load within the wedge acts between the lines at φ and ϑ. If another slip plane needs over 3 % more thrust, the
        shortfall is added, in full from 6 %. Broken ground is calculated after Culmann, without cohesion; ground below the crest gives no relief.
    source: reading
    defines: added_pressure
    solve: earth.added_pressure
    inputs:
      surface: backfill_surface
      slope: backfill_slope
      slope_length: l_rising
      is_broken: ground_is_broken
      origin: b_heel
      plane: x_plane
      back_inclination: alpha_back
      top_unit_weight: gamma_above
      surcharge: permanent_surcharge + p_lasting
      variable_surcharge: p_wide - p_lasting
      tolerance: 3 %
    lists:
      layers:
        over: layers
        between: [0 m, height]
        values:
          bottom: t_bottom
          unit_weight: gamma_eff
          friction_angle: phi_e
          wall_friction_angle: delta_a
          slip_angle: theta_a
          force_coefficient: K_aVh
          push_coefficient: K_aHh
          increase: rest_increase
          vertical_share: (1 - mu_0) * tan(alpha_back + delta_a) / rest_increase
      strips:
        over: strip_loads
        values: {start: strip_from, end: strip_to, pressure: q_strip, variable: strip_kind == "variable"}
      lines:
        over: line_loads
        values: {at: line_at, force: V_line, push: H_line, variable: line_kind == "variable"}

  - title: {de: Wichte des Bodens über der Krone, en: Unit weight of the soil above the crest}
    source: statics
    defines: gamma_above
    symbol: γ_o
    unit: kN/m3
    cases:
      - {when: has_backfill_surface or backfill_slope > 0°, formula: gamma_top}
      - {formula: 0 kN/m3}

  - title: {de: Erddruckkraft aus Lasten und Geländeform, en: Force from loads and the ground's shape}
    source: secondary
    defines: E_h_added
    symbol: ΔE_h
    unit: kN/m
    first_of:
      - {when: not has_added_pressure, formula: 0 kN/m}
      - {label: {de: mit den veränderlichen Lasten, en: with the variable loads}, when: live_loads_act, output: total_force, of: added_pressure}
      - {label: {de: ständige Lasten, en: permanent loads}, output: force, of: added_pressure}

  - title: {de: Lotrechte Kraft des Zusatzdrucks, en: Vertical force of the added pressure}
    source: statics
    defines: E_v_added
    symbol: ΔE_v
    unit: kN/m
    first_of:
      - {when: not has_added_pressure, formula: 0 kN/m}
      - {label: {de: mit den veränderlichen Lasten, en: with the variable loads}, when: live_loads_act, output: total_vertical, of: added_pressure}
      - {label: {de: ständige Lasten, en: permanent loads}, output: vertical, of: added_pressure}

  - title: {de: Moment des Zusatzdrucks um den Fuß, en: Moment of the added pressure about the foot}
    source: statics
    defines: M_h_added
    symbol: ΔM_h
    unit: kNm/m
    first_of:
      - {when: not has_added_pressure, formula: 0 kNm/m}
      - {label: {de: mit den veränderlichen Lasten, en: with the variable loads}, when: live_loads_act, output: total_moment, of: added_pressure}
      - {label: {de: ständige Lasten, en: permanent loads}, output: moment, of: added_pressure}

  - title: {de: Lotrechter Zusatzdruck mal Höhe über dem Fuß, en: Vertical added pressure times its height}
    source: statics
    defines: M_v_added
    symbol: ΔM_v
    unit: kNm/m
    first_of:
      - {when: not has_added_pressure, formula: 0 kNm/m}
      - {label: {de: mit den veränderlichen Lasten, en: with the variable loads}, when: live_loads_act, output: total_vertical_moment, of: added_pressure}
      - {label: {de: ständige Lasten, en: permanent loads}, output: vertical_moment, of: added_pressure}
