format: 1
element: [footing, pile, piled_raft, anchor]
clauses:
  - clause: 2.2 A (4)
    title: {de: Eine außergewöhnliche Einwirkung wirkt, en: An accidental action acts}
    source: text
    defines: with_accident
    unit: flag
    any: present
    over: actions
    where: kind == "accidental"

  - clause: 2.2 A (4)
    title: {de: Ein Erdbeben wirkt, en: An earthquake acts}
    source: text
    defines: with_earthquake
    unit: flag
    any: present
    over: actions
    where: kind == "seismic"

  - clause: 2.2 A (4)
    title: {de: Es gibt außergewöhnliche Einwirkungen oder Erdbeben, en: There are accidental or seismic actions}
    source: text
    defines: has_rare_actions
    unit: flag
    any: kind in ("accidental", "seismic")
    over: actions

  - clause: 2.2 A (4)
    title: {de: Bemessungssituation der Kombination, en: Design situation of the combination}
    source: text
    defines: design_situation
    words:
      BS-P: {de: BS-P, en: BS-P}
      BS-T: {de: BS-T, en: BS-T}
      BS-A: {de: BS-A, en: BS-A}
      BS-E: {de: BS-E, en: BS-E}
    first_of:
      - {when: not has_rare_actions, formula: situation}
      - {when: with_earthquake, formula: '"BS-E"'}
      - {when: with_accident, formula: '"BS-A"'}
      - {formula: situation}

  - clause: 2.4.7.3.2 A (1d), A 2.4.6.1.1 A (2a)
    title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    note:
      de: In BS-A lässt die Norm für die Leiteinwirkung ψ₁ oder ψ₂ zu; angesetzt ist der größere.
      en: In BS-A the norm allows ψ₁ or ψ₂ for the leading action; the greater is taken.
    source: text
    defines: psi
    first_of:
      - {label: {de: wirkt nicht, en: absent}, when: not present, formula: 0}
      - {when: kind != "variable", formula: 1}
      - {label: {de: Leiteinwirkung, en: leading}, when: 'leading and design_situation in ("BS-P", "BS-T")', formula: 1}
      - {label: {de: Begleiteinwirkung, en: accompanying}, when: 'design_situation in ("BS-P", "BS-T")', formula: psi0}
      - {when: leading and design_situation == "BS-A", formula: "max(psi1, psi2)"}
      - {formula: psi2}

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: text
    defines: gamma_F
    cases:
      - {when: kind == "permanent", formula: gamma_G}
      - {when: kind == "variable", formula: gamma_Q}
      - {label: {de: als Bemessungswert angegeben, en: given as a design value}, when: 'kind in ("accidental", "seismic")', formula: 1}
