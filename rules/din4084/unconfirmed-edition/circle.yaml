format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Der Gleitkreis wird gesucht, en: The slip circle is searched for}
    source: statics
    defines: circle_is_searched
    unit: flag
    element: [wall, slope]
    formula: yes

  - title: {de: Der Gleitkreis wird gesucht, en: The slip circle is searched for}
    source: statics
    defines: circle_is_searched
    unit: flag
    element: embedded_wall
    formula: is_analysed

  - title: {de: Anfangszustand, en: Undrained state}
    source: statics
    defines: short_term
    unit: flag
    formula: no

  - title: {de: Bemessungswert des Reibungswinkels, en: Design friction angle}
    source: secondary
    defines: phi_slip
    symbol: φ_d
    unit: °
    cases:
      - {label: {de: undräniert, en: undrained}, when: short_term and is_undrained, formula: 0°}
      - {formula: atan(tan(friction_angle) / gamma_phi_slip)}

  - title: {de: Bemessungswert der Kohäsion, en: Design cohesion}
    source: secondary
    defines: c_slip
    symbol: c_d
    unit: kN/m2
    cases:
      - {label: {de: undräniert, en: undrained}, when: short_term and is_undrained, formula: undrained_strength / gamma_cu_slip}
      - {formula: cohesion / gamma_c_slip}

  - title: {de: Porenwasserdruckverhältnis, en: Pore pressure ratio}
    note:
      de: Wo auch Grundwasser ansteht, gilt in jeder Lamelle der größere Porenwasserdruck.
      en: Where there is groundwater too, the greater pore pressure holds in each slice.
    source: secondary
    defines: r_u_slip
    symbol: r_u
    show: helper
    cases:
      - {when: given(r_u), formula: r_u}
      - {formula: 0}

  - title: {de: Wichte unter der Wasserlinie, en: Unit weight below the water line}
    source: statics
    defines: gamma_saturated
    symbol: γ_r
    unit: kN/m3
    cases:
      - {when: t_bottom > t_water_top or (has_boundaries and profile_bottom > t_water_top), formula: gamma_buoyant + gamma_w}
      - {label: {de: nirgends unter Wasser, en: nowhere under water}, formula: gamma}

  - title: {de: Wichte über der Wasserlinie, en: Unit weight above the water line}
    source: statics
    defines: gamma_moist
    symbol: γ
    unit: kN/m3
    cases:
      - {when: given(gamma) or t_top < t_water_bottom or has_boundaries, formula: gamma}
      - {label: {de: überall unter Wasser, en: everywhere under water}, formula: gamma_saturated}

  - title: {de: Eine Schicht ist anfangs undräniert, en: A layer is undrained at first}
    source: statics
    defines: has_undrained_layer
    unit: flag
    any: is_undrained
    over: layers

  - title: {de: Moment der Einwirkungen um den Kreismittelpunkt, en: Moment of the actions about the circle's centre}
    note:
      de: E_M = r Σ (G + P) sin ϑ + ΣM. Veränderliche Lasten stehen nur auf den Lamellen, in denen sie schaden.
      en: E_M = r Σ (G + P) sin ϑ + ΣM. Variable loads stand only on the slices in which they harm.
    source: secondary
    defines: E_M
    unit: kNm
    output: driving_moment
    of: worst_circle

  - title: {de: Moment der Widerstände um den Kreismittelpunkt, en: Moment of the resistances about the circle's centre}
    note:
      de: R_M = r Σ [(G + P − u b) tan φ + c b] / (cos ϑ + μ tan φ sin ϑ), dazu die Zugglieder; μ = E_M / R_M. Am Austritt ist der Nenner mindestens 0,2.
      en: R_M = r Σ [(G + P − u b) tan φ + c b] / (cos ϑ + μ tan φ sin ϑ), and the tension members; μ = E_M / R_M. At the exit the denominator is 0.2 at least.
    source: reading
    defines: R_M
    unit: kNm
    output: resisting_moment
    of: worst_circle

  - title: {de: Ungünstigster Gleitkreis im Anfangszustand, en: Worst slip circle in the undrained state}
    source: statics
    defines: worst_circle_u
    unit: data
    using: {short_term: yes}
    formula: worst_circle

  - title: {de: Moment der Einwirkungen im Anfangszustand, en: Moment of the actions in the undrained state}
    source: secondary
    defines: E_M_u
    symbol: E_M,u
    unit: kNm
    using: {short_term: yes}
    formula: E_M

  - title: {de: Moment der Widerstände im Anfangszustand, en: Moment of the resistances in the undrained state}
    source: secondary
    defines: R_M_u
    symbol: R_M,u
    unit: kNm
    using: {short_term: yes}
    formula: R_M

  - title: {de: Abstand des Gleitkreises vom Ende des Profils, en: Distance of the circle from the end of the profile}
    source: statics
    defines: clearance
    symbol: Δt
    unit: m
    output: clearance
    of: worst_circle

  - title: {de: Abstand vom Ende des Profils im Anfangszustand, en: Distance from the end of the profile in the undrained state}
    source: statics
    defines: clearance_u
    symbol: Δt_u
    unit: m
    using: {short_term: yes}
    formula: clearance

  - title: {de: Das Ende des Profils begrenzt den Gleitkreis, en: The end of the profile confines the circle}
    note:
      de: Das gilt, wenn ein ungünstigster Kreis in das unterste Zehntel des Profils reicht.
      en: This holds if a worst circle reaches into the lowest tenth of the profile.
    source: reading
    defines: profile_confines
    unit: flag
    formula: circle_is_searched and (known(clearance < profile_bottom / 10) or (known(has_undrained_layer) and known(clearance_u < profile_bottom / 10)))

  - title: {de: Die Schicht ist deutlich schwächer als die darüber, en: The layer is clearly weaker than the one above it}
    note:
      de: Als deutlich gelten mehr als 5° weniger Reibung oder ein Fünftel weniger Scherfestigkeit.
      en: More than 5° less friction, or a fifth less shear strength, is taken as clear.
    source: reading
    defines: is_weaker
    unit: flag
    formula: friction_angle < phi_above - 5° or known(tau_top < 0.8 * tau_above)

  - title: {de: Reibungswinkel der Schicht darüber, en: Friction angle of the layer above}
    source: statics
    defines: phi_above
    symbol: φ′_o
    unit: °
    at_depth: &above max(layer_top - 1 mm, 0 m)
    formula: friction_angle

  - title: {de: Scherfestigkeit unter der Überlagerung, en: Shear strength under the overburden}
    source: statics
    defines: tau_f
    unit: kN/m2
    least_of:
      - {label: {de: Endzustand, en: drained}, formula: cohesion + sigma_v * tan(friction_angle)}
      - {label: {de: Anfangszustand, en: undrained}, when: given(undrained_strength), formula: undrained_strength}

  - title: {de: Scherfestigkeit an der Oberkante der Schicht, en: Shear strength at the top of the layer}
    source: statics
    defines: tau_top
    symbol: "τ_f,u"
    unit: kN/m2
    at_depth: layer_top
    formula: tau_f

  - title: {de: Scherfestigkeit der Schicht darüber, en: Shear strength of the layer above}
    source: statics
    defines: tau_above
    symbol: "τ_f,o"
    unit: kN/m2
    at_depth: *above
    formula: tau_f

  - title:
      de: >-
        Die Gleitkreise sind ohne Zugriss gerechnet. In steilen Böschungen aus kohäsivem Boden kann ein Riss, zumal mit Wasser
        gefüllt, die Standsicherheit mindern.
      en: The slip circles have no tension crack. In steep slopes of cohesive soil a crack, above all one filled with water, can lessen the stability.
    source: statics
    remark: no_tension_crack
    when: circle_is_searched and top_is_cohesive and not has_crack

  - title: {de: Die oberste Schicht hat Kohäsion, en: The top layer has cohesion}
    source: statics
    defines: top_is_cohesive
    unit: flag
    at_depth: 0 m
    formula: known(cohesion > 0 kN/m2) or given(undrained_strength)
