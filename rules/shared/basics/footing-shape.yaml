format: 2
element: footing
clauses:
  - title: {de: Runder Grundriss, en: Round plan}
    source: statics
    defines: is_round
    unit: flag
    formula: shape in ("circle", "ring")

  - title: {de: Abmessung in Richtung der Breite, en: Dimension along the width}
    source: statics
    defines: b_x
    symbol: b
    unit: m
    cases:
      - {when: not is_round, formula: width}
      - {when: is_round and given(width) and not given(diameter), formula: width}
      - {formula: diameter}

  - title: {de: Abmessung in Richtung der Länge, en: Dimension along the length}
    source: statics
    defines: b_y
    symbol: l
    unit: m
    cases:
      - {when: shape == "rectangle", formula: length}
      - {label: {de: je laufenden Meter, en: per metre run}, when: shape == "strip", formula: 1 m}
      - {when: 'shape in ("circle", "ring")', formula: b_x}

  - title: {de: Außenradius, en: Outer radius}
    source: statics
    defines: radius
    symbol: r
    unit: m
    formula: b_x / 2

  - title: {de: Innenradius, en: Inner radius}
    source: statics
    defines: inner_radius
    symbol: r_i
    unit: m
    cases:
      - {when: shape == "ring", formula: inner_diameter / 2}
      - {formula: 0 m}

  - title: {de: Kürzere Fundamentseite, en: Shorter side of the footing}
    source: statics
    defines: b_B
    unit: m
    cases:
      - {when: shape == "rectangle", formula: "min(b_x, b_y)"}
      - {when: 'shape in ("strip", "circle")', formula: b_x}
      - {label: {de: Ringbreite, en: width of the ring}, when: shape == "ring", formula: radius - inner_radius}

  - title: {de: Sohlfläche, en: Area of the base}
    source: statics
    defines: A
    unit: m2
    cases:
      - {when: not is_round, formula: b_x * b_y}
      - {when: is_round, formula: pi * (radius^2 - inner_radius^2)}

  - title: {de: Einbindetiefe, en: Embedment}
    source: statics
    defines: d
    unit: m
    show: step
    first_of:
      - {label: {de: neben einer Baugrube, en: beside an excavation}, when: has_near_excavation, formula: "min(d_built, d_excavated)"}
      - {when: given(min_embedment), formula: min_embedment}
      - {label: {de: allseitig bis zum Gelände, en: up to the ground on all sides}, formula: depth}

  - title: {de: Geländeneigung, en: Ground slope}
    source: statics
    defines: beta
    unit: °
    cases:
      - {when: given(ground_slope), formula: ground_slope}
      - formula: 0°
        assumption: {de: Das Gelände neben dem Fundament ist waagerecht., en: The ground beside the footing is level.}

  - title: {de: Geländeneigung angegeben oder als waagerecht angesetzt, en: The ground's slope is given or taken as level}
    source: statics
    defines: slope_is_known
    unit: flag
    cases:
      - when: known(not level_ground) and not given(ground_slope)
        open:
          de: "Das Gelände ist als nicht waagerecht erklärt, aber seine Neigung fehlt."
          en: "The ground is stated not to be level, but its slope is lacking."
        missing: [ground_slope]
      - formula: yes

  - title: {de: Überlagerungsspannung in Höhe der Sohle, en: Overburden at the level of the base}
    source: statics
    defines: sigma_v_base
    symbol: σ′_v,0
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [0 m, depth]

  - title:
      de: Ein rundes Fundament hat keine Länge. Entfernen Sie „length“, oder wählen Sie „rectangle“.
      en: A round footing has no length. Remove “length”, or choose “rectangle”.
    source: statics
    refusal: length_without_rectangle
    input: length
    when: is_round and given(length)

  - title:
      de: Nur ein rundes Fundament hat einen Durchmesser, und dann keine andere Breite. Entfernen Sie eine der Angaben.
      en: Only a round footing has a diameter, and then no other width. Remove one of the entries.
    source: statics
    refusal: diameter_without_circle
    input: diameter
    when: given(diameter) and (not is_round or width != diameter)

  - title:
      de: Ein Innendurchmesser gehört zur Form „ring“ und muss kleiner als der Durchmesser sein.
      en: An inner diameter goes with the shape “ring” and must be less than the diameter.
    source: statics
    refusal: impossible_ring
    input: inner_diameter
    when: given(inner_diameter) and (shape != "ring" or inner_diameter >= b_x)

  - title:
      de: Die kleinste Einbindetiefe kann nicht größer sein als die Gründungstiefe „depth“.
      en: The least embedment cannot exceed the “depth” of the base.
    source: statics
    refusal: embedment_beyond_depth
    input: min_embedment
    when: min_embedment > depth

  - title:
      de: Die Aussparungen müssen kleiner sein als die Sohlfläche.
      en: The openings must be smaller than the base.
    source: statics
    refusal: openings_beyond_base
    input: openings
    when: openings >= A
