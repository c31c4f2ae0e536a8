format: 2
element: raft
clauses:
  - title: {de: Elastische Länge, en: Elastic length}
    source: statics
    defines: L_e
    unit: m
    formula: (4 * D / k_s)^0.25
    examples:
      - {given: {D: 540 MNm2/m, k_s: 20 MN/m3}, expect: {L_e: 3.2237 m}, origin: "108^(1/4)"}

  - clause: "6.61"
    title: {de: Die Gründung ist lang und biegsam, en: The raft is long and flexible}
    note:
      de: Gelesen als mindestens π elastische Längen in jeder Biegerichtung; ab dort wirkt ein Ende kaum noch auf das andere.
      en: Read as at least π elastic lengths in each span; from there on, one end hardly affects the other.
    source: reading
    defines: is_long
    unit: flag
    formula: l_min >= pi * L_e
    examples:
      - {given: {l_min: 9 m, L_e: 3.2 m}, expect: {is_long: no}, origin: 9 < 10.05}

  - title: {de: Die Last ist eine Einzellast, en: The load is a single load}
    source: statics
    defines: is_single
    unit: flag
    formula: (system != "along_width" and l_i <= L_e / 2) or (system in ("slab", "along_width") and b_i <= L_e / 2)

  - title: {de: Summe der Einzellasten, en: Sum of the single loads}
    source: statics
    defines: V_single
    symbol: ΣV_E
    unit: kN
    sum: max(V_i, 0 kN)
    over: loads
    where: is_single

  - title: {de: Zahl der ständigen Einzellasten, en: Number of permanent single loads}
    source: statics
    defines: n_permanent
    symbol: n_G
    sum: 1
    over: loads
    where: is_single and load_case == 0

  - title: {de: Zahl der Einzellasten einer Einwirkung, en: Number of an action's single loads}
    source: statics
    defines: n_action
    symbol: n_Q,i
    sum: 1
    over: loads
    where: is_single and load_case == action_case

  - title: {de: Größte Zahl veränderlicher Einzellasten, en: Greatest number of variable single loads}
    source: statics
    defines: n_variable
    symbol: n_Q
    maximum: n_action
    over: variable_actions
    if_empty: 0

  - clause: "6.61"
    title: {de: Größte Zahl „weniger“ Einzellasten, en: Greatest number of “few” single loads}
    note:
      de: Gelesen als ein mittlerer Abstand von mindestens π/2 elastischen Längen.
      en: Read as a mean spacing of at least π/2 elastic lengths.
    source: reading
    defines: n_few
    symbol: n_max
    cases:
      - {when: system == "slab", formula: (1 + 2 * length / (pi * L_e)) * (1 + 2 * width / (pi * L_e))}
      - formula: 1 + 2 * l_max / (pi * L_e)

  - clause: "6.61"
    title: {de: Wenige Einzellasten bestimmen die Belastung, en: Few single loads make up the loading}
    note:
      de: Gelesen als mindestens die Hälfte der aufgebrachten Last. Unter Gleichlast ergibt das Verfahren keine Biegung.
      en: Read as at least half of the applied load. Under an even load the method gives no bending.
    source: reading
    defines: few_single_loads
    unit: flag
    formula: V_single >= 0.5 * V_down and max(n_permanent, n_variable) <= n_few

  - clause: "6.61"
    title: {de: Die Lastpunkte sind gegeneinander verschieblich, en: The loaded points can move against each other}
    source: text
    defines: loads_can_move
    unit: flag
    formula: >-
      not rigid and stiffening != "both" and (system == "along_width" or EI_l == 0) and (system == "along_length" or EI_b == 0)

  - clause: "6.61"
    title: {de: Voraussetzungen des Bettungszifferverfahrens, en: Preconditions of the subgrade reaction method}
    source: text
    defines: allows_subgrade_reaction
    unit: flag
    formula: loads_can_move and is_long and few_single_loads

  - clause: "6.61"
    title: {de: Das Bettungszifferverfahren ist anwendbar, en: The subgrade reaction method may be used}
    source: text
    check: method_subgrade_reaction
    needed: [{holds: method_used == "subgrade_reaction", label: {de: das Verfahren ist gewählt, en: the method is chosen}}]
    applies:
      - {holds: loads_can_move, label: {de: die Lastpunkte sind gegeneinander verschieblich, en: the loaded points can move against each other}}
      - {holds: is_long, label: {de: die Gründung ist lang und biegsam, en: the raft is long and flexible}}
      - {holds: few_single_loads, label: {de: wenige Einzellasten bestimmen die Belastung, en: few single loads make up the loading}}
    holds: allows_subgrade_reaction

  - clause: "6.62"
    title: {de: Das Steifezifferverfahren ist anwendbar, en: The stiffness modulus method may be used}
    source: text
    check: method_stiffness_modulus
    needed: [{holds: method_used == "stiffness_modulus", label: {de: das Verfahren ist gewählt, en: the method is chosen}}]
    holds: ground_known

  - clause: "6.62"
    title:
      de: Die Norm nennt für endliche Rechteckplatten noch keine Lösung des Steifezifferverfahrens. Sein Grundsatz ist hier numerisch erfüllt.
      en: The norm names no solution of the stiffness modulus method for finite rectangular slabs. Its principle is met numerically here.
    source: reading
    note: {de: Der Grundsatz ist auf Rechteckplatten übertragen., en: The principle is carried over to rectangular slabs.}
    remark: finite_slab
    when: system == "slab" and method_used == "stiffness_modulus"

  - clause: "6"
    title: {de: Das gewählte Verfahren ist anwendbar, en: The chosen method may be used}
    source: text
    defines: method_allowed
    unit: flag
    cases:
      - {when: method_used == "linear", formula: allows_linear}
      - {when: method_used == "rigid", formula: allows_rigid}
      - {when: method_used == "flexible", formula: allows_flexible}
      - {when: method_used == "subgrade_reaction", formula: allows_subgrade_reaction}
      - {when: method_used == "stiffness_modulus", formula: ground_known}

  - clause: RdErl. 3
    title: {de: Verfahren der Grenzfälle, en: Methods of the limiting cases}
    note:
      de: Als Grenzfälle gelten das gewählte Verfahren, der geradlinige Sohldruck und jedes weitere, dessen Voraussetzungen erfüllt sind.
      en: The limiting cases are the chosen method, linear pressure, and every other method whose preconditions are met.
    source: reading
    axis: way
    alternatives:
      - word: linear
        label: {de: geradlinig (6.1), en: linear (6.1)}
        when: method_used == "linear" or envelope
      - word: rigid
        label: {de: starr (6.2), en: rigid (6.2)}
        when: method_used == "rigid" or (envelope and known(allows_rigid))
      - word: flexible
        label: {de: schlaff (6.3), en: flexible (6.3)}
        when: method_used == "flexible" or (envelope and known(allows_flexible))
      - word: subgrade_reaction
        label: {de: Bettungsziffer (6.61), en: subgrade reaction (6.61)}
        when: method_used == "subgrade_reaction" or (envelope and known(allows_subgrade_reaction))
      - word: stiffness_modulus
        label: {de: Steifeziffer (6.62), en: stiffness modulus (6.62)}
        when: method_used == "stiffness_modulus" or (envelope and known(ground_known))

  - clause: RdErl. 3
    title: {de: Zahl der gerechneten Verfahren, en: Number of methods calculated}
    source: text
    defines: n_ways
    symbol: n
    sum: 1
    over: way

  - clause: RdErl. 3
    title:
      de: Nur ein Verfahren ist gerechnet. Ohne genauen Nachweis empfiehlt der Einführungserlass, für die Grenzfälle des Sohldrucks zu bemessen.
      en: Only one method is calculated. Short of an exact analysis, the decree advises designing for the limiting cases of the pressure.
    source: text
    remark: no_limiting_cases
    when: n_ways == 1
