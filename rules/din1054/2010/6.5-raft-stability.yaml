format: 1
element: raft
clauses:
  - clause: 6.5.2.2 A (8)
    title: {de: Die Sohle wird als ein Fundament nachgewiesen, en: The base is checked as one footing}
    source: text
    inherits: footing
    only: [R_n_d, R_n_u_d, R_h_k, R_h_u_d]

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Beiwert der ständigen Lasten, en: Factor of the permanent loads}
    source: text
    defines: gamma_permanent
    symbol: γ_G
    show: helper
    formula: gamma_G

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Beiwert der veränderlichen Lasten, en: Factor of the variable loads}
    source: text
    defines: gamma_variable
    symbol: γ_Q
    show: helper
    formula: gamma_Q

  - clause: 6.5.3 A (8)
    title: {de: Bemessungswert des Gleitwiderstands, en: Design sliding resistance}
    source: text
    defines: R_h_d
    symbol: R_h,d
    unit: kN
    formula: R_h_k / gamma_R_h

  - title: {de: Charakteristischer Grundbruchwiderstand, en: Characteristic bearing resistance}
    source: statics
    defines: R_n_k
    symbol: R_n,k
    unit: kN
    show: step
    formula: R_ground

  - clause: 6.5.2.2 A (9)
    title: {de: Grundbruch, en: Bearing}
    source: text
    check: bearing
    over: &rows [water, combination]
    needed:
      - holds: not is_verified_apart or given(R_bearing_d)
        label: &apart
          de: "die Standsicherheit ist nicht gesondert nachgewiesen, oder sie lässt sich rechnen"
          en: "stability is not verified separately, or it can be computed"
    effect: V_d
    resistance: R_bearing_d
    unit: kN

  - clause: 3.3.6 A (10)
    title: {de: Grundbruch im Anfangszustand, en: Undrained bearing}
    source: text
    check: bearing_undrained
    over: *rows
    needed:
      - holds: not is_verified_apart or given(R_bearing_u_d)
        label: *apart
      - {holds: undrained_in_figure, label: {de: im Boden kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the ground}}
    effect: V_d
    resistance: R_bearing_u_d
    unit: kN

  - clause: 6.5.3 A (8)
    title: {de: Gleiten, en: Sliding}
    source: text
    check: sliding
    over: *rows
    needed:
      - &pushed {holds: H_d > 0 kN, label: {de: eine Kraft wirkt parallel zur Sohle, en: a force acts parallel to the base}}
      - holds: not is_verified_apart or given(R_sliding_d)
        label: *apart
    effect: H_d
    resistance: R_sliding_d
    unit: kN

  - clause: 6.5.3 A (11)
    title: {de: Gleiten im Anfangszustand, en: Undrained sliding}
    source: text
    check: sliding_undrained
    over: *rows
    needed:
      - *pushed
      - holds: not is_verified_apart or given(R_sliding_u_d)
        label: *apart
      - {holds: base_is_undrained, label: {de: im Boden kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the ground}}
    effect: H_d
    resistance: R_sliding_u_d
    unit: kN

  - clause: A 10.2.2 A (1), A 10.1.1 A (7)
    title: {de: Aufschwimmen, en: Uplift}
    source: text
    check: uplift
    over: combination
    needed:
      - {holds: w_max > 0 kN/m2, label: {de: die Sohle liegt im Wasser, en: the base lies in water}}
      - holds: not uplift_is_stated
        label: {de: das Aufschwimmen ist nicht mit Reibung oder Verankerung nachgewiesen, en: uplift is not verified with friction or anchors}
    effect: gamma_G_dst_UPL * G_dst_k + gamma_Q_dst_UPL * Q_dst
    resistance: gamma_G_stb_UPL * G_stb_k
    unit: kN

  - clause: "6.5.1, 6.5.4, 6.4"
    title: {de: Standsicherheit des Gesamtbauwerks, en: Stability of the whole structure}
    source: text
    check: stability_stated
    statement: yes
    needed:
      - holds: needs_stability_statement
        label:
          de: "die Fuge klafft, das Gelände ist nicht eben, tiefere Schichten sind weich, oder Frost erreicht die Sohle"
          en: "the joint gapes, the ground is not level, deeper layers are soft, or frost reaches the base"
    holds: raft_stability_verified

  - title: {de: Die Erklärung ersetzt einen Nachweis, en: The statement stands in for a check}
    source: statics
    defines: rests_on_statement
    unit: flag
    any: is_only_stated
    over: *rows
