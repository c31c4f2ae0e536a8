format: 2
element: pile
clauses:
  - title:
      de: "Dynamische Versuche geben keinen Zugwiderstand. Wählen Sie „kind: static“."
      en: "Dynamic tests give no tension resistance. Choose “kind: static”."
    source: statics
    refusal: dynamic_tension_tests
    input: test_direction
    when: test_kind == "dynamic" and test_direction == "tension"

  - title:
      de: "Die Zugversuche sind doppelt angegeben. Führen Sie alle unter „resistances“ auf."
      en: "The tension tests are given twice. List them all under “resistances”."
    source: statics
    refusal: tension_tests_twice
    input: R_t_m
    when: given(R_t_m) and test_direction == "tension"

  - title:
      de: "„static_resistances“, „calibration“ und „evaluation“ gehören zu dynamischen Versuchen. Entfernen Sie sie, oder wählen Sie „kind: dynamic“."
      en: "“static_resistances”, “calibration” and “evaluation” belong to dynamic tests. Remove them, or choose “kind: dynamic”."
    source: statics
    refusal: static_tests_with_dynamic_inputs
    input: test_kind
    when: test_kind == "static" and (given(R_static_m) or given(calibration) or given(evaluation))

  - title: {de: Grundlage des Druckwiderstands, en: Basis of the compression resistance}
    source: statics
    defines: compression_basis
    words: &bases
      static: {de: statische Probebelastungen, en: static load tests}
      dynamic: {de: dynamische Versuche, en: dynamic tests}
      layers: {de: Schichtwerte, en: the layers' values}
    first_of:
      - {when: known(test_kind == "dynamic"), formula: '"dynamic"'}
      - {when: given(load_tests) and (not known(test_direction == "tension") or tension_tests_prove_compression), formula: '"static"'}
      - {when: given(length), formula: '"layers"'}
      - open:
          de: "Es fehlen Druckversuche oder die Abmessungen für eine Rechnung mit Schichtwerten."
          en: "There are neither compression tests nor the dimensions for a calculation by layers."
        missing: [load_tests, length]

  - title: {de: Grundlage des Zugwiderstands, en: Basis of the tension resistance}
    source: statics
    defines: tension_basis
    words: *bases
    first_of:
      - {when: given(R_t_m) or (known(test_kind == "static") and not known(test_direction == "compression")), formula: '"static"'}
      - {when: given(length), formula: '"layers"'}
      - open:
          de: "Es fehlen statische Zugversuche oder die Abmessungen für eine Rechnung mit Schichtwerten."
          en: "There are neither static tension tests nor the dimensions for a calculation by layers."
        missing: [load_tests, length]

  - title: {de: Die Versuche gelten für Druck, en: The tests hold for compression}
    source: statics
    defines: tests_hold_for_compression
    unit: flag
    formula: compression_basis != "static" or not has_tension or given(R_t_m) or tension_tests_prove_compression or test_direction == "compression"

  - title: {de: Die Versuche gelten für Zug, en: The tests hold for tension}
    source: statics
    defines: tests_hold_for_tension
    unit: flag
    formula: tension_basis != "static" or not has_compression or given(R_t_m) or test_direction == "tension"

  - title: {de: Der Druckwiderstand stammt aus dynamischen Versuchen, en: The compression resistance comes from dynamic tests}
    source: statics
    defines: rests_on_dynamic_tests
    unit: flag
    formula: has_compression and known(compression_basis == "dynamic")

  - title: {de: Ein Widerstand stammt aus Schichtwerten, en: A resistance comes from the layers' values}
    source: statics
    defines: rests_on_layers
    unit: flag
    formula: (has_compression and known(compression_basis == "layers")) or (has_tension and known(tension_basis == "layers"))

  - title: {de: Anzahl der probebelasteten Pfähle, en: Number of piles tested}
    source: statics
    defines: n_tests
    symbol: n
    formula: count(R_m)

  - title: {de: Mittelwert der gemessenen Widerstände, en: Mean of the measured resistances}
    source: statics
    defines: R_m_mean
    show: step
    symbol: R_m,mitt
    unit: kN
    formula: mean(R_m)

  - title: {de: Kleinstwert der gemessenen Widerstände, en: Least of the measured resistances}
    source: statics
    defines: R_m_min
    symbol: R_m,min
    unit: kN
    formula: least(R_m)

  - title: {de: Die Schicht ist bindig und trägt, en: The layer is cohesive and bears}
    source: statics
    defines: is_bearing_clay
    unit: flag
    formula: is_fine_soil and (known(pile_shaft_friction > 0 kN/m2) or not is_soft_ground) and t_bottom > t_clay_counts

  - title: {de: Mantelwiderstand in bindigem Boden, en: Shaft resistance in cohesive soil}
    source: statics
    defines: R_s_clay
    symbol: R_s,b
    unit: kN
    sum: q_s_i * A_s_i
    over: layers
    between: [t_bearing, t_toe]
    where: is_bearing_clay

  - title: {de: Dicke des bindigen Bodens am tragenden Mantel, en: Thickness of cohesive soil along the bearing shaft}
    source: statics
    defines: h_clay
    symbol: h_b
    unit: m
    sum: h_i
    over: layers
    between: [t_bearing, t_toe]
    where: is_bearing_clay and not is_soft_ground

  - title: {de: Das Profil enthält tragenden bindigen Boden, en: The profile holds cohesive soil that bears}
    source: statics
    defines: has_bearing_clay
    unit: flag
    any: is_bearing_clay
    over: layers

  - title: {de: Die maßgebliche Mantelreibung liegt in bindigem Boden, en: The governing shaft friction lies in cohesive soil}
    note:
      de: >-
        Als maßgeblich gilt mehr als ein Viertel des Widerstands aus den Schichtwerten. Ohne diese gilt es für mehr als die halbe
        Länge in bindigem Boden, der nicht weich ist.
      en: >-
        More than a quarter of the resistance from the layers' values is taken to govern. Without them, more than half the length
        in cohesive soil that is not soft does.
    source: reading
    defines: clay_governs
    unit: flag
    first_of:
      - {when: not known(has_bearing_clay), formula: no}
      - {when: known(R_s_layers + R_b_layers > 0 kN), formula: R_s_clay > 0.25 * (R_s_layers + R_b_layers)}
      - {formula: h_clay > 0.5 * (t_toe - t_bearing)}

  - title: {de: Die maßgebliche Mantelreibung liegt in wassergesättigtem bindigem Boden, en: The governing shaft friction lies in saturated cohesive soil}
    source: statics
    defines: saturated_clay_governs
    unit: flag
    using: {t_clay_counts: water_table}
    formula: clay_governs

  - title: {de: Tiefe des betrachteten bindigen Bodens, en: Depth from which cohesive soil is looked at}
    source: statics
    defines: t_clay_counts
    symbol: t_b
    unit: m
    formula: 0 m
