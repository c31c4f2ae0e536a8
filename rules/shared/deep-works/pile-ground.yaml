format: 2
element: pile
clauses:
  - title: {de: "Geben Sie entweder „diameter“ oder „side“ an.", en: "Give either “diameter” or “side”."}
    source: statics
    refusal: round_and_square
    input: side
    when: given(diameter) and given(side)

  - title: {de: Der Fuß kann nicht schmaler sein als der Schaft., en: The base cannot be narrower than the shaft.}
    source: statics
    refusal: base_narrower_than_shaft
    input: base_diameter
    when: base_diameter < D_s

  - title:
      de: "Der Pfahl endet über dem Gelände. Prüfen Sie „length“ und „head_depth“."
      en: "The pile ends above the ground. Check “length” and “head_depth”."
    source: statics
    refusal: toe_above_ground
    input: length
    when: t_toe <= 0 m

  - title: {de: Schaftdurchmesser oder Kantenlänge, en: Diameter or side of the shaft}
    source: statics
    defines: D_s
    unit: m
    cases:
      - {when: given(side), formula: side}
      - {formula: diameter}

  - title: {de: Umfang des Schafts, en: Perimeter of the shaft}
    source: statics
    defines: U_s
    unit: m
    cases:
      - {when: given(side), formula: 4 * side}
      - {formula: pi * diameter}

  - title: {de: Pfahlfußfläche, en: Area of the base}
    source: statics
    defines: A_b
    unit: m2
    first_of:
      - {when: given(base_diameter), formula: pi * base_diameter^2 / 4}
      - {when: given(side), formula: side^2}
      - {formula: pi * diameter^2 / 4}

  - title: {de: Pfahlfuß unter Gelände, en: Toe below ground}
    source: statics
    defines: t_toe
    symbol: t_F
    unit: m
    formula: head_depth + length * cos(inclination)

  - title: {de: Mantelfläche in der Schicht, en: Shaft area in the layer}
    source: statics
    defines: A_s_i
    symbol: A_s,i
    unit: m2
    formula: U_s * h_i / cos(inclination)

  - title: {de: Mantelreibung der Schicht, en: Shaft friction of the layer}
    source: statics
    defines: q_s_i
    symbol: q_s,k
    unit: kN/m2
    formula: pile_shaft_friction

  - title: {de: Spitzenwiderstand der Schicht, en: Base resistance of the layer}
    source: statics
    defines: q_b_i
    symbol: q_b,k,i
    unit: kN/m2
    formula: pile_base_resistance

  - title: {de: Eine Schicht am Pfahl hat negative Mantelreibung, en: A layer along the pile has negative skin friction}
    source: statics
    defines: has_settling_layer
    unit: flag
    any: known(negative_skin_friction > 0 kN/m2)
    over: layers
    where: bottom > head_depth and not known(layer_top >= t_toe)

  - title: {de: Negative Mantelreibung wirkt, en: Negative skin friction acts}
    source: statics
    defines: has_drag
    unit: flag
    first_of:
      - {when: given(drag_force), formula: drag_force > 0 kN}
      - {when: given(neutral_depth), formula: neutral_depth > head_depth}
      - {formula: known(has_settling_layer)}

  - title: {de: Unterkante der sich setzenden Schichten, en: Bottom of the settling layers}
    source: statics
    defines: t_settling
    symbol: t_n
    unit: m
    first_of:
      - {when: given(neutral_depth), formula: neutral_depth}
      - when: known(has_settling_layer)
        maximum: bottom
        over: layers
        where: known(negative_skin_friction > 0 kN/m2) and layer_top < t_toe
        assumption:
          de: Der neutrale Punkt liegt an der Unterkante der tiefsten Schicht mit negativer Mantelreibung.
          en: The neutral point lies at the bottom of the lowest layer with negative skin friction.
      - {formula: neutral_depth}

  - title: {de: Beginn der tragenden Mantelfläche, en: Top of the bearing shaft}
    source: statics
    defines: t_bearing
    symbol: t_0
    unit: m
    cases:
      - {label: {de: unter dem neutralen Punkt, en: below the neutral point}, when: has_drag, formula: "min(max(t_settling, head_depth), t_toe)"}
      - {formula: head_depth}

  - title: {de: Kraft aus negativer Mantelreibung, en: Force from negative skin friction}
    source: statics
    defines: F_n_k
    show: step
    symbol: F_n,k
    unit: kN
    first_of:
      - {when: not has_drag, formula: 0 kN}
      - {when: given(drag_force), formula: drag_force}
      - {sum: negative_skin_friction * A_s_i, over: layers, between: [head_depth, t_bearing]}

  - title: {de: Mantelwiderstand aus den Schichtwerten, en: Shaft resistance from the layers' values}
    source: statics
    defines: R_s_layers
    show: step
    symbol: R_s
    unit: kN
    sum: q_s_i * A_s_i
    over: layers
    between: [t_bearing, t_toe]
    examples:
      - profile: {layers: [{bottom: 3 m, pile_shaft_friction: 20 kN/m2}, {bottom: 20 m, pile_shaft_friction: 100 kN/m2}]}
        element: {side: 0.3 m, length: 10 m, head_depth: 1 m}
        expect: {R_s_layers: 1008 kN}
        origin: 1.2 · (2 · 20 + 8 · 100)

  - title: {de: Fußwiderstand aus dem Schichtwert, en: Base resistance from the layer's value}
    source: statics
    defines: R_b_layers
    show: step
    symbol: R_b
    unit: kN
    formula: q_b_toe * A_b

  - title: {de: Spitzenwiderstand am Pfahlfuß, en: Base resistance at the toe}
    source: statics
    defines: q_b_toe
    symbol: q_b,F
    unit: kN/m2
    at_depth: t_toe
    formula: q_b_i

  - title: {de: Durchmesser oder Kantenlänge des Fußes, en: Diameter or side of the base}
    source: statics
    defines: D_toe
    symbol: D_F
    unit: m
    cases:
      - {when: given(base_diameter), formula: base_diameter}
      - {formula: D_s}

  - title: {de: Sackung oder weiche Schichten können maßgebend sein, en: Collapse or soft layers may govern}
    note: {de: Die Linie des Einzelpfahls enthält keine Setzung tieferer Schichten., en: The single pile's line holds no settlement of deeper layers.}
    source: statics
    defines: settles_further
    replaces: yes
    unit: flag
    formula: known(collapsible_soil) or (has_compression and known(t_soft_ground > t_toe))

  - title: {de: Gebohrter Pfahl im Geltungsbereich von EN 14199, en: Drilled pile within the scope of EN 14199}
    note: {de: "Die Grenze von 0,30 m ist die, die andere aus EN 14199 zitieren.", en: The bound of 0.30 m is the one that others quote from EN 14199.}
    source: reading
    defines: is_thin_and_drilled
    unit: flag
    formula: diameter < 0.30 m and not known(pile_type == "driven")
    examples:
      - {element: {type: bored, diameter: 0.29 m}, expect: {is_micropile: yes}}
      - {element: {type: bored, diameter: 0.30 m}, expect: {is_micropile: no}}
      - {element: {type: driven, diameter: 0.17 m}, expect: {is_micropile: no}}

  - title: {de: Mikropfahl, en: Micropile}
    source: statics
    defines: is_micropile
    unit: flag
    first_of:
      - when: given(diameter) and not known(pile_type == "micropile") and is_thin_and_drilled
        formula: yes
        assumption:
          de: "Ein Pfahl unter 0,30 m Durchmesser ist ein Mikropfahl, wenn er nicht als Verdrängungspfahl angegeben ist."
          en: A pile below 0.30 m in diameter is a micropile unless it is stated to be a displacement pile.
      - {when: given(pile_type), formula: pile_type == "micropile"}
      - when: known(grouted)
        formula: yes
        assumption: {de: Ein verpresster Pfahl ohne angegebene Pfahlart ist ein Mikropfahl., en: A grouted pile of no stated type is a micropile.}
      - formula: no
        assumption: {de: Der Pfahl ist kein Mikropfahl., en: The pile is not a micropile.}
