format: 2
element: pile
clauses:
  - title: {de: Tragfähigkeit auf Druck, en: Resistance in compression}
    source: secondary
    check: compression
    over: [combination, design_case]
    needed:
      - {holds: has_compression, label: {de: der Pfahl erhält Druck, en: the pile takes compression}}
    applies:
      - {holds: tests_hold_for_compression, label: {de: etwaige Probebelastungen gelten für Druck, en: any load tests hold for compression}}
    effect: F_c_d
    resistance: R_c_d
    unit: kN

  - title: {de: Der Pfahl erhält Druck, en: The pile takes compression}
    source: statics
    defines: has_compression
    unit: flag
    formula: F_c_d_max > 0 kN

  - title: {de: Größter Bemessungswert der Druckkraft, en: Greatest design compression}
    source: statics
    defines: F_c_d_max
    symbol: F_c,d,max
    unit: kN
    maximum: F_c_d
    over: [combination, design_case]

  - title: {de: Zugversuche gelten auch für Druck, en: Tension tests also hold for compression}
    source: statics
    defines: tension_tests_prove_compression
    unit: flag
    formula: no

  - title: {de: Der Fußwiderstand darf angesetzt werden, en: The base resistance may be counted}
    source: statics
    defines: base_counts
    unit: flag
    formula: yes

  - title: {de: Bemessungswert der negativen Mantelreibung, en: Design value of the negative skin friction}
    note:
      de: Sie ist eine geotechnische Einwirkung. Wo M2 gilt, wird sie mit dem größten Beiwert der Scherfestigkeit erhöht.
      en: It is a geotechnical action. Where M2 holds, it is raised by the greatest factor on shear strength.
    source: reading
    defines: F_n_d
    symbol: F_n,d
    unit: kN
    formula: gamma_G_geo * gamma_cu * F_n_k

  - title: {de: Bemessungswert der Druckkraft, en: Design compression}
    source: secondary
    defines: F_c_d
    symbol: F_c,d
    unit: kN
    first_of:
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, when: not actions_are_factored, formula: N_k + F_n_k}
      - {when: has_drag, formula: gamma_G * F_c_G_k - gamma_G_inf * F_t_G_k + gamma_Q * F_Q_rep + F_n_d}
      - {formula: gamma_G * F_c_G_k - gamma_G_inf * F_t_G_k + gamma_Q * F_Q_rep}

  - title: {de: Bemessungswert des Druckwiderstands, en: Design resistance in compression}
    source: secondary
    defines: R_c_d
    symbol: R_c,d
    unit: kN
    cases:
      - {label: {de: Schichtwerte, en: the layers' values}, when: compression_basis == "layers", formula: R_b_k / gamma_b + R_s_k / gamma_s}
      - {label: {de: statische Probebelastungen, en: static load tests}, when: compression_basis == "static", formula: R_static_k / gamma_t}
      - {label: {de: dynamische Versuche, en: dynamic tests}, when: compression_basis == "dynamic", formula: R_tests_k / gamma_t}

  - title: {de: Pfahlart der Beiwerttabellen, en: Type of pile in the tables of factors}
    source: secondary
    defines: factor_table
    words:
      driven: {de: Rammpfahl, en: driven pile}
      bored: {de: Bohrpfahl, en: bored pile}
      cfa: {de: Schneckenbohrpfahl, en: CFA pile}
    first_of:
      - {when: known(pile_type == "driven"), formula: '"driven"'}
      - {when: known(pile_type == "cfa"), formula: '"cfa"'}
      - {when: known(pile_type == "bored"), formula: '"bored"'}
      - formula: '"bored"'
        assumption:
          de: "Es gelten die Beiwerte der Bohrpfähle, die höchsten der drei Tabellen."
          en: "The factors of bored piles hold, the highest of the three tables."

  - title: {de: Teilsicherheitsbeiwert des Fußwiderstands, en: Partial factor of the base resistance}
    source: secondary
    defines: gamma_b
    cases:
      - {when: factor_table == "driven", formula: gamma_b_driven}
      - {when: factor_table == "bored", formula: gamma_b_bored}
      - {when: factor_table == "cfa", formula: gamma_b_cfa}

  - title: {de: Teilsicherheitsbeiwert des Mantelwiderstands, en: Partial factor of the shaft resistance}
    source: secondary
    defines: gamma_s
    cases:
      - {when: factor_table == "driven", formula: gamma_s_driven}
      - {when: factor_table == "bored", formula: gamma_s_bored}
      - {when: factor_table == "cfa", formula: gamma_s_cfa}

  - title: {de: Teilsicherheitsbeiwert des Gesamtwiderstands, en: Partial factor of the total resistance}
    source: secondary
    defines: gamma_t
    cases:
      - {when: factor_table == "driven", formula: gamma_t_driven}
      - {when: factor_table == "bored", formula: gamma_t_bored}
      - {when: factor_table == "cfa", formula: gamma_t_cfa}
