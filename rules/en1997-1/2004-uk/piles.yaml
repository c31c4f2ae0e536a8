format: 2
# A row is [name, symbol, values, German, English]. The second column holds where load tests verify serviceability explicitly.
clauses:
  - title: {de: Spalte des Satzes R4, en: Column of the set R4}
    source: secondary
    defines: uk_column
    words:
      ordinary: {de: ohne ausdrücklichen Nachweis der Gebrauchstauglichkeit, en: without explicit verification of serviceability}
      verified: {de: mit ausdrücklichem Nachweis der Gebrauchstauglichkeit, en: with explicit verification of serviceability}
    cases:
      - {when: pile_serviceability_tested, formula: '"verified"'}
      - {when: not pile_serviceability_tested, formula: '"ordinary"'}

  - title: {de: Teilsicherheitsbeiwert in R4, en: Partial factor in R4}
    source: secondary
    factors:
      columns: {by: uk_column, at: [ordinary, verified]}
      rows:
        - [R4_bored_base,    γ_b,     [2.0, 1.7], Fuß von Bohr- und Schneckenbohrpfählen, base of bored and CFA piles]
        - [R4_bored_shaft,   γ_s,     [1.6, 1.4], Mantel von Bohr- und Schneckenbohrpfählen, shaft of bored and CFA piles]
        - [R4_bored_total,   γ_t,     [2.0, 1.7], Gesamtwiderstand von Bohr- und Schneckenbohrpfählen, total of bored and CFA piles]
        - [R4_bored_tension, "γ_s,t", [2.0, 1.7], Zug an Bohr- und Schneckenbohrpfählen, tension on bored and CFA piles]
        - [R4_driven_base,   γ_b,     [1.7, 1.5], Fuß von Rammpfählen, base of driven piles]
        - [R4_driven_shaft,  γ_s,     [1.5, 1.3], Mantel von Rammpfählen, shaft of driven piles]

  - title: {de: "Rammpfähle: Fußwiderstand", en: "Driven piles: base resistance"}
    source: secondary
    defines: gamma_b_driven
    symbol: γ_b
    cases: [{when: set_R_pile == "R4", formula: R4_driven_base}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Rammpfähle: Mantelwiderstand", en: "Driven piles: shaft resistance"}
    source: secondary
    defines: gamma_s_driven
    symbol: γ_s
    cases: [{when: set_R_pile == "R4", formula: R4_driven_shaft}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Rammpfähle: Gesamtwiderstand", en: "Driven piles: total resistance"}
    source: secondary
    defines: gamma_t_driven
    symbol: γ_t
    cases: [{when: set_R_pile == "R4", formula: uk_driven_total}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Bohrpfähle: Fußwiderstand", en: "Bored piles: base resistance"}
    source: secondary
    defines: gamma_b_bored
    symbol: γ_b
    cases: [{when: set_R_pile == "R4", formula: R4_bored_base}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Bohrpfähle: Mantelwiderstand", en: "Bored piles: shaft resistance"}
    source: secondary
    defines: gamma_s_bored
    symbol: γ_s
    cases: [{when: set_R_pile == "R4", formula: R4_bored_shaft}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Bohrpfähle: Gesamtwiderstand", en: "Bored piles: total resistance"}
    source: secondary
    defines: gamma_t_bored
    symbol: γ_t
    cases: [{when: set_R_pile == "R4", formula: R4_bored_total}, {when: set_R_pile != "R4", formula: 1.0}]

  - title: {de: "Teilsicherheitsbeiwert, Schneckenbohrpfähle", en: "Partial factor, CFA piles"}
    source: secondary
    factors:
      rows:
        - [gamma_b_cfa, γ_b, gamma_b_bored, Fußwiderstand, base resistance]
        - [gamma_s_cfa, γ_s, gamma_s_bored, Mantelwiderstand, shaft resistance]
        - [gamma_t_cfa, γ_t, gamma_t_bored, Gesamtwiderstand, total resistance]

  - title: {de: "Pfähle: Mantelwiderstand auf Zug", en: "Piles: shaft resistance in tension"}
    element: pile
    source: secondary
    defines: gamma_st
    replaces: yes
    symbol: γ_s,t
    first_of:
      - {when: set_R_pile != "R4", formula: 1.0}
      - {when: factor_table == "driven", formula: uk_driven_tension}
      - {formula: R4_bored_tension}

  - title: {de: Modellfaktor der aus Bodenwerten gerechneten Widerstände, en: Model factor of resistances calculated from soil parameters}
    note: {de: Er tritt an die Stelle der Streuungsfaktoren., en: It takes the place of the correlation factors.}
    element: pile
    source: secondary
    defines: xi_layers
    symbol: γ_Rd
    cases:
      - {label: {de: mit statischer Probebelastung, en: with a static load test}, when: pile_calculation_tested, formula: 1.2}
      - {when: not pile_calculation_tested, formula: 1.4}

  - title: {de: Streuungsfaktor nach Angabe, en: Correlation factor as given}
    element: pile
    source: secondary
    factors:
      rows:
        - [xi_1,   ξ_1, uk_xi_1, Mittelwert statischer Versuche, mean of static tests]
        - [xi_2,   ξ_2, uk_xi_2, Kleinstwert statischer Versuche, least of static tests]
        - [xi_0_5, ξ_5, uk_xi_5, Mittelwert dynamischer Versuche, mean of dynamic tests]
        - [xi_0_6, ξ_6, uk_xi_6, Kleinstwert dynamischer Versuche, least of dynamic tests]
