format: 2
element: footing
clauses:
  - clause: A 6.10.3.1, Tabelle A 6.5
    title: {de: Tabellenwert für reinen Schluff, en: Table value for pure silt}
    source: text
    defines: sigma_A65
    symbol: σ_A6.5
    unit: kN/m2
    table:
      name: Tabelle A 6.5
      columns: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
      values: [180, 250, 310, 350]

  - clause: A 6.10.3.1, Tabelle A 6.6
    title: {de: Tabellenwert für gemischtkörnigen Boden, en: Table value for mixed-grained soil}
    source: text
    defines: sigma_A66
    symbol: σ_A6.6
    unit: kN/m2
    table:
      name: Tabelle A 6.6
      rows: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
      columns: {by: grade_m, at: [1, 2, 3], between: lower} # steif, halbfest, fest
      values:
        - [210, 310, 460]
        - [250, 390, 530]
        - [310, 460, 620]
        - [350, 520, 700]

  - clause: A 6.10.3.1, Tabelle A 6.7
    title: {de: Tabellenwert für tonig schluffigen Boden, en: Table value for clayey silty soil}
    source: text
    defines: sigma_A67
    symbol: σ_A6.7
    unit: kN/m2
    table:
      name: Tabelle A 6.7
      rows: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
      columns: {by: grade_m, at: [1, 2, 3], between: lower} # steif, halbfest, fest
      values:
        - [170, 240, 390]
        - [200, 290, 450]
        - [220, 350, 500]
        - [250, 390, 560]

  - clause: A 6.10.3.1, Tabelle A 6.8
    title: {de: Tabellenwert für Tonboden, en: Table value for clay}
    source: text
    defines: sigma_A68
    symbol: σ_A6.8
    unit: kN/m2
    table:
      name: Tabelle A 6.8
      rows: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
      columns: {by: grade_m, at: [1, 2, 3], between: lower} # steif, halbfest, fest
      values:
        - [130, 200, 280]
        - [150, 250, 340]
        - [180, 290, 380]
        - [210, 320, 420]

  - clause: A 6.10.3.1 A (1)
    title: {de: Kleinster Tabellenwert der bindigen Schichten, en: Lowest table value of the cohesive layers}
    note:
      de: Zwischen den Einbindetiefen der Tabellen wird geradlinig interpoliert; die Norm sagt das nur für A 6.1 und A 6.2.
      en: Values are interpolated between the tables' depths; the norm says so only for A 6.1 and A 6.2.
    source: reading
    defines: sigma_tabled
    symbol: σ_Tab
    unit: kN/m2
    minimum: sigma_of_layer
    over: layers
    between: [depth, t_zone]
    where: soil_class == "cohesive"

  - clause: A 6.10.3.1 A (1)
    title: {de: Bodengruppe in den Tabellen A 6.5 bis A 6.8 genannt, en: Soil group named in Tabellen A 6.5 to A 6.8}
    source: text
    defines: has_cohesive_table
    unit: flag
    formula: group in ("UL", "SU*", "ST", "ST*", "GU*", "GT*", "UM", "TL", "TM", "TA")

  - clause: A 6.10.3.1 A (1)
    title: {de: Tabellenwert der Schicht, en: The layer's table value}
    source: text
    defines: sigma_of_layer
    symbol: σ_i
    unit: kN/m2
    cases:
      - {when: group == "UL", formula: sigma_A65}
      - {when: 'group in ("SU*", "ST", "ST*", "GU*", "GT*")', formula: sigma_A66}
      - {when: 'group in ("UM", "TL", "TM")', formula: sigma_A67}
      - {when: group == "TA", formula: sigma_A68}
      - not_applicable: {de: Für diese Bodengruppe gibt es keine Tabelle., en: There is no table for this soil group.}

  - clause: A 6.10.3.1 A (4)
    title: {de: Die Schicht ist mindestens steif, en: The layer is at least stiff}
    note:
      de: Die Spalte folgt aus dem Mittelwert. Eine weichere Schicht als steif schließt die Tabellen dennoch aus.
      en: The column follows from the mean. A layer softer than stiff still rules the tables out.
    source: reading
    defines: is_stiff
    unit: flag
    formula: grade >= 1

  - clause: A 6.10.3.1 A (4)
    title: {de: Die Konsistenz einer bindigen Schicht ist angegeben, en: A cohesive layer's consistency is given}
    source: text
    defines: has_consistency
    unit: flag
    any: given(consistency) or given(I_C)
    over: layers
    between: [depth, t_zone]
    where: soil_class == "cohesive"

  - clause: A 6.10.3.1 A (4)
    title: {de: Mittlere einaxiale Druckfestigkeit, en: Mean compressive strength}
    source: text
    defines: q_u_m
    unit: kN/m2
    mean: q_u
    over: layers
    between: [depth, t_zone]
    where: soil_class == "cohesive"

  - clause: A 6.10.3.1 A (4)
    title: {de: "Mittlere Festigkeitsstufe (1 steif, 2 halbfest, 3 fest)", en: "Mean grade (1 stiff, 2 semi-firm, 3 hard)"}
    note:
      de: Die Stufen sind nach der Schichtdicke gemittelt und abgerundet. Eine angegebene Konsistenz geht der Druckfestigkeit vor.
      en: The grades are averaged by thickness and rounded down. A stated consistency goes before the compressive strength.
    source: reading
    defines: grade_m
    symbol: K_m
    cases:
      - when: has_consistency
        mean: grade
        over: layers
        between: [depth, t_zone]
        where: soil_class == "cohesive"
      - {using: {q_u: q_u_m}, formula: grade_by_strength}

  - clause: A 6.10.3.1 A (4), A 6.10.3.1 A (5)
    title:
      de: Eine Schicht hat weniger Druckfestigkeit als ihre Konsistenz erwarten lässt
      en: A layer has less compressive strength than its consistency suggests
    note:
      de: Verglichen wird die Tabellenspalte nach der Druckfestigkeit mit der nach der Konsistenz.
      en: The table column by compressive strength is compared with that by consistency.
    source: reading
    defines: has_overrated_layer
    unit: flag
    any: known(soil_class == "cohesive" and grade_by_strength < grade)
    over: layers
    between: [depth, t_zone]
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, group: TM, consistency: stiff, undrained_strength: 40 kN/m2}]}
        element: {shape: strip, width: 1 m, depth: 1 m}
        expect: {has_overrated_layer: yes}
        origin: 2 · 40 < 120
      - profile: {water_table: none, layers: [{bottom: 9 m, group: TM, consistency: stiff, undrained_strength: 60 kN/m2}]}
        element: {shape: strip, width: 1 m, depth: 1 m}
        expect: {has_overrated_layer: no}

  - clause: A 6.10.3.1 A (4), A 6.10.3.1 A (5)
    title:
      de: >-
        Konsistenz und Festigkeit einer bindigen Schicht passen nicht zusammen. Der Tabellenwert folgt der Konsistenz; nach der
        Festigkeit wäre er kleiner oder entfiele. Prüfen Sie beide Angaben.
      en: >-
        A cohesive layer's consistency and strength do not agree. The table value follows the consistency; by the strength it
        would be lower or there would be none. Check both entries.
    source: reading
    remark: overrated_layer
    when: simple_ground and has_overrated_layer

  - clause: A 6.10.3.2, A 6.10.3.3
    title: {de: Sohlwiderstand auf bindigem Boden, en: Bearing resistance on cohesive soil}
    source: text
    defines: sigma_cohesive
    symbol: σ_R
    unit: kN/m2
    cases:
      - {when: is_compact, formula: sigma_tabled * cut_width * (1 + 20 %)}
      - {formula: sigma_tabled * cut_width}

  - clause: A 6.10.3.3
    title: {de: Abminderung für die Breite, en: Cut for the width}
    note:
      de: Die Abminderung richtet sich wie die Tabellen nach b′, die Grenze von 5 m nach der wirklichen Breite.
      en: Like the tables the cut follows b′; the limit of 5 m follows the actual width.
    source: reading
    defines: cut_width
    symbol: f_B
    first_of:
      - when: b_B > 5 m or b_table < 0.50 m
        not_applicable:
          de: Die Tabellen A 6.5 bis A 6.8 gelten für Breiten von 0,50 m bis 5 m.
          en: Tabellen A 6.5 to A 6.8 hold for widths of 0.50 m to 5 m.
      - {when: b_table > 2 m, formula: 1 - 10 % * (b_table - 2 m) / 1 m}
      - {formula: 1}
    examples:
      - {given: {b_B: 3.5 m, b_table: 3.5 m}, expect: {cut_width: 0.85}}
      - {given: {b_B: 5.1 m, b_table: 5.1 m}, expect: {cut_width: not_applicable}}
