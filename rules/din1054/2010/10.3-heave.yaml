format: 2
element: heave
clauses:
  - clause: A 10.1.2 A (2)
    title: {de: Nachweis gegen hydraulischen Grundbruch erforderlich, en: A check against hydraulic heave is required}
    source: text
    criterion: heave
    of: category
    value: 2
    when: yes

  - clause: 10.3 A (1a)
    title: {de: Sicherheit gegen hydraulischen Grundbruch, en: Hydraulic heave}
    source: text
    check: heave
    applies:
      - &ductile {holds: not known_brittle, clause: A 10.1.1 A (8), label: {de: der Baugrund verhält sich duktil, en: the ground is ductile}}
    effect: S_k * gamma_H
    resistance: G_stb_d
    unit: kN

  - clause: 10.3 A (1b)
    title: {de: Die Bodenart ist günstig, en: The soil is a favourable one}
    source: text
    defines: favourable_soil
    unit: flag
    table:
      name: 10.3 A (1b)
      columns: {by: heave_soil, at: [gravel, gravelly_sand, dense_sand, stiff_clay, loose_sand, fine_sand, silt, soft_cohesive]}
      values: [yes, yes, yes, yes, no, no, no, no]

  - clause: 10.3 A (1b)
    title:
      de: "Diese Bodenart ist kein günstiger Baugrund. Entfernen Sie „favourable_ground“, oder berichtigen Sie „soil“."
      en: "This soil is not favourable ground. Remove “favourable_ground”, or correct “soil”."
    source: text
    refusal: soil_not_favourable
    input: favourable_ground
    when: favourable_ground and not favourable_soil

  - clause: 10.3 A (1a), 10.3 A (1c)
    title: {de: Teilsicherheitsbeiwert der Strömungskraft, en: Partial factor of the seepage force}
    source: text
    defines: gamma_H
    symbol: γ_H
    first_of:
      - label: {de: günstiger Baugrund, en: favourable ground}
        when: known(favourable_ground) or (not given(favourable_ground) and known(favourable_soil))
        formula: gamma_H_favourable
      - {label: {de: filtergerechte Schutzschicht, en: protective filter layer}, when: filter_thickness >= 0.3 m, formula: gamma_H_favourable}
      - {label: {de: ungünstiger oder nicht angegebener Baugrund, en: unfavourable or unstated ground}, formula: gamma_H_unfavourable}
    examples:
      - {element: {soil: silt, filter_thickness: 0.29 m}, expect: {gamma_H: 1.80}}
      - {element: {soil: silt, filter_thickness: 0.30 m}, expect: {gamma_H: 1.35}}

  - clause: 10.3 A (1d)
    title: {de: Grundfläche des Bodenkörpers, en: Plan area of the soil body}
    note: {de: "Breite gleich der halben Einbindetiefe, auf 1 m Wand.", en: "Half the embedment wide, on 1 m of wall."}
    source: text
    defines: A_body
    same_as: deep-works-design

  - clause: 10.3 A (1d), 10.3 A (1e)
    title: {de: Strömungskraft, en: Seepage force}
    source: text
    defines: S_k
    same_as: deep-works-design

  - clause: 10.3 A (1d)
    title: {de: Gewicht des Bodenkörpers unter Auftrieb, en: Buoyant weight of the soil body}
    source: text
    defines: G_buoyant_k
    same_as: deep-works-design

  - clause: 10.3 A (1f)
    title: {de: Haltende Kraft aus Kohäsion, en: Holding force from cohesion}
    note:
      de: Die Norm nennt keinen Beiwert. Die Kraft zählt wie das Gewicht, und nur in mindestens steifem bindigem Boden.
      en: The norm names no factor. The force counts like the weight, and only in cohesive soil that is at least stiff.
    source: reading
    defines: C_counted
    symbol: C_k
    unit: kN
    cases:
      - {when: heave_soil == "stiff_clay", formula: C_k}
      - {when: heave_soil != "stiff_clay", formula: 0 kN}

  - clause: 10.3 A (1a)
    title: {de: Bemessungswert der haltenden Kräfte, en: Design value of the holding forces}
    source: text
    defines: G_stb_d
    symbol: G′_stb,d
    unit: kN
    cases:
      - {when: C_k == 0 kN, formula: G_buoyant_k * gamma_G_stb_UPL}
      - {label: {de: mit Kohäsion, en: with cohesion}, formula: (G_buoyant_k + C_counted) * gamma_G_stb_UPL}

  - clause: A 10.1.1 A (10)
    title: {de: Strömungskraft bei Ausfall der Entspannung in BS-A, en: Seepage force in BS-A if the relief fails}
    source: text
    defines: S_d_unrelieved
    symbol: S_d,A
    unit: kN
    using: {design_situation: '"BS-A"'}
    formula: S_unrelieved * gamma_H

  - clause: A 10.1.1 A (10)
    title: {de: Haltende Kräfte in BS-A, en: Holding forces in BS-A}
    source: text
    defines: G_stb_d_A
    symbol: G′_stb,d,A
    unit: kN
    using: {design_situation: '"BS-A"'}
    formula: G_stb_d

  - clause: A 10.1.1 A (10)
    title: {de: Hydraulischer Grundbruch bei Ausfall der Entspannung, en: Hydraulic heave if the relief fails}
    source: text
    check: heave_unrelieved
    needed:
      - {holds: given(S_unrelieved), label: {de: der Wasserdruck wird entspannt, en: the water pressure is relieved}}
    applies: [*ductile]
    effect: S_d_unrelieved
    resistance: G_stb_d_A
    unit: kN

  - clause: 10.3 A (1e)
    title: {de: Die Strömungskraft folgt aus der Potentialverteilung, en: The seepage force follows from the flow net}
    note: {de: Ein linearer Potentialabbau darf nicht angenommen werden., en: A linear loss of head must not be assumed.}
    source: text
    check: flow_net
    statement: yes
    holds: seepage_from_flow_net

  - clause: 10.3 A (1f)
    title: {de: Der Ansatz der Kohäsion ist sachkundig begründet, en: An expert has justified counting cohesion}
    source: text
    check: cohesion_justified
    statement: yes
    needed:
      - {holds: C_k > 0 kN and heave_soil == "stiff_clay", label: {de: eine Kohäsionskraft ist angesetzt, en: a cohesion force is counted}}
    holds: water_cohesion_justified

  - clause: A 10.1.1 A (2)
    title:
      de: "In einer homogenen Schicht aus mindestens steifem Ton genügt der Nachweis gegen Aufschwimmen (ein Eintrag unter „uplift“)."
      en: "In a homogeneous layer of clay that is at least stiff, the uplift check is enough (an entry under “uplift”)."
    source: text
    remark: stiff_clay
    when: heave_soil == "stiff_clay"

  - clause: 10.4, 10.5
    title: {de: Innere Erosion und Piping sind nicht untersucht., en: Internal erosion and piping are not examined.}
    source: text
    remark: erosion_and_piping
