format: 2
element: [footing, pile, piled_raft, anchor]
clauses:
  - title: {de: Es gibt außergewöhnliche Einwirkungen oder Erdbeben, en: There are accidental or seismic actions}
    source: statics
    defines: has_rare_actions
    unit: flag
    cases:
      - {when: given(n_actions), any: 'kind in ("accidental", "seismic")', over: actions}
      - {label: {de: keine charakteristischen Einwirkungen, en: no characteristic actions}, formula: no}

  - title: {de: Eine außergewöhnliche Einwirkung wirkt, en: An accidental action acts}
    source: statics
    defines: with_accident
    unit: flag
    any: present
    over: actions
    where: kind == "accidental"

  - title: {de: Ein Erdbeben wirkt, en: An earthquake acts}
    source: statics
    defines: with_earthquake
    unit: flag
    any: present
    over: actions
    where: kind == "seismic"

  - title: {de: Bemessungssituation der Kombination, en: Design situation of the combination}
    source: statics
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

  - title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    source: statics
    defines: psi
    first_of:
      - {label: {de: wirkt nicht, en: absent}, when: not present, formula: 0}
      - {when: kind != "variable", formula: 1}
      - {label: {de: Leiteinwirkung, en: leading}, when: 'leading and design_situation in ("BS-P", "BS-T")', formula: 1}
      - {label: {de: Begleiteinwirkung, en: accompanying}, when: 'design_situation in ("BS-P", "BS-T")', formula: psi0}
      - {when: leading and design_situation == "BS-A", formula: "max(psi1, psi2)"}
      - {formula: psi2}
