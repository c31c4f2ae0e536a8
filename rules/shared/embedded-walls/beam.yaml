format: 2
# The wall as a beam: without support or with one, free or fixed in the ground.
element: embedded_wall
clauses:
  - title: {de: Tiefe der Steife oder des Ankers, en: Depth of the strut or anchor}
    source: statics
    defines: t_A
    unit: m
    maximum: t_support
    over: supports
    if_empty: 0 m

  - title: {de: Neigung der Steife oder des Ankers, en: Inclination of the strut or anchor}
    source: statics
    defines: epsilon_A
    symbol: ε
    unit: °
    maximum: support_inclination
    over: supports
    if_empty: 0°

  - title: {de: Obere durch untere Ordinate der Umlagerung (0 ohne sie), en: Upper over lower ordinate of the redistribution (0 without it)}
    source: statics
    defines: n_redistributed
    symbol: e_ho/e_hu
    cases:
      - {when: redistribution == "classical", formula: 0}
      - {when: redistribution == "rectangle", formula: 1}
      - {when: redistribution == "stepped", formula: redistribution_ratio}

  - title: {de: Angesetzter Anteil des Wasserdrucks, en: Share of the water pressure that is counted}
    source: statics
    defines: water_share
    symbol: η_w
    cases:
      - {when: is_analysed, formula: 1}
      - {label: {de: günstigste Umströmung, en: the most favourable flow}, formula: 0.5}

  - title: {de: Statik der Wand, en: Statics of the wall}
    note:
      de: >-
        Die Bodenreaktion ist wie der Erdwiderstand verteilt, der Wasserdruck beiderseits hydrostatisch. Jede veränderliche Last wirkt
        voll, wo sie schadet. Umgelagert ist der ständige Erddruck aus Boden und großflächiger Auflast.
      en: >-
        The soil's reaction is distributed like the passive pressure, and the water is hydrostatic on both sides. Each variable load acts
        in full where it harms. What is redistributed is the permanent pressure from the soil and the wide surcharge.
    source: secondary
    defines: beam
    unit: data
    first_of:
      - when: n_supports > 1 or not passive_is_computable or (is_analysed and upward_friction_angle < 0°)
        open:
          de: >-
            Berechnet wird nur die durchgehende Wand mit höchstens einer Stützung, ohne Erdbeben und ohne aufwärts gerichteten Erddruck.
            Geben Sie die Kräfte Ihrer Statik unter „actions“ an.
          en: >-
            Only a continuous wall with one support at most is analysed, without an earthquake or an upward earth pressure.
            Give the forces of your own analysis under “actions”.
      - solve: earth.embedded_wall
        inputs:
          soil: soil_diagram
          permanent: permanent_diagram
          loaded: loaded_diagram
          added: added_pressure
          passive: passive_diagram
          excavation: retained_height
          pivot: height
          support_depth: t_A
          is_supported: has_supports
          is_fixed: is_fixed
          water_depth: water_table
          front_water_depth: t_w_front
          water_unit_weight: water_share * gamma_w
          redistribution: n_redistributed
          soil_factor: gamma_soil_wall
          permanent_factor: gamma_G_wall
          variable_factor: gamma_Q_wall

  - title: {de: Auflagerkraft im Boden aus ständigen Einwirkungen, en: Support force in the ground from permanent actions}
    source: statics
    defines: B_h_G
    symbol: B_h,G
    unit: kN/m
    show: step
    output: permanent_earth_support
    of: beam

  - title: {de: Auflagerkraft im Boden aus Bodeneigengewicht, en: Support force in the ground from the soil's own weight}
    source: statics
    defines: B_h_E
    symbol: B_h,E
    unit: kN/m
    show: step
    output: soil_earth_support
    of: beam

  - title: {de: Auflagerkraft im Boden aus veränderlichen Einwirkungen, en: Support force in the ground from variable actions}
    source: statics
    defines: B_h_Q
    symbol: B_h,Q
    unit: kN/m
    show: step
    output: variable_earth_support
    of: beam

  - title: {de: Bemessungswert der Auflagerkraft im Boden, en: "Design value: support force in the ground"}
    source: statics
    defines: B_h_beam_d
    symbol: B_h,d
    unit: kN/m
    show: step
    cases:
      - {when: gamma_soil_wall == gamma_G_wall, formula: gamma_G_wall * B_h_G + gamma_Q_wall * B_h_Q}
      - {formula: gamma_soil_wall * B_h_E + gamma_G_wall * (B_h_G - B_h_E) + gamma_Q_wall * B_h_Q}

  - title: {de: Waagerechte Stützkraft aus ständigen Einwirkungen, en: Horizontal force of the support from permanent actions}
    source: statics
    defines: A_h_G
    symbol: A_h,G
    unit: kN/m
    show: step
    output: permanent_support
    of: beam

  - title: {de: Waagerechte Stützkraft aus Bodeneigengewicht, en: Horizontal force of the support from the soil's own weight}
    source: statics
    defines: A_h_E
    symbol: A_h,E
    unit: kN/m
    show: step
    output: soil_support
    of: beam

  - title: {de: Waagerechte Stützkraft aus veränderlichen Einwirkungen, en: Horizontal force of the support from variable actions}
    source: statics
    defines: A_h_Q
    symbol: A_h,Q
    unit: kN/m
    show: step
    output: variable_support
    of: beam

  - title: {de: Bemessungswert der waagerechten Stützkraft, en: "Design value: horizontal force of the support"}
    source: statics
    defines: A_h_beam_d
    symbol: A_h,d
    unit: kN/m
    show: step
    cases:
      - {when: gamma_soil_wall == gamma_G_wall, formula: gamma_G_wall * A_h_G + gamma_Q_wall * A_h_Q}
      - {formula: gamma_soil_wall * A_h_E + gamma_G_wall * (A_h_G - A_h_E) + gamma_Q_wall * A_h_Q}

  - title: {de: Ersatzkraft aus ständigen Einwirkungen, en: Counter force from permanent actions}
    source: statics
    defines: C_h_G
    symbol: C_h,G
    unit: kN/m
    show: step
    output: permanent_counter
    of: beam

  - title: {de: Ersatzkraft aus Bodeneigengewicht, en: Counter force from the soil's own weight}
    source: statics
    defines: C_h_E
    symbol: C_h,E
    unit: kN/m
    show: step
    output: soil_counter
    of: beam

  - title: {de: Ersatzkraft aus veränderlichen Einwirkungen, en: Counter force from variable actions}
    source: statics
    defines: C_h_Q
    symbol: C_h,Q
    unit: kN/m
    show: step
    output: variable_counter
    of: beam

  - title: {de: Bemessungswert der Ersatzkraft, en: "Design value: counter force"}
    source: statics
    defines: C_h_beam_d
    symbol: C_h,d
    unit: kN/m
    show: step
    cases:
      - {when: gamma_soil_wall == gamma_G_wall, formula: gamma_G_wall * C_h_G + gamma_Q_wall * C_h_Q}
      - {formula: gamma_soil_wall * C_h_E + gamma_G_wall * (C_h_G - C_h_E) + gamma_Q_wall * C_h_Q}

  - title: {de: Größtes Biegemoment, en: Greatest bending moment}
    source: statics
    defines: M_beam
    symbol: max M
    unit: kNm/m
    output: moment
    of: beam

  - title: {de: Größtes Bemessungsmoment, en: Greatest design moment}
    source: statics
    defines: M_beam_d
    symbol: max M_d
    unit: kNm/m
    output: design_moment
    of: beam

  - title: {de: Fußpunkt der tiefen Gleitfuge, en: Foot of the deep slip plane}
    source: statics
    defines: t_deep_foot
    show: helper
    symbol: t_F,G
    unit: m
    output: zero_shear_depth
    of: beam
