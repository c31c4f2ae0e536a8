format: 2
element: wall
clauses:
  - clause: 9.5.1 A (2b)
    title: {de: Waagerechte Erddruckkraft, en: Horizontal earth pressure force}
    source: text
    defines: E_h_k
    symbol: E_h,k
    unit: kN/m
    formula: E_h

  - clause: 9.5.1 A (2b)
    title:
      de: Die Wand steht auf Fels. Prüfen Sie, ob sie sich für den aktiven Erddruck genug bewegen kann.
      en: The wall stands on rock. Check whether it can move enough for active pressure.
    source: reading
    remark: wall_on_rock
    when: on_rock and earth_pressure == "active"

  - clause: 9.5.1 A (2b)
    title: {de: Charakteristischer Erddruck, en: Characteristic earth pressure}
    source: text
    defines: e_h_k
    symbol: e_h,k
    unit: kN/m2
    formula: e_h_total

  - clause: 9.5.1 A (7)
    title: {de: Lotrechte Erddruckkraft, en: Vertical earth pressure force}
    source: text
    defines: E_v_k
    symbol: E_v,k
    unit: kN/m
    formula: E_v

  - clause: 9.3.2.3 A (1a)
    title: {de: Größte waagerechte Erddruckkraft aller Wasserstände, en: Greatest horizontal earth pressure force of all water levels}
    source: text
    defines: E_h_greatest
    symbol: max E_h,k
    unit: kN/m
    reports: earth_pressure_horizontal
    maximum: E_h_k
    over: water_level

  - clause: 9.3.2.3 A (1a)
    title: {de: Zugehörige lotrechte Erddruckkraft, en: Vertical earth pressure force that goes with it}
    source: text
    defines: E_v_of_greatest
    symbol: E_v,k
    unit: kN/m
    reports: earth_pressure_vertical
    maximum: E_h_k
    over: water_level
    take: E_v_k

  - clause: 9.5.1 A (7)
    title: {de: Reibungswinkel für den Erddruck, en: Friction angle for earth pressure}
    source: text
    defines: phi_e
    element: [wall, embedded_wall]
    symbol: φ′_k
    unit: °
    formula: friction_angle

  - clause: 9.5.1 A (7)
    title: {de: Kohäsion für den Erddruck, en: Cohesion for earth pressure}
    source: text
    defines: c_e
    element: [wall, embedded_wall]
    symbol: c′_k
    unit: kN/m2
    formula: cohesion

  - clause: 9.5.1 A (7)
    title: {de: Undränierte Scherfestigkeit für den Erddruck, en: Undrained strength for earth pressure}
    source: text
    defines: c_u_e
    element: [wall, embedded_wall]
    symbol: c_u,k
    unit: kN/m2
    formula: undrained_strength

  - clause: 9.5.1 A (7)
    title: {de: Wandreibungswinkel für den Erddruck, en: Wall friction angle for earth pressure}
    source: text
    defines: delta_e
    element: [wall, embedded_wall]
    symbol: δ_k
    unit: °
    formula: wall_friction_angle

  - clause: 9.5.1 A (8)
    title:
      de: Gerechnet ist mit der klassischen Erddruckverteilung. An einer gestützten Wand erhöht die Umlagerung („redistribution“) die Stützkraft.
      en: The classical distribution of earth pressure is used. On a supported wall a “redistribution” raises the force of the support.
    source: text
    remark: not_redistributed
    element: embedded_wall
    when: is_analysed and has_supports and redistribution == "classical"

  - clause: 9.5.1 A (10)
    title: {de: "Nutzlast, deren Erddruck als ständig gilt", en: Live load whose earth pressure counts as permanent}
    source: text
    defines: p_lasting
    element: [wall, embedded_wall]
    symbol: p_G
    unit: kN/m2
    formula: min(p_wide, 10 kN/m2)
    examples:
      - {given: {p_live: 33.3 kN/m2}, expect: {p_lasting: 10 kN/m2}}

  - title: {de: Charakteristischer Zusatzdruck, en: Characteristic added pressure}
    source: statics
    defines: added_pressure_k
    unit: data
    formula: added_pressure

  - clause: 9.5.5 A (3)
    title:
      de: Der Verdichtungserddruck ist eine Eingabe. Er muss dazu passen, ob die Wand beim Verfüllen nachgeben kann.
      en: The compaction pressure is an input. It must suit whether the wall can yield during backfilling.
    source: text
    remark: compaction_given
    when: compaction_pressure > 0 kN/m2

  - clause: A 9.5.6 A (1)
    title: {de: Charakteristischer Erdwiderstand, en: Characteristic passive resistance}
    source: text
    defines: E_ph_k
    element: embedded_wall
    symbol: E_ph,k
    unit: kN/m
    first_of:
      - {when: is_analysed and not given(passive_resistance), formula: E_ph_found}
      - {when: given(passive_resistance) or not given(support_depth), formula: passive_resistance}
      - {formula: E_ph_profile}

  - clause: 9.3.2.3 A (1a)
    title: {de: Kleinster Erdwiderstand aller Wasserstände, en: Least passive resistance of all water levels}
    source: text
    defines: E_ph_least
    element: embedded_wall
    symbol: min E_ph,k
    unit: kN/m
    reports: passive_resistance
    minimum: E_ph_k
    over: water_level

  - clause: A 9.5.6 A (1)
    title: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
    source: text
    defines: delta_p_e
    element: embedded_wall
    symbol: δ_p,k
    unit: °
    formula: passive_friction_angle

  - clause: A 9.5.6 A (2)
    title: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
    source: text
    check: passive_inclination
    element: embedded_wall
    same_as: wall-duties
    replaces: yes

  - clause: A 9.5.6 A (2)
    title: {de: Größter Neigungswinkel des Erdwiderstands, en: Greatest inclination of the passive resistance}
    note:
      de: Die Norm erlaubt φ′ bei ausreichender Rauigkeit. Als Maß dafür ist die Spalte B_v,k der Tabelle A 9.1 angesetzt.
      en: The norm allows φ′ for enough roughness. The column B_v,k of Table A 9.1 is taken as its measure.
    source: reading
    defines: delta_p_limit
    element: embedded_wall
    symbol: max δ_p
    unit: °
    formula: delta_B_limit
