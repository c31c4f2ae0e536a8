format: 2
element: footing
clauses:
  - {title: {de: x des gesuchten Punkts, en: x of the point sought}, source: statics, defines: x_sought, symbol: x, unit: m, formula: 0 m}
  - {title: {de: y des gesuchten Punkts, en: y of the point sought}, source: statics, defines: y_sought, symbol: y, unit: m, formula: 0 m}

  - title: {de: Setzung eines Punkts der schlaffen Lastfläche oder neben ihr, en: Settlement of a point of the flexible area or beside it}
    note: {de: Gerechnet ist bis zur selben Tiefe wie für das Fundament., en: It is taken to the same depth as for the footing.}
    source: statics
    defines: s_flexible
    symbol: s_sch
    unit: cm
    using: {x_P: x_sought, y_P: y_sought, t_s: t_s, at_one_point: yes, with_neighbours: has_neighbours}
    cases:
      - {when: not has_inclined_boundaries, formula: s_P}
      - {when: has_inclined_boundaries, formula: s_P + s_inclined}

  - title: {de: Eine Schichtgrenze ist geneigt, en: A layer boundary is inclined}
    source: statics
    defines: has_inclined_boundaries
    unit: flag
    any: yes
    over: inclined_boundaries

  - title: {de: Die Schichtgrenze liegt unter dem Punkt tiefer um, en: The boundary lies deeper under the point by}
    source: statics
    defines: boundary_shift
    symbol: Δt_G
    unit: m
    formula: fall_b * x_P + fall_l * y_P

  - title: {de: "Bezogene Setzung, null in einer unzusammendrückbaren Schicht", en: "Strain, zero in an incompressible layer"}
    source: statics
    defines: epsilon_shifted
    symbol: ε
    unit: "%"
    using: {t: boundary_depth + boundary_shift / 2}
    first_of:
      - when: >-
          t <= depth or boundary_depth + boundary_shift < layer_top - 1 mm and layer_top < boundary_depth - 1 mm or boundary_depth
          + boundary_shift > bottom + 1 mm and bottom > boundary_depth + 1 mm
        open:
          de: Eine geneigte Schichtgrenze schneidet unter dem Punkt die Sohle oder eine andere Schichtgrenze.
          en: Under the point an inclined boundary cuts the base or another boundary.
      - {when: incompressible, formula: 0}
      - {formula: epsilon_z}

  - title: {de: Bezogene Setzung der oberen Schicht, en: Strain of the upper layer}
    source: statics
    defines: epsilon_upper
    symbol: ε_o
    unit: "%"
    at_depth: boundary_depth - 1 mm
    formula: epsilon_shifted
  - title: {de: Bezogene Setzung der unteren Schicht, en: Strain of the lower layer}
    source: statics
    defines: epsilon_lower
    symbol: ε_u
    unit: "%"
    at_depth: boundary_depth
    formula: epsilon_shifted

  - title: {de: Setzungsanteil aus geneigten Schichtgrenzen, en: Settlement from inclined boundaries}
    note:
      de: Wo die Grenze tiefer liegt, steht der obere Boden an der Stelle des unteren. Die Dehnungen gelten für die Mitte dieses Zwickels.
      en: Where the boundary lies deeper, the upper soil takes the place of the lower. The strains are those in the middle of that wedge.
    source: statics
    defines: s_inclined
    symbol: Δs_G
    unit: cm
    sum: (epsilon_upper - epsilon_lower) * boundary_shift
    over: inclined_boundaries
    where: boundary_shift != 0 m and min(boundary_depth, boundary_depth + boundary_shift) <= t_s

  - title: {de: In dieser Tiefe endet eine Schicht, en: A layer ends at this depth}
    source: statics
    defines: is_boundary
    unit: flag
    any: bottom == boundary_depth
    over: layers
  - title: {de: Eine geneigte Schichtgrenze fehlt im Profil, en: An inclined boundary is not in the profile}
    source: statics
    defines: has_stray_boundary
    unit: flag
    any: not is_boundary
    over: inclined_boundaries

  - title:
      de: Die Tiefe einer geneigten Schichtgrenze muss die Unterkante („bottom“) einer Schicht des Profils sein.
      en: The depth of an inclined boundary must be the “bottom” of a layer of the profile.
    source: statics
    refusal: stray_boundary
    input: inclined_boundaries
    when: has_stray_boundary

  - title: {de: Stützpunkt der Schiefstellung, en: Point of the tilt}
    source: statics
    axis: tilt_point
    alternatives:
      - {word: front, label: {de: "+", en: "+"}}
      - {word: back, label: {de: "−", en: "−"}}

  - title: {de: Seite des Stützpunkts, en: Side of the point}
    source: statics
    defines: tilt_side
    symbol: ±
    cases: [{when: tilt_point == "front", formula: 1}, {formula: -1}]

  - title: {de: Setzung im Schnitt in Breitenrichtung, en: Settlement in the section along the width}
    source: statics
    defines: s_section_b
    symbol: s_b
    unit: cm
    cases:
      - {when: y_section == 0 m, using: {y_sought: 0 m}, formula: s_flexible}
      - {label: {de: Mittel beider Schnitte, en: mean of both sections}, mean: s_either_y, over: tilt_point}

  - title: {de: Setzung im Schnitt in Längsrichtung, en: Settlement in the section along the length}
    source: statics
    defines: s_section_l
    symbol: s_l
    unit: cm
    cases:
      - {when: x_section == 0 m, using: {x_sought: 0 m}, formula: s_flexible}
      - {label: {de: Mittel beider Schnitte, en: mean of both sections}, mean: s_either_x, over: tilt_point}

  - title: {de: Setzung in einem der Schnitte in Breitenrichtung, en: Settlement in one of the sections along the width}
    source: statics
    defines: s_either_y
    symbol: s
    unit: cm
    using: {y_sought: tilt_side * y_section}
    formula: s_flexible
  - title: {de: Setzung in einem der Schnitte in Längsrichtung, en: Settlement in one of the sections along the length}
    source: statics
    defines: s_either_x
    symbol: s
    unit: cm
    using: {x_sought: tilt_side * x_section}
    formula: s_flexible
  - title: {de: Setzung des Stützpunkts bei +x, en: Settlement of the point at +x}
    source: statics
    defines: s_plus_b
    symbol: "s_b,1"
    unit: cm
    using: {x_sought: x_tilt}
    formula: s_section_b
  - title: {de: Setzung des Stützpunkts bei −x, en: Settlement of the point at −x}
    source: statics
    defines: s_minus_b
    symbol: "s_b,2"
    unit: cm
    using: {x_sought: -x_tilt}
    formula: s_section_b
  - title: {de: Setzung des Stützpunkts bei +y, en: Settlement of the point at +y}
    source: statics
    defines: s_plus_l
    symbol: "s_l,1"
    unit: cm
    using: {y_sought: y_tilt}
    formula: s_section_l
  - title: {de: Setzung des Stützpunkts bei −y, en: Settlement of the point at −y}
    source: statics
    defines: s_minus_l
    symbol: "s_l,2"
    unit: cm
    using: {y_sought: -y_tilt}
    formula: s_section_l

  - title: {de: Nachbarn oder geneigte Schichten wirken, en: Neighbours or inclined layers act}
    source: statics
    defines: ground_is_uneven
    unit: flag
    formula: has_neighbours or has_inclined_boundaries

  - title: {de: Schiefstellung in Breitenrichtung, en: Tilt along the width}
    source: statics
    defines: tilt_b
    show: step
    symbol: tan α_b
    unit: ‰
    cases:
      - {when: ground_is_uneven or M_b_lasting != 0 kNm, formula: (s_plus_b - s_minus_b) / (2 * x_tilt)}
      - {formula: 0}

  - title: {de: Schiefstellung in Längsrichtung, en: Tilt along the length}
    source: statics
    defines: tilt_l
    show: step
    symbol: tan α_l
    unit: ‰
    cases:
      - {when: (has_ends or is_round) and (ground_is_uneven or M_l_lasting != 0 kNm), formula: (s_plus_l - s_minus_l) / (2 * y_tilt)}
      - {formula: 0}

  - title: {de: Ein veränderliches Moment kann der Schiefstellung entgegenwirken, en: A variable moment may work against the tilt}
    source: statics
    defines: moment_may_right
    unit: flag
    formula: ground_is_uneven and (M_b_lasting_max != M_b_lasting_min or M_l_lasting_max != M_l_lasting_min)

  - title: {de: Schiefstellung längs der Breite mit der anderen Grenze des Moments, en: Tilt along the width with the moment's other bound}
    source: statics
    defines: tilt_b_other
    show: step
    symbol: "tan α_b,2"
    unit: ‰
    using: {M_b_lasting: M_b_lasting_max + M_b_lasting_min - M_b_lasting}
    formula: tilt_b

  - title: {de: Schiefstellung längs der Länge mit der anderen Grenze des Moments, en: Tilt along the length with the moment's other bound}
    source: statics
    defines: tilt_l_other
    show: step
    symbol: "tan α_l,2"
    unit: ‰
    using: {M_l_lasting: M_l_lasting_max + M_l_lasting_min - M_l_lasting}
    formula: tilt_l

  - title: {de: Die Schiefstellung wird berechnet, en: The tilt is computed}
    source: statics
    defines: tilt_is_sought
    unit: flag
    formula: given(tilt_limit) or ground_is_uneven

  - title: {de: Schiefstellung, en: Tilt}
    source: statics
    defines: tilt
    symbol: tan α
    unit: ‰
    reports: tilt
    cases:
      - {when: tilt_is_sought and not moment_may_right, formula: sqrt(tilt_b^2 + tilt_l^2)}
      - label: {de: ungünstigere Grenze der veränderlichen Momente, en: the worse bound of the variable moments}
        when: tilt_is_sought and moment_may_right
        formula: "sqrt(max(tilt_b^2, tilt_b_other^2) + max(tilt_l^2, tilt_l_other^2))"
      - not_applicable: {de: Eine zulässige Schiefstellung ist nicht angegeben., en: No tilt limit is given.}

  - title: {de: Der Punkt liegt auf dem Fundament, en: The point lies on the footing}
    source: statics
    defines: point_is_on_footing
    unit: flag
    cases:
      - {when: is_round, formula: inner_radius <= sqrt(point_x^2 + point_y^2) <= radius}
      - {when: not is_round, formula: abs(point_x) <= b_x / 2 and (not has_ends or abs(point_y) <= l_plan / 2)}

  - title: {de: Setzung des Punkts, en: Settlement of the point}
    source: statics
    defines: s_at_point
    symbol: s_i
    unit: cm
    first_of:
      - label: {de: Ebene des starren Fundaments, en: plane of the rigid footing}
        when: rigid and point_is_on_footing
        formula: s + tilt_b * point_x + tilt_l * point_y
      - {when: water_changes, using: {x_sought: point_x, y_sought: point_y}, formula: s_flexible + s_water}
      - {using: {x_sought: point_x, y_sought: point_y}, formula: s_flexible}

  - title: {de: Setzungspunkte sind angegeben, en: Settlement points are given}
    source: statics
    defines: has_settlement_points
    unit: flag
    any: yes
    over: settlement_points

  - title: {de: Größte Setzung der Setzungspunkte, en: Greatest settlement of the points}
    source: statics
    defines: s_points_max
    symbol: s_i,max
    unit: cm
    reports: greatest_point_settlement
    cases:
      - {when: has_settlement_points, maximum: s_at_point, over: settlement_points}
      - not_applicable: &no_points {de: Setzungspunkte sind nicht angegeben., en: No settlement points are given.}

  - title: {de: Kleinste Setzung der Setzungspunkte, en: Least settlement of the points}
    source: statics
    defines: s_points_min
    symbol: s_i,min
    unit: cm
    reports: least_point_settlement
    cases:
      - {when: has_settlement_points, minimum: s_at_point, over: settlement_points}
      - not_applicable: *no_points

  - title: {de: Setzungen der Setzungspunkte, en: Settlements of the points}
    source: statics
    figure: settlement_points
    show: helper
    in_check: settlement
    when: has_settlement_points
    series:
      points: {over: settlement_points, values: {settlement: s_at_point}}
    chart:
      x: {label: {de: Setzung, en: Settlement}, unit: cm}
      bars: {series: points, x: settlement}
