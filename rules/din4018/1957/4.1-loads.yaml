format: 2
element: raft
clauses:
  - title: {de: Kombination, en: Combination}
    note:
      de: Die ständigen Lasten wirken immer. Jede veränderliche Einwirkung kann fehlen, und jede vorhandene kann Leiteinwirkung sein.
      en: The permanent loads always act. Each variable action may be absent, and each present one may lead.
    source: statics
    axis: combination
    combine: {over: variable_actions, optional: yes}

  - title: {de: Erhöhung der veränderlichen Lasten, en: Raise of the variable loads}
    source: statics
    defines: variable_raise
    symbol: η_Q
    formula: 1

  - title: {de: Begleiteinwirkungen sind abgemindert, en: Accompanying actions are reduced}
    source: statics
    defines: with_psi
    unit: flag
    formula: no

  - title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    source: statics
    defines: action_share
    symbol: f_Q
    first_of:
      - {label: {de: wirkt nicht, en: absent}, when: not present, formula: 0}
      - {label: {de: Begleiteinwirkung, en: accompanying}, when: with_psi and not leading, formula: psi0 * variable_raise}
      - {label: {de: wirkt voll, en: acts in full}, formula: variable_raise}

  - title: {de: Faktor der Last, en: Factor of the load}
    source: statics
    defines: load_factor
    symbol: f
    cases:
      - {label: {de: ständig, en: permanent}, when: load_case == 0, formula: 1}
      - {label: {de: allein untersucht, en: tried alone}, when: load_case != 0 and load_case == tried_case, formula: 1}
      - {label: {de: veränderlich, en: variable}, sum: action_share, over: variable_actions, where: action_case == load_case}

  - title: {de: Einwirkungen mit dem Lastfall der Last, en: Actions with the load's load case}
    source: statics
    defines: matching_actions
    symbol: n_LF
    sum: 1
    over: variable_actions
    where: action_case == load_case

  - title: {de: Ein Lastfall ist nicht eindeutig erklärt, en: A load case is not declared exactly once}
    source: statics
    defines: has_undeclared_case
    unit: flag
    any: load_case != 0 and matching_actions != 1
    over: loads

  - title:
      de: Jeder „load_case“ einer Last muss genau einmal unter „variable_actions“ stehen. Ständige Lasten haben keinen.
      en: Each “load_case” of a load must stand exactly once under “variable_actions”. Permanent loads have none.
    source: statics
    refusal: undeclared_load_case
    input: loads
    when: has_undeclared_case

  - title: {de: Eine Last passt nicht zur Form, en: A load does not suit the shape}
    source: statics
    defines: has_load_across_beam
    unit: flag
    any: load_width > 0 m or M_b != 0 or y != width / 2
    over: loads

  - title:
      de: "Lasten auf einem Balken wirken in seiner Achse und über seine ganze Breite. Entfernen Sie „y“, „width“ und „M_b“, oder wählen Sie „shape: slab“."
      en: "Loads on a beam act on its axis and over its whole width. Remove “y”, “width” and “M_b”, or choose “shape: slab”."
    source: statics
    refusal: load_across_beam
    input: loads
    when: shape == "beam" and has_load_across_beam

  - title: {de: Eine verteilte Last ist unvollständig beschrieben, en: A distributed load is not fully described}
    source: statics
    defines: has_shapeless_load
    unit: flag
    any: >-
      (area_load != 0 and (V != 0 or line_load != 0)) or (line_load != 0 and V != 0)
      or (shape == "slab" and line_load != 0 and load_length == load_width)
      or (shape == "slab" and area_load != 0 and min(load_length, load_width) == 0 and max(load_length, load_width) > 0 m)
    over: loads

  - title:
      de: >-
        Eine Last hat nur eines von „V“, „line_load“ und „area_load“. Auf einer Platte braucht eine Linienlast „length“
        oder „width“ als ihre größere Seite, eine Flächenlast beide oder keines.
      en: >-
        A load has only one of “V”, “line_load” and “area_load”. On a slab a line load needs “length” or “width” as its
        greater side, and an area load both or neither.
    source: statics
    refusal: shapeless_load
    input: loads
    when: has_shapeless_load

  - title: {de: Länge der Lastfläche, en: Length of the loaded area}
    source: statics
    defines: l_i
    unit: m
    cases:
      - label: {de: ganze Länge, en: whole length}
        when: load_length == 0 and (area_load != 0 or (shape == "beam" and line_load != 0))
        formula: length
      - formula: load_length

  - title: {de: Breite der Lastfläche, en: Width of the loaded area}
    source: statics
    defines: b_i
    unit: m
    cases:
      - {label: {de: ganze Breite, en: whole width}, when: shape == "beam" or (load_width == 0 and area_load != 0), formula: width}
      - formula: load_width

  - title: {de: Die Last wirkt nur waagerecht, en: The load acts only horizontally}
    source: statics
    defines: only_pushes
    unit: flag
    formula: V_i == 0 kN and M_l == 0 kNm and M_b == 0 kNm

  - title: {de: Lastmitte in Längsrichtung, en: Centre of the load along the length}
    source: statics
    defines: x_i
    unit: m
    cases:
      - {when: (l_i == length or only_pushes) and not given(x), formula: length / 2}
      - formula: x

  - title: {de: Lastmitte in Breitenrichtung, en: Centre of the load along the width}
    source: statics
    defines: y_i
    unit: m
    cases:
      - {when: shape == "beam" or ((b_i == width or only_pushes) and not given(y)), formula: width / 2}
      - formula: y

  - title: {de: Resultierende der Last, en: Resultant of the load}
    source: statics
    defines: V_i
    unit: kN
    first_of:
      - {when: area_load != 0, formula: area_load * l_i * b_i}
      - {when: line_load != 0 and shape == "beam", formula: line_load * l_i}
      - {when: line_load != 0, formula: "line_load * max(l_i, b_i)"}
      - formula: V
    examples:
      - element: {shape: slab, length: 10 m, width: 6 m, loads: [{area_load: 5 kN/m2}]}
        expect: {V_i: 300 kN, x_i: 5 m, y_i: 3 m}
        origin: 5 · 10 · 6
      - element: {shape: slab, length: 10 m, width: 6 m, loads: [{x: 1 m, y: 3 m, length: 0.3 m, width: 4 m, line_load: 80 kN/m}]}
        expect: {V_i: 320 kN}
        origin: 80 · 4

  - title: {de: Eigengewicht je Fläche, en: Self-weight per area}
    source: statics
    defines: g_F
    unit: kN/m2
    cases:
      - {when: self_weight, formula: gamma_B * thickness}
      - {label: {de: nicht angesetzt, en: not counted}, when: not self_weight, formula: 0 kN/m2}

  - title:
      de: Der höchste Grundwasserstand kann nicht tiefer liegen als der des Profils, der niedrigste nicht höher. Tiefen zählen vom Gelände nach unten.
      en: The highest water table cannot lie below that of the profile, nor the lowest above it. Depths count down from the ground.
    source: statics
    refusal: water_tables_out_of_order
    input: highest_water_table
    when: highest_water_table > water_table or lowest_water_table < water_table or highest_water_table > lowest_water_table

  - title: {de: Höchster Wasserstand, en: Highest water level}
    source: statics
    defines: t_w_top
    symbol: t_w,max
    unit: m
    first_of:
      - {when: given(highest_water_table) and given(t_w_highest), formula: "min(highest_water_table, t_w_highest)"}
      - {label: &own {de: der Gründung, en: the raft's}, when: given(highest_water_table), formula: highest_water_table}
      - {label: &profile {de: des Profils, en: the profile's}, when: given(t_w_highest), formula: t_w_highest}
      - {formula: water_table}

  - title: {de: Niedrigster Wasserstand, en: Lowest water level}
    source: statics
    defines: t_w_bottom
    symbol: t_w,min
    unit: m
    first_of:
      - {when: given(lowest_water_table) and given(t_w_lowest), formula: "max(lowest_water_table, t_w_lowest)"}
      - {label: *own, when: given(lowest_water_table), formula: lowest_water_table}
      - {label: *profile, when: given(t_w_lowest), formula: t_w_lowest}
      - {formula: water_table}

  - clause: "4.2"
    title: {de: Sohlwasserdruck beim höchsten Wasserstand, en: Water pressure at the highest level}
    source: text
    defines: w_max
    unit: kN/m2
    first_of:
      - when: not given(profile_bottom) and not given(lowest_water_table) and not given(highest_water_table)
        formula: 0 kN/m2
        assumption: {de: Ohne Baugrundprofil ist kein Sohlwasserdruck angesetzt., en: "Without a profile, no water pressure is applied."}
      - {label: {de: kein Grundwasser, en: no groundwater}, when: t_w_top == infinity, formula: 0 kN/m2}
      - formula: gamma_w * max(depth - t_w_top, 0 m)
    examples:
      - {profile: {water_table: 1 m}, given: {depth: 3.5 m}, expect: {w_max: 25 kN/m2, w_min: 25 kN/m2}, origin: 10 · 2.5}
      - {given: {depth: 3.5 m}, expect: {w_max: open}, origin: A profile without a water table}

  - clause: "4.2"
    title: {de: Sohlwasserdruck beim niedrigsten Wasserstand, en: Water pressure at the lowest level}
    source: text
    defines: w_min
    unit: kN/m2
    first_of:
      - {when: w_max == 0, formula: 0 kN/m2}
      - formula: gamma_w * (depth - min(t_w_bottom, depth))

  - clause: "4.2"
    title: {de: Wasserstand, en: Water level}
    source: text
    axis: water
    alternatives:
      - {word: low, label: {de: niedrigster Wasserstand, en: lowest water}}
      - {word: high, label: {de: höchster Wasserstand, en: highest water}, when: w_max > w_min or known(t_w_top < t_w_bottom)}

  - clause: "4.2"
    title: {de: Sohlwasserdruck, en: Water pressure on the base}
    source: text
    defines: w
    unit: kN/m2
    cases:
      - {when: water == "low", formula: w_min}
      - {when: water == "high", formula: w_max}

  - title: {de: Sohlfläche, en: Area of the base}
    source: statics
    defines: A
    unit: m2
    formula: length * width

  - title: {de: Summe der aufgebrachten Lasten, en: Sum of the applied loads}
    source: statics
    defines: V_sum
    symbol: ΣV
    unit: kN
    sum: load_factor * V_i
    over: loads

  - title: {de: Wirksame Last in der Sohle, en: Effective load in the base}
    source: statics
    defines: V_k
    unit: kN
    formula: V_sum + (g_F - w) * A

  - title: {de: Last in der Sohle unter Volllast, en: Load in the base under all loads}
    source: statics
    defines: V_full
    symbol: V_voll
    unit: kN
    formula: V_k
    using: {load_factor: 1, w: w_min}

  - title: {de: Moment um die Mitte in Längsrichtung, en: Moment about the centre along the length}
    source: statics
    defines: M_l_k
    unit: kNm
    sum: load_factor * (M_l + M_H_l + V_i * (x_i - length / 2))
    over: loads

  - title: {de: Moment um die Mitte in Breitenrichtung, en: Moment about the centre along the width}
    source: statics
    defines: M_b_k
    unit: kNm
    sum: load_factor * (M_b + M_H_b + V_i * (y_i - width / 2))
    over: loads

  - title: {de: Moment der waagerechten Kraft in Längsrichtung, en: Moment of the horizontal force along the length}
    source: statics
    defines: M_H_l
    symbol: M_H,l
    unit: kNm
    cases: [{when: load_H_l == 0 kN, formula: 0 kNm}, {formula: load_H_l * thickness}]

  - title: {de: Moment der waagerechten Kraft in Breitenrichtung, en: Moment of the horizontal force along the width}
    source: statics
    defines: M_H_b
    symbol: M_H,b
    unit: kNm
    cases: [{when: load_H_b == 0 kN, formula: 0 kNm}, {formula: load_H_b * thickness}]

  - title: {de: Eine Last wirkt waagerecht, en: A load acts horizontally}
    source: statics
    defines: has_horizontal_load
    unit: flag
    any: load_H_l != 0 kN or load_H_b != 0 kN
    over: loads

  - title:
      de: Das Moment waagerechter Lasten um die Sohle (H mal Dicke) zählt für die Ausmitte, aber nicht für Sohldruckverteilung und Schnittgrößen.
      en: The moment of horizontal loads about the base (H times thickness) counts for the eccentricity, but not for pressure distribution and section forces.
    source: statics
    remark: horizontal_moment_left_out
    when: has_horizontal_load
