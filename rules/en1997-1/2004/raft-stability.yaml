format: 1
# Pressure, settlement and section forces come from DIN 4018, under characteristic loads.
element: raft
coverage:
  - section: "-"
    status: computed
    title: {de: "Flächengründungen: Grundbruch, Gleiten, Aufschwimmen und Setzung", en: "Rafts: bearing, sliding, uplift and settlement"}
    note: {de: Sohldruck und Setzung nach DIN 4018, en: pressure and settlement by DIN 4018}
    elements: [raft]
  - {section: "-", status: not_encoded, title: {de: "Flächengründungen: Bemessungsschnittgrößen", en: "Rafts: design section forces"}, elements: [raft]}
clauses:
  - title: {de: Die Sohle wird als ein Fundament nachgewiesen, en: The base is checked as one footing}
    source: statics
    inherits: footing
    only: [R_n_d, R_n_u_d, R_h_d, R_h_u_d, permanent_role]

  - title: {de: Beiwert der ständigen Lasten, en: Factor of the permanent loads}
    note: {de: Alle ständigen Lasten und der Auftrieb erhalten denselben Beiwert., en: All permanent loads and the buoyancy take the same factor.}
    source: reading
    defines: gamma_permanent
    symbol: γ_G
    formula: gamma_self_weight

  - title: {de: Beiwert der veränderlichen Lasten, en: Factor of the variable loads}
    source: secondary
    defines: gamma_variable
    symbol: γ_Q
    cases: [{when: actions_are_factored, formula: gamma_Q}, {when: not actions_are_factored, formula: 1}]

  - title: {de: Unterer Bemessungswert der Normalkraft, en: Lower design normal force}
    source: statics
    defines: V_d_low
    symbol: V′_d
    unit: kN
    show: step
    formula: V_k - (gamma_variable - 1) * Q_dst

  - title: {de: Grundbruch, en: Bearing}
    source: secondary
    check: bearing
    over: &rows [water, combination, design_case, permanent_role]
    needed:
      - holds: not is_verified_apart or given(R_bearing_d)
        label: &apart
          de: "die Standsicherheit ist nicht gesondert nachgewiesen, oder sie lässt sich rechnen"
          en: "stability is not verified separately, or it can be computed"
    effect: V_d
    resistance: R_bearing_d
    unit: kN

  - title: {de: Grundbruch im Anfangszustand, en: Undrained bearing}
    source: secondary
    check: bearing_undrained
    over: *rows
    needed:
      - holds: not is_verified_apart or given(R_bearing_u_d)
        label: *apart
      - {holds: undrained_in_figure, label: {de: im Boden kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the ground}}
    effect: V_d
    resistance: R_bearing_u_d
    unit: kN

  - title: {de: Gleiten, en: Sliding}
    source: secondary
    check: sliding
    over: *rows
    needed:
      - &pushed {holds: H_d > 0 kN, label: {de: eine Kraft wirkt parallel zur Sohle, en: a force acts parallel to the base}}
      - holds: not is_verified_apart or given(R_sliding_d)
        label: *apart
    effect: H_d
    resistance: R_sliding_d
    unit: kN

  - title: {de: Gleiten im Anfangszustand, en: Undrained sliding}
    source: secondary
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

  - title: {de: Aufschwimmen, en: Uplift}
    source: secondary
    check: uplift
    over: combination
    needed:
      - {holds: w_max > 0 kN/m2, label: {de: die Sohle liegt im Wasser, en: the base lies in water}}
      - holds: not uplift_is_stated
        label: {de: das Aufschwimmen ist nicht mit Reibung oder Verankerung nachgewiesen, en: uplift is not verified with friction or anchors}
    effect: gamma_G_dst_UPL * G_dst_k + gamma_Q_dst_UPL * Q_dst
    resistance: gamma_G_stb_UPL * G_stb_k
    unit: kN

  - title: {de: Standsicherheit des Gesamtbauwerks, en: Stability of the whole structure}
    source: secondary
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
