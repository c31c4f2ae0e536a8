format: 2
element: anchor
clauses:
  - title: {de: Ankerkraft einer Einwirkung als Bemessungswert, en: Design anchor force of one action}
    source: secondary
    defines: P_d_i
    symbol: P_d,i
    unit: kN
    first_of:
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, when: not actions_are_factored, formula: psi * P}
      - {when: kind == "variable", formula: gamma_Q * psi * P}
      - {formula: gamma_G * psi * P}

  - title: {de: Bemessungswert der Ankerbeanspruchung, en: Design anchor force}
    note:
      de: Die charakteristischen Ankerkräfte werden mit Beiwerten erhöht. Die Kraft aus einer Wandberechnung mit abgeminderter Scherfestigkeit kann größer sein.
      en: The characteristic anchor forces are factored. The force from a wall analysis with reduced shear strength may be greater.
    source: reading
    defines: P_d
    unit: kN
    sum: P_d_i
    over: actions

  - title: {de: Sicherheit gegen Herausziehen, en: Pull-out}
    source: secondary
    check: pull_out
    over: [combination, design_case]
    effect: P_d
    resistance: R_a_d
    unit: kN

  - title: {de: Bemessungswert des Herausziehwiderstands, en: Design pull-out resistance}
    source: secondary
    defines: R_a_d
    symbol: R_a,d
    unit: kN
    first_of:
      - {when: anchor_type != "plate", formula: R_a_k / gamma_a}
      - {label: {de: Erdwiderstand, en: passive resistance}, when: set_M == "M1", formula: E_p_k / gamma_R_e}
      - not_applicable:
          de: Dieses Nachweisverfahren braucht den Erdwiderstand aus abgeminderter Scherfestigkeit. Aus dem charakteristischen Wert folgt er nicht.
          en: This design approach needs the passive resistance from reduced shear strength. It does not follow from the characteristic value.

  - title: {de: Teilsicherheitsbeiwert des Stahlzugglieds nach EN 1992-1-1, en: Partial factor of the tendon by EN 1992-1-1}
    source: secondary
    defines: gamma_M_tendon
    same_as: deep-works-design

  - title: {de: Bemessungswert des Materialwiderstands nach EN 1992-1-1, en: Design resistance of the tendon by EN 1992-1-1}
    source: secondary
    defines: R_tendon_d
    same_as: deep-works-design

  - title: {de: Stahlzugglied, en: Tendon}
    source: secondary
    check: tendon
    over: [combination, design_case]
    effect: P_d
    resistance: R_tendon_d
    unit: kN

  - title: {de: Ankerkopf, en: Anchor head}
    note: {de: Wie in DIN 1054 muss der Kopf die Bruchkraft des Zugglieds aufnehmen., en: "As in DIN 1054, the head must take the tendon's breaking load."}
    source: reading
    check: anchor_head
    needed:
      - {holds: given(head_resistance), label: {de: der Widerstand des Ankerkopfs ist angegeben, en: the head's resistance is given}}
    effect: A_t * f_t_k
    resistance: head_resistance
    unit: kN

  - title: {de: Die Abnahmeprüfung erreicht die Bemessungskraft, en: The acceptance test reaches the design force}
    note: {de: Das ist eine Untergrenze. EN 1537 kann eine höhere Prüfkraft verlangen., en: That is a lower bound. EN 1537 may ask for a higher proof load.}
    source: reading
    check: acceptance_load
    over: [combination, design_case, acceptance_tests]
    effect: P_d
    resistance: applied_test_load
    unit: kN

  - title: {de: Kriechmaß der Abnahmeprüfung, en: Creep rate in the acceptance test}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: creep
    over: acceptance_tests
    effect: k_s
    resistance: k_s_limit
    unit: mm

  - title: {de: Jeder Anker erhält eine Abnahmeprüfung, en: Every anchor gets an acceptance test}
    note: {de: Prüfkraft und ihre Grenze im Stahl richten sich nach EN 1537., en: The proof load and its limit in the steel follow EN 1537.}
    source: secondary
    check: acceptance_tests
    statement: yes
    needed:
      - &tested {holds: anchor_type != "plate", label: {de: der Anker wird geprüft, en: the anchor is tested}}
    holds: anchor_acceptance_tested

  - title: {de: Die Eignungsprüfung einer anderen Baustelle ist vergleichbar, en: The suitability test of another site is comparable}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: tests_comparable
    statement: yes
    needed:
      - *tested
      - {holds: not tested_on_site, label: {de: die Prüfung stammt von einer anderen Baustelle, en: the test comes from another site}}
    holds: anchor_tests_comparable

  - title: {de: Ankerkopf und Korrosionsschutz sind zugelassen oder geregelt, en: Anchor head and corrosion protection are approved or regulated}
    source: secondary
    check: approval
    statement: yes
    holds: anchor_system_approved

  - title: {de: Die Gesamtstandsicherheit mit der Ankergruppe ist nachgewiesen, en: Overall stability with the anchor group is verified}
    source: secondary
    check: group_stability
    statement: yes
    needed:
      - {holds: in_group, label: {de: der Anker gehört zu einer Gruppe, en: the anchor belongs to a group}}
    holds: anchor_group_stability_verified
