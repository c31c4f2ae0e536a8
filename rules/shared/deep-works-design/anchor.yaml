format: 2
element: anchor
clauses:
  - title: {de: Charakteristischer Herausziehwiderstand, en: Characteristic pull-out resistance}
    note:
      de: "Die Norm überlässt den Streuungsfaktor dem Nationalen Anhang. Wie in DIN 1054 gilt der Kleinstwert aus mindestens drei Prüfungen."
      en: "The norm leaves the correlation factor to the national annex. As in DIN 1054, the least of at least three tests holds."
    source: reading
    defines: R_a_k
    symbol: R_a,k
    unit: kN
    first_of:
      - when: n_tests < 3
        not_applicable: {de: Die Eignungsprüfung muss mindestens drei Anker umfassen., en: The suitability test must cover at least three anchors.}
      - {when: given(test_resistances), formula: least(test_resistances)}
      - {minimum: R_a_i, over: suitability_tests}

  - title: {de: Herausziehwiderstand im Einzelversuch, en: Pull-out resistance in the single test}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    defines: R_a_i
    symbol: R_a,i
    unit: kN
    table: {points: creep_line, columns: {by: k_s_limit, between: linear, above: hold}}

  - title: {de: Kriechmaß, en: Creep rate}
    source: statics
    defines: k_s
    unit: mm
    greatest_of:
      - {when: given(creep_rate), formula: creep_rate}
      - {label: {de: aus zwei Ablesungen, en: from two readings}, when: not given(creep_rate) or given(s_b), formula: (s_b - s_a) / log10(t_b / t_a)}

  - title: {de: Teilsicherheitsbeiwert des Stahlzugglieds, en: Partial factor of the tendon}
    source: statics
    defines: gamma_M_tendon
    symbol: γ_M
    formula: 1.15

  - title: {de: Bemessungswert des Materialwiderstands, en: Design resistance of the tendon}
    source: statics
    defines: R_tendon_d
    symbol: R_t,d
    unit: kN
    formula: A_t * f_y_k / gamma_M_tendon

  - title: {de: Grenzwert des Kriechmaßes, en: Limit of the creep rate}
    note:
      de: "Die Norm überlässt ihn der Ausführungsnorm. Angesetzt ist der Wert von DIN 1054."
      en: "The norm leaves it to the execution standard. The value of DIN 1054 is taken."
    source: reading
    defines: k_s_limit
    symbol: k_s,grenz
    unit: mm
    formula: 2.0 mm
