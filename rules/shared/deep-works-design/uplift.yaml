format: 2
element: uplift
clauses:
  - title: {de: Bemessungswert der abhebenden Einwirkungen, en: Design value of the lifting actions}
    source: statics
    defines: V_dst_d
    symbol: V_dst,d
    unit: kN
    formula: W_k * gamma_G_dst_UPL + Q_dst * gamma_Q_dst_UPL

  - title: {de: Haltende ständige Einwirkungen, en: Holding permanent actions}
    source: statics
    defines: G_stb_k
    symbol: G_stb,k
    unit: kN
    first_of:
      - {when: not has_concrete_volume, formula: given_weight}
      - {when: given(given_weight), formula: given_weight + G_concrete}
      - {formula: G_concrete}

  - title: {de: Gewicht des Betons, en: Weight of the concrete}
    note: {de: Angesetzt sind die unteren Wichten von DIN 1054., en: The lower unit weights of DIN 1054 are taken.}
    source: reading
    defines: G_concrete
    symbol: G_B,k
    unit: kN
    formula: 23.0 kN/m3 * plain_concrete + 24.0 kN/m3 * reinforced_concrete

  - title: {de: Kleinster zu erwartender Erddruck, en: Least earth pressure to be expected}
    note: {de: Aus einem oberen Wert folgt er wie in DIN 1054., en: From an upper value it follows as in DIN 1054.}
    source: reading
    defines: E_ah_min
    symbol: E_ah,k,min
    unit: kN
    first_of:
      - {when: given(earth_pressure_min) or not given(earth_pressure_upper), formula: earth_pressure_min}
      - {label: {de: bindiger Boden, en: cohesive soil}, when: cohesive_backfill, formula: 0 kN}
      - {label: {de: nichtbindiger Boden, en: non-cohesive soil}, formula: earth_pressure_upper / 2}

  - title: {de: Der Ansatz der Kohäsion ist begründet, en: Counting cohesion is justified}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: cohesion_justified
    statement: yes
    needed:
      - {holds: C_k > 0 kN, label: {de: eine Kohäsionskraft ist angesetzt, en: a cohesion force is counted}}
    holds: water_cohesion_justified
