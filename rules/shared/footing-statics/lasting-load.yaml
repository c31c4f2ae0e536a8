format: 2
element: footing
clauses:
  - title: {de: Quasi-ständiger Anteil der veränderlichen Lasten, en: Quasi-permanent share of the variable loads}
    note:
      de: >-
        Die Norm überlässt die Wahl zwischen ψ₀, ψ₁ und ψ₂ dem Einzelfall; angesetzt ist ψ₂. Auf nichtbindigem Boden muss es die
        regelmäßig auftretenden Lasten erfassen (6.6.2 A (17)).
      en: The norm leaves the choice of ψ₀, ψ₁ or ψ₂ to the case; ψ₂ is taken. On non-cohesive soil it must cover the loads that occur regularly (6.6.2 A (17)).
    source: reading
    defines: V_Q_lasting
    symbol: V_Q,perm
    unit: kN
    maximum: V_Q_lasting_sum
    over: combination

  - title: {de: Quasi-ständige Lasten einer Kombination, en: Quasi-permanent loads of one combination}
    source: statics
    defines: V_Q_lasting_sum
    show: step
    symbol: Σψ_2·V
    unit: kN
    sum: psi2 * V_i
    over: actions
    where: present and kind == "variable" and V_i > 0 kN

  - title: {de: Setzungswirksame Last, en: Load that causes settlement}
    source: statics
    defines: V_settlement
    symbol: V_perm
    unit: kN
    formula: V_G + V_Q_lasting
