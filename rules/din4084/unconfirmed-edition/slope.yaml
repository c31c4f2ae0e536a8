format: 1
element: slope
clauses:
  - title: {de: Ungünstigster Gleitkreis, en: Worst slip circle}
    source: secondary
    defines: worst_circle
    solve: slopes.slip_circle
    inputs:
      surface: surface
      water_line: water_line
      water_depth: t_water_top
      water_unit_weight: gamma_G_slip * gamma_w
      least_loaded_depth: least_loaded_depth
      facing: facing
      greatest_member_angle: greatest_member_angle
      centre_x: x_fixed
      centre_y: y_fixed
      radius: r_fixed
    lists:
      layers:
        over: layers
        values:
          bottom: t_bottom
          unit_weight: gamma_G_slip * gamma_moist
          saturated_unit_weight: gamma_G_slip * gamma_saturated
          friction_angle: phi_slip
          cohesion: c_slip
      loads:
        over: surcharges
        values: {start: x_from, end: x_to, pressure: p_load, variable: kind == "variable"}
      members:
        over: reinforcement
        values:
          height: member_height
          inclination: member_inclination
          length: member_length
          free_length: l_free
          bond: T_d / member_spacing
          strength: R_t_d / member_spacing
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
      - {when: has_water_line, formula: slopes.highest(surface) - slopes.highest(water_line)}
      - when: structure == "water_dam"
        open:
          de: Ein wasserbelasteter Damm braucht seine Sickerlinie mit dem Stauspiegel.
          en: A dam that holds water needs its seepage line with the impounded level.
        missing: [water_line]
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

  - title: {de: Die Böschung hat Zugglieder, en: The slope has tension members}
    source: statics
    defines: is_reinforced
    unit: flag
    any: yes
    over: reinforcement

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
