format: 2
# These kinds take over clauses of the footing, but none of their combinations is given in design values.
element: [wall, raft]
clauses:
  - {title: {de: Bemessungskombination, en: Design combination}, source: statics, defines: is_design_combination, unit: flag, formula: no}

  - {title: {de: Charakteristische Kombination, en: Characteristic combination}, source: statics, defines: is_characteristic, unit: flag, formula: yes}

  - {title: {de: Angegebene Normalkraft, en: Given normal force}, source: statics, defines: V_given, unit: kN, formula: 0 kN}

  - {title: {de: Angegebene Schnittgröße, en: Given section force}, source: statics, defines: H_b_given, unit: kN, formula: 0 kN}

  - {title: {de: Angegebene Schnittgröße, en: Given section force}, source: statics, defines: H_l_given, unit: kN, formula: 0 kN}

  - {title: {de: Angegebene Schnittgröße, en: Given section force}, source: statics, defines: M_b_given, unit: kNm, formula: 0 kNm}

  - {title: {de: Angegebene Schnittgröße, en: Given section force}, source: statics, defines: M_l_given, unit: kNm, formula: 0 kNm}
