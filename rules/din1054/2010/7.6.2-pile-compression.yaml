format: 2
element: pile
clauses:
  - clause: 7.2, 2.4.7.3.4.3 A (3)
    title: {de: Tragfähigkeit auf Druck, en: Resistance in compression}
    source: text
    check: compression
    over: combination
    needed:
      - {holds: has_compression, label: {de: der Pfahl erhält Druck, en: the pile takes compression}}
    applies:
      - {holds: tests_hold_for_compression, label: {de: etwaige Probebelastungen gelten für Druck, en: any load tests hold for compression}}
    effect: F_c_d
    resistance: R_c_d
    unit: kN

  - clause: 7.2
    title: {de: Der Pfahl erhält Druck, en: The pile takes compression}
    source: text
    defines: has_compression
    unit: flag
    formula: F_c_d_max > 0 kN

  - clause: "7.2"
    title: {de: Größter Bemessungswert der Druckkraft, en: Greatest design compression}
    source: text
    defines: F_c_d_max
    symbol: F_c,d,max
    unit: kN
    maximum: F_c_d
    over: combination

  - clause: 7.3.2.2 A (7)
    title: {de: Negative Mantelreibung in der Kombination, en: Negative skin friction in the combination}
    source: text
    defines: F_n_acting
    symbol: F_n
    unit: kN
    cases:
      - label: {de: nachweislich nicht zugleich mit veränderlichen Lasten, en: shown not to act with variable loads}
        when: has_drag and pile_drag_apart_from_variable and F_Q_rep > 0 kN
        formula: 0 kN
      - {formula: F_n_k}

  - clause: 2.4.7.3.2 A (1d)
    title: {de: "Längskraft aus ständigen Einwirkungen, Druck positiv", en: "Axial force from permanent actions, compression positive"}
    source: text
    defines: F_G_k
    symbol: F_G,k
    unit: kN
    formula: F_c_G_k - F_t_G_k + F_n_acting

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Bemessungswert der Druckkraft, en: Design compression}
    source: text
    defines: F_c_d
    symbol: F_c,d
    unit: kN
    cases:
      - {when: F_G_k >= 0 kN, formula: gamma_G * F_G_k + gamma_Q * F_Q_rep + F_A_d}
      - {label: {de: ständiger Zug entlastet, en: permanent tension relieves}, formula: F_G_relief + gamma_Q * F_Q_rep + F_A_d}

  - title: {de: Entlastender ständiger Zug, en: Relieving permanent tension}
    note:
      de: Die Norm kennt γ_G,inf nur für Druck auf Zugpfählen. Ständiger Zug auf einem Druckpfahl wird ebenso wenig erhöht.
      en: The norm knows γ_G,inf only for compression on tension piles. Permanent tension on a compression pile is not raised either.
    source: reading
    defines: F_G_relief
    symbol: F_G,inf
    unit: kN
    formula: gamma_G_inf * F_G_k

  - clause: 7.6.1.1 A (1), A 2.4.7.6.3
    title: {de: Bemessungswert des Druckwiderstands, en: Design resistance in compression}
    source: text
    defines: R_c_d
    symbol: R_c,d
    unit: kN
    cases:
      - {label: {de: Erfahrungswerte, en: experience}, when: compression_basis == "layers", formula: R_c_k / gamma_t_empirical}
      - {label: {de: Probebelastungen, en: load tests}, when: compression_basis != "layers", formula: R_c_k / gamma_t_tested}

  - clause: 7.6.1.1 A (1)
    title: {de: Charakteristischer Druckwiderstand, en: Characteristic resistance in compression}
    source: text
    defines: R_c_k
    symbol: R_c,k
    unit: kN
    reports: compression_resistance
    first_of:
      - {when: not has_compression, not_applicable: {de: Der Pfahl erhält keinen Druck., en: The pile takes no compression.}}
      - {when: compression_basis == "static", formula: R_static_k}
      - {when: compression_basis == "dynamic", formula: R_tests_k}
      - {formula: R_b_k + R_s_layers}

  - clause: 7.6.2.3 A (8a), 7.6.2.3 A (8c)
    title: {de: Charakteristischer Fußwiderstand, en: Characteristic base resistance}
    source: text
    defines: R_b_k
    symbol: R_b,k
    unit: kN
    cases:
      - {label: {de: bei Mikropfählen nicht angesetzt, en: not counted for micropiles}, when: not base_counts, formula: 0 kN}
      - {when: base_counts, formula: R_b_layers}

  - clause: 7.6.2.3 A (8c)
    title: {de: Der Fußwiderstand darf angesetzt werden, en: The base resistance may be counted}
    source: text
    defines: base_counts
    unit: flag
    formula: not is_micropile

  - clause: 7.6.2.2 A (1a)
    title: {de: Zugversuche gelten auch für Druck, en: Tension tests also hold for compression}
    source: text
    defines: tension_tests_prove_compression
    unit: flag
    formula: is_micropile

  - clause: 7.6.2.2 A (8), Tabelle A 7.1
    title: {de: Streuungsfaktor des Mittelwerts statischer Probebelastungen, en: Correlation factor on the mean of static load tests}
    source: text
    defines: xi_1
    symbol: ξ_1
    table:
      name: Tabelle A 7.1
      columns: {by: n_tests, at: [1, 2, 3, 4, 5], between: lower, above: hold}
      values: [1.35, 1.25, 1.15, 1.05, 1.00]
    examples:
      - {given: {n_tests: 2}, expect: {xi_1: 1.25, xi_2: 1.15}, origin: Tabelle A 7.1}

  - clause: 7.6.2.2 A (8), Tabelle A 7.1
    title: {de: Streuungsfaktor des Kleinstwerts statischer Probebelastungen, en: Correlation factor on the least of static load tests}
    source: text
    defines: xi_2
    symbol: ξ_2
    table:
      name: Tabelle A 7.1
      columns: {by: n_tests, at: [1, 2, 3, 4, 5], between: lower, above: hold}
      values: [1.35, 1.15, 1.00, 1.00, 1.00]

  - clause: 7.6.2.2 A (8)
    title: {de: Widerstand aus statischen Probebelastungen, en: Resistance from static load tests}
    source: text
    defines: R_from_static
    same_as: deep-works-design

  - title: {de: Widerstand aus statischen Probebelastungen unter einem steifen Tragwerk, en: Resistance from static load tests under a stiff structure}
    note:
      de: Nach Sekundärquellen erlaubt EN 1997-1, die Streuungsfaktoren durch 1,1 zu teilen. Vorsichtshalber wird keiner der beiden kleiner als 1 angesetzt.
      en: By secondary sources EN 1997-1 allows the correlation factors to be divided by 1.1. To be safe, neither is taken below 1.
    source: reading
    defines: R_from_static_stiff
    same_as: deep-works-design

  - clause: 7.6.2.2 A (8)
    title: {de: Druckwiderstand aus statischen Probebelastungen, en: Compression resistance from static load tests}
    source: text
    defines: R_static_k
    same_as: deep-works-design
