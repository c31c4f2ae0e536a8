format: 2
element: footing
clauses:
  - clause: 4.1 (2), 4.9
    title: {de: Tragfähigkeit, en: Bearing resistance}
    note:
      de: Aus Rechenwerten ist das die Tragfähigkeit Rⁿ, aus Normwerten die Grenztragfähigkeit R_f.
      en: From design values this is the bearing capacity Rⁿ, from normative values the ultimate capacity R_f.
    source: text
    defines: R_n
    symbol: R
    unit: kN
    cases:
      - {when: not on_lower_layer, formula: R_width + R_depth + R_cohesion}
      - {label: {de: untere Schicht, en: lower layer}, when: on_lower_layer, formula: R_width + R_depth + R_cohesion + F_S}

  - clause: "5.1"
    title: {de: Grenztragfähigkeit aus Normwerten, en: Ultimate capacity from normative values}
    source: text
    defines: R_n_k
    symbol: R_f
    unit: kN
    using: {limit_state: no}
    formula: R_n

  - clause: 4.1 (3)
    title: {de: Anteil der Breite, en: Share of the width}
    note: &shape_factors
      de: Der Formbeiwert fehlt in der Vorlage der Formel; nach 4.7 und dem Beispiel zu 4.2 gehört er hinein.
      en: The copy of the formula lacks the shape factor; by 4.7 and the example to 4.2 it belongs there.
    source: reading
    defines: R_width
    symbol: R_B
    unit: kN
    cases:
      - {when: phi > 0°, formula: A_eff * b_fail * gamma_2 * N_b0 * i_b * xi_b * nu_b * bracing_factor * m_B}
      - {when: phi <= 0°, formula: 0 kN}

  - clause: 4.1 (4)
    title: {de: Anteil der voll angesetzten Auflast, en: Share of the surcharge taken in full}
    note: *shape_factors
    source: reading
    defines: R_surcharge
    symbol: R_g,0
    unit: kN
    formula: A_eff * surcharge * N_d0 * i_d * xi_d * nu_d * bracing_factor * m_g

  - clause: 4.1 (5)
    title: {de: Anteil der Kohäsion, en: Share of the cohesion}
    note: *shape_factors
    source: reading
    defines: R_cohesion
    symbol: R_c
    unit: kN
    cases:
      - {when: c > 0 kN/m2, formula: A_eff * c * N_c0 * i_c * xi_c * nu_c * bracing_factor * m_c}
      - {when: c <= 0 kN/m2, formula: 0 kN}
