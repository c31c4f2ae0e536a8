format: 2
element: [footing, pile, piled_raft, anchor]
clauses:
  - title: {de: Kombination, en: Combination}
    note:
      de: Jede veränderliche Einwirkung kann fehlen, und jede vorhandene kann Leiteinwirkung sein. Außergewöhnliche Einwirkungen und Erdbeben wirken einzeln.
      en: Each variable action may be absent, and each present one may lead. Accidental and seismic actions act one at a time.
    element: [pile, piled_raft, anchor]
    source: statics
    axis: combination
    combine:
      over: actions
      optional: kind == "variable"
      exclusive: kind in ("accidental", "seismic")
      search_accepted: combination_search_accepted

  - title: {de: Anzahl der Einwirkungen, en: Number of actions}
    source: statics
    defines: n_actions
    sum: 1
    over: actions

  - title: {de: Anzahl der veränderlichen Einwirkungen, en: Number of variable actions}
    source: statics
    defines: n_Q
    sum: 1
    over: actions
    where: kind == "variable"

  - title:
      de: Ein Bauteil kann höchstens 150 veränderliche Einwirkungen haben. Fassen Sie gemeinsam wirkende zu einer zusammen.
      en: An element may have 150 variable actions at most. Merge those that act together.
    source: statics
    refusal: too_many_variable_actions
    input: actions
    when: n_Q > 150
