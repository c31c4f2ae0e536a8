format: 2
element: raft
clauses:
  - title:
      de: "„stiffening“ gilt für Platten. Geben Sie bei einem Balken „rigid“ oder „superstructure_stiffness_l“ an."
      en: "“stiffening” is for slabs. For a beam, give “rigid” or “superstructure_stiffness_l”."
    source: statics
    refusal: stiffened_beam
    input: stiffening
    when: shape == "beam" and (stiffening != "unstiffened" or EI_b > 0)

  - title:
      de: "Ein starres Bauwerk ist in beiden Richtungen ausgesteift. Entfernen Sie „rigid“, oder wählen Sie „stiffening: both“."
      en: "A rigid structure is stiffened along both axes. Remove “rigid”, or choose “stiffening: both”."
    source: statics
    refusal: rigid_along_one_axis
    input: stiffening
    when: rigid and one_axis

  - title:
      de: "Wände als Auflager der Plattenfelder gehören zu „stiffening: both“. Entfernen Sie „walls_x“ und „walls_y“, oder ergänzen Sie es."
      en: "Walls that carry panels go with “stiffening: both”. Remove “walls_x” and “walls_y”, or add it."
    source: statics
    refusal: walls_without_stiffening
    input: walls_x
    when: stiffening != "both" and (count(walls_x) > 0 or count(walls_y) > 0)

  - clause: "5"
    title: {de: Steifigkeit des Gesamtbauwerks abgeschätzt, en: Stiffness of the whole structure estimated}
    source: text
    check: structure_stiffness
    needed:
      - holds: stiffening == "both" and not rigid
        label:
          de: "zweiachsig ausgesteift, aber nicht von vornherein starr"
          en: "stiffened along both axes, but not rigid from the outset"
    applies:
      - holds: EI_l > 0 and EI_b > 0
        label:
          de: "superstructure_stiffness_l und superstructure_stiffness_b sind angegeben"
          en: "superstructure_stiffness_l and superstructure_stiffness_b are given"
    holds: yes

  - clause: "5"
    title:
      de: Verformung unter dem Sohldruck des starren Körpers je mittlerer Setzung
      en: Deformation under the rigid body's pressure over the mean settlement
    source: text
    defines: deformation_ratio
    symbol: Δs/s_m
    formula: deformation / abs(s_mean)
    using: {way: '"rigid"', in_panels: no, load_factor: 1, w: w_min}

  - clause: "5"
    title: {de: Das Bauwerk ist starr, en: The structure is rigid}
    note:
      de: „Klein gegenüber der mittleren Setzung“ ist als höchstens ein Zehntel gelesen, unter Volllast.
      en: “Small against the mean settlement” is read as a tenth at most, under all loads.
    source: reading
    defines: is_rigid
    unit: flag
    formula: rigid or deformation_ratio <= 0.1
    examples:
      - {given: {deformation_ratio: 0.1}, expect: {is_rigid: yes}, origin: The reading's bound}
      - {given: {deformation_ratio: 0.11}, expect: {is_rigid: no}, origin: The reading's bound}

  - clause: "6.4"
    title: {de: Einachsig ausgesteift, en: Stiffened along one axis}
    source: text
    defines: one_axis
    unit: flag
    formula: stiffening in ("along_length", "along_width")

  - clause: "6.5"
    title: {de: Plattenfelder eines starren Bauwerks, en: Panels of a rigid structure}
    source: text
    defines: in_panels
    unit: flag
    formula: stiffening == "both" and (rigid or known(is_rigid))

  - clause: "6.4"
    title: {de: Statisches System, en: Static system}
    source: text
    defines: system
    words:
      beam: {de: Balken, en: beam}
      slab: {de: Platte, en: slab}
      along_length: {de: in Längsrichtung, en: along the length}
      along_width: {de: in Querrichtung, en: along the width}
    first_of:
      - {when: shape == "beam", formula: '"beam"'}
      - {label: {de: quer zur Aussteifung, en: across the stiffening}, when: stiffening == "along_length", formula: '"along_width"'}
      - {label: {de: quer zur Aussteifung, en: across the stiffening}, when: stiffening == "along_width", formula: '"along_length"'}
      - formula: '"slab"'

  - title: {de: Längste Biegerichtung, en: Longest span in bending}
    source: statics
    defines: l_max
    unit: m
    cases:
      - {when: system == "slab", formula: "max(length, width)"}
      - {when: system == "along_width", formula: width}
      - formula: length

  - title: {de: Kürzeste Biegerichtung, en: Shortest span in bending}
    source: statics
    defines: l_min
    unit: m
    cases:
      - {when: system == "slab", formula: "min(length, width)"}
      - formula: l_max

  - title: {de: Querdehnzahl in der Rechnung, en: Poisson's ratio in the calculation}
    source: statics
    defines: nu
    cases:
      - {when: shape == "beam", formula: 0}
      - {when: shape == "slab", formula: poisson_ratio}

  - clause: "5"
    title: {de: Biegesteifigkeit je Breite ohne Bewehrung, en: Bending stiffness per width without reinforcement}
    source: text
    defines: D
    unit: MNm2/m
    formula: elastic_modulus * thickness^3 / (12 * (1 - nu^2))
    examples:
      - {given: {shape: beam, elastic_modulus: 30000 MN/m2, thickness: 0.6 m}, expect: {D: 540 MNm2/m}, origin: 30000 · 0.216 / 12}

  - clause: "5"
    title:
      de: Die Schnittgrößen gelten für Gründung und Aufbauten zusammen. Sie verteilen sich nach den Biegesteifigkeiten.
      en: The section forces are those of raft and superstructure together. They divide by bending stiffness.
    source: text
    remark: forces_include_superstructure
    when: (rigid or EI_l > 0 or EI_b > 0) and not in_panels
