format: 2
element: slope
clauses:
  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    source: secondary
    defines: worst_circle
    solve: slopes.circle_in_slope
    inputs:
      surface: surface
      water_line: water_line
      water_depth: t_water_top
      water_unit_weight: gamma_G_slip * gamma_w
      least_loaded_depth: least_loaded_depth
      facing: facing
      greatest_member_angle: greatest_member_angle
      crack_depth: z_crack
      crack_filled: given(tension_crack) and crack_filled
      centre_x: x_fixed
      centre_y: y_fixed
      radius: r_fixed
    lists:
      layers:
        over: layers
        where: not has_boundaries or t_bottom == bottom
        values:
          bottom: t_bottom
          unit_weight: gamma_G_slip * gamma_moist
          saturated_unit_weight: gamma_G_slip * gamma_saturated
          friction_angle: phi_slip
          cohesion: c_slip
          pore_ratio: r_u_slip
      boundaries: &boundaries
        over: boundaries
        values: {layer: boundary_layer, line: boundary_line}
      loads:
        over: surcharges
        values: {start: x_from, end: x_to, pressure: p_load, variable: kind == "variable"}
      line_loads:
        over: line_loads
        values: {at: line_at, force: V_line_slip, variable: line_kind == "variable"}
      members:
        over: reinforcement
        values:
          height: member_height
          inclination: member_inclination
          length: member_length
          free_length: l_free
          bond: T_d / member_spacing
          strength: R_t_d / member_spacing
          facing_height: h_faced
    examples:
      - profile: {water_table: none, layers: [{bottom: 7 m, unit_weight: 20 kN/m3, friction_angle: 0°, cohesion: 31.25 kN/m2}]}
        element: {surface: [[0 m, 0 m], [0 m, 5 m]]}
        expect: {"check:overall_stability": 1.044}
        tolerance: 0.003
        origin: "Taylor's number of a vertical cut: 20 · 5 / (25 · 3.83)"

  - title: {de: Vorgegebener Mittelpunkt x, en: Given centre x}
    source: statics
    defines: x_fixed
    symbol: x_M
    unit: m
    formula: 0 m

  - title: {de: Vorgegebene Höhe des Mittelpunkts, en: Given height of the centre}
    source: statics
    defines: y_fixed
    symbol: y_M
    unit: m
    formula: 0 m

  - title: {de: "Vorgegebener Radius (0: der Kreis wird gesucht)", en: "Given radius (0: the circle is searched for)"}
    source: statics
    defines: r_fixed
    symbol: r
    unit: m
    formula: 0 m

  - title: {de: Ausnutzungsgrad des Gleitkreises, en: Utilisation of the circle}
    source: statics
    defines: mu_circle
    symbol: μ
    output: utilisation
    of: worst_circle

  - title: {de: Ausnutzungsgrad des vorgegebenen Gleitkreises, en: Utilisation of the given circle}
    source: statics
    defines: mu_given
    symbol: μ
    cases:
      - {when: given(circle), using: {x_fixed: circle_x, y_fixed: circle_y, r_fixed: circle_radius}, formula: mu_circle}
      - not_applicable: {de: Kein Gleitkreis ist vorgegeben., en: No circle is given.}

  - title: {de: Bemessungswert der Auflast, en: Design pressure of the load}
    source: secondary
    defines: p_load
    symbol: p_d
    unit: kN/m2
    cases:
      - {when: kind == "permanent", formula: gamma_G_slip * pressure}
      - {when: kind == "variable", formula: gamma_Q_slip * pressure}

  - title: {de: Bemessungswert der Linienlast, en: Design line load}
    source: secondary
    defines: V_line_slip
    symbol: V_d
    unit: kN/m
    cases:
      - {when: line_kind == "permanent", formula: gamma_G_slip * V_line}
      - {when: line_kind == "variable", formula: gamma_Q_slip * V_line}

  - title: {de: Tiefe des Zugrisses, en: Depth of the tension crack}
    note:
      de: Die Gleitlinie endet, wo sie so tief unter dem Gelände liegt. Maßgebend ist der ungünstigere Zustand mit oder ohne Riss.
      en: The slip line ends where it lies this far below the ground. The worse state, with or without the crack, governs.
    source: secondary
    defines: z_crack
    symbol: z_c
    unit: m
    first_of:
      - {label: {de: kein Riss, en: no crack}, when: not given(tension_crack), formula: 0 m}
      - {when: given(crack_depth), formula: crack_depth}
      - {when: short_term and top_is_undrained, at_depth: 0 m, formula: 2 * undrained_strength / gamma}
      - {at_depth: 0 m, formula: 2 * cohesion / (gamma * tan(45° - friction_angle / 2))}
    examples:
      - profile: {water_table: none, layers: [{bottom: 30 m, unit_weight: 20 kN/m3, friction_angle: 10°, cohesion: 32 kN/m2}]}
        element: {tension_crack: {water_filled: yes}}
        expect: {z_crack: 3.814 m}
        tolerance: 0.001 m
        origin: ACADS 1(b)
      - profile: {water_table: none, layers: [{bottom: 30 m, group: TM, unit_weight: 20 kN/m3, undrained_strength: 30 kN/m2}]}
        element: {tension_crack: {water_filled: yes}}
        given: {short_term: yes}
        expect: {z_crack: 3 m}

  - title: {de: Die oberste Schicht ist anfangs undräniert, en: The top layer is undrained at first}
    source: statics
    defines: top_is_undrained
    unit: flag
    at_depth: 0 m
    formula: is_undrained

  - title: {de: Ein Zugriss ist angesetzt, en: A tension crack is allowed for}
    source: statics
    defines: has_crack
    unit: flag
    formula: given(tension_crack)

  - title: {de: Es gibt geneigte Schichtgrenzen, en: There are sloping layer boundaries}
    source: statics
    defines: has_boundaries
    unit: flag
    any: yes
    over: boundaries

  - title: {de: Lage der Schichtgrenzen, en: Position of the layers' boundaries}
    source: statics
    defines: boundary_faults
    solve: slopes.boundary_faults
    inputs: {surface: surface}
    lists:
      layers: {over: layers, where: t_bottom == bottom, values: {bottom: bottom}}
      boundaries: *boundaries

  - title: {de: "Erste Schicht, deren Unterkante die nächste kreuzt", en: First layer whose bottom crosses the next}
    source: statics
    defines: crossing_layer
    output: crossing
    of: boundary_faults

  - {title: {de: Zahl der Schichten, en: Number of layers}, source: statics, defines: layer_count, output: layers, of: boundary_faults}
  - {title: {de: Doppelte Schichtgrenzen, en: Repeated boundaries}, source: statics, defines: repeated_boundaries, output: repeated, of: boundary_faults}

  - title: {de: Tiefste Schicht mit geneigter Unterkante, en: Deepest layer with a sloping bottom}
    source: statics
    defines: last_sloping_layer
    maximum: boundary_layer
    over: boundaries

  - title:
      de: „layer“ zählt die Schichten von oben, jede höchstens einmal. Die letzte Schicht des Profils behält ihre waagerechte Unterkante.
      en: “layer” counts the layers from the top, each once at most. The profile's last layer keeps its level bottom.
    source: statics
    refusal: boundary_of_no_layer
    input: boundaries
    when: has_boundaries and (last_sloping_layer >= layer_count or repeated_boundaries > 0)

  - title:
      de: >-
        Zwei Schichtgrenzen kreuzen sich, oder eine reicht unter das Profil. Wo eine Schicht auskeilt, führen Sie beide Linien aufeinander.
        Eine Schicht ohne Linie hat die waagerechte Unterkante „bottom“, vom höchsten Geländepunkt abwärts.
      en: >-
        Two boundaries cross, or one reaches below the profile. Where a layer thins out, draw both lines on top of each other.
        A layer without a line has its level “bottom”, counted down from the highest ground.
    source: statics
    refusal: boundaries_cross
    input: boundaries
    when: has_boundaries and crossing_layer > 0

  - title: {de: Höhe der Böschung, en: Height of the slope}
    source: statics
    defines: slope_height
    symbol: h
    unit: m
    formula: slopes.highest(surface) - slopes.lowest(surface)

  - title: {de: Tiefe des Böschungsfußes, en: Depth of the toe}
    source: statics
    defines: t_toe
    symbol: t_F
    unit: m
    formula: slope_height

  - title: {de: Eine Wasserlinie ist angegeben, en: A water line is given}
    source: statics
    defines: has_water_line
    unit: flag
    formula: count(water_line) > 0

  - title: {de: Tiefe des höchsten Wasserstands, en: Depth of the highest water level}
    source: statics
    defines: t_water_top
    symbol: t_w,o
    unit: m
    first_of:
      - when: has_water_line
        formula: slopes.highest(surface) - slopes.highest(water_line)
        assumption:
          de: Jenseits ihrer Enden läuft die Wasserlinie waagerecht weiter; aus dem Boden tritt sie dort nicht aus, sondern folgt dem Gelände.
          en: Beyond its ends the water line runs on level; it does not leave the soil there, but follows the ground.
      - when: structure == "water_dam"
        open:
          de: Ein wasserbelasteter Damm braucht seine Sickerlinie mit dem Stauspiegel.
          en: A dam that holds water needs its seepage line with the impounded level.
        missing: [water_line]
      - when: water_table < 0 m
        formula: water_table
        assumption: {de: Die ganze Böschung liegt unter stehendem Wasser., en: The whole slope lies under still water.}
      - when: water_table < slope_height
        formula: water_table
        assumption:
          de: "Wo das Gelände tiefer liegt als der Grundwasserstand, folgt das Wasser dem Gelände; vor der Böschung steht keines."
          en: "Where the ground is lower than the water table, the water follows the ground; none stands in front of the slope."
      - {formula: water_table}

  - title: {de: "Tiefe, unter der überall Wasser steht", en: Depth below which there is water everywhere}
    source: statics
    defines: t_water_bottom
    symbol: t_w,u
    unit: m
    cases:
      - {when: has_water_line, formula: slopes.highest(surface) - slopes.lowest(water_line)}
      - {formula: water_table}

  - title: {de: Wasserlinie unter dem Grundwasserstand, en: Water line below the water table}
    note:
      de: Die Wasserlinie ersetzt den Grundwasserstand des Profils. Liegt sie überall tiefer, muss etwas das Wasser absenken.
      en: The water line replaces the profile's water table. Where all of it lies lower, something must draw the water down.
    source: reading
    check: water_line_lowered_stated
    statement: yes
    needed:
      - holds: has_water_line and known(water_table < t_water_top - 0.1 m)
        label: {de: der Grundwasserstand liegt höher als die ganze Wasserlinie, en: the water table is higher than all of the water line}
    holds: wall_drainage_assured

  - title: {de: Die Böschung hat Zugglieder, en: The slope has tension members}
    source: statics
    defines: is_reinforced
    unit: flag
    any: yes
    over: reinforcement

  - title: {de: "Höhe der Außenhaut, die eine Lage hält", en: Height of facing that a row holds}
    note:
      de: Nur Gleitkörper hinter diesen Höhen sind der Außenhaut überlassen. Jeder andere Teil der Wand muss von selbst stehen.
      en: Only masses behind these heights are left to the facing. Every other part of the face must stand by itself.
    source: reading
    defines: h_faced
    symbol: a_v
    unit: m
    show: helper
    cases:
      - {when: facing, formula: facing_height}
      - {formula: 0 m}

  - title: {de: Länge ohne Verbund, en: Length without bond}
    source: statics
    defines: l_free
    symbol: l_f
    unit: m
    cases:
      - {when: member_type == "anchor" or given(free_length), formula: free_length}
      - {formula: 0 m}

  - title: {de: Bemessungswert des Herausziehwiderstands je Meter, en: Design pull-out resistance per metre}
    note:
      de: >-
        Ein geschnittenes Zugglied hält mit seiner Festigkeit oder dem Verbund hinter dem Kreis, ohne Außenhaut höchstens mit dem
        Verbund davor. Vorspannung zählt nicht.
      en: >-
        A member that is cut holds with its strength or its bond behind the circle, and without a facing with its bond in front at
        most. Prestress does not count.
    source: reading
    defines: T_d
    symbol: T_m,d
    unit: kN/m
    formula: T_k / gamma_a_member

  - title: {de: Bemessungswert der Zugfestigkeit, en: Design tensile resistance}
    source: statics
    defines: R_t_d
    symbol: R_t,d
    unit: kN
    formula: R_t_k / gamma_M_member

  - title: {de: Eine Teillänge übersteigt die Länge, en: A part is longer than the member}
    source: statics
    defines: has_impossible_member
    unit: flag
    any: known(free_length >= member_length) or known(bond_length > member_length - l_free)
    over: reinforcement

  - title:
      de: „free_length“ und „bond_length“ sind Teile von „length“ und können zusammen nicht größer sein.
      en: “free_length” and “bond_length” are parts of “length” and cannot exceed it together.
    source: statics
    refusal: member_too_short
    input: reinforcement
    when: has_impossible_member

  - title: {de: "Eine Stauhöhe gehört zu „structure: water_dam“.", en: "An impounded height goes with “structure: water_dam”."}
    source: statics
    refusal: impounding_without_dam
    input: impounded_height
    when: given(impounded_height) and structure != "water_dam"

  - title: {de: In der Böschung steht Fels an, en: Rock crops out in the slope}
    source: statics
    defines: has_rock_face
    unit: flag
    any: known(group == "rock")
    over: layers
    between: [0 m, slope_height]

  - title: {de: Es gibt Nägel oder Bewehrung, en: There are nails or reinforcement}
    source: statics
    defines: has_passive_members
    unit: flag
    any: member_type != "anchor"
    over: reinforcement
