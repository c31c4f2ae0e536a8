format: 2
# Which table a layer reads. Values typed from the ground report go first.
element: pile
clauses:
  - title: {de: Tabellen der Pfahlart, en: Tables of the type of pile}
    note:
      de: "Der Bereich der Bohrpfahldurchmesser von 0,30 m bis 3,0 m ist nicht belegt. Schneckenbohrpfähle zählen als Bohrpfähle."
      en: "The range of diameters of bored piles, 0.30 m to 3.0 m, is not confirmed. CFA piles count as bored piles."
    source: reading
    defines: pile_system
    words:
      bored: {de: Bohrpfahl, en: bored pile}
      driven: {de: Fertigrammpfahl, en: driven precast pile}
      micropile: {de: verpresster Mikropfahl, en: grouted micropile}
    first_of:
      - {when: is_micropile and D_s <= 0.30 m and not known(not grouted), formula: '"micropile"'}
      - {when: pile_type == "driven", formula: '"driven"'}
      - {when: not is_micropile and not given(side) and 0.30 m <= diameter <= 3.0 m, formula: '"bored"'}
      - open:
          de: "Die Erfahrungswerte gelten für runde Bohrpfähle von 0,30 m bis 3,0 m und verpresste Mikropfähle bis 0,30 m. Geben Sie eigene Werte an."
          en: "The empirical values hold for round bored piles of 0.30 m to 3.0 m and grouted micropiles up to 0.30 m. Give values of your own."
        missing: [pile_shaft_friction, pile_base_resistance]

  - title: {de: Die Schicht hat einen Eingangswert der Tabellen, en: The layer has a value to enter the tables with}
    source: statics
    defines: has_table_entry
    unit: flag
    formula: given(q_c) or given(undrained_strength)

  - title: {de: Tabellen der Bodenart, en: Tables of the kind of soil}
    source: secondary
    defines: table_soil
    words:
      sand: {de: nichtbindig, en: non-cohesive}
      clay: {de: bindig, en: cohesive}
      weak: {de: nicht tragfähig, en: not bearing}
    first_of:
      - {label: {de: weich oder organisch, en: soft or organic}, when: is_soft_ground, formula: '"weak"'}
      - {when: is_fine_soil and given(undrained_strength), formula: '"clay"'}
      - {when: q_c < 7.5 MN/m2, formula: '"weak"'}
      - {when: is_fine_soil, formula: '"clay"'}
      - when: known(group in ("rock", "A"))
        open: {de: Für Fels und Auffüllungen sind keine Erfahrungswerte hinterlegt., en: No empirical values are held for rock and fill.}
        missing: [pile_shaft_friction, pile_base_resistance]
      - {when: given(group), formula: '"sand"'}
      - formula: '"sand"'
        assumption:
          de: "Eine Schicht ohne Bodengruppe mit q_c ≥ 7,5 MN/m² ist nichtbindig."
          en: A layer with no soil group and q_c ≥ 7.5 MN/m² is non-cohesive.

  - title: {de: Mantelreibung aus Erfahrungswerten, en: Shaft friction from empirical values}
    source: secondary
    defines: q_s_table
    symbol: q_s,k
    unit: kN/m2
    first_of:
      - when: table_soil == "weak" or (table_soil == "clay" and undrained_strength < 60 kN/m2)
        formula: 0 kN/m2
        assumption:
          de: "Weicher Boden und Boden unter der ersten Spalte der Tabellen (q_c = 7,5 MN/m², c_u = 60 kN/m²) trägt nur mit eigener „pile_shaft_friction“."
          en: Soft soil, and soil below the tables' first column (q_c = 7.5 MN/m², c_u = 60 kN/m²), bears only with a “pile_shaft_friction” of its own.
      - {when: pile_system == "micropile" and table_soil == "clay", formula: q_s_micro_clay}
      - {when: pile_system == "micropile", formula: q_s_micro_sand}
      - when: table_soil == "clay"
        open:
          de: Die Erfahrungswerte der Mantelreibung in bindigem Boden sind für diese Pfahlart nicht belegt. Geben Sie den Wert des Baugrundgutachtens an.
          en: The empirical shaft friction in cohesive soil is not confirmed for this type of pile. Give the ground report's value.
        missing: [pile_shaft_friction]
      - {when: pile_system == "driven", formula: eta_s * q_s_driven_sand}
      - {formula: q_s_bored_sand}

  - title: {de: Abminderung eines aufgeweiteten Fußes, en: Reduction for an enlarged base}
    source: secondary
    defines: eta_enlarged
    symbol: η_F
    cases:
      - {when: D_toe > D_s, formula: 0.75}
      - {when: D_toe <= D_s, formula: 1}

  - title: {de: Spitzenwiderstand aus Erfahrungswerten, en: Base resistance from empirical values}
    source: secondary
    defines: q_b_table
    symbol: q_b,k
    unit: kN/m2
    first_of:
      - when: table_soil == "weak" or (table_soil == "clay" and undrained_strength < 100 kN/m2)
        formula: 0 kN/m2
      - {label: {de: bei Mikropfählen nicht angesetzt, en: not counted for micropiles}, when: pile_system == "micropile", formula: 0 kN/m2}
      - {when: pile_system == "driven" and table_soil == "clay", formula: eta_b * q_b_driven_clay}
      - {when: pile_system == "driven", formula: eta_b * q_b_driven_sand}
      - {when: table_soil == "clay", formula: eta_enlarged * q_b_bored_clay}
      - {formula: eta_enlarged * q_b_bored_sand}

  - title: {de: Die Mantelreibung der Schicht stammt aus den Tabellen, en: The layer's shaft friction comes from the tables}
    source: statics
    defines: shaft_by_table
    unit: flag
    formula: not given(pile_shaft_friction) and not given(pile_base_resistance) and has_table_entry

  - title: {de: Der Spitzenwiderstand der Schicht stammt aus den Tabellen, en: The layer's base resistance comes from the tables}
    note:
      de: Nennt das Gutachten nur eine Mantelreibung, ist die Schicht nicht für den Fuß gedacht. In bindigem Boden ist sie aber immer anzugeben.
      en: Where the report gives only a shaft friction, the layer is not meant for the toe. In cohesive soil, though, that value must always be given.
    source: statics
    defines: base_by_table
    unit: flag
    formula: not given(pile_base_resistance) and has_table_entry and (not given(pile_shaft_friction) or is_fine_soil)

  - title: {de: Mantelreibung der Schicht, en: Shaft friction of the layer}
    source: statics
    defines: q_s_i
    replaces: yes
    symbol: q_s,k
    unit: kN/m2
    cases:
      - {label: {de: Erfahrungswert, en: empirical value}, when: shaft_by_table, formula: q_s_table}
      - {when: not shaft_by_table, formula: pile_shaft_friction}

  - title: {de: Spitzenwiderstand der Schicht, en: Base resistance of the layer}
    source: statics
    defines: q_b_i
    replaces: yes
    symbol: q_b,k,i
    unit: kN/m2
    cases:
      - {label: {de: Erfahrungswert, en: empirical value}, when: base_by_table, formula: q_b_table}
      - {when: not base_by_table, formula: pile_base_resistance}

  - title: {de: Der Spitzenwiderstand ist über den Fußbereich gemittelt, en: The base resistance is averaged around the toe}
    source: statics
    defines: base_is_averaged
    replaces: yes
    unit: flag
    at_depth: t_toe
    formula: base_by_table and not is_micropile

  - title: {de: Spitzenwiderstand der Schicht im Mittel, en: The layer's base resistance in the mean}
    source: statics
    defines: q_b_known
    symbol: q_b,k,i
    unit: kN/m2
    cases:
      - {when: known(q_b_i > 0 kN/m2), formula: q_b_i}
      - {label: {de: kein Spitzenwiderstand, en: no base resistance}, formula: 0 kN/m2}

  - title: {de: Mittlerer Spitzenwiderstand im Fußbereich, en: Mean base resistance around the toe}
    note:
      de: Der Bereich ist nicht belegt. Gemittelt ist von einem Durchmesser über dem Fuß bis vier darunter, und nie mehr angesetzt als am Fuß selbst.
      en: The zone is not confirmed. The mean runs from one diameter above the toe to four below it, and no more is counted than at the toe itself.
    source: reading
    defines: q_b_mean
    symbol: q_b,m
    unit: kN/m2
    mean: q_b_known
    over: layers
    between: ["max(t_toe - D_toe, 0 m)", "min(t_toe + h_toe_zone, profile_bottom)"]

  - title: {de: Spitzenwiderstand am Pfahlfuß, en: Base resistance at the toe}
    source: statics
    defines: q_b_toe
    replaces: yes
    symbol: q_b,F
    unit: kN/m2
    cases:
      - {when: base_is_averaged, at_depth: t_toe, formula: "min(q_b_i, q_b_mean)"}
      - {when: not base_is_averaged, at_depth: t_toe, formula: q_b_i}

  - title:
      de: >-
        Der Fuß steht in weichem Boden oder unter der ersten Spalte der Tabellen („cone_resistance“ 7,5 MN/m², „undrained_strength“
        100 kN/m²). Verlängern Sie den Pfahl, oder geben Sie „pile_base_resistance“ an.
      en: >-
        The toe stands in soft soil, or below the tables' first column (“cone_resistance” 7.5 MN/m², “undrained_strength” 100 kN/m²).
        Lengthen the pile, or give “pile_base_resistance”.
    source: secondary
    remark: toe_below_tables
    when: rests_on_base and base_is_averaged and q_b_toe == 0 kN/m2

  - title: {de: Eine Mantelreibung stammt aus den Tabellen, en: A shaft friction comes from the tables}
    source: statics
    defines: has_shaft_by_table
    unit: flag
    any: shaft_by_table
    over: layers
    between: [t_bearing, t_toe]

  - title: {de: Oberer Erfahrungswert der Mantelreibung, en: Upper empirical shaft friction}
    source: statics
    defines: q_s_upper
    symbol: q_s,o
    unit: kN/m2
    using: &upper {table_bound: '"upper"', eta_s: 1, eta_b: 1, q_c: "max(q_c, 7.5 MN/m2)"}
    formula: q_s_table

  - title: {de: Oberer Erfahrungswert des Spitzenwiderstands, en: Upper empirical base resistance}
    source: statics
    defines: q_b_upper
    symbol: q_b,o
    unit: kN/m2
    using: *upper
    formula: q_b_table

  - title: {de: Ein eingegebener Wert liegt über der Tabelle, en: A typed value lies above the table}
    source: statics
    defines: typed_above_table
    unit: flag
    any: >-
      has_table_entry and not is_soft_ground and not known(undrained_strength < 100 kN/m2)
      and ((given(pile_shaft_friction) and known(pile_shaft_friction > q_s_upper))
      or (rests_on_base and layer_top <= t_toe < bottom and given(pile_base_resistance) and known(pile_base_resistance > q_b_upper)))
    over: layers
    between: [t_bearing, t_toe + 1 mm]

  - title:
      de: Eine eingegebene Mantelreibung oder der Spitzenwiderstand liegt über dem oberen Erfahrungswert für q_c oder c_u der Schicht.
      en: A typed shaft friction or the base resistance lies above the upper empirical value for the layer's q_c or c_u.
    source: secondary
    remark: typed_above_table
    when: rests_on_layers and typed_above_table

  - title: {de: Widerstand mit den oberen Erfahrungswerten, en: Resistance with the upper empirical values}
    source: statics
    defines: R_upper
    symbol: R_o
    unit: kN
    using: {table_bound: '"upper"', eta_s: 1, eta_b: 1}
    formula: R_s_layers + R_b_layers

  - title:
      de: Die gemessenen Widerstände sind mehr als doppelt so groß wie die aus den Werten der Schichten. Prüfen Sie Einheit, Abmessungen und Profil.
      en: The measured resistances are more than twice those from the layers' values. Check the unit, the dimensions and the profile.
    source: statics
    remark: tests_above_ground
    when: given(load_tests) and given(length) and known(R_m_mean > 2 * R_upper)
