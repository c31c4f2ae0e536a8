format: 2
element: footing
clauses:
  - clause: 2.4.7.3.2 A (1d)
    title: {de: Summe der Bemessungswerte der Normalkräfte, en: Sum of the design normal forces}
    source: text
    defines: V_d_sum
    symbol: ΣV_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * V_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: V_given}

  - clause: 2.4.7.3.4.3 A (2), A 2.4.6.1.2 A (6)
    title: {de: Bemessungswert der Normalkraft, en: Design normal force}
    source: text
    defines: V_d
    unit: kN
    cases:
      - {when: not under_full_head, formula: V_d_sum + gamma_G * G_F}
      - {when: under_full_head, formula: V_d_sum + gamma_G * G_F - gamma_G_inf * F_basement}

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Bemessungswert der Kraft in Breitenrichtung, en: Design force along the width}
    source: text
    defines: H_b_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * H_b_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_b_given}

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Bemessungswert der Kraft in Längsrichtung, en: Design force along the length}
    source: text
    defines: H_l_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * H_l, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_l_given}

  - clause: 6.5.3 ANMERKUNG 2 zu (2)P
    title: {de: Bemessungswert der Kraft parallel zur Sohle, en: Design force parallel to the base}
    source: text
    defines: H_d
    unit: kN
    formula: sqrt(H_b_d^2 + H_l_d^2)
