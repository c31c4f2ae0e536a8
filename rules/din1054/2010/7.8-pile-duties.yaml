format: 2
element: pile
clauses:
  - clause: 7.6.2.2 A (1a), 7.6.3.2 A (3a)
    title: {de: Erforderliche Anzahl statischer Probebelastungen, en: Number of static load tests required}
    source: text
    defines: n_required
    symbol: n_erf
    cases:
      - {label: {de: Mindestzahl, en: the least number}, when: not given(n_piles) and known(n_on_site < 2), formula: 2}
      - {formula: "max(ceil(3 * n_piles / 100), 2)"}
    examples:
      - {given: {n_piles: 100}, expect: {n_required: 3}}
      - {given: {n_piles: 101}, expect: {n_required: 4}}
      - {given: {n_piles: 10}, expect: {n_required: 2}}

  - clause: 7.6.2.2 A (1a), 7.6.2.2 A (16), 7.6.3.2 A (3a)
    title: {de: Statische Probebelastungen am Standort, en: Static load tests on the site}
    source: text
    defines: n_on_site
    symbol: n_vorh
    first_of:
      - {label: {de: fremde Versuche zählen nicht, en: tests from elsewhere do not count}, when: not tested_on_site, formula: 0}
      - {label: {de: Zugversuche, en: tension tests}, when: has_tension and given(R_t_m), formula: count(R_t_m)}
      - label: {de: keine Zugversuche, en: no tension tests}
        when: has_tension and known(test_kind == "dynamic" or test_direction == "compression")
        formula: 0
      - {when: test_kind == "static", formula: n_tests}
      - {formula: count(R_static_m)}

  - clause: 7.6.2.2 A (1a), 7.6.3.2 A (3a)
    title: {de: Anzahl der Probebelastungen an Mikropfählen, en: Number of load tests on micropiles}
    note:
      de: Die Probepfähle müssen den Durchmesser der Tragwerkspfähle haben. Sehr eng stehende Zugpfähle brauchen eine Gruppenprüfung.
      en: The test piles must have the diameter of the working piles. Tension piles that stand very close need a group test.
    source: text
    check: test_count
    detailing: yes
    needed:
      - {holds: is_micropile and (has_compression or has_tension), label: {de: es sind axial beanspruchte Mikropfähle, en: they are axially loaded micropiles}}
      - holds: has_tension or not rests_on_layers
        clause: 7.6.2.3 A (8c)
        label:
          de: es ist nicht der Ausnahmefall eines Druckpfahls nach Erfahrungswerten
          en: it is not the exception of a compression pile designed from experience
    effect: n_required
    resistance: n_on_site

  - clause: 7.6.3.2 A (3a), 8.7 A (9)
    title: {de: Gruppenprüfung sehr eng stehender Mikropfähle, en: Group test on micropiles that stand very close}
    note:
      de: "„Sehr eng“ ist wie bei Ankern gelesen: unter 1,5 m bei mehr als 700 kN."
      en: "“Very close” is read as for anchors: below 1.5 m at more than 700 kN."
    source: reading
    check: group_test
    statement: yes
    needed:
      - holds: in_tension_group and is_micropile and F_t_k > 700 kN and known(l_b < 1.5 m)
        label: {de: hoch belastete Mikropfähle stehen sehr eng, en: highly loaded micropiles stand very close}
    holds: pile_group_tested

  - clause: 7.5.2.1 A (5)
    title: {de: "Prüfkraft auf Druck, A (7.1a)", en: "Test load in compression, A (7.1a)"}
    source: text
    defines: P_p_c
    symbol: P_p,c
    unit: kN
    reports: test_load_compression
    cases:
      - {when: has_compression and known(compression_basis == "static"), maximum: F_c_d * gamma_t_tested * xi_1, over: combination}
      - not_applicable: {de: Es gibt keine statischen Versuche für Druck., en: There are no static tests for compression.}

  - clause: 7.5.2.1 A (5)
    title: {de: Streuungsfaktor der Zugversuche, en: Correlation factor of the tension tests}
    source: text
    defines: xi_1_tension
    symbol: ξ_1
    cases:
      - {when: given(R_t_m), using: {n_tests: count(R_t_m)}, formula: xi_1}
      - {formula: xi_1}

  - clause: 7.5.2.1 A (5)
    title: {de: "Prüfkraft auf Zug, A (7.1a) und A (7.1b)", en: "Test load in tension, A (7.1a) and A (7.1b)"}
    source: text
    defines: P_p_t
    symbol: P_p,t
    unit: kN
    reports: test_load_tension
    cases:
      - {when: has_tension and known(tension_basis == "static"), maximum: "max(F_t_d, 0 kN) * gamma_st_tested * xi_1_tension * eta_M", over: combination}
      - not_applicable: {de: Es gibt keine statischen Versuche für Zug., en: There are no static tests for tension.}

  - title: {de: Die angegebene Prüfkraft gilt für die Zugversuche, en: The test load given is that of the tension tests}
    source: statics
    defines: test_load_is_tension
    unit: flag
    formula: has_tension and known(tension_basis == "static") and not (given(R_t_m) and (has_compression or known(test_direction == "compression")))

  - clause: 7.5.2.1 A (5)
    title: {de: Prüfkraft der angegebenen Versuche, en: Test load of the tests given}
    source: text
    defines: P_p
    unit: kN
    greatest_of:
      - {label: {de: Druck, en: compression}, when: has_compression and known(compression_basis == "static"), formula: P_p_c}
      - {label: {de: Zug, en: tension}, when: test_load_is_tension, formula: P_p_t}
      - {formula: 0 kN}

  - clause: 7.5.2.1 A (5)
    title: {de: Prüfkraft der Probebelastung, en: Load reached in the test}
    source: text
    check: test_load
    needed:
      - holds: given(applied_test_load) and test_kind == "static"
        label: {de: die Prüfkraft statischer Versuche ist angegeben, en: the load of static tests is given}
      - {holds: P_p > 0 kN, label: {de: der Pfahl wird in Richtung dieser Versuche belastet, en: the pile is loaded in the direction of those tests}}
    effect: P_p
    resistance: applied_test_load
    unit: kN

  - clause: 7.5.2.1 A (5)
    title:
      de: „test_load“ gilt für die Druckversuche. Ob die Versuche unter „tension_resistances“ die Prüfkraft auf Zug erreicht haben, ist nicht geprüft.
      en: “test_load” is that of the compression tests. Whether those under “tension_resistances” reached the test load in tension is not checked.
    source: reading
    remark: tension_test_load_unchecked
    when: given(applied_test_load) and has_tension and given(R_t_m) and not test_load_is_tension

  - clause: 7.6.2.2 A (15)
    title: {de: Die Probebelastungen von einem anderen Standort sind vergleichbar, en: The load tests from another site are comparable}
    source: text
    check: tests_comparable
    statement: yes
    needed:
      - {holds: given(load_tests) and not tested_on_site, label: {de: die Versuche stammen von einem anderen Standort, en: the tests come from another site}}
    holds: pile_tests_comparable

  - clause: 7.6.2.2 A (10), 7.5.1 A (5)
    title:
      de: Zusammen zählen nur Versuche an gleichartigen Pfählen in einem Bereich einheitlichen Baugrunds. Jeder weitere Bereich braucht einen eigenen Eintrag.
      en: Only tests on like piles in one area of uniform ground count together. Every further area needs an entry of its own.
    source: text
    remark: uniform_test_area
    when: n_tests > 1

  - clause: 7.5.2.3 A (3)
    title: {de: Die Probepfähle sind als Tragwerkspfähle unbeeinträchtigt, en: The test piles are unharmed as working piles}
    source: text
    check: test_piles_reused
    statement: yes
    needed:
      - {holds: given(load_tests) and become_working_piles, label: {de: Probepfähle werden Tragwerkspfähle, en: test piles become working piles}}
    holds: test_piles_unharmed

  - clause: 7.3.2.2
    title: {de: Die Messwerte enthalten keine Mantelreibung der sich setzenden Schichten, en: The measured values hold no friction of the settling layers}
    note:
      de: Im Versuch tragen die Schichten mit, die später am Pfahl hängen. Ihr Anteil darf nicht als Widerstand zählen.
      en: The layers that later hang on the pile carry load in the test. Their share must not count as resistance.
    source: reading
    check: tests_corrected_for_drag
    statement: yes
    needed:
      - {holds: has_drag and given(load_tests), label: {de: negative Mantelreibung trifft auf Probebelastungen, en: negative skin friction meets load tests}}
    holds: pile_tests_corrected_for_drag

  - clause: 7.6.2.3 A (1), 7.6.2.3 A (8a)
    title:
      de: Die Erfahrungswerte sind für Pfahlart und Baugrund sachkundig begründet
      en: An expert has justified the empirical values for this pile and ground
    source: text
    check: empirical_values
    statement: yes
    needed:
      - &layers {holds: rests_on_layers, label: {de: ein Widerstand stammt aus Erfahrungswerten, en: a resistance comes from experience}}
    holds: pile_values_justified

  - clause: 7.6.3.3 A (1), 7.6.2.3 A (8c)
    title: {de: Der Verzicht auf Probebelastungen ist als Ausnahme begründet, en: Doing without load tests is justified as an exception}
    note:
      de: Erfahrungswerte für Druckpfähle gelten ohne weitere Untersuchungen nicht für Zug.
      en: Empirical values for compression piles do not hold for tension without further investigation.
    source: text
    check: tests_waived
    statement: yes
    needed:
      - *layers
      - holds: is_micropile or (has_tension and known(tension_basis == "layers"))
        label: {de: es ist ein Zugpfahl oder ein Mikropfahl, en: it is a tension pile or a micropile}
    holds: pile_tests_waived

  - clause: 7.5.1 A (3a), 7.5.1 A (3c)
    title: {de: Der Widerstand gilt auch unter zyklischer Last, en: The resistance also holds under cyclic load}
    note: {de: Die Lage der Gründung sollte regelmäßig überwacht werden., en: The foundation's position should be monitored regularly.}
    source: text
    check: cyclic_loading
    statement: yes
    needed:
      - holds: under_earthquake or may_be_heavily_cycled
        label: {de: erhebliche zyklische Lasten sind angegeben oder nicht ausgeschlossen, en: heavy cyclic loads are stated or not ruled out}
    holds: pile_cyclic_resistance_verified

  - clause: 7.8
    title: {de: Die innere Tragfähigkeit ist nachgewiesen, en: The structural strength is verified}
    note:
      de: >-
        Dazu gehören Herstellungstoleranzen und die Umlagerung durch Kopfplatte oder Überbau. Mikropfähle können auch bei einer
        undränierten Scherfestigkeit über 10 kN/m² knicken.
      en: >-
        That includes construction tolerances and redistribution by the cap or structure. Micropiles can buckle even where the
        undrained strength exceeds 10 kN/m².
    source: text
    check: pile_material
    statement: yes
    holds: pile_material_verified

  - clause: A 9.7.1.3 A (5)
    title:
      de: Gerechnet ist mit BS-T. Für Mikropfähle, die eine Baugrubenwand sichern, gilt im Vollaushubzustand BS-P.
      en: BS-T is used. Micropiles that hold an excavation wall take BS-P at full excavation.
    source: text
    remark: full_excavation
    when: is_micropile and has_tension and situation == "BS-T"
