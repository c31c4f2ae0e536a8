format: 2
element: footing
clauses:
  - title: {de: Summe der Normalkräfte, en: Sum of the normal forces}
    source: statics
    defines: V_sum
    show: step
    symbol: ΣV
    unit: kN
    cases:
      - {when: not is_design_combination, sum: psi * V_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: V_given}

  - title: {de: Kraft in der Sohle in Breitenrichtung, en: Force in the base along the width}
    source: statics
    defines: H_b_k
    unit: kN
    cases:
      - {when: not is_design_combination, sum: psi * H_b_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_b_given}

  - title: {de: Kraft in der Sohle in Längsrichtung, en: Force in the base along the length}
    source: statics
    defines: H_l_k
    unit: kN
    cases:
      - {when: not is_design_combination, sum: psi * H_l, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_l_given}

  - title: {de: Moment in der Sohle in Breitenrichtung, en: Moment in the base along the width}
    source: statics
    defines: M_b_k
    show: step
    unit: kNm
    cases:
      - {when: not is_design_combination, sum: psi * M_b_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: M_b_given}

  - title: {de: Moment in der Sohle in Längsrichtung, en: Moment in the base along the length}
    source: statics
    defines: M_l_k
    show: step
    unit: kNm
    cases:
      - {when: not is_design_combination, sum: psi * M_l_i, over: actions}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: M_l_given}

  - title: {de: Normalkraft in der Sohle, en: Normal force in the base}
    source: statics
    defines: V_k
    show: step
    unit: kN
    cases:
      - {when: not under_full_head, formula: V_sum + G_F}
      - {when: under_full_head, formula: V_sum + G_F - F_basement}

  - title: {de: Kraft parallel zur Sohle, en: Force parallel to the base}
    source: statics
    defines: H_k
    unit: kN
    formula: sqrt(H_b_k^2 + H_l_k^2)

  - title: {de: Lastneigung, en: Load inclination}
    source: statics
    defines: tan_delta
    show: step
    symbol: tan δ_E
    cases:
      - {when: V_k > 0 kN, formula: H_k / V_k}
      - {when: V_k == 0 kN and H_k == 0 kN, formula: 0}
      - fails: &lifts {de: "Die Sohle wird nicht angedrückt: Das Fundament hebt ab.", en: "Nothing presses on the base: the footing lifts off."}

  - title: {de: Ausmittigkeit in Breitenrichtung, en: Eccentricity along the width}
    source: statics
    defines: e_b
    show: step
    unit: m
    cases:
      - {when: V_k > 0 kN, formula: M_b_k / V_k}
      - {when: V_k == 0 kN and M_b_k == 0 kNm, formula: 0 m}
      - fails: *lifts

  - title: {de: Ausmittigkeit in Längsrichtung, en: Eccentricity along the length}
    source: statics
    defines: e_l
    show: step
    unit: m
    cases:
      - {when: V_k > 0 kN, formula: M_l_k / V_k}
      - {when: V_k == 0 kN and M_l_k == 0 kNm, formula: 0 m}
      - fails: *lifts

  - title: {de: Ausmittigkeit, en: Eccentricity}
    source: statics
    defines: e
    unit: m
    formula: sqrt(e_b^2 + e_l^2)
