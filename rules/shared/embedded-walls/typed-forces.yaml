format: 2
# Forces that are typed in, held against the least that the ground demands.
element: embedded_wall
clauses:
  - title: {de: Summe der angegebenen Auflagerkräfte im Boden, en: Sum of the given support forces in the ground}
    source: statics
    defines: B_typed
    symbol: ΣB_h
    unit: kN/m
    show: step
    sum: B_h
    over: actions
    where: kind == "permanent" or B_h > 0 kN/m

  - title: {de: Summe der angegebenen waagerechten Stützkräfte, en: Sum of the given horizontal forces of the supports}
    source: statics
    defines: A_typed
    symbol: ΣA_h
    unit: kN/m
    show: step
    sum: (A_G + A_Q) * cos(support_inclination)
    over: supports

  - title: {de: Wasserüberdruckkraft, en: Net water thrust}
    source: statics
    defines: W_net
    symbol: W_h
    unit: kN/m
    show: step
    cases:
      - {when: water_table < height, formula: "gamma_w * ((height - water_table)^2 - max(height - t_w_front, 0 m)^2) / 2"}
      - {formula: 0 kN/m}

  - title: {de: Waagerechte Last auf der Wand, en: Horizontal load on the wall}
    source: statics
    defines: H_ground_k
    symbol: H_k
    unit: kN/m
    show: step
    formula: E_h + water_share * W_net

  - title: {de: Berechnete Auflagerkraft im Boden, en: Calculated support force in the ground}
    source: statics
    defines: B_ground_k
    symbol: B_h,k
    unit: kN/m
    show: step
    formula: B_h_G + B_h_Q

  - title: {de: Berechnete waagerechte Stützkraft, en: Calculated horizontal force of the support}
    source: statics
    defines: A_ground_k
    symbol: A_h,k
    unit: kN/m
    show: step
    formula: A_h_G + A_h_Q

  - title: {de: Größter Erdwiderstand aus dem Profil, en: Greatest passive resistance from the profile}
    source: statics
    defines: E_ph_most_k
    symbol: E_ph,k
    unit: kN/m
    show: step
    greatest_of:
      - {label: {de: Endzustand, en: drained}, using: &deepest {t_0: t_0_most}, formula: E_ph_drained}
      - {label: {de: Anfangszustand, en: undrained}, when: given(E_ph_undrained), using: *deepest, formula: E_ph_undrained}

  - title: {de: Größte Tiefe des Erdauflagers, en: Greatest depth of the earth support}
    source: statics
    defines: t_0_most
    symbol: t_0
    unit: m
    cases:
      - {when: given(support_depth), formula: support_depth}
      - {formula: embedment}

  - title: {de: Die Wand lässt sich zum Vergleich berechnen, en: The wall can be analysed for comparison}
    source: statics
    defines: is_comparable
    unit: flag
    formula: has_actions and known(passive_is_computable) and n_supports <= 1 and given(t_A)

  - title: {de: Kontrolle der angegebenen Kräfte am Erd- und Wasserdruck, en: Given forces against the earth and water pressure}
    note:
      de: >-
        Erdauflager und Stützen müssen zusammen mindestens 90 % des Erddrucks aus dem Profil und des halben hydrostatischen
        Wasserüberdrucks tragen.
      en: The earth support and the supports together must carry at least 90 % of the profile's earth pressure and of half the net hydrostatic water pressure.
    source: reading
    check: typed_equilibrium
    detailing: yes
    unit: kN/m
    needed:
      - {holds: has_actions, label: {de: die Kräfte der Wand sind angegeben, en: the wall's forces are given}}
    effect: 0.9 * H_ground_k
    resistance: B_typed + A_typed

  - title: {de: Kontrolle der angegebenen Auflagerkraft, en: Given against calculated support force in the ground}
    note: &justify
      de: Die Spanne deckt Umlagerung und Einspannung. Eine größere Abweichung ist mit „typed_forces_justified“ zu bestätigen.
      en: The margin covers redistribution and fixity. A greater departure must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_earth_support
    detailing: yes
    unit: kN/m
    needed:
      - &comparable {holds: is_comparable, label: {de: die Kräfte sind angegeben und lassen sich nachrechnen, en: the forces are given and can be recalculated}}
      - &unjustified {holds: not known(typed_forces_justified), label: {de: keine Abweichung ist begründet, en: no departure is justified}}
    effect: typed_share * B_ground_k
    resistance: B_typed

  - title: {de: Geforderter Anteil der berechneten Kraft, en: Share of the calculated force that is demanded}
    source: reading
    note:
      de: Bei einer gestützten Wand hängen die Kräfte stärker von der Umlagerung ab.
      en: On a wall with a support the forces depend more on the redistribution.
    defines: typed_share
    symbol: η
    cases:
      - {when: has_supports, formula: 0.7}
      - {formula: 0.85}

  - title: {de: Kontrolle der angegebenen Stützkraft, en: Given against calculated force of the support}
    note: *justify
    source: reading
    check: typed_support_force
    detailing: yes
    unit: kN/m
    needed:
      - {holds: has_supports, label: {de: die Wand ist gestützt, en: the wall has a support}}
      - *comparable
      - *unjustified
    effect: typed_share * A_ground_k
    resistance: A_typed

  - title: {de: Kontrolle des angegebenen Erdwiderstands, en: Given passive resistance against the profile's}
    note:
      de: 15 % decken andere Tafeln der Beiwerte. Mehr, etwa aus einer Berme, ist mit „typed_forces_justified“ zu bestätigen.
      en: 15 % cover other tables of coefficients. More, as from a berm, must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_passive_resistance
    detailing: yes
    unit: kN/m
    needed:
      - {holds: given(passive_resistance), label: {de: der Erdwiderstand ist angegeben, en: the passive resistance is given}}
      - *unjustified
    effect: passive_resistance
    resistance: 1.15 * E_ph_most_k

  - title: {de: Summe der angegebenen Vertikalkräfte, en: Sum of the given vertical forces}
    source: statics
    defines: V_typed
    symbol: ΣV
    unit: kN/m
    show: step
    sum: V
    over: actions
    where: kind == "permanent" or V > 0 kN/m

  - title: {de: Lotrechter Anteil der angegebenen Ankerkräfte, en: Vertical part of the given anchor forces}
    source: statics
    defines: A_v_typed
    symbol: ΣA_v
    unit: kN/m
    show: step
    sum: (A_G + A_Q) * sin(support_inclination)
    over: supports
    where: support_type != "strut"

  - title: {de: Lotrechte Last auf der Wand, en: Vertical load on the wall}
    source: statics
    defines: V_ground_k
    symbol: V_k
    unit: kN/m
    show: step
    cases:
      - {when: given(wall_friction_angle) and not known(upward_friction_angle < 0°), formula: E_v + A_v_typed + G_wall_least}
      - {label: {de: ohne Erddruck, en: without earth pressure}, formula: A_v_typed + G_wall_least}

  - title:
      de: "Kontrolle der angegebenen Vertikalkraft an Erddruck, Ankern und Eigengewicht"
      en: "Given vertical force against earth pressure, anchors and weight"
    note:
      de: Verlangt sind 70 %. Eine größere Abweichung ist mit „typed_forces_justified“ zu bestätigen.
      en: 70 % are demanded. A greater departure must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_vertical_force
    detailing: yes
    unit: kN/m
    needed:
      - holds: has_actions and V_ground_k > 0 kN/m
        label: {de: die Kräfte einer lotrecht belasteten Wand sind angegeben, en: forces are given for a wall under vertical load}
      - *unjustified
    effect: 0.7 * V_ground_k
    resistance: V_typed

  - title: {de: Größte lotrechte Last auf der Wand, en: Greatest vertical load on the wall}
    note:
      de: Angesetzt sind 130 % aus Erddruck, Ankern und Eigengewicht. Lasten aus einem Bauwerk sind nicht bekannt.
      en: 130 % of earth pressure, anchors and weight are taken. Loads from a structure are not known.
    source: reading
    defines: V_ground_most
    symbol: max V_k
    unit: kN/m
    cases:
      - {when: not known(upward_friction_angle < 0°), formula: 1.3 * (E_v + A_v_typed + G_wall_least)}
      - {label: {de: ohne Erddruck, en: without earth pressure}, formula: 1.3 * (A_v_typed + G_wall_least)}

  - title: {de: Angegebene Vertikalkraft der Kombination, en: Given vertical force of the combination}
    source: statics
    defines: V_typed_k
    symbol: ΣV_k
    unit: kN/m
    sum: psi * V
    over: actions

  - title:
      de: "Begründung einer Vertikalkraft, die Erddruck, Anker und Eigengewicht übersteigt"
      en: "Justification of a vertical force beyond earth pressure, anchors and weight"
    note:
      de: Sie wird nur verlangt, wenn das Gleichgewicht der lotrechten Kräfte auf dem Überschuss beruht.
      en: It is asked for only if vertical equilibrium rests on the excess.
    source: reading
    check: typed_vertical_excess_stated
    statement: yes
    over: combination
    needed:
      - {holds: has_actions, label: {de: die Kräfte der Wand sind angegeben, en: the wall's forces are given}}
      - holds: V_k - (V_typed_k - V_ground_most) < B_v_k <= V_k
        label: {de: nur der Überschuss hält die Wand unten, en: only the excess holds the wall down}
    holds: typed_forces_justified

  - title:
      de: Ohne „wall_friction_angle“ ist nicht geprüft, ob die angegebene Vertikalkraft den lotrechten Anteil des Erddrucks enthält.
      en: Without “wall_friction_angle” it is not checked whether the given vertical force includes the vertical part of the earth pressure.
    source: statics
    remark: typed_vertical_force_unchecked
    when: has_actions and not given(wall_friction_angle) and not known(upward_friction_angle < 0° or typed_forces_justified)
