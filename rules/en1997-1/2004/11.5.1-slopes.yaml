format: 2
element: slope
clauses:
  - title: {de: Ausnutzungsgrad des vorgegebenen Gleitkreises, en: Utilisation of the given circle}
    source: secondary
    defines: mu_given_circle
    symbol: μ
    reports: given_circle_utilisation
    maximum: gamma_E_slip * gamma_R_e_slope * mu_given
    over: design_case

  - title: {de: Teilsicherheitsbeiwert gegen Herausziehen, en: Partial factor against pull-out}
    note:
      de: Für Nägel und Bewehrung ist kein Wert empfohlen; er ist eine Eingabe.
      en: No value is recommended for nails and reinforcement; it is an input.
    source: reading
    defines: gamma_a_member
    symbol: γ_a
    cases:
      - {when: member_type == "anchor" and not given(pull_out_factor), formula: gamma_a}
      - {formula: pull_out_factor}

  - title: {de: Herausziehen der Zugglieder, en: Pull-out of the members}
    source: reading
    check: member_pull_out
    same_as: wall-duties
    replaces: yes
    over: &rows [reinforcement, design_case]

  - title: {de: Materialversagen der Zugglieder, en: Rupture of the members}
    source: reading
    check: member_strength
    same_as: wall-duties
    replaces: yes
    over: *rows

  - title: {de: Bemessungskraft der Zugglieder aus dem Erddruck, en: Design force of the members from earth pressure}
    note:
      de: Der Erddruck ist charakteristisch angegeben und erhält deshalb in jedem Verfahren die Beiwerte A1.
      en: The earth pressure is given as characteristic, and so takes the factors A1 in every approach.
    source: reading
    defines: E_member_d
    same_as: wall-duties
    replaces: yes
    using: {set_A: '"A1"'}
