format: 2
element: slope
clauses:
  - title: {de: Teilsicherheitsbeiwert des Zugglieds, en: Partial factor of the member's material}
    note:
      de: Für Stahl gilt mindestens 1,15; für flexible Bewehrung ist der Beiwert eine Eingabe.
      en: Steel takes 1.15 at least; for flexible reinforcement the factor is an input.
    source: reading
    defines: gamma_M_member
    symbol: γ_M
    first_of:
      - {when: member_type == "flexible", formula: material_factor}
      - {when: given(material_factor), formula: "max(material_factor, 1.15)"}
      - {label: {de: Stahl, en: steel}, formula: 1.15}

  - title: {de: Herausziehen der Zugglieder, en: Pull-out of the members}
    note:
      de: Jede Lage trägt den Erddruck auf ihren Teil der Außenhaut.
      en: Each row carries the earth pressure on its part of the facing.
    source: reading
    check: member_pull_out
    unit: kN/m
    over: reinforcement
    needed:
      - {holds: facing, label: {de: eine Außenhaut belastet die Zugglieder, en: a facing loads the members}}
    effect: E_member_d
    resistance: T_d * bond_length / member_spacing

  - title: {de: Materialversagen der Zugglieder, en: Rupture of the members}
    note:
      de: Jede Lage trägt den Erddruck auf ihren Teil der Außenhaut.
      en: Each row carries the earth pressure on its part of the facing.
    source: reading
    check: member_strength
    unit: kN/m
    over: reinforcement
    needed:
      - {holds: facing, label: {de: eine Außenhaut belastet die Zugglieder, en: a facing loads the members}}
    effect: E_member_d
    resistance: R_t_d / member_spacing

  - title: {de: Bemessungskraft der Zugglieder aus dem Erddruck, en: Design force of the members from earth pressure}
    note:
      de: >-
        Die Kraft aus dem Gleichgewicht der Gleitkörper ist mit der Gesamtstandsicherheit nachgewiesen: Dort hält kein Zugglied
        mehr als seinen Bemessungswiderstand.
      en: "The force from the equilibrium of sliding masses is verified with overall stability: no member holds more there than its design resistance."
    source: reading
    defines: E_member_d
    symbol: E_d
    unit: kN/m
    formula: (gamma_G * facing_pressure + gamma_Q * facing_pressure_variable) * facing_height

  - title: {de: Eine Schicht ist deutlich schwächer als die darüber, en: A layer is clearly weaker than the one above it}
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

  - title: {de: Andere Gleitflächen als Kreise, en: Slip surfaces other than circles}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: other_mechanisms_stated
    statement: yes
    needed:
      - holds: structure == "hillside" or is_reinforced or has_weak_layer
        label: {de: "ein Hang, Zugglieder oder eine schwache Schicht können sie vorgeben", en: "a hillside, tension members or a weak layer may prescribe them"}
    holds: other_mechanisms_verified

  - title: {de: Felsböschung, en: Rock slope}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: rock_slope_stated
    statement: yes
    needed:
      - {holds: has_rock_face, label: {de: in der Böschung steht Fels an, en: rock crops out in the slope}}
    holds: rock_slope_verified

  - title: {de: Einer Schicht der Böschung fehlt die Bodengruppe, en: A layer of the slope lacks its soil group}
    source: statics
    defines: has_unclassified_face
    unit: flag
    any: not given(group)
    over: layers
    between: [0 m, slope_height]

  - title:
      de: Einer Schicht der Böschung fehlt „group“; sie gilt als Lockergestein. Für Fels genügen Gleitkreise nicht.
      en: A layer of the slope lacks “group” and is taken as soil. For rock, slip circles are not enough.
    source: statics
    remark: rock_face_unknown
    when: has_unclassified_face and not has_rock_face and not known(rock_slope_verified)

  - title: {de: Bemessung der Außenhaut, en: Design of the facing}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: facing_stated
    statement: yes
    needed:
      - {holds: facing, label: {de: es gibt eine Außenhaut, en: there is a facing}}
    holds: facing_verified

  - title: {de: Bewehrter Körper als Gewichtsstützwand, en: The reinforced block as a gravity wall}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: reinforced_block_stated
    statement: yes
    needed:
      - {holds: has_passive_members, label: {de: es gibt Nägel oder Bewehrung, en: there are nails or reinforcement}}
    holds: reinforced_block_verified

  - title: {de: Durchströmung von Damm und Untergrund, en: Seepage through the dam and the ground}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: dam_seepage_stated
    statement: yes
    needed:
      - {holds: structure == "water_dam", label: {de: der Damm ist wasserbelastet, en: the dam holds water}}
    holds: seepage_verified

  - title: {de: Vorgegebener Gleitkreis, en: Given circle}
    note:
      de: Ein vorgegebener Kreis, der versagt, zählt auch dort, wo die Suche ihn der Außenhaut überlässt.
      en: A given circle that fails counts even where the search leaves it to the facing.
    source: reading
    check: given_circle
    detailing: yes
    needed:
      - {holds: given(circle), label: {de: ein Kreis ist vorgegeben, en: a circle is given}}
    effect: mu_given_circle
    resistance: 1

  - title:
      de: Die Stauhöhe „impounded_height“ passt nicht zur Wasserlinie. Gerechnet ist mit der Linie, eingestuft nach der Stauhöhe.
      en: The “impounded_height” does not fit the water line. The calculation uses the line, and the category the height.
    source: statics
    remark: impounding_differs
    when: >-
      structure == "water_dam" and has_water_line and given(impounded_height)
      and abs(slope_height - t_water_top - impounded_height) > 0.5 m
