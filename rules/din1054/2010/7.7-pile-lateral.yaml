format: 2
element: pile
clauses:
  - clause: 7.7.1 A (3a)
    title: {de: Querbeanspruchung, en: Lateral loading}
    source: text
    routes: lateral
    any_of:
      - {label: {de: Geringe Querlast, en: Small lateral load}, checks: [lateral_exemption], shortcut: yes}
      - label: {de: Nachweis des gebetteten Pfahls, en: Check of the bedded pile}
        checks: [lateral_diameter, lateral_pressure, lateral_resistance, lateral_head_force, lateral_displacement, lateral_movement]

  - clause: 7.7.1 A (3a)
    title: {de: Anteil der Querlast ohne Nachweis, en: Share of lateral load that needs no check}
    source: text
    defines: lateral_share
    symbol: κ
    unit: "%"
    cases:
      - when: design_situation in ("BS-P", "BS-T")
        table:
          name: 7.7.1 A (3a)
          columns: {by: design_situation, at: [BS-P, BS-T]}
          values: [3, 5]
      - not_applicable: {de: Die Norm nennt eine Grenze nur für BS-P und BS-T., en: The norm gives a limit for BS-P and BS-T only.}

  - clause: 7.7.1 A (3a)
    title: {de: Geringe Querlast, en: Small lateral load}
    source: text
    check: lateral_exemption
    over: combination
    where: H_k != 0 or not lateral_by_force_alone
    needed:
      - &lateral {holds: has_lateral_load, label: {de: der Pfahl ist quer beansprucht, en: the pile is loaded laterally}}
    applies:
      - {holds: lateral_by_force_alone, label: {de: nur eine Querkraft am Kopf wirkt, en: only a lateral force at the head acts}}
      - {holds: slender, label: {de: "der Pfahl ist biegeweich, lang und schlank", en: "the pile is flexible, long and slender"}}
      - {holds: head_depth >= 0 m and fully_embedded, label: {de: der Pfahl ist vollständig eingebettet, en: the pile is fully embedded}}
      - holds: not known(B_h_d > E_ph_d)
        label:
          de: eine angegebene Bodenreaktion überschreitet den Erdwiderstand nicht
          en: a stated soil reaction does not exceed the passive resistance
    effect: abs(H_k)
    resistance: lateral_share * abs(N_k) * cos(inclination)
    unit: kN

  - clause: 7.7.1 A (3a)
    title: {de: Quer wirkt allein eine Kraft am Kopf, en: The only lateral load is a force at the head}
    source: text
    defines: lateral_by_force_alone
    unit: flag
    first_of:
      - {when: has_head_moment or known("pile_side_pressure" in special_features), formula: no}
      - {any: H != 0, over: actions}

  - clause: 7.7.1 A (1)
    title: {de: Mindestabmessung für einen Querwiderstand, en: Least size for a lateral resistance}
    source: text
    check: lateral_diameter
    detailing: yes
    needed: [*lateral]
    effect: 0.30 m
    resistance: D_s
    unit: m

  - clause: 7.7.1 A (3a)
    title: {de: Bettungsspannung, en: Lateral contact pressure}
    source: text
    check: lateral_pressure
    needed:
      - *lateral
      - {holds: not known(not slender), clause: 7.7.1 A (3b), label: {de: es ist kein kurzer Pfahl oder Dalben, en: it is not a short pile or dolphin}}
    effect: sigma_h_k
    resistance: e_ph_k
    unit: kN/m2

  - clause: 7.7.1 A (3a), 7.7.1 A (3b)
    title: {de: Seitlicher Bodenwiderstand, en: Lateral resistance of the ground}
    note:
      de: Die angegebenen Kräfte gelten für die Bemessungssituation des Pfahls und müssen dessen ungünstigste Kombination abdecken.
      en: The forces given hold for the pile's design situation and must cover its worst combination.
    source: text
    check: lateral_resistance
    needed: [*lateral]
    effect: B_h_d
    resistance: E_ph_d
    unit: kN

  - clause: 7.7.1 A (3a), 7.7.1 A (3b)
    title: {de: Aufnahme der Querkraft am Kopf durch den Erdwiderstand, en: Lateral force at the head against the passive resistance}
    note:
      de: >-
        Bis zum Querkraftnullpunkt nimmt der Boden mindestens die Kraft am Kopf auf. Das gilt in jeder Kombination, auch wenn eine
        kleinere Bodenreaktion angegeben ist.
      en: Down to zero shear the soil takes at least the force at the head. That holds in every combination, even if a smaller soil reaction is stated.
    source: reading
    check: lateral_head_force
    over: combination
    where: H_k != 0
    needed: [*lateral]
    effect: abs(H_d)
    resistance: E_ph_k / gamma_R_e
    unit: kN

  - clause: 7.7.1 A (2)
    title: {de: Bemessungswert der Querkraft am Kopf, en: Design lateral force at the head}
    source: text
    defines: H_d
    unit: kN
    sum: gamma_F * psi * H
    over: actions

  - clause: 7.7.1 A (2)
    title: {de: Bemessungswert der Bodenwiderstandskraft, en: Design soil reaction}
    source: text
    defines: B_h_d
    symbol: B_h,d
    unit: kN
    using: {design_situation: situation}
    formula: gamma_G * B_G_k + gamma_Q * B_Q_k

  - clause: 7.7.1 A (3a)
    title: {de: Bemessungswert des räumlichen Erdwiderstands, en: Design spatial passive resistance}
    source: text
    defines: E_ph_d
    symbol: E_ph,d
    unit: kN
    using: {design_situation: situation}
    formula: E_ph_k / gamma_R_e

  - clause: 7.7.3 A (3)
    title: {de: Anwendungsgrenze des Bettungsmoduls, en: Range of the subgrade modulus}
    source: text
    check: lateral_displacement
    detailing: yes
    needed:
      - *lateral
      - holds: not modulus_from_tests and not known(not slender)
        label: {de: der Bettungsmodul folgt aus Gleichung A (7.20), en: the subgrade modulus follows from equation A (7.20)}
    effect: y_k
    resistance: min(2.0 cm, 0.03 * D_s)
    unit: cm

  - clause: 7.7.1 A (4), 7.7.3 A (3)
    title:
      de: "Querverschiebungen und Verdrehungen sind verträglich, auch in der Gruppe"
      en: "Lateral movement and rotation are tolerable, also in the group"
    source: text
    check: lateral_movement
    statement: yes
    needed: [*lateral]
    holds: pile_lateral_movement_verified

  - clause: 7.7.3 A (3)
    title: {de: "Bettungsmodul der Schicht, A (7.20)", en: "Subgrade modulus of the layer, A (7.20)"}
    note: {de: Nur zur Ermittlung der Schnittgrößen., en: Only for the internal forces.}
    source: text
    defines: k_s_k
    symbol: k_s,k
    unit: MN/m3
    formula: E_s / D_s
    examples:
      - {given: {E_s: 30 MN/m2, D_s: 0.6 m}, expect: {k_s_k: 50 MN/m3}}

  - clause: 7.7.3 A (3)
    title: {de: Kleinster Bettungsmodul am Pfahl, en: Least subgrade modulus along the pile}
    source: text
    defines: k_s_min
    symbol: k_s,min
    unit: MN/m3
    reports: subgrade_modulus_min
    cases:
      - {when: has_lateral_load and not modulus_from_tests, minimum: k_s_k, over: layers, between: [head_depth, t_toe]}
      - not_applicable: &unused {de: Gleichung A (7.20) wird nicht gebraucht., en: Equation A (7.20) is not needed.}

  - clause: 7.7.3 A (3)
    title: {de: Größter Bettungsmodul am Pfahl, en: Greatest subgrade modulus along the pile}
    source: text
    defines: k_s_max
    symbol: k_s,max
    unit: MN/m3
    reports: subgrade_modulus_max
    cases:
      - {when: has_lateral_load and not modulus_from_tests, maximum: k_s_k, over: layers, between: [head_depth, t_toe]}
      - not_applicable: *unused

  - clause: 7.7.2 A (1)
    title: {de: Die Querbelastungsversuche haben die Bemessungslast erreicht, en: The lateral load tests have reached the design load}
    source: text
    check: lateral_load_tests
    statement: yes
    needed:
      - *lateral
      - {holds: modulus_from_tests, label: {de: der Bettungsmodul stammt aus Probebelastungen, en: the subgrade modulus comes from load tests}}
    holds: pile_lateral_tests_reached_design
