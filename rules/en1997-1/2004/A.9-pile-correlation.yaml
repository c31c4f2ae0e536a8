format: 2
element: pile
clauses:
  - title: {de: Streuungsfaktor des Mittelwerts statischer Probebelastungen, en: Correlation factor on the mean of static load tests}
    source: secondary
    defines: xi_1
    symbol: ξ_1
    table:
      name: Tabelle A.9
      columns: &static {by: n_tests, at: [1, 2, 3, 4, 5], between: lower, above: hold}
      values: [1.40, 1.30, 1.20, 1.10, 1.00]

  - title: {de: Streuungsfaktor des Kleinstwerts statischer Probebelastungen, en: Correlation factor on the least of static load tests}
    source: secondary
    defines: xi_2
    symbol: ξ_2
    table:
      name: Tabelle A.9
      columns: *static
      values: [1.40, 1.20, 1.05, 1.00, 1.00]

  - title: {de: Widerstand aus statischen Probebelastungen, en: Resistance from static load tests}
    source: secondary
    defines: R_from_static
    same_as: deep-works-design

  - title: {de: Druckwiderstand aus statischen Probebelastungen, en: Compression resistance from static load tests}
    source: secondary
    defines: R_static_k
    same_as: deep-works-design

  - title: {de: Streuungsfaktor des Mittelwerts aus Baugrundversuchen, en: Correlation factor on the mean from ground tests}
    source: secondary
    defines: xi_3
    symbol: ξ_3
    table:
      name: Tabelle A.10
      columns: &profiles {by: ground_tests, at: [1, 2, 3, 4, 5, 7, 10], between: lower, above: hold}
      values: [1.40, 1.35, 1.33, 1.31, 1.29, 1.27, 1.25]

  - title: {de: Streuungsfaktor des Kleinstwerts aus Baugrundversuchen, en: Correlation factor on the least from ground tests}
    source: secondary
    defines: xi_4
    symbol: ξ_4
    table:
      name: Tabelle A.10
      columns: *profiles
      values: [1.40, 1.27, 1.23, 1.20, 1.15, 1.12, 1.08]

  - title: {de: Streuungsfaktor der Schichtwerte, en: Correlation factor of the layers' values}
    note:
      de: Nur das ungünstigste Profil ist angegeben. Es steht auch für den Mittelwert, und ein steifes Tragwerk bringt keinen Vorteil.
      en: Only the worst profile is given. It also stands for the mean, and a stiff structure earns nothing.
    source: reading
    defines: xi_layers
    symbol: ξ
    formula: max(xi_3, xi_4)

  - title: {de: Abminderung der Schichtwerte, en: Reduction of the layers' values}
    note:
      de: Nachweisverfahren 3 mindert die Scherfestigkeit ab, die hinter den Schichtwerten nicht bekannt ist. Die Werte selbst werden durch γ_cu geteilt.
      en: Design approach 3 reduces the shear strength, which is not known behind the layers' values. The values themselves are divided by γ_cu.
    source: reading
    defines: gamma_layers
    symbol: γ_M
    using: {set_M: set_M_pile}
    formula: gamma_cu

  - title: {de: Fußwiderstand, en: Base resistance}
    source: secondary
    defines: R_b_k
    symbol: R_b,k
    unit: kN
    cases:
      - {when: set_M_pile == "M1", formula: R_b_layers / xi_layers}
      - {when: set_M_pile == "M2", formula: R_b_layers / (xi_layers * gamma_layers)}

  - title: {de: Mantelwiderstand, en: Shaft resistance}
    source: secondary
    defines: R_s_k
    symbol: R_s,k
    unit: kN
    cases:
      - {when: set_M_pile == "M1", formula: R_s_layers / xi_layers}
      - {when: set_M_pile == "M2", formula: R_s_layers / (xi_layers * gamma_layers)}

  - title: {de: Grundwert des Streuungsfaktors des Mittelwerts, en: Base value of the correlation factor on the mean}
    source: secondary
    defines: xi_0_5
    symbol: ξ_5
    table:
      name: Tabelle A.11
      columns: &dynamic {by: n_tests, at: [2, 5, 10, 15, 20], between: lower, above: hold}
      values: [1.60, 1.50, 1.45, 1.42, 1.40]

  - title: {de: Grundwert des Streuungsfaktors des Kleinstwerts, en: Base value of the correlation factor on the least}
    source: secondary
    defines: xi_0_6
    symbol: ξ_6
    table:
      name: Tabelle A.11
      columns: *dynamic
      values: [1.50, 1.35, 1.30, 1.25, 1.25]

  - title: {de: Modellfaktor des Auswertverfahrens, en: Model factor of the method of evaluation}
    source: secondary
    defines: eta_D
    symbol: η
    cases:
      - when: evaluation == "wave_equation"
        not_applicable: {de: Für die Wellengleichung ist kein Modellfaktor empfohlen., en: No model factor is recommended for the wave equation.}
      - table:
          name: Tabelle A.11
          columns: {by: evaluation, at: [direct, signal_matching, driving_formula_measured, driving_formula]}
          values: [1.00, 0.85, 1.10, 1.20]

  - title: {de: Druckwiderstand aus dynamischen Versuchen, en: Compression resistance from dynamic tests}
    note:
      de: Die Faktoren setzen eine Kalibrierung an statischen Versuchen voraus. Bloße Erfahrungswerte werden dafür nicht anerkannt.
      en: The factors presume a calibration on static tests. Experience alone is not accepted as one.
    source: reading
    defines: R_dynamic_k
    symbol: R_c,k
    unit: kN
    cases:
      - when: calibration == "experience"
        not_applicable: {de: Die dynamischen Versuche sind nicht an statischen kalibriert., en: The dynamic tests are not calibrated on static ones.}
      - least_of:
          - {label: {de: Mittelwert, en: mean}, formula: R_m_mean / (xi_0_5 * eta_D)}
          - {label: {de: Kleinstwert, en: least}, formula: R_m_min / (xi_0_6 * eta_D)}

  - title:
      de: Druckwiderstand aus den statischen Versuchen desselben Baufelds
      en: Compression resistance from the same site's static tests
    source: secondary
    defines: R_static_beside
    same_as: deep-works-design
