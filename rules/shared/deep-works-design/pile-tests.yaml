format: 2
element: pile
clauses:
  - title: {de: Widerstand aus statischen Probebelastungen, en: Resistance from static load tests}
    source: statics
    defines: R_from_static
    symbol: R_k
    unit: kN
    least_of:
      - {label: {de: Mittelwert, en: mean}, formula: R_m_mean / xi_1}
      - {label: {de: Kleinstwert, en: least}, formula: R_m_min / xi_2}

  - title: {de: Druckwiderstand aus statischen Probebelastungen, en: Compression resistance from static load tests}
    source: statics
    defines: R_static_k
    symbol: R_c,k,stat
    unit: kN
    cases:
      - {when: stiff_structure, formula: R_from_static_stiff}
      - {when: not stiff_structure, formula: R_from_static}

  - title:
      de: "Widerstand aus statischen Probebelastungen unter einem steifen Tragwerk"
      en: "Resistance from static load tests under a stiff structure"
    note: {de: Kein Streuungsfaktor wird kleiner als 1 angesetzt., en: No correlation factor is taken below 1.}
    source: reading
    defines: R_from_static_stiff
    symbol: R_k
    unit: kN
    least_of:
      - {label: {de: Mittelwert, en: mean}, formula: "R_m_mean / max(xi_1 / 1.1, 1)"}
      - {label: {de: Kleinstwert, en: least}, formula: "R_m_min / max(xi_2 / 1.1, 1)"}

  - title: {de: Druckwiderstand aus den statischen Versuchen desselben Baufelds, en: Compression resistance from the same site's static tests}
    source: statics
    defines: R_static_beside
    symbol: R_c,k,stat
    unit: kN
    using: {n_tests: count(R_static_m), R_m_mean: mean(R_static_m), R_m_min: least(R_static_m)}
    formula: R_static_k

  - title: {de: Druckwiderstand aus allen Versuchen, en: Compression resistance from all tests}
    note:
      de: "Wie in DIN 1054 gelten die statischen Versuche, solange ein höherer dynamischer Wert nicht begründet ist."
      en: "As in DIN 1054, the static tests hold unless a higher dynamic value is justified."
    source: reading
    defines: R_tests_k
    symbol: R_c,k
    unit: kN
    first_of:
      - {when: not given(R_static_m), formula: R_dynamic_k}
      - label: {de: begründete Erhöhung, en: justified increase}
        when: known(pile_dynamic_result_justified and R_dynamic_k > R_static_beside)
        formula: R_dynamic_k
      - {label: {de: allein die statischen Versuche, en: the static tests alone}, formula: R_static_beside}
