format: 2
element: embedded_wall
clauses:
  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Größter Neigungswinkel der Auflagerkraft, en: Greatest inclination of the support force}
    source: text
    defines: delta_B_limit
    symbol: max δ_B
    unit: °
    cases:
      - {when: roughness == "toothed", formula: phi_support}
      - {when: roughness == "rough", formula: "max(min(phi_support - 2.5°, 27.5°), 0°)"}
      - {when: roughness == "less_rough", formula: phi_support / 2}
      - {when: roughness == "smooth", formula: 0°}
    examples:
      - {given: {roughness: toothed, phi_support: 35°}, expect: {delta_B_limit: 35°}}
      - {given: {roughness: rough, phi_support: 35°}, expect: {delta_B_limit: 27.5°}}
      - {given: {roughness: rough, phi_support: 25°}, expect: {delta_B_limit: 22.5°}}
      - {given: {roughness: less_rough, phi_support: 35°}, expect: {delta_B_limit: 17.5°}}
      - {given: {roughness: smooth, phi_support: 35°}, expect: {delta_B_limit: 0°}}

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Größter negativer Neigungswinkel des Erddrucks, en: Greatest negative inclination of the earth pressure}
    source: text
    defines: delta_a_limit
    symbol: max δ_a
    unit: °
    cases:
      - {when: 'roughness in ("toothed", "rough")', formula: 2 / 3 * phi_behind}
      - {when: roughness == "less_rough", formula: phi_behind / 2}
      - {when: roughness == "smooth", formula: 0°}
    examples:
      - {given: {roughness: rough, phi_behind: 30°}, expect: {delta_a_limit: 20°}}
      - {given: {roughness: less_rough, phi_behind: 30°}, expect: {delta_a_limit: 15°}}

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Reibungswinkel vor dem Wandfuß, en: Friction angle in front of the toe}
    note:
      de: Bei mehreren Schichten gilt der kleinste.
      en: Of several layers the lowest counts.
    source: reading
    defines: phi_support
    same_as: wall-duties
    replaces: yes

  - clause: 9.7.5, Tabelle A 9.1
    title: {de: Reibungswinkel hinter der Wand, en: Friction angle behind the wall}
    note:
      de: Bei mehreren Schichten gilt der kleinste.
      en: Of several layers the lowest counts.
    source: reading
    defines: phi_behind
    symbol: φ′_k
    unit: °
    minimum: friction_angle
    over: layers
    between: [0 m, t_toe]

  - clause: 9.7.5 A (6)
    title: {de: Versinken der Wand, en: Sinking of the wall}
    source: text
    check: sinking
    unit: kN/m
    over: combination
    effect: V_d
    resistance: R_v_d

  - clause: 9.7.5 A (6), A 9.7.1.3 A (6)
    title: {de: Bemessungswert der Vertikalkraft, en: Design vertical force}
    source: text
    defines: V_d
    unit: kN/m
    cases:
      - {label: {de: angegeben, en: given}, when: has_actions, sum: gamma_F * psi * V_net, over: actions}
      - {label: {de: berechnet, en: calculated}, formula: V_found_d}

  - clause: 9.7.5 A (7)
    title: {de: Vertikalkraft der Einwirkung, en: The action's vertical force}
    source: text
    defines: V_net
    same_as: wall-duties
    replaces: yes

  - clause: 9.7.5 A (7)
    title: {de: Negativer Neigungswinkel des Erddrucks, en: Negative inclination of the earth pressure}
    source: text
    check: upward_inclination
    unit: °
    needed:
      - {holds: upward_friction_angle < 0°, label: {de: der Erddruck wirkt nach oben, en: the earth pressure acts upwards}}
    effect: abs(upward_friction_angle)
    resistance: delta_a_limit

  - clause: 9.7.5 A (8)
    title: {de: Widerstand auf der Innenseite, en: Resistance on the inner side}
    source: text
    defines: R_side_k
    symbol: R_B,k
    unit: kN/m
    cases:
      - {label: {de: Gleichung A (9.7b), en: equation A (9.7b)}, when: given(shaft_friction), formula: shaft_area * shaft_friction / 1 m}
      - {label: {de: Gleichung A (9.7a), en: equation A (9.7a)}, formula: B_pressing_k * tan(delta_B)}

  - clause: 9.7.5 A (8)
    title: {de: Betrag des Neigungswinkels der Auflagerkraft, en: Size of the support force's inclination}
    source: text
    defines: delta_B
    symbol: δ_B,k
    unit: °
    least_of:
      - {label: {de: angegeben, en: given}, when: given(support_friction_angle), formula: abs(support_friction_angle)}
      - {label: {de: Tabelle A 9.1, en: Table A 9.1}, formula: delta_B_limit}

  - clause: 9.7.5 A (9)
    title: {de: Bemessungswiderstand gegen Versinken, en: Design resistance against sinking}
    source: text
    defines: R_v_d
    symbol: R_d
    unit: kN/m
    formula: R_side_k / gamma_R_e + base_resistance / gamma_b_wall

  - clause: 9.7.5 A (9)
    title: {de: Teilsicherheitsbeiwert des Fußwiderstands, en: Partial factor of the base resistance}
    source: text
    defines: gamma_b_wall
    symbol: γ_b
    cases:
      - {when: base_resistance_tested, formula: gamma_b_tested}
      - {when: not base_resistance_tested, formula: gamma_t_empirical}
