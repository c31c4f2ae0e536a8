format: 2
element: piled_raft
clauses:
  - clause: A 7.1.2 A (3)
    title: {de: Kombinierte Pfahl-Plattengründung, en: Piled raft}
    source: text
    criterion: piled_raft
    of: category
    value: 3
    when: yes

  - clause: A 7.6.2.8 A (1)
    title: {de: "Gesamtwiderstand, A (7.11)", en: "Total resistance, A (7.11)"}
    note: {de: Platte und Einzelpfähle brauchen keinen eigenen Nachweis in GEO-2., en: Raft and single piles need no check of their own in GEO-2.}
    source: text
    check: total_resistance
    over: combination
    applies:
      - {holds: F_c_d >= 0 kN, label: {de: die Gründung steht unter Druck, en: the foundation is in compression}}
    effect: F_c_d
    resistance: total_resistance / gamma_R_v
    unit: MN

  - clause: 2.4.7.3.2 A (1d)
    title: {de: Bemessungswert der Vertikalkraft, en: Design vertical force}
    source: text
    defines: F_c_d
    symbol: F_c,d
    unit: MN
    sum: gamma_F * psi * N
    over: actions

  - clause: A 7.6.2.8 A (1)
    title:
      de: "Die Berechnung erfasst das Zusammenwirken von Baugrund, Platte und Pfählen"
      en: "The analysis covers the interaction of ground, raft and piles"
    source: text
    check: interaction
    statement: yes
    holds: piled_raft_interaction_modelled

  - clause: A 7.6.2.8 ANMERKUNG zu A (1)
    title: {de: Ein bauaufsichtlicher Verwendbarkeitsnachweis liegt vor, en: The building authority's approval is at hand}
    source: text
    check: approval
    statement: yes
    holds: piled_raft_approved

  - clause: 7.6.4.1 A (1)
    title: {de: Die Setzungen sind nachgewiesen, en: The settlements are verified}
    source: text
    check: serviceability
    statement: yes
    holds: pile_serviceability_verified

  - clause: 7.8
    title: {de: Die innere Tragfähigkeit von Pfählen und Platte ist nachgewiesen, en: The structural strength of piles and raft is verified}
    source: text
    check: pile_material
    statement: yes
    holds: pile_material_verified
