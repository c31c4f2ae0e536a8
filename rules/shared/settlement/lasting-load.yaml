format: 2
element: footing
clauses:
  - title: {de: Summe der ständigen Lasten, en: Sum of the permanent loads}
    source: statics
    defines: V_lasting
    symbol: ΣV
    unit: kN
    maximum: V_lasting_sum
    over: combination
    where: is_characteristic

  - title: {de: Setzungswirksame Lasten einer Kombination, en: Lasting loads of one combination}
    source: statics
    defines: V_lasting_sum
    symbol: ΣV
    unit: kN
    sum: psi_settlement * V_i
    over: actions
    where: present

  - title: {de: Sohlspannung, en: Base pressure}
    source: statics
    defines: p_gross
    symbol: p
    unit: kN/m2
    cases:
      - {when: openings == 0 m2, formula: V_settlement / A}
      - {label: {de: mit Aussparungen, en: with openings}, formula: V_settlement / A_carrying}
