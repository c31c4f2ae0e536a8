format: 2
# A neighbouring area is treated with the footing's own influence values, with its dimensions put in.
element: footing
clauses:
  - title: {de: Nachbarfundament, en: Neighbouring footing}
    source: statics
    axis: neighbour
    others:
      where: given(position)
      take:
        x_other: x_F
        y_other: y_F
        omega_other: omega_F
        shape_other: shape
        b_other: b_x
        l_other: l_plan
        other_has_ends: has_ends
        other_roundness: roundness
        other_extent: l_extent
        r_other: inner_radius
        t_other: depth
        p_other: p_net

  - title: {de: Andere Fundamente haben eine Lage, en: Other footings have a position}
    source: statics
    defines: others_are_placed
    unit: flag
    any: yes
    over: neighbour
  - title: {de: Nachbarlasten sind angegeben, en: Neighbouring loads are given}
    source: statics
    defines: has_neighbouring_loads
    unit: flag
    any: yes
    over: neighbouring_loads

  - title: {de: Es gibt Nachbarfundamente, en: There are neighbouring footings}
    source: statics
    defines: has_neighbouring_footings
    unit: flag
    formula: given(position) and others_are_placed

  - title: {de: Es gibt Nachbarfundamente oder Nachbarlasten, en: There are neighbouring footings or loads}
    source: statics
    defines: has_neighbours
    unit: flag
    formula: has_neighbouring_footings or has_neighbouring_loads

  - {title: {de: Nachbarn werden mitgerechnet, en: Neighbours are counted}, source: statics, defines: with_neighbours, unit: flag, formula: has_neighbours}

  - title:
      de: Andere Fundamente haben eine Lage („position“), dieses nicht. Es ist ohne gegenseitige Beeinflussung gerechnet.
      en: Other footings have a “position” and this one has none. It is calculated without mutual influence.
    source: statics
    remark: not_placed
    when: others_are_placed and not given(position)

  - title: {de: Viertel der Sohle, en: Quarter of the base}
    note:
      de: Für die mittlere Setzung wirken Nachbarn mit ihrem Mittel unter den vier spiegelbildlichen Punkten.
      en: For the mean settlement, neighbours act with their mean under the four mirrored points.
    source: statics
    axis: mirror
    alternatives:
      - {word: same, label: {de: "+x, +y", en: "+x, +y"}}
      - {word: across, label: {de: "−x, +y", en: "−x, +y"}, when: not at_one_point and x_P != 0 m}
      - {word: along, label: {de: "+x, −y", en: "+x, −y"}, when: not at_one_point and y_P != 0 m}
      - {word: opposite, label: {de: "−x, −y", en: "−x, −y"}, when: not at_one_point and x_P != 0 m and y_P != 0 m}

  - title: {de: x des gespiegelten Punkts, en: x of the mirrored point}
    source: statics
    defines: x_mirrored
    symbol: x
    unit: m
    cases: [{when: 'mirror in ("same", "along")', formula: x_P}, {formula: -x_P}]

  - title: {de: y des gespiegelten Punkts, en: y of the mirrored point}
    source: statics
    defines: y_mirrored
    symbol: y
    unit: m
    cases: [{when: 'mirror in ("same", "across")', formula: y_P}, {formula: -y_P}]

  - title: {de: Spannung aus Nachbarlasten, en: Stress from the neighbours}
    source: statics
    defines: sigma_z_N
    unit: kN/m2
    mean: sigma_z_footings + sigma_z_loads
    over: mirror

  - title: {de: Spannung aus den Nachbarfundamenten, en: Stress from the neighbouring footings}
    source: statics
    defines: sigma_z_footings
    symbol: Σσ_z,F
    unit: kN/m2
    cases:
      - {when: has_neighbouring_footings, sum: sigma_z_footing, over: neighbour}
      - {formula: 0 kN/m2}

  - title: {de: Abstand des Punkts vom Nachbarfundament in x, en: Distance of the point from the neighbouring footing in x}
    source: statics
    defines: dx_other
    symbol: Δx
    unit: m
    formula: x_F - x_other + x_mirrored * cos(omega_F) - y_mirrored * sin(omega_F)

  - title: {de: Abstand des Punkts vom Nachbarfundament in y, en: Distance of the point from the neighbouring footing in y}
    source: statics
    defines: dy_other
    symbol: Δy
    unit: m
    formula: y_F - y_other + x_mirrored * sin(omega_F) + y_mirrored * cos(omega_F)

  - title: {de: Spannung aus einem Nachbarfundament, en: Stress from one neighbouring footing}
    note: {de: Sein Sohldruck ist gleichmäßig verteilt., en: Its pressure is spread evenly.}
    source: statics
    defines: sigma_z_footing
    symbol: σ_z,F
    unit: kN/m2
    using:
      shape: shape_other
      b_x: b_other
      b_y: l_other
      l_plan: l_other
      has_ends: other_has_ends
      inner_radius: r_other
      p_net: p_other
      x_P: dx_other * cos(omega_other) + dy_other * sin(omega_other)
      y_P: dy_other * cos(omega_other) - dx_other * sin(omega_other)
      z: t - t_other
    formula: sigma_z_area

  - title: {de: Spannung aus einer Nachbarfläche, en: Stress from a neighbouring area}
    source: statics
    defines: sigma_z_area
    symbol: "σ_z,A"
    unit: kN/m2
    formula: p_net * i_z

  # For a loaded area, whose own influence value is the polygon's.
  - {title: {de: Einflusswert einer Nachbarfläche, en: Influence value of a neighbouring area}, source: statics, defines: i_z_regular, same_as: settlement/i_z}

  - title: {de: Spannung aus den Nachbarlasten, en: Stress from the neighbouring loads}
    source: statics
    defines: sigma_z_loads
    symbol: Σσ_z,L
    unit: kN/m2
    sum: sigma_z_load
    over: neighbouring_loads

  - title: {de: Abstand des Punkts von der Nachbarlast längs ihrer Breite, en: Distance of the point from the load along its width}
    source: statics
    defines: dx_load
    symbol: Δx
    unit: m
    formula: (x_mirrored - load_x) * cos(load_rotation) + (y_mirrored - load_y) * sin(load_rotation)

  - title: {de: Abstand des Punkts von der Nachbarlast längs ihrer Länge, en: Distance of the point from the load along its length}
    source: statics
    defines: dy_load
    symbol: Δy
    unit: m
    formula: (y_mirrored - load_y) * cos(load_rotation) - (x_mirrored - load_x) * sin(load_rotation)

  - title: {de: Breite der Nachbarfläche, en: Width of the neighbouring area}
    source: statics
    defines: b_load
    symbol: b_N
    unit: m
    cases: [{when: 'load_shape in ("circle", "ring")', formula: load_diameter}, {formula: load_width}]

  - title: {de: Länge der Nachbarfläche, en: Length of the neighbouring area}
    source: statics
    defines: l_load
    symbol: l_N
    unit: m
    cases: [{when: load_shape == "rectangle", formula: load_length}, {formula: b_load}]

  - title: {de: Innenradius der Nachbarfläche, en: Inner radius of the neighbouring area}
    source: statics
    defines: r_load
    symbol: r_i,N
    unit: m
    cases: [{when: load_shape == "ring", formula: load_inner_diameter / 2}, {formula: 0 m}]

  - {title: {de: Entlastungen werden abgezogen, en: Unloading is deducted}, source: statics, defines: relief_counts, unit: flag, formula: yes}

  - title: {de: Mittlere Flächenlast, en: Mean pressure}
    source: statics
    defines: p_neighbour
    symbol: p_m
    unit: kN/m2
    first_of:
      - {when: given(load_end_pressure), formula: (load_pressure + load_end_pressure) / 2}
      - {when: load_pressure >= 0 kN/m2 or relief_counts, formula: load_pressure}
      - {formula: 0 kN/m2}

  - title: {de: Spannung aus einer Nachbarlast, en: Stress from one neighbouring load}
    source: statics
    defines: sigma_z_load
    symbol: σ_z,L
    unit: kN/m2
    first_of:
      - {label: {de: Die Last greift tiefer an, en: the load acts deeper}, when: t < load_depth, formula: 0 kN/m2}
      - when: load_depth >= depth and ((load_shape == "point" and dx_load == 0 m and dy_load == 0 m) or (load_shape == "line" and dx_load == 0 m))
        open:
          de: Genau unter einer Einzel- oder Linienlast ist die Spannung unendlich. Geben Sie die Last als Fläche an.
          en: Right under a point or line load the stress is infinite. Give the load as an area.
      - {when: load_shape == "point", formula: "halfspace.point(load_force, sqrt(dx_load^2 + dy_load^2), t - load_depth)"}
      - {when: load_shape == "line", formula: "halfspace.line(load_per_length, dx_load, t - load_depth)"}
      - {when: load_shape == "polygon", formula: "p_neighbour * polygon.vertical(load_outline, x_mirrored, y_mirrored, t - load_depth)"}
      - {when: load_shape == "unlimited", formula: p_neighbour}
      - using:
          {shape: load_shape, has_ends: load_shape == "rectangle", b_x: b_load, b_y: l_load, l_plan: l_load, inner_radius: r_load,
           p_net: p_neighbour, x_P: dx_load, y_P: dy_load, z: t - load_depth}
        cases:
          - label: {de: Dreiecks- oder Trapezlast, en: triangular or trapezoidal load}
            when: given(load_end_pressure)
            formula: p_net * i_z + (load_end_pressure - p_net) * i_M_b
          - {formula: sigma_z_area}

  - title: {de: Eine Nachbarlast hat Angaben einer anderen Form, en: A neighbouring load has entries of another shape}
    source: statics
    defines: has_mismatched_load
    unit: flag
    any: >-
      (given(load_force) and load_shape != "point") or (given(load_per_length) and load_shape != "line")
      or (given(load_pressure) and load_shape in ("point", "line"))
      or (given(load_end_pressure) and (load_shape in ("point", "line", "polygon", "unlimited") or load_pressure < 0 kN/m2))
      or (given(load_width) and load_shape not in ("rectangle", "strip")) or (given(load_length) and load_shape != "rectangle")
      or (given(load_diameter) and load_shape not in ("circle", "ring"))
      or (given(load_inner_diameter) and (load_shape != "ring" or load_inner_diameter >= load_diameter))
      or (given(load_outline) and load_shape != "polygon")
      or (load_shape == "polygon" and (given(load_x) or load_y != 0 m or load_rotation != 0°))
    over: neighbouring_loads

  - title:
      de: >-
        Eine Nachbarlast hat Angaben, die nicht zu ihrer Form passen. Es gehören zu „point“: force; „line“: line_load;
        „rectangle“: pressure, width, length; „strip“: pressure, width; „circle“: pressure, diameter; „ring“: dazu ein kleinerer
        inner_diameter; „polygon“: pressure und outline, ohne x, y und rotation; „unlimited“: pressure.
      en: >-
        A neighbouring load has entries that do not fit its shape. “point” takes force; “line”: line_load; “rectangle”: pressure,
        width, length; “strip”: pressure, width; “circle”: pressure, diameter; “ring”: also a smaller inner_diameter; “polygon”:
        pressure and outline, with no x, y or rotation; “unlimited”: pressure.
    source: statics
    refusal: mismatched_load
    input: neighbouring_loads
    when: has_mismatched_load

  - title: {de: Ein Vieleck umschließt keine Fläche, en: A polygon encloses no area}
    source: statics
    defines: has_broken_outline
    unit: flag
    any: polygon.area(load_outline) == 0 m2
    over: neighbouring_loads

  - title:
      de: Der Umriss einer Nachbarlast schneidet sich selbst oder hat keine Fläche. Geben Sie die Eckpunkte der Reihe nach an.
      en: The outline of a neighbouring load crosses itself or has no area. List the corners in their order.
    source: statics
    refusal: broken_outline
    input: neighbouring_loads
    when: has_broken_outline
