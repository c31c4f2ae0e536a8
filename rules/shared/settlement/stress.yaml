format: 2
element: footing
clauses:
  - {title: {de: Tiefe unter der Sohle, en: Depth below the base}, source: statics, defines: z, unit: m, formula: t - depth}

  - title: {de: Der Grundriss ist ein Rechteck oder ein Streifen endlicher Länge, en: The plan is a rectangle or a strip of finite length}
    source: statics
    defines: has_ends
    unit: flag
    formula: shape == "rectangle" or (shape == "strip" and given(length))

  - title: {de: Länge des Grundrisses, en: Length of the plan}
    source: statics
    defines: l_plan
    symbol: l
    unit: m
    cases:
      - {when: shape == "strip" and has_ends, formula: length}
      - {formula: b_y}

  - title: {de: Abstand des Punkts von der Mitte, en: Distance of the point from the centre}
    source: statics
    defines: r_P
    unit: m
    formula: sqrt(x_P^2 + y_P^2)

  - title: {de: Einflusswert der lotrechten Spannung, en: Influence value of the vertical stress}
    source: statics
    defines: i_z
    show: step
    symbol: i
    first_of:
      - {when: has_ends, formula: "halfspace.rectangle(b_x, l_plan, x_P, y_P, z)"}
      - {when: shape == "circle", formula: "halfspace.circle(radius, r_P, z)"}
      - {when: shape == "ring", formula: "halfspace.circle(radius, r_P, z) - halfspace.circle(inner_radius, r_P, z)"}
      - {label: {de: Streifen, en: strip}, formula: "halfspace.strip(b_x, x_P, z)"}

  - title: {de: Einflusswert eines Moments in Breitenrichtung, en: Influence value of a moment along the width}
    source: statics
    defines: i_M_b
    first_of:
      - {when: has_ends, formula: "moment.rectangle(b_x, l_plan, x_P, y_P, z)"}
      - {when: shape == "circle", formula: "moment.circle(radius, x_P, y_P, z)"}
      - {when: shape == "ring", formula: "moment.circle(radius, x_P, y_P, z) - inner_radius / radius * moment.circle(inner_radius, x_P, y_P, z)"}
      - {label: {de: Streifen, en: strip}, formula: "moment.strip(b_x, x_P, z)"}

  - title: {de: Einflusswert eines Moments in Längsrichtung, en: Influence value of a moment along the length}
    source: statics
    defines: i_M_l
    using: {b_x: l_plan, l_plan: b_x, x_P: y_P, y_P: x_P}
    formula: i_M_b

  - title: {de: Gesucht ist ein einzelner Punkt statt der mittleren Setzung, en: A single point is sought in place of the mean settlement}
    source: statics
    defines: at_one_point
    unit: flag
    formula: no

  - title: {de: Spannung aus den Momenten, en: Stress from the moments}
    source: statics
    defines: sigma_z_M
    unit: kN/m2
    first_of:
      - {when: not at_one_point or not has_settling_moment, formula: 0 kN/m2}
      - when: joint_gapes
        open:
          de: Die Sohlfuge klafft unter der setzungswirksamen Last. Schiefstellung und Randsetzungen sind dafür nicht berechnet.
          en: The joint gapes under the load that causes settlement. Tilt and edge settlements are not computed for that.
      - {when: p_M_l == 0 kN/m2, formula: p_M_b * i_M_b}
      - {when: p_M_b == 0 kN/m2, formula: p_M_l * i_M_l}
      - {formula: p_M_b * i_M_b + p_M_l * i_M_l}

  - title: {de: Zusatzspannung, en: Added stress}
    source: statics
    defines: sigma_z
    show: step
    unit: kN/m2
    cases:
      - {when: not with_neighbours and not at_one_point, formula: p_net * i_z}
      - {when: not with_neighbours and at_one_point, formula: p_net * i_z + sigma_z_M}
      - {label: {de: mit Nachbarlasten, en: with neighbouring loads}, when: with_neighbours, formula: "max(p_net * i_z + sigma_z_N, 0 kN/m2) + sigma_z_M"}

  - title: {de: Setzung unter dem betrachteten Punkt, en: Settlement under the point considered}
    source: statics
    defines: s_P
    show: step
    unit: cm
    integral: epsilon_z
    where: not incompressible
    between: [depth, t_s]
    scale: b_B / 4

  - title: {de: Bezogene Setzung vor der Belastung, en: Strain before loading}
    source: statics
    defines: epsilon_0
    unit: "%"
    table: {points: compression_curve, columns: {by: sigma_v, between: linear, below: open, above: open}}

  - title: {de: Bezogene Setzung nach der Belastung, en: Strain after loading}
    source: statics
    defines: epsilon_2
    unit: "%"
    table: {points: compression_curve, columns: {by: sigma_v + sigma_z, between: linear, below: open, above: open}}

  - title: {de: Zusammendrückung bei behinderter Seitendehnung, en: Strain under lateral confinement}
    source: statics
    defines: epsilon_confined
    symbol: ε
    unit: "%"
    first_of:
      - {label: {de: Drucksetzungslinie, en: compression curve}, when: given(compression_curve), formula: epsilon_2 - epsilon_0}
      - {label: {de: Kompressionsbeiwert, en: compression index}, when: given(compression_index), formula: epsilon_indices}
      - label: {de: halblogarithmische Gerade, en: semi-logarithmic line}
        when: not given(E_s) and given(stiffness_coefficient)
        formula: ln((sigma_v + sigma_z) / sigma_v) / stiffness_coefficient
      - {label: {de: unveränderlicher Steifemodul, en: constant modulus}, formula: sigma_z / E_s}

  - title: {de: Kürzere Außenabmessung, en: Shorter overall dimension}
    source: statics
    defines: b_overall
    symbol: B
    unit: m
    cases:
      - {when: shape == "ring", formula: b_x}
      - {formula: b_B}

  - title: {de: Seitenverhältnis, en: Ratio of the sides}
    source: statics
    defines: squareness
    symbol: B/L
    first_of:
      - {when: has_ends, formula: "min(b_x, l_plan) / max(b_x, l_plan)"}
      - {when: 'shape in ("circle", "ring")', formula: 1}
      - {label: {de: Streifen, en: strip}, formula: 0}

  - title: {de: Spannungen unter dem Fundament, en: Stresses under the footing}
    source: statics
    figure: stresses
    show: helper
    in_check: settlement
    when: t_s > depth
    values: {limit: t_s}
    series:
      stress:
        vary: t
        between: [depth, "min(depth + 1.2 * (t_s - depth), profile_bottom)"]
        points: 81
        values: {t: t, added: sigma_z, overburden: sigma_v, share: limit_ratio * sigma_v}
      ground: {over: layers, between: [0 m, "min(depth + 1.2 * (t_s - depth), profile_bottom)"], values: {top: t_top, bottom: t_bottom}}
    chart:
      x: {label: {de: Spannung, en: Stress}, unit: kN/m2}
      y: {label: {de: Tiefe unter Gelände, en: Depth below ground}, unit: m}
      downwards: yes
      curves:
        - {series: stress, x: added, y: t, label: {de: Zusatzspannung, en: Added stress}, style: area, along: y}
        - {series: stress, x: overburden, y: t, label: {de: Überlagerungsspannung, en: Overburden}}
        - {series: stress, x: share, y: t, label: {de: Spannungskriterium, en: Stress criterion}, style: dashed}
      bands: {series: ground, top: top, bottom: bottom}
      marks: [{y: limit, label: {de: Setzung gerechnet bis, en: Settlement taken down to}}]

  - title: {de: Tragende Sohlfläche, en: Area that carries the load}
    note:
      de: Die Lage von Aussparungen ist nicht bekannt. Der Sohldruck der übrigen Fläche wirkt auf der sicheren Seite auf dem ganzen Umriss.
      en: Where openings lie is not known. On the safe side, the pressure on the rest of the area acts on the whole outline.
    source: statics
    defines: A_carrying
    symbol: A_n
    unit: m2
    formula: A - openings
