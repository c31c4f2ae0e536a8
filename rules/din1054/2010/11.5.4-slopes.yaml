format: 1
element: slope
clauses:
  - clause: 11.5.1
    title: {de: Ausnutzungsgrad des vorgegebenen Gleitkreises, en: Utilisation of the given circle}
    source: text
    defines: mu_given_circle
    symbol: μ
    reports: given_circle_utilisation
    formula: mu_given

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

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: Teilsicherheitsbeiwert des Zugglieds, en: Partial factor of the member's material}
    source: text
    defines: gamma_M_member
    symbol: γ_M
    first_of:
      - {when: member_type == "flexible", formula: material_factor}
      - {when: given(material_factor), formula: "max(material_factor, 1.15)"}
      - {label: {de: Stahl, en: steel}, formula: 1.15}

  - clause: A 11.5.4.3 A (3)
    title: {de: Herausziehen der Zugglieder, en: Pull-out of the members}
    source: text
    check: member_pull_out
    unit: kN/m
    over: reinforcement
    needed: &faced
      - {holds: facing, label: {de: eine Außenhaut belastet die Zugglieder, en: a facing loads the members}}
    effect: E_member_d
    resistance: T_d * bond_length / member_spacing

  - clause: A 11.5.4.3 A (3)
    title: {de: Materialversagen der Zugglieder, en: Rupture of the members}
    source: text
    check: member_strength
    unit: kN/m
    over: reinforcement
    needed: *faced
    effect: E_member_d
    resistance: R_t_d / member_spacing

  - clause: A 11.5.4.1 A (1), A 11.5.4.1 A (4)
    title: {de: Bemessungskraft der Zugglieder aus dem Erddruck, en: Design force of the members from earth pressure}
    note:
      de: >-
        Die Kraft aus dem Gleichgewicht der Gleitkörper ist mit der Gesamtstandsicherheit nachgewiesen: Dort hält kein Zugglied
        mehr als seinen Bemessungswiderstand.
      en: "The force from the equilibrium of sliding masses is verified with overall stability: no member holds more there than its design resistance."
    source: text
    defines: E_member_d
    symbol: E_d
    unit: kN/m
    formula: (gamma_G * facing_pressure + gamma_Q * facing_pressure_variable) * facing_height

  - clause: A 11.1.1 A (5)
    title: {de: Schutz gegen Erosion, en: Protection against erosion}
    source: text
    check: erosion_stated
    statement: yes
    holds: erosion_protected

  - clause: 11.5.1
    title: {de: Eine Schicht ist deutlich schwächer als die darüber, en: A layer is clearly weaker than the one above it}
    note:
      de: >-
        Als deutlich gelten mehr als 5° weniger Reibung oder ein Fünftel weniger Scherfestigkeit, bis zur doppelten Böschungshöhe.
        Entlang einer solchen Schicht kann ein Kreis zu günstig sein.
      en: >-
        More than 5° less friction, or a fifth less shear strength, is taken as clear, down to twice the slope's height. Along
        such a layer a circle may be too favourable.
    source: reading
    defines: has_weak_layer
    unit: flag
    any: layer_top > 0 m and is_weaker
    over: layers
    between: [0 m, "min(2 * slope_height, profile_bottom)"]

  - clause: 11.5.1 A (18), A 11.5.4.3 A (1)
    title: {de: Andere Gleitflächen als Kreise, en: Slip surfaces other than circles}
    source: text
    check: other_mechanisms_stated
    statement: yes
    needed:
      - holds: structure == "hillside" or is_reinforced or has_weak_layer
        label: {de: "ein Hang, Zugglieder oder eine schwache Schicht können sie vorgeben", en: "a hillside, tension members or a weak layer may prescribe them"}
    holds: other_mechanisms_verified

  - clause: 11.5.2 A (5)
    title: {de: Felsböschung, en: Rock slope}
    source: text
    check: rock_slope_stated
    statement: yes
    needed:
      - {holds: has_rock_face, label: {de: in der Böschung steht Fels an, en: rock crops out in the slope}}
    holds: rock_slope_verified

  - clause: 11.4
    title: {de: Die Böschung ist vernagelt, en: The slope is nailed}
    source: text
    defines: has_nails
    unit: flag
    any: member_type == "nail"
    over: reinforcement

  - clause: 11.4
    title: {de: Verwendbarkeitsnachweis der Vernagelung, en: Approval of the nailing}
    source: text
    check: approval_stated
    statement: yes
    needed:
      - {holds: has_nails, label: {de: die Böschung ist vernagelt, en: the slope is nailed}}
    holds: system_approved

  - clause: A 11.5.4.1 A (3), A 11.5.4.1 A (5)
    title: {de: Bemessung der Außenhaut, en: Design of the facing}
    source: text
    check: facing_stated
    statement: yes
    needed:
      - {holds: facing, label: {de: es gibt eine Außenhaut, en: there is a facing}}
    holds: facing_verified

  - clause: A 11.5.4.3 A (2)
    title: {de: Bewehrter Körper als Gewichtsstützwand, en: The reinforced block as a gravity wall}
    source: text
    check: reinforced_block_stated
    statement: yes
    needed: &reinforced
      - {holds: has_passive_members, label: {de: es gibt Nägel oder Bewehrung, en: there are nails or reinforcement}}
    holds: reinforced_block_verified

  - clause: 11.6 A (7)
    title: {de: Dehnungen der Zugglieder, en: Strains of the members}
    source: text
    check: member_strains_stated
    statement: yes
    needed: *reinforced
    holds: member_strains_compatible

  - clause: 11.6 A (4), 11.6 A (5)
    title: {de: Gebrauchstauglichkeit, en: Serviceability}
    source: text
    check: deformations_stated
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', clause: 2.2 A (4), label: {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}}
      - holds: not known(situation == "BS-P" and firm_throughout and not raised_deformation_demands)
        label: {de: der Nachweis der Gesamtstandsicherheit schließt sie nicht ein, en: the check of overall stability does not include it}
    holds: deformations_verified

  - clause: A 11.1.2 A (2), A 11.1.2 A (3)
    title: {de: Keine trockene Baugrubenböschung nach DIN 4124, en: Not a dry excavation to DIN 4124}
    source: text
    criterion: ordinary_slope
    of: category
    value: 2
    when: not is_dam and not (structure == "excavation" and follows_din_4124 and t_water_top > slope_height)
    counts_if_unknown: yes

  - clause: A 11.1.2 A (2)
    title: {de: Konstruktive Böschungssicherung, en: Slope with tension members}
    note:
      de: Die Beispiele für GK 1 nennen nur ungesicherte Böschungen.
      en: The examples for category 1 name only slopes without support.
    source: reading
    criterion: secured_slope
    of: category
    value: 2
    when: is_reinforced

  - clause: A 11.1.2 A (4)
    title: {de: Höhe über 10 m, en: Height above 10 m}
    note:
      de: "Das gilt auch für Dämme, obwohl A 12.1.2 A (6) sie bis 20 m in GK 2 einstuft: Das höchste Merkmal ist maßgebend."
      en: "This holds for dams too, although A 12.1.2 A (6) puts them in category 2 up to 20 m: the highest criterion governs."
    source: reading
    criterion: high_slope
    of: category
    value: 3
    when: slope_height > 10 m

  - clause: A 11.1.2 A (3), A 12.1.2 A (6)
    title: {de: Böschung oder Damm in weichem Boden, en: Slope or dam in soft soil}
    note:
      de: GK 2 setzt mindestens steifen oder tragfähigen Boden voraus; was darunter liegt, ist in GK 3 eingestuft.
      en: Category 2 presumes soil that is at least stiff or bears well; what falls short of that is put in category 3.
    source: reading
    criterion: soft_slope
    of: category
    value: 3
    when: soft_down_to_toe
