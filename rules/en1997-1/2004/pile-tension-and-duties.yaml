format: 2
element: pile
clauses:
  - title: {de: Sicherheit gegen Herausziehen, en: Resistance in tension}
    source: secondary
    check: tension
    over: [combination, design_case]
    needed:
      - {holds: has_tension, label: {de: der Pfahl erhält Zug, en: the pile takes tension}}
    applies:
      - {holds: tests_hold_for_tension, label: {de: etwaige Probebelastungen gelten für Zug, en: any load tests hold for tension}}
    effect: F_t_d
    resistance: R_t_k / gamma_st
    unit: kN

  - title: {de: Der Pfahl erhält Zug, en: The pile takes tension}
    source: statics
    defines: has_tension
    unit: flag
    formula: F_t_d_max > 0 kN

  - title: {de: Größter Bemessungswert der Zugkraft, en: Greatest design tension}
    source: statics
    defines: F_t_d_max
    symbol: F_t,d,max
    unit: kN
    maximum: F_t_d
    over: [combination, design_case]

  - title: {de: Bemessungswert der Zugkraft, en: Design tension}
    note: {de: Eine Scherkraft am Bauwerk ist nicht angesetzt., en: A shear force on the structure is not counted.}
    source: secondary
    defines: F_t_d
    symbol: F_t,d
    unit: kN
    cases:
      - {when: actions_are_factored, formula: gamma_G * F_t_G_k - gamma_Q * F_Q_rep - gamma_G_inf * F_c_G_k}
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, when: not actions_are_factored, formula: -N_k}

  - title: {de: Charakteristischer Zugwiderstand, en: Characteristic resistance in tension}
    source: secondary
    defines: R_t_k
    symbol: R_t,k
    unit: kN
    first_of:
      - {when: tension_basis == "layers", formula: R_s_k}
      - when: given(R_t_m)
        using: {n_tests: count(R_t_m), R_m_mean: mean(R_t_m), R_m_min: least(R_t_m)}
        formula: R_from_static
      - {formula: R_from_static}

  - title: {de: Abheben der Zugpfahlgruppe, en: Uplift of the group of tension piles}
    source: secondary
    check: group_uplift
    over: combination
    needed:
      - {holds: in_tension_group, label: {de: der Pfahl steht in einer Zugpfahlgruppe, en: the pile stands in a group of tension piles}}
    effect: F_t_G_k * gamma_G_dst_UPL + Q_dst * gamma_Q_dst_UPL + max(-F_A_d, 0 kN)
    resistance: (F_c_G_k + G_E_k) * gamma_G_stb_UPL
    unit: kN

  - title:
      de: >-
        Gerechnet ist ein einzelner Zugpfahl. In einer Gruppe ist auch das Abheben des Bodenblocks nachzuweisen („tension_group“
        oder ein Nachweis unter „uplift“).
      en: "A single tension pile is computed. In a group the uplift of the soil block must be verified too (“tension_group”, or an entry under “uplift”)."
    source: secondary
    remark: single_tension_pile
    when: has_tension and not in_tension_group

  - title: {de: Setzung des Pfahls, en: Settlement of the pile}
    source: statics
    check: settlement
    needed:
      - {holds: given(load_settlement) or given(settlement_limit), label: {de: eine Setzung ist zu berechnen, en: a settlement is to be computed}}
    effect: s_pile
    resistance: settlement_limit
    unit: cm

  - title: {de: Hebung des Pfahls, en: Heave of the pile}
    source: statics
    check: pile_heave
    needed:
      - {holds: given(load_heave) or given(heave_limit), label: {de: eine Hebung ist zu berechnen, en: a heave is to be computed}}
    effect: s_heave
    resistance: heave_limit
    unit: cm

  - title: {de: Die Verschiebungen sind auf andere Weise nachgewiesen, en: The displacements are verified in another way}
    source: secondary
    check: serviceability
    statement: yes
    needed:
      - holds: 'situation in ("BS-P", "BS-T") and displacement_not_computed'
        label: {de: im Gebrauchszustand fehlt eine Widerstandslinie, en: a resistance line is lacking in service}
    holds: pile_serviceability_verified

  - title: {de: Die Querbeanspruchung ist gesondert nachgewiesen, en: The lateral loading is verified separately}
    source: secondary
    check: lateral_loading
    statement: yes
    needed:
      - {holds: has_lateral_load, label: {de: der Pfahl ist quer beansprucht, en: the pile is loaded laterally}}
    holds: pile_lateral_verified

  - title: {de: Die Schichtwerte sind durch Probebelastungen und Erfahrung begründet, en: The layers' values are justified by load tests and experience}
    source: secondary
    check: empirical_values
    statement: yes
    needed:
      - &layers {holds: rests_on_layers, label: {de: ein Widerstand stammt aus Schichtwerten, en: a resistance comes from the layers' values}}
    holds: pile_values_justified

  - title: {de: Die dynamischen Versuche gelten auch in bindigem Boden, en: The dynamic tests also hold in cohesive soil}
    note: {de: Porenwasserüberdruck kann den gemessenen Widerstand erhöhen., en: Excess pore pressure can raise the resistance measured.}
    source: reading
    check: dynamic_test_soil
    statement: yes
    needed:
      - holds: rests_on_dynamic_tests and not given(R_static_m) and (known(test_soil == "saturated_cohesive") or saturated_clay_governs)
        label: {de: der Pfahl trägt in wassergesättigtem bindigem Boden, en: the pile bears in saturated cohesive soil}
    holds: pile_dynamic_result_justified

  - title: {de: Die Erfahrungswerte gelten auch für Zug, en: The empirical values also hold for tension}
    note: {de: Die Tabellen sind an Druckpfählen gewonnen., en: The tables come from compression piles.}
    source: reading
    check: tests_waived
    statement: yes
    needed:
      - holds: has_tension and known(tension_basis == "layers" and has_shaft_by_table)
        label: {de: ein Zugwiderstand stammt aus den Tabellen, en: a tension resistance comes from the tables}
    holds: pile_tests_waived

  - title: {de: Die abgeminderten Schichtwerte decken die Bemessungsscherfestigkeiten ab, en: The reduced layer values cover the design strengths}
    note: {de: Vor allem der Spitzenwiderstand in Sand fällt stärker als tan φ., en: Above all the base resistance in sand falls faster than tan φ.}
    source: reading
    check: design_strengths
    statement: yes
    over: design_case
    needed:
      - *layers
      - {holds: set_M_pile == "M2", label: {de: die Scherfestigkeit wird abgemindert, en: the shear strength is reduced}}
    holds: pile_design_strengths_covered

  - title: {de: Die Beiwerte des Satzes R3 gelten, en: The factors of set R3 hold}
    source: statics
    defines: under_R3
    unit: flag
    any: set_R_pile == "R3"
    over: design_case

  - title:
      de: >-
        Nachweisverfahren 3 legt die Sicherheit in die Scherfestigkeit, die in Probebelastungen nicht eingeht. Der gemessene
        Druckwiderstand bleibt dann ohne Teilsicherheit; die Literatur hält das Verfahren dafür für ungeeignet.
      en: >-
        Design approach 3 puts the safety on the shear strength, which does not enter load tests. The measured compression
        resistance then has no partial safety; the literature holds the approach unsuited to it.
    source: secondary
    remark: load_tests_under_R3
    when: under_R3 and has_compression and compression_basis != "layers"

  - title: {de: Die Probebelastungen von einem anderen Standort sind vergleichbar, en: The load tests from another site are comparable}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: tests_comparable
    statement: yes
    needed:
      - {holds: given(load_tests) and not tested_on_site, label: {de: die Versuche stammen von einem anderen Standort, en: the tests come from another site}}
    holds: pile_tests_comparable

  - title: {de: Die Messwerte enthalten keine Mantelreibung der sich setzenden Schichten, en: The measured values hold no friction of the settling layers}
    note: {de: Ihr Anteil im Versuch darf nicht als Widerstand zählen., en: Their share in the test must not count as resistance.}
    source: reading
    check: tests_corrected_for_drag
    statement: yes
    needed:
      - {holds: has_drag and given(load_tests), label: {de: negative Mantelreibung trifft auf Probebelastungen, en: negative skin friction meets load tests}}
    holds: pile_tests_corrected_for_drag

  - title: {de: Der Widerstand gilt auch unter zyklischer Last, en: The resistance also holds under cyclic load}
    note: {de: Gerechnet ist nur mit ruhenden Lasten., en: Only static loads are computed.}
    source: reading
    check: cyclic_loading
    statement: yes
    needed:
      - {holds: may_be_heavily_cycled, label: {de: erhebliche zyklische Lasten sind möglich, en: heavy cyclic loads are possible}}
    holds: pile_cyclic_resistance_verified

  - title: {de: Die innere Tragfähigkeit ist nachgewiesen, en: The structural strength is verified}
    source: secondary
    check: pile_material
    statement: yes
    holds: pile_material_verified
