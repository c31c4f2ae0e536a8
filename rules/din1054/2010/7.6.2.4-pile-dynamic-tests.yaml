format: 2
element: pile
clauses:
  - clause: 7.6.2.4 A (4), Tabelle A 7.2
    title: {de: Grundwert des Streuungsfaktors des Mittelwerts, en: Base value of the correlation factor on the mean}
    source: text
    defines: xi_0_5
    symbol: ξ_0,5
    table:
      name: Tabelle A 7.2
      columns: {by: n_tests, at: [2, 5, 10, 15, 20], between: lower, above: hold}
      values: [1.60, 1.50, 1.45, 1.42, 1.40]

  - clause: 7.6.2.4 A (4), Tabelle A 7.2
    title: {de: Grundwert des Streuungsfaktors des Kleinstwerts, en: Base value of the correlation factor on the least}
    source: text
    defines: xi_0_6
    symbol: ξ_0,6
    table:
      name: Tabelle A 7.2
      columns: {by: n_tests, at: [2, 5, 10, 15, 20], between: lower, above: hold}
      values: [1.50, 1.35, 1.30, 1.25, 1.25]

  - clause: 7.6.2.4 A (4), Tabelle A 7.2 b
    title: {de: Erhöhungswert nach der Kalibrierung, en: Increase for the calibration}
    source: text
    defines: delta_xi
    symbol: Δξ
    first_of:
      - when: calibration == "experience" and evaluation == "direct"
        not_applicable:
          de: "Das direkte Verfahren ist nicht zulässig, wenn nur an Erfahrungswerten kalibriert wird."
          en: The direct method is not allowed with a calibration on experience alone.
      - table:
          name: Tabelle A 7.2 b
          columns: {by: calibration, at: [same_site, comparable_site, experience]}
          values: [0, 0.10, 0.40]

  - clause: 7.6.2.4 A (4), Tabelle A 7.2 c und e
    title: {de: Modellfaktor des Auswertverfahrens, en: Model factor of the method of evaluation}
    source: text
    defines: eta_D
    symbol: η_D
    table:
      name: Tabelle A 7.2 c, e
      columns: {by: evaluation, at: [direct, signal_matching, wave_equation, driving_formula_measured, driving_formula]}
      values: [1.00, 0.85, 1.05, 1.10, 1.20]

  - clause: 7.6.2.4 A (4), Tabelle A 7.2 a und d
    title: {de: Streuungsfaktor des Mittelwerts, en: Correlation factor on the mean}
    source: text
    defines: xi_5
    symbol: ξ_5
    cases:
      - {when: not stiff_structure, formula: (xi_0_5 + delta_xi) * eta_D}
      - {label: {de: steifes Tragwerk, en: stiff structure}, when: stiff_structure, formula: (xi_0_5 + delta_xi) * eta_D / 1.10}
    examples:
      - given: {n_tests: 5, calibration: comparable_site, evaluation: signal_matching, stiff_structure: no}
        expect: {xi_5: 1.36, xi_6: 1.2325}
        origin: (1.50 + 0.10) · 0.85 and (1.35 + 0.10) · 0.85

  - clause: 7.6.2.4 A (4), Tabelle A 7.2 a und d
    title: {de: Streuungsfaktor des Kleinstwerts, en: Correlation factor on the least}
    source: text
    defines: xi_6
    symbol: ξ_6
    cases:
      - {when: not stiff_structure, formula: (xi_0_6 + delta_xi) * eta_D}
      - {label: {de: steifes Tragwerk, en: stiff structure}, when: stiff_structure, formula: (xi_0_6 + delta_xi) * eta_D / 1.10}

  - clause: 7.6.2.4 A (7)
    title: {de: Der Pfahlfuß steht in bindigem Boden unter Wasser, en: The toe stands in cohesive soil under water}
    source: text
    defines: toe_in_saturated_clay
    unit: flag
    at_depth: t_toe
    formula: soil_class in ("cohesive", "organic") and t_toe >= water_table

  - clause: 7.6.2.4 A (6)
    title: {de: Der Pfahlfuß steht nach dem Profil in bindigem Boden, en: By the profile the toe stands in cohesive soil}
    source: text
    defines: toe_in_clay
    unit: flag
    cases:
      - {when: given(length), at_depth: t_toe, formula: 'soil_class in ("cohesive", "organic")'}
      - {label: {de: das ganze Profil ist bindig, en: the whole profile is cohesive}, all: 'soil_class in ("cohesive", "organic")', over: layers}

  - clause: 7.6.2.4 A (7)
    title: {de: Am tragenden Mantel steht bindiger Boden unter Wasser an, en: There is cohesive soil under water along the bearing shaft}
    source: text
    defines: shaft_in_saturated_clay
    unit: flag
    any: soil_class in ("cohesive", "organic") and t_top >= water_table
    over: layers
    between: [t_bearing, t_toe]

  - clause: 7.6.2.4 A (6)
    title: {de: Am Pfahl steht nur nichtbindiger Boden oder Fels an, en: There is only non-cohesive soil or rock along the pile}
    source: text
    defines: only_granular_ground
    unit: flag
    all: soil_class in ("non_cohesive", "rock")
    over: layers
    between: [t_bearing, t_toe + D_s]

  - clause: 7.6.2.4 A (6), 7.6.2.4 A (7)
    title: {de: Der Boden lässt die dynamischen Versuche zu, en: The soil admits the dynamic tests}
    source: text
    defines: soil_admits_dynamic_tests
    unit: flag
    first_of:
      - {label: {de: Fuß in wassergesättigtem bindigem Boden, en: toe in saturated cohesive soil}, when: known(toe_in_saturated_clay), formula: no}
      - {label: {de: Fuß in bindigem Boden, en: toe in cohesive soil}, when: known(toe_in_clay and test_soil == "non_cohesive"), formula: no}
      - label: {de: der bindige Boden liegt unter Wasser, en: the cohesive soil lies under water}
        when: known(test_soil == "cohesive" and shaft_in_saturated_clay)
        formula: no
      - label: {de: Mantelreibung in wassergesättigtem bindigem Boden, en: shaft friction in saturated cohesive soil}
        when: saturated_clay_governs
        formula: no
      - {label: {de: Mantelreibung in bindigem Boden, en: shaft friction in cohesive soil}, when: clay_governs and test_soil == "non_cohesive", formula: no}
      - {when: not given(test_soil) and known(only_granular_ground), formula: yes}
      - {formula: test_soil == "non_cohesive" or (test_soil == "cohesive" and calibration == "same_site")}

  - clause: 7.6.2.4 A (4)
    title: {de: Druckwiderstand aus dynamischen Versuchen, en: Compression resistance from dynamic tests}
    source: text
    defines: R_dynamic_k
    symbol: R_c,k,dyn
    unit: kN
    cases:
      - when: known(not soil_admits_dynamic_tests)
        not_applicable:
          de: >-
            In wassergesättigtem bindigem Boden sind dynamische Versuche ausgeschlossen; in anderem bindigem Boden sind sie auf
            demselben Baufeld zu kalibrieren. Die Angabe „soil“ muss zum Profil passen.
          en: >-
            Dynamic tests are excluded in saturated cohesive soil; in other cohesive soil they must be calibrated on the same
            site. “soil” must agree with the profile.
      - least_of:
          - {label: {de: Mittelwert, en: mean}, formula: R_m_mean / xi_5}
          - {label: {de: Kleinstwert, en: least}, formula: R_m_min / xi_6}

  - clause: 7.6.2.4 A (8)
    title: {de: Druckwiderstand aus den statischen Versuchen desselben Baufelds, en: Compression resistance from the same site's static tests}
    source: text
    defines: R_static_beside
    same_as: deep-works-design

  - clause: 7.6.2.4 A (8)
    title: {de: Druckwiderstand aus allen Versuchen, en: Compression resistance from all tests}
    source: text
    defines: R_tests_k
    same_as: deep-works-design

  - clause: 7.6.2.4 A (6), 7.6.2.4 A (7)
    title: {de: Der Boden lässt dynamische Versuche mit dieser Kalibrierung zu, en: The soil admits dynamic tests with this calibration}
    source: text
    check: dynamic_test_soil
    statement: yes
    needed:
      - &dynamic {holds: rests_on_dynamic_tests, label: {de: der Widerstand stammt aus dynamischen Versuchen, en: the resistance comes from dynamic tests}}
      - &counted
        holds: not given(R_static_m) or known(pile_dynamic_result_justified and R_dynamic_k > R_static_beside)
        label: {de: es gelten nicht allein die statischen Versuche, en: the static tests do not stand alone}
    holds: soil_admits_dynamic_tests

  - clause: 7.6.2.4 A (8)
    title: {de: Ein Widerstand über dem der statischen Versuche ist begründet, en: A resistance above that of the static tests is justified}
    note:
      de: "Mit „static_resistances“ wird der Vergleich gerechnet, und die Bestätigung entfällt."
      en: "With “static_resistances” the comparison is computed and no confirmation is needed."
    source: text
    check: dynamic_above_static
    statement: yes
    needed:
      - *dynamic
      - holds: calibration == "same_site" and not given(R_static_m)
        label: {de: statische Versuche desselben Baufelds sind nicht angegeben, en: the same site's static tests are not given}
    holds: pile_dynamic_result_justified

  - clause: 7.6.2.5 A (1)
    title: {de: Die Rammformel ist als Ausnahme sachkundig begründet, en: An expert has justified the driving formula as an exception}
    source: text
    check: driving_formula
    statement: yes
    needed:
      - *dynamic
      - *counted
      - holds: 'evaluation in ("driving_formula", "driving_formula_measured")'
        label: {de: ausgewertet ist mit einer Rammformel, en: a driving formula is used}
    holds: pile_driving_formula_justified

  - clause: 7.6.2.6 A (3)
    title: {de: Die Wellengleichung ist mit gemessenen Setzungen gerechnet, en: The wave equation is run with measured sets}
    source: text
    check: wave_equation
    statement: yes
    needed:
      - *dynamic
      - *counted
      - {holds: evaluation == "wave_equation", label: {de: ausgewertet ist mit der Wellengleichung, en: the wave equation is used}}
    holds: pile_set_measured
