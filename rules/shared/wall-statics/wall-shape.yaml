format: 2
# Depths count down from the crest. The stem's back is vertical, unless a gravity wall says otherwise.
element: wall
clauses:
  - title: {de: Luftseitiger Sporn, en: Toe}
    source: statics
    defines: b_toe
    symbol: b_v
    unit: m
    cases:
      - {when: wall_shape == "gravity" and not given(toe), formula: 0 m}
      - {formula: toe}

  - title: {de: Dicke der Fußplatte, en: Thickness of the base slab}
    source: statics
    defines: h_slab
    symbol: h_F
    unit: m
    cases:
      - {when: wall_shape == "gravity" and b_toe == 0 m, formula: 0 m}
      - {formula: base_thickness}

  - title: {de: Wanddicke am Fuß, en: Thickness at the foot of the stem}
    source: statics
    defines: b_stem
    symbol: b_W
    unit: m
    first_of:
      - {when: wall_shape == "gravity", formula: base_width - b_toe}
      - {when: given(stem_width), formula: stem_width}
      - {label: {de: wie die Krone, en: as the crest}, formula: crest_width}

  - title: {de: Erdseitiger Sporn, en: Heel}
    source: statics
    defines: b_heel
    symbol: b_h
    unit: m
    cases:
      - {when: wall_shape == "gravity", formula: 0 m}
      - {when: wall_shape == "cantilever", formula: base_width - b_toe - b_stem}

  - title: {de: Höhe über der Fußplatte, en: Height above the slab}
    source: statics
    defines: h_stem
    symbol: h_W
    unit: m
    formula: height - h_slab

  - title: {de: Anzug der Luftseite, en: Batter of the front}
    source: statics
    defines: batter
    symbol: n
    formula: (b_stem - b_back - crest_width) / h_stem

  - title: {de: Neigung der Rückseite, en: Inclination of the back}
    source: statics
    defines: alpha_back
    symbol: α_W
    unit: °
    cases:
      - {when: given(back_inclination), formula: back_inclination}
      - {label: {de: lotrecht, en: vertical}, formula: 0°}

  - title: {de: Rücksprung der Krone gegen die Hinterkante der Sohle, en: Offset of the crest from the back edge of the base}
    source: statics
    defines: b_back
    symbol: b_α
    unit: m
    formula: height * tan(alpha_back)

  - title: {de: Großflächige Nutzlast, en: Wide live load}
    source: statics
    defines: p_wide
    symbol: p_k
    unit: kN/m2
    formula: p_live

  - title: {de: Geländesprung, en: Retained height}
    source: statics
    defines: retained_height
    symbol: h_G
    unit: m
    formula: height - embedment

  - title: {de: Tiefe des Wandfußes, en: Depth of the wall's foot}
    source: statics
    defines: t_toe
    symbol: t_F
    unit: m
    formula: height

  - title: {de: Die Sohle ist ein Streifen, en: The base is a strip}
    source: statics
    defines: shape
    words:
      rectangle: {de: Rechteck, en: rectangle}
      strip: {de: Streifen, en: strip}
      circle: {de: Kreis, en: circle}
      ring: {de: Ring, en: ring}
    formula: '"strip"'

  - title: {de: Sohlbreite, en: Width of the base}
    source: statics
    defines: b_x
    symbol: b
    unit: m
    formula: base_width

  - title: {de: Betrachtete Wandlänge, en: Length of wall considered}
    source: statics
    defines: b_y
    symbol: l
    unit: m
    formula: 1 m

  - title: {de: Tiefe der Sohle unter der Krone, en: Depth of the base below the crest}
    source: statics
    defines: depth
    symbol: t_S
    unit: m
    formula: height

  - title: {de: Einbindetiefe, en: Embedment}
    source: statics
    defines: d
    unit: m
    formula: embedment

  - title: {de: Höhe der Stirnseite, en: Height of the face}
    source: statics
    defines: thickness
    symbol: h_St
    unit: m
    formula: embedment

  - title: {de: Sohlneigung, en: Base tilt}
    source: statics
    defines: base_tilt
    symbol: α
    unit: °
    formula: 0°

  - title: {de: Aussparungen in der Sohlfläche, en: Openings in the base}
    source: statics
    defines: openings
    symbol: A_0
    unit: m2
    formula: 0 m2

  - title: {de: Bodenreaktion vor der Wand, en: Soil reaction in front of the wall}
    source: statics
    defines: face_reaction
    unit: flag
    cases:
      - when: counts_front_soil and flows_round
        open:
          de: Die Wand wird umströmt; das mindert den Erdwiderstand. Rechnen Sie ohne „face_reaction“.
          en: Water flows round the wall, which lessens the passive resistance. Calculate without “face_reaction”.
      - {formula: counts_front_soil}

  - title:
      de: Die Einbindetiefe muss kleiner sein als die Wandhöhe „height“, die von der Sohle bis zur Krone zählt.
      en: The embedment must be less than the “height”, which counts from the base to the crest.
    source: statics
    refusal: wall_buried
    input: embedment
    when: embedment >= height

  - title: {de: Die Fußplatte muss dünner sein als die Wandhöhe „height“., en: The base slab must be thinner than the wall's “height”.}
    source: statics
    refusal: slab_too_thick
    input: base_thickness
    when: base_thickness >= height

  - title: {de: Die Krone kann nicht über die Vorderseite der Wand an ihrem Fuß hinausragen., en: The crest cannot overhang the front of the stem at its foot.}
    source: statics
    refusal: crest_too_wide
    input: crest_width
    when: crest_width > b_stem - b_back

  - title:
      de: Die Sohle muss mindestens so breit sein wie Sporn „toe“ und Wand zusammen.
      en: The base must be at least as wide as the “toe” and the stem together.
    source: statics
    refusal: base_too_narrow
    input: base_width
    when: wall_shape == "cantilever" and b_toe + b_stem > base_width

  - title:
      de: Eine Gewichtsstützwand reicht bis zur Hinterkante der Sohle. Entfernen Sie „stem_width“, oder wählen Sie „cantilever“.
      en: A gravity wall reaches to the back edge of its base. Remove “stem_width”, or choose “cantilever”.
    source: statics
    refusal: stem_of_gravity_wall
    input: stem_width
    when: wall_shape == "gravity" and given(stem_width)

  - title:
      de: Nur eine Gewichtsstützwand hat eine geneigte Rückseite. Hinter einem Sporn wirkt der Erddruck auf eine lotrechte Ersatzwand.
      en: Only a gravity wall has an inclined back. Behind a heel the earth pressure acts on a vertical virtual wall.
    source: statics
    refusal: inclined_back_with_heel
    input: back_inclination
    when: wall_shape == "cantilever" and alpha_back != 0°

  - title: {de: Bemessungssituation, en: Design situation}
    source: statics
    defines: design_situation
    words:
      BS-P: {de: BS-P, en: BS-P}
      BS-T: {de: BS-T, en: BS-T}
      BS-A: {de: BS-A, en: BS-A}
      BS-E: {de: BS-E, en: BS-E}
    cases:
      - when: situation == "BS-E"
        not_applicable: {de: Erddruck und Trägheit bei Erdbeben werden nicht berechnet., en: Earth pressure and inertia in an earthquake are not calculated.}
      - {formula: situation}
