format: 2
element: [footing, pile, piled_raft, anchor]
clauses:
  - clause: 2.2 A (4)
    title: {de: Eine außergewöhnliche Einwirkung wirkt, en: An accidental action acts}
    source: text
    defines: with_accident
    same_as: situations

  - clause: 2.2 A (4)
    title: {de: Ein Erdbeben wirkt, en: An earthquake acts}
    source: text
    defines: with_earthquake
    same_as: situations

  - clause: 2.2 A (4)
    title: {de: Es gibt außergewöhnliche Einwirkungen oder Erdbeben, en: There are accidental or seismic actions}
    source: text
    defines: has_rare_actions
    same_as: situations

  - clause: 2.2 A (4)
    title: {de: Bemessungssituation der Kombination, en: Design situation of the combination}
    source: text
    defines: design_situation
    same_as: situations

  - clause: 2.4.7.3.2 A (1d), A 2.4.6.1.1 A (2a)
    title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    note:
      de: In BS-A lässt die Norm für die Leiteinwirkung ψ₁ oder ψ₂ zu; angesetzt ist der größere.
      en: In BS-A the norm allows ψ₁ or ψ₂ for the leading action; the greater is taken.
    source: text
    defines: psi
    same_as: situations

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    cases:
      - {when: kind == "permanent", formula: gamma_G}
      - {when: kind == "variable", formula: gamma_Q}
      - {label: {de: als Bemessungswert angegeben, en: given as a design value}, when: 'kind in ("accidental", "seismic")', formula: 1}
