format: 2
element: anchor
clauses:
  - clause: A 8.1.4 A (1)
    title: {de: Verankerung, en: Anchorage}
    source: text
    criterion: anchorage
    of: category
    value: 2
    when: yes

  - clause: A 8.1.4 A (3)
    title: {de: Daueranker, en: Permanent anchor}
    source: text
    criterion: permanent_anchor
    of: category
    value: 3
    when: permanent_anchor
    counts_if_unknown: yes

  - clause: 8.5.5 A (2)
    title: {de: Bemessungswert der Ankerbeanspruchung, en: Design anchor force}
    source: text
    defines: P_d
    unit: kN
    sum: gamma_F * psi * P
    over: actions

  - clause: 8.5.5 A (2)
    title: {de: Charakteristische Ankerbeanspruchung, en: Characteristic anchor force}
    source: text
    defines: P_k
    unit: kN
    sum: psi * P
    over: actions

  - clause: 8.5.1 A (3), 8.5.3 A (2)
    title: {de: Sicherheit gegen Herausziehen, en: Pull-out}
    source: text
    check: pull_out
    over: combination
    effect: P_d
    resistance: R_a_d
    unit: kN

  - clause: 8.5.1 A (3), 8.5.3 A (2)
    title: {de: Bemessungswert des Herausziehwiderstands, en: Design pull-out resistance}
    source: text
    defines: R_a_d
    symbol: R_a,d
    unit: kN
    cases:
      - {label: {de: "Erdwiderstand, A (8.2)", en: "passive resistance, A (8.2)"}, when: by_calculation, formula: E_p_k / gamma_R_e}
      - {label: {de: Eignungsprüfung, en: suitability test}, when: not by_calculation, formula: R_a_k / gamma_a}

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: Teilsicherheitsbeiwert des Herausziehwiderstands, en: Partial factor of the pull-out resistance}
    source: text
    defines: gamma_a
    symbol: γ_a
    cases:
      - {when: is_grouted, formula: gamma_a_anchor}
      - {when: not is_grouted, formula: gamma_a_not_grouted}

  - title: {de: Teilsicherheitsbeiwert von Schraub- und Gebirgsankern, en: Partial factor of screw anchors and rock bolts}
    note:
      de: Tabelle A 2.3 nennt diese Anker nicht. Angesetzt ist der höhere Wert der Boden- und Felsnägel.
      en: Table A 2.3 does not name these anchors. The higher value of soil and rock nails is taken.
    source: reading
    defines: gamma_a_not_grouted
    symbol: γ_a
    formula: gamma_a_nail

  - clause: 8.7 A (7)
    title: {de: Herausziehwiderstand im Einzelversuch, en: Pull-out resistance in the single test}
    note:
      de: "Die Kraft beim Kriechmaß 2 mm; wird es nicht erreicht, die Prüfkraft."
      en: "The force at a creep rate of 2 mm; if that is not reached, the proof load."
    source: text
    defines: R_a_i
    same_as: deep-works-design

  - clause: 8.7 A (7), 8.8 A (6)
    title: {de: Grenzwert des Kriechmaßes, en: Limit of the creep rate}
    source: text
    defines: k_s_limit
    same_as: deep-works-design

  - clause: 8.7 A (5), 8.7 A (8)
    title: {de: Charakteristischer Herausziehwiderstand, en: Characteristic pull-out resistance}
    source: text
    defines: R_a_k
    same_as: deep-works-design

  - clause: 8.5.4 ANMERKUNG zu (2)P
    title: {de: "Stahlzugglied, A (8.3)", en: "Tendon, A (8.3)"}
    source: text
    check: tendon
    over: combination
    effect: P_d
    resistance: R_tendon_d
    unit: kN

  - clause: 8.5.4 ANMERKUNG zu (2)P
    title: {de: Teilsicherheitsbeiwert des Stahlzugglieds, en: Partial factor of the tendon}
    source: text
    defines: gamma_M_tendon
    same_as: deep-works-design

  - clause: 8.5.4 ANMERKUNG zu (2)P
    title: {de: Bemessungswert des Materialwiderstands, en: Design resistance of the tendon}
    source: text
    defines: R_tendon_d
    same_as: deep-works-design
    examples:
      - {given: {A_t: 460 mm2, f_y_k: 1500 N/mm2}, expect: {R_tendon_d: 600 kN}}

  - clause: 8.7 A (3), 8.8 A (5)
    title: {de: "Prüfkraft, A (8.4)", en: "Proof load, A (8.4)"}
    source: text
    defines: P_p
    unit: kN
    reports: proof_load
    cases:
      - {when: needs_suitability_test, maximum: gamma_a * P_d, over: combination}
      - not_applicable: {de: Ankerplatten werden nicht geprüft., en: Anchor plates are not tested.}

  - clause: 8.5.4 A (4)
    title: {de: Größte zulässige Prüfkraft, en: Highest proof load allowed}
    source: text
    defines: P_p_limit
    symbol: P_p,max
    unit: kN
    least_of:
      - {label: {de: Zugfestigkeit, en: tensile strength}, formula: 0.80 * A_t * f_t_k}
      - {label: {de: Streckgrenze, en: proof stress}, formula: 0.95 * A_t * f_y_k}

  - clause: 8.5.4 A (4), 8.7 A (6)
    title: {de: Stahlzugglied unter der Prüfkraft, en: Tendon under the proof load}
    source: text
    check: proof_load
    needed:
      - {holds: needs_suitability_test, clause: Tabelle A 8.1, label: {de: der Anker wird geprüft, en: the anchor is tested}}
    effect: P_p
    resistance: P_p_limit
    unit: kN

  - clause: 8.5.4 A (2)
    title: {de: Ankerkopf, en: Anchor head}
    source: text
    check: anchor_head
    needed:
      - holds: not is_grouted or given(head_resistance)
        label: {de: die Zulassung eines Verpressankers erbringt den Nachweis nicht, en: the approval of a grouted anchor does not give the proof}
    effect: A_t * f_t_k
    resistance: head_resistance
    unit: kN
