format: 2
element: pile
clauses:
  - clause: A 7.1.2 A (1)
    title: {de: Pfahlgründung, en: Piled foundation}
    source: text
    criterion: piled_foundation
    of: category
    value: 2
    when: yes

  - clause: A 7.1.2 A (3)
    title: {de: Erdbeben wirkt auf den Pfahl, en: An earthquake acts on the pile}
    source: text
    defines: under_earthquake
    unit: flag
    any: kind == "seismic" or situation == "BS-E"
    over: actions

  - clause: A 7.1.2 A (3)
    title: {de: Pfahl unter Erdbebeneinwirkung, en: Pile under seismic action}
    source: text
    criterion: pile_under_earthquake
    of: category
    value: 3
    when: under_earthquake

  - clause: A 7.1.2 A (3)
    title: {de: Zugpfahl flacher als 45°, en: Tension pile flatter than 45°}
    source: text
    criterion: flat_tension_pile
    of: category
    value: 3
    when: has_tension and inclination > 45°

  - clause: A 7.1.2 A (3)
    title: {de: Zugpfahlgruppe, en: Group of tension piles}
    source: text
    criterion: tension_pile_group
    of: category
    value: 3
    when: has_tension and (given(tension_group) or known(n_piles > 1))

  - clause: A 7.1.2 A (3)
    title: {de: Verpresstes Pfahlsystem als Verankerung, en: Grouted pile system as an anchorage}
    source: text
    criterion: grouted_tension_pile
    of: category
    value: 3
    when: has_tension and grouted_system

  - clause: A 7.1.2 A (3)
    title: {de: Zugwiderstand aus Erfahrungswerten, en: Tension resistance from experience}
    source: text
    criterion: tension_from_experience
    of: category
    value: 3
    when: has_tension and tension_basis == "layers"

  - clause: A 2.1.2.4 A (26)
    title: {de: Wasserdruckhöhe über 5 m am Pfahlkopf, en: Water head above 5 m at the pile's head}
    source: text
    criterion: deep_under_water
    of: category
    value: 3
    when: known(head_depth - t_w_high > 5 m)
