format: 2
# A variable action's moment counts only where it adds to the tilt.
element: footing
clauses:
  - title: {de: Größtes setzungswirksames Moment in Breitenrichtung, en: Greatest lasting moment along the width}
    source: statics
    defines: M_b_lasting_max
    symbol: M_b,max
    unit: kNm
    maximum: M_b_lasting_sum
    over: combination
    where: is_characteristic

  - title: {de: Kleinstes setzungswirksames Moment in Breitenrichtung, en: Least lasting moment along the width}
    source: statics
    defines: M_b_lasting_min
    symbol: M_b,min
    unit: kNm
    minimum: M_b_lasting_sum
    over: combination
    where: is_characteristic

  - title: {de: Setzungswirksames Moment einer Kombination in Breitenrichtung, en: Lasting moment of one combination along the width}
    source: statics
    defines: M_b_lasting_sum
    symbol: ΣM_b
    unit: kNm
    sum: psi_settlement * M_b_i
    over: actions
    where: present and kind in ("permanent", "variable")

  - title: {de: Setzungswirksames Moment in Breitenrichtung, en: Lasting moment along the width}
    source: statics
    defines: M_b_lasting
    symbol: M_b
    unit: kNm
    cases:
      - {when: M_b_lasting_max >= -M_b_lasting_min, formula: M_b_lasting_max}
      - {formula: M_b_lasting_min}

  - title: {de: Größtes setzungswirksames Moment in Längsrichtung, en: Greatest lasting moment along the length}
    source: statics
    defines: M_l_lasting_max
    symbol: M_l,max
    unit: kNm
    maximum: M_l_lasting_sum
    over: combination
    where: is_characteristic

  - title: {de: Kleinstes setzungswirksames Moment in Längsrichtung, en: Least lasting moment along the length}
    source: statics
    defines: M_l_lasting_min
    symbol: M_l,min
    unit: kNm
    minimum: M_l_lasting_sum
    over: combination
    where: is_characteristic

  - title: {de: Setzungswirksames Moment einer Kombination in Längsrichtung, en: Lasting moment of one combination along the length}
    source: statics
    defines: M_l_lasting_sum
    symbol: ΣM_l
    unit: kNm
    sum: psi_settlement * M_l_i
    over: actions
    where: present and kind in ("permanent", "variable")

  - title: {de: Setzungswirksames Moment in Längsrichtung, en: Lasting moment along the length}
    source: statics
    defines: M_l_lasting
    symbol: M_l
    unit: kNm
    cases:
      - {when: M_l_lasting_max >= -M_l_lasting_min, formula: M_l_lasting_max}
      - {formula: M_l_lasting_min}

  - title: {de: Die setzungswirksame Last ist ausmittig, en: The load that causes settlement is eccentric}
    source: statics
    defines: has_settling_moment
    unit: flag
    formula: M_b_lasting != 0 kNm or M_l_lasting != 0 kNm

  - title: {de: Randspannung aus dem Moment in Breitenrichtung, en: Edge pressure from the moment along the width}
    source: statics
    defines: p_M_b
    unit: kN/m2
    cases:
      - {when: not is_round, formula: 6 * M_b_lasting / (b_x^2 * b_y)}
      - {when: is_round, formula: 4 * M_b_lasting * radius / (pi * (radius^4 - inner_radius^4))}

  - title: {de: Randspannung aus dem Moment in Längsrichtung, en: Edge pressure from the moment along the length}
    source: statics
    defines: p_M_l
    unit: kN/m2
    cases:
      - {when: not is_round, formula: 6 * M_l_lasting / (b_x * b_y^2)}
      - {when: is_round, formula: 4 * M_l_lasting * radius / (pi * (radius^4 - inner_radius^4))}

  - title: {de: Die Sohlfuge klafft unter der setzungswirksamen Last, en: The joint gapes under the load that causes settlement}
    source: statics
    defines: joint_gapes
    unit: flag
    first_of:
      - {when: leaves_kern, formula: yes}
      - {any: combination_gapes, over: combination, where: is_characteristic}

  - title: {de: Die Sohlfuge klafft unter den setzungswirksamen Lasten einer Kombination, en: The joint gapes under the lasting loads of one combination}
    source: statics
    defines: combination_gapes
    unit: flag
    using: {M_b_lasting: M_b_lasting_sum, M_l_lasting: M_l_lasting_sum, V_settlement: V_with_moments + G_F - F_basement}
    formula: has_settling_moment and leaves_kern

  - title: {de: Setzungswirksame Last zu den Momenten einer Kombination, en: Lasting load that goes with the moments of one combination}
    source: statics
    defines: V_with_moments
    symbol: ΣV
    unit: kN
    sum: psi_settlement * V_i
    over: actions
    where: present and kind in ("permanent", "variable")

  - title: {de: Die Resultierende liegt außerhalb der ersten Kernweite, en: The resultant lies outside the first kern}
    source: statics
    defines: leaves_kern
    unit: flag
    cases:
      - {when: not is_round, formula: abs(p_M_b) + abs(p_M_l) > V_settlement / A}
      - {when: is_round, formula: sqrt(p_M_b^2 + p_M_l^2) > V_settlement / A}
