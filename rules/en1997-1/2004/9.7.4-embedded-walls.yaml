format: 2
# Where the set M2 factors the strength, the forces must come from an analysis with that strength.
element: embedded_wall
clauses:
  - title: {de: Versagen des Erdwiderlagers, en: Failure of the earth support}
    source: secondary
    check: earth_support
    unit: kN/m
    over: &design_rows [combination, design_case]
    applies:
      - holds: B_h_d >= 0 kN/m
        label:
          de: "die Auflagerkraft drückt gegen den Boden vor der Wand („B_h“ positiv)"
          en: "the support force presses on the soil in front of the wall (“B_h” positive)"
    effect: B_h_d
    resistance: passive_adjustment * E_ph_i / gamma_R_e

  - title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    note:
      de: Alle Kräfte gelten als geotechnische Einwirkungen, mit den Beiwerten der ständigen Situation.
      en: All forces are taken as geotechnical actions, with the factors of the persistent situation.
    source: reading
    defines: gamma_F
    cases:
      - {when: kind == "permanent", formula: gamma_G_geo}
      - {when: kind == "variable", formula: gamma_Q_geo}

  - title: {de: Auflagerkraft der Einwirkung, en: The action's support force}
    source: secondary
    defines: B_h_i
    unit: kN/m
    cases:
      - {when: set_M == "M1", formula: B_h}
      - {when: set_M == "M2", formula: B_h_M2}

  - title: {de: Bemessungswert der Auflagerkraft, en: Design support force}
    note:
      de: Jede Einwirkung erhält den Beiwert, der die größere Kraft ergibt.
      en: Each action takes the factor that gives the greater force.
    source: reading
    defines: B_h_d
    symbol: B_h,d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: "psi * max(gamma_F * B_h_i, gamma_G_inf_geo * B_h_i)", over: actions}
      - {label: {de: berechnet, en: calculated}, formula: B_found_d}

  - title: {de: Bemessungswert des Neigungswinkels des Erdwiderstands, en: Design inclination of the passive resistance}
    note:
      de: Der Tangens wird durch denselben Beiwert geteilt wie der des Reibungswinkels.
      en: The tangent is divided by the same factor as that of the friction angle.
    source: reading
    defines: delta_p_e
    symbol: δ_p,d
    unit: °
    formula: atan(tan(passive_friction_angle) / gamma_phi)

  - title: {de: Erdwiderstand, en: Passive resistance}
    source: secondary
    defines: E_ph_i
    symbol: E_ph
    unit: kN/m
    first_of:
      - when: is_analysed and ((set_M == "M1" and not given(passive_resistance)) or (set_M == "M2" and not given(passive_resistance_M2)))
        formula: E_ph_found
      - {when: set_M == "M1" and (given(passive_resistance) or not given(support_depth)), formula: passive_resistance}
      - {when: set_M == "M2" and (given(passive_resistance_M2) or not given(support_depth)), formula: passive_resistance_M2}
      - {formula: E_ph_profile}

  - title: {de: Charakteristischer passiver Erddruck, en: Characteristic passive pressure}
    source: statics
    defines: e_ph_k
    same_as: wall-duties
    replaces: yes
    using: {gamma_phi: 1, gamma_c: 1, gamma_cu: 1}

  - title: {de: Größter Neigungswinkel des Erdwiderstands, en: Greatest inclination of the passive resistance}
    note:
      de: Der Erdwiderstand ist höchstens um den Reibungswinkel des stützenden Bodens geneigt, an der weniger rauen Wand um den halben, an der glatten nicht.
      en: The passive force is inclined by the supporting soil's friction angle at most, on a less rough wall by half of it, and on a smooth one not at all.
    source: reading
    defines: delta_p_limit
    symbol: max δ_p
    unit: °
    first_of:
      - {when: known(roughness == "smooth"), formula: 0°}
      - {when: known(roughness == "less_rough"), formula: phi_support / 2}
      - {formula: phi_support}

  - title: {de: Versinken der Wand, en: Sinking of the wall}
    source: secondary
    check: sinking
    unit: kN/m
    over: *design_rows
    effect: V_d
    resistance: R_side_d + base_resistance / gamma_base_wall

  - title: {de: Vertikalkraft der Einwirkung, en: The action's vertical force}
    note:
      de: Ein nach oben gerichteter Erddruck ist nicht abgezogen.
      en: An upward earth pressure is not deducted.
    source: reading
    defines: V_i_M
    symbol: V_i
    unit: kN/m
    cases:
      - {when: set_M == "M1", formula: V}
      - {when: set_M == "M2", formula: V_M2}

  - title: {de: Bemessungswert der Vertikalkraft, en: Design vertical force}
    note:
      de: Jede Einwirkung erhält den Beiwert, der die größere Kraft ergibt.
      en: Each action takes the factor that gives the greater force.
    source: reading
    defines: V_d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: "psi * max(gamma_F * V_i_M, gamma_G_inf_geo * V_i_M)", over: actions}
      - {label: {de: berechnet, en: calculated}, formula: V_found_d}

  - title: {de: Bemessungswiderstand auf der Innenseite, en: Design resistance on the inner side}
    note:
      de: Die Reibung folgt aus der charakteristischen Auflagerkraft; ihr Winkel ist anzugeben.
      en: The friction follows from the characteristic support force; its angle must be given.
    source: reading
    defines: R_side_d
    symbol: R_B,d
    unit: kN/m
    cases:
      - {when: given(shaft_friction), formula: shaft_area * shaft_friction / (1 m * gamma_cu * gamma_R_e)}
      - {formula: "B_pressing_k * tan(min(abs(support_friction_angle), delta_p_limit)) / (gamma_phi * gamma_R_e)"}

  - title: {de: Teilsicherheitsbeiwert des Fußwiderstands, en: Partial factor of the base resistance}
    note:
      de: Der Fußwiderstand ist eine Eingabe und folgt nicht aus der Scherfestigkeit. Angesetzt ist der größte Beiwert, der in Frage kommt.
      en: The base resistance is an input and does not follow from the strength. The greatest factor that could apply is taken.
    source: reading
    defines: gamma_base_wall
    symbol: γ_b
    formula: max(gamma_R_v_wall, gamma_b_bored, gamma_cu)

  - title: {de: Steifen und Anker, en: Struts and anchors}
    source: secondary
    check: support_force
    unit: kN/m
    over: [supports, design_case]
    effect: A_d
    resistance: R_support / support_spacing

  - title: {de: Bemessungskraft der Steifen oder Anker, en: Design force of the struts or anchors}
    source: secondary
    defines: A_d
    unit: kN/m
    first_of:
      - when: is_analysed
        greatest_of:
          - {label: {de: berechnet, en: calculated}, formula: A_h_found_d / cos(support_inclination)}
          - {label: {de: angegeben, en: given}, when: given(A_G), formula: gamma_G_geo * A_G + gamma_Q_geo * A_Q}
          - label: {de: angegeben für M2, en: given for M2}
            when: set_M == "M2" and given(A_G_M2)
            cases:
              - {when: given(A_Q_M2), formula: gamma_G_geo * A_G_M2 + gamma_Q_geo * A_Q_M2}
              - {formula: gamma_G_geo * A_G_M2}
      - {when: set_M == "M1", formula: gamma_G_geo * A_G + gamma_Q_geo * A_Q}
      - {when: A_Q > 0 kN/m or given(A_Q_M2), formula: gamma_G_geo * A_G_M2 + gamma_Q_geo * A_Q_M2}
      - {formula: gamma_G_geo * A_G_M2}

  - title: {de: Summe der angegebenen Auflagerkräfte für M2, en: Sum of the given support forces for M2}
    source: statics
    defines: B_typed_M2
    symbol: ΣB_h,M2
    unit: kN/m
    sum: B_h_M2
    over: actions
    where: kind == "permanent" or B_h_M2 > 0 kN/m

  - title: {de: Kontrolle der angegebenen Auflagerkraft für M2, en: Given support force for M2 against the characteristic one}
    note:
      de: Abgeminderte Scherfestigkeit verringert die Auflagerkraft nicht.
      en: A factored strength does not lessen the support force.
    source: reading
    check: typed_factored_support
    detailing: yes
    unit: kN/m
    over: design_case
    needed:
      - {holds: has_actions and set_M == "M2", label: {de: Kräfte für M2 sind verlangt, en: forces for M2 are asked for}}
      - &unjustified {holds: not known(typed_forces_justified), label: {de: keine Abweichung ist begründet, en: no departure is justified}}
    effect: B_typed
    resistance: B_typed_M2

  - title: {de: Größter Erdwiderstand aus dem Profil im Nachweisfall, en: Greatest passive resistance from the profile in the design case}
    source: statics
    defines: E_ph_most_d
    symbol: E_ph
    same_as: embedded-walls/E_ph_most_k

  - title: {de: Kontrolle des angegebenen Erdwiderstands für M2, en: Given passive resistance for M2 against the profile's}
    note:
      de: 15 % decken andere Tafeln der Beiwerte.
      en: 15 % cover other tables of coefficients.
    source: reading
    check: typed_factored_resistance
    detailing: yes
    unit: kN/m
    over: design_case
    needed:
      - {holds: given(passive_resistance_M2) and set_M == "M2", label: {de: ein Erdwiderstand für M2 ist angegeben, en: a passive resistance for M2 is given}}
      - *unjustified
    effect: passive_resistance_M2
    resistance: 1.15 * E_ph_most_d
