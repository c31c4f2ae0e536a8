format: 2
element: anchor
clauses:
  - clause: 8.5.1 A (3), Tabelle A 8.1
    title: {de: Eignungsprüfung erforderlich, en: A suitability test is required}
    source: text
    defines: needs_suitability_test
    unit: flag
    table:
      name: Tabelle A 8.1
      columns: &types {by: anchor_type, at: [grouted, grouted_passive, plate, screw, rock_bolt]}
      values: [yes, yes, no, yes, yes]

  - clause: 8.5.1 A (3), Tabelle A 8.1
    title: {de: Abnahmeprüfung erforderlich, en: Acceptance tests are required}
    source: text
    defines: acceptance_testing
    words:
      always: {de: ja, en: "yes"}
      never: {de: nein, en: "no"}
      by_case: {de: im Einzelfall festzulegen, en: to be settled in each case}
    table:
      name: Tabelle A 8.1
      columns: *types
      values: [always, always, never, always, by_case]

  - clause: 8.5.1 A (3), Tabelle A 8.1
    title: {de: Herausziehwiderstand durch Berechnung, en: Pull-out resistance by calculation}
    source: text
    defines: by_calculation
    unit: flag
    table:
      name: Tabelle A 8.1
      columns: *types
      values: [no, no, yes, no, no]

  - clause: 8.7 A (2), 8.7 A (5)
    title: {de: Anzahl der Anker in der Eignungsprüfung, en: Number of anchors in the suitability test}
    source: text
    check: test_count
    detailing: yes
    needed:
      - &tested {holds: needs_suitability_test, clause: Tabelle A 8.1, label: {de: eine Eignungsprüfung ist erforderlich, en: a suitability test is required}}
    effect: 3
    resistance: n_tests

  - clause: 8.7 A (1), 8.7 A (2)
    title: {de: Die Eignungsprüfung einer anderen Baustelle darf verwendet werden, en: The suitability test of another site may be used}
    note: {de: Das gilt nur für Verpressanker als Kurzzeitanker., en: That holds only for grouted anchors in temporary use.}
    source: text
    check: tests_comparable
    statement: yes
    needed:
      - *tested
      - {holds: not tested_on_site, label: {de: die Prüfung stammt von einer anderen Baustelle, en: the test comes from another site}}
    holds: is_grouted and not permanent_anchor and anchor_tests_comparable

  - clause: 8.7 A (9)
    title: {de: Größte charakteristische Ankerbeanspruchung, en: Greatest characteristic anchor force}
    source: text
    defines: P_k_max
    symbol: P_k,max
    unit: kN
    maximum: P_k
    over: combination

  - clause: 8.7 A (9)
    title: {de: Ankergruppenprüfung an drei benachbarten Ankern, en: Group test on three neighbouring anchors}
    source: text
    check: group_test
    statement: yes
    needed:
      - {holds: is_grouted and P_k_max > 700 kN, label: {de: ein Verpressanker trägt mehr als 700 kN, en: a grouted anchor carries more than 700 kN}}
      - holds: known(anchor_spacing < 1.5 m) or (in_group and not given(anchor_spacing))
        label: {de: "der Achsabstand ist kleiner als 1,5 m oder nicht angegeben", en: the spacing is below 1.5 m or not given}
    holds: anchor_spacing >= 1.5 m or anchor_group_tested

  - clause: 8.7 A (7)
    title: {de: Kriechmaß, en: Creep rate}
    source: text
    defines: k_s
    same_as: deep-works-design
    examples:
      - {element: {acceptance_tests: [{s_a: 40 mm, s_b: 41.2 mm, t_a: 5 min, t_b: 50 min}]}, expect: {k_s: 1.2 mm}}

  - clause: 8.8 A (5)
    title: {de: Prüfkraft der Abnahmeprüfung erreicht, en: Proof load of the acceptance test reached}
    source: text
    check: acceptance_load
    over: acceptance_tests
    needed: [*tested]
    effect: P_p
    resistance: applied_test_load
    unit: kN

  - clause: 8.5.4 A (4)
    title: {de: Stahlzugglied unter der aufgebrachten Prüfkraft, en: Tendon under the proof load applied}
    source: text
    check: acceptance_overload
    over: acceptance_tests
    effect: applied_test_load
    resistance: P_p_limit
    unit: kN

  - clause: 8.8 A (6), 8.2 A (1c)
    title: {de: Kriechmaß der Abnahmeprüfung, en: Creep rate in the acceptance test}
    source: text
    check: creep
    over: acceptance_tests
    effect: k_s
    resistance: k_s_limit
    unit: mm

  - clause: 8.8 A (1), 8.6 A (7)
    title: {de: Jeder Anker erhält eine Abnahmeprüfung, en: Every anchor gets an acceptance test}
    note: {de: "Prüfverfahren 1 nach DIN EN 1537, mit der Prüfkraft P_p.", en: "Test method 1 of DIN EN 1537, with the proof load P_p."}
    source: text
    check: acceptance_tests
    statement: yes
    needed:
      - {holds: acceptance_testing == "always", clause: Tabelle A 8.1, label: {de: Abnahmeprüfungen sind erforderlich, en: acceptance tests are required}}
    holds: anchor_acceptance_tested

  - clause: 8.5.1 A (3), Tabelle A 8.1
    title: {de: Die Abnahmeprüfung ist für den Einzelfall festgelegt, en: Acceptance testing is settled for this case}
    note: {de: Für Bergbau und bergmännischen Tunnelbau gilt der Abschnitt nicht., en: The chapter does not cover mining or mined tunnels.}
    source: text
    check: acceptance_settled
    statement: yes
    needed:
      - {holds: acceptance_testing == "by_case", label: {de: es ist ein Gebirgsanker, en: it is a rock bolt}}
    holds: anchor_acceptance_settled or anchor_acceptance_tested

  - clause: 8.1.1 A (2b), 8.1.1 A (2c), 8.2 A (1a), 8.4 A (3)
    title: {de: Das Ankersystem ist für diesen Einsatz zugelassen oder geregelt, en: The anchor system is approved or regulated for this use}
    note:
      de: Verpressanker brauchen eine allgemeine bauaufsichtliche Zulassung für den Ankerkopf, Daueranker auch für Korrosionsschutz und Verbund.
      en: Grouted anchors need a general technical approval for the head, permanent ones also for corrosion protection and bond.
    source: text
    check: approval
    statement: yes
    holds: anchor_system_approved

  - clause: A 8.1.3 A (2), A 8.1.3 A (3)
    title:
      de: Nachbarbauten und angreifende Stoffe in Boden und Wasser sind erkundet
      en: Neighbouring structures and aggressive substances in soil and water are examined
    source: text
    check: site_examined
    statement: yes
    holds: anchor_site_examined

  - clause: A 8.5.6 A (2), 8.2 A (2)
    title: {de: Die Sicherheit gegen Bruch des Bodens um die Ankergruppe ist nachgewiesen, en: Failure of the ground around the anchor group is verified}
    note:
      de: "Steile Anker: Abheben nach 7.6.3.1. Flache Anker: tiefe Gleitfuge nach A 9.7.9. Im Zweifel beides."
      en: "Steep anchors: uplift by 7.6.3.1. Flat anchors: the deep slip plane by A 9.7.9. In doubt, both."
    source: text
    check: group_stability
    statement: yes
    needed:
      - {holds: in_group, label: {de: der Anker gehört zu einer Gruppe, en: the anchor belongs to a group}}
    holds: anchor_group_stability_verified

  - clause: 8.5.5 ANMERKUNG zu A (2)
    title:
      de: Gerechnet ist mit BS-T. Für Verpressanker einer Baugrubenwand gilt im Vollaushubzustand BS-P (A 9.7.1.3 A (5)).
      en: BS-T is used. Grouted anchors of an excavation wall take BS-P at full excavation (A 9.7.1.3 A (5)).
    source: text
    remark: full_excavation
    when: is_grouted and situation == "BS-T"
