format: 2
element: slope
clauses:
  - clause: A 11.5.4.1 A (1), A 11.5.4.1 A (4)
    title: {de: Bemessungskraft der Zugglieder aus dem Erddruck, en: Design force of the members from earth pressure}
    note:
      de: >-
        Die Kraft aus dem Gleichgewicht der Gleitkörper ist mit der Gesamtstandsicherheit nachgewiesen: Dort hält kein Zugglied
        mehr als seinen Bemessungswiderstand.
      en: "The force from the equilibrium of sliding masses is verified with overall stability: no member holds more there than its design resistance."
    source: text
    defines: E_member_d
    same_as: wall-duties
    replaces: yes

  - clause: A 11.5.4.1 A (3), A 11.5.4.1 A (5)
    title: {de: Bemessung der Außenhaut, en: Design of the facing}
    source: text
    check: facing_stated
    same_as: wall-duties
    replaces: yes

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: Teilsicherheitsbeiwert des Zugglieds, en: Partial factor of the member's material}
    source: text
    defines: gamma_M_member
    same_as: wall-duties
    replaces: yes

  - clause: A 11.5.4.2 A (2)
    title: {de: Teilsicherheitsbeiwert gegen Herausziehen, en: Partial factor against pull-out}
    source: text
    defines: gamma_a_member
    symbol: γ_a
    cases:
      - {when: member_type == "nail", formula: gamma_a_nail}
      - {when: member_type == "flexible", formula: gamma_a_reinforcement}
      - {when: member_type == "anchor", formula: gamma_a_anchor}
    examples:
      - {given: {member_type: nail, T_k: 42 kN/m}, expect: {T_d: 30 kN/m}}
      - {given: {member_type: flexible, situation: BS-T, T_k: 39 kN/m}, expect: {T_d: 30 kN/m}}

  - clause: A 11.5.4.3 A (2)
    title: {de: Bewehrter Körper als Gewichtsstützwand, en: The reinforced block as a gravity wall}
    source: text
    check: reinforced_block_stated
    same_as: wall-duties
    replaces: yes

  - clause: A 11.5.4.3 A (3)
    title: {de: Herausziehen der Zugglieder, en: Pull-out of the members}
    source: text
    check: member_pull_out
    same_as: wall-duties
    replaces: yes

  - clause: A 11.5.4.3 A (3)
    title: {de: Materialversagen der Zugglieder, en: Rupture of the members}
    source: text
    check: member_strength
    same_as: wall-duties
    replaces: yes
