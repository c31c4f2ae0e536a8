format: 2
element: footing
clauses:
  - clause: A 6.10.2.1, Tabelle A 6.1
    title: {de: Tabellenwert für Grundbruchsicherheit, en: Table value for safety against bearing failure}
    source: text
    defines: sigma_A61
    symbol: σ_A6.1
    unit: kN/m2
    first_of:
      - when: d >= 0.50 m and b_B >= 0.50 m
        table:
          name: Tabelle A 6.1
          rows: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
          columns: {by: b_table, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m, 2.50 m, 3.00 m], between: linear, below: extrapolate}
          values:
            - [280, 420, 560, 700, 700, 700]
            - [380, 520, 660, 800, 800, 800]
            - [480, 620, 760, 900, 900, 900]
            - [560, 700, 840, 980, 980, 980]
      - {formula: sigma_small}
    examples:
      - {given: {d: 1.25 m, b_B: 1.25 m, b_table: 1.25 m}, expect: {sigma_A61: 640 kN/m2}}
      - {given: {d: 1 m, b_B: 0.6 m, b_table: 0.4 m}, expect: {sigma_A61: 352 kN/m2}}
      - {given: {d: 0.4 m, b_B: 1 m, b_table: 1 m}, expect: {sigma_A61: 210 kN/m2}}
      - {given: {d: 1 m, b_B: 3.1 m, b_table: 3.1 m}, expect: {sigma_A61: not_applicable}}

  - clause: A 6.10.2.1, Tabelle A 6.2
    title: {de: Tabellenwert für begrenzte Setzungen, en: Table value for limited settlement}
    source: text
    defines: sigma_A62
    symbol: σ_A6.2
    unit: kN/m2
    first_of:
      - when: d >= 0.50 m and b_B >= 0.50 m
        table:
          name: Tabelle A 6.2
          rows: {by: d, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m], between: linear, above: hold}
          columns: {by: b_table, at: [0.50 m, 1.00 m, 1.50 m, 2.00 m, 2.50 m, 3.00 m], between: linear, below: extrapolate}
          values:
            - [280, 420, 460, 390, 350, 310]
            - [380, 520, 500, 430, 380, 340]
            - [480, 620, 550, 480, 410, 360]
            - [560, 700, 590, 500, 430, 390]
      - {formula: sigma_small}

  - clause: A 6.10.2.1, Tabellen A 6.1 und A 6.2
    title: {de: Tabellenwert für kleine Fundamente, en: Table value for small footings}
    note:
      de: Die letzte Tabellenzeile gilt bis 0,50 m Einbindetiefe; sie ist auch für schmale, tiefere Fundamente angesetzt.
      en: The tables' last line holds up to 0.50 m of embedment; it is also taken for narrow, deeper footings.
    source: reading
    defines: sigma_small
    symbol: σ_Tab
    unit: kN/m2
    cases:
      - {when: d >= 0.30 m and 0.30 m <= b_table <= 3.00 m, formula: 210 kN/m2}
      - not_applicable:
          de: Die Tabellen A 6.1 und A 6.2 gelten ab 0,30 m Einbindetiefe und für Breiten von 0,30 m bis 3,00 m.
          en: Tabellen A 6.1 and A 6.2 hold from 0.30 m of embedment and for widths of 0.30 m to 3.00 m.

  - clause: A 6.10.2.1, Tabelle A 6.3
    title: {de: Bodengruppe in Tabelle A 6.3 genannt, en: Soil group named in Table A 6.3}
    source: text
    defines: in_table_a63
    unit: flag
    formula: >-
      group in ("SE", "GE", "SU", "GU", "GT") or (group == "ST" and U <= 3)
      or (group in ("SW", "SI", "GW") and not known(U <= 3))

  - clause: A 6.10.2.1, Tabelle A 6.3
    title: {de: Alle nichtbindigen Schichten sind gleichförmig, en: All non-cohesive layers are uniform}
    source: text
    defines: is_uniform
    unit: flag
    all: U <= 3
    over: layers
    between: [depth, t_zone]
    where: soil_class == "non_cohesive"

  - clause: A 6.10.2.1 A (4)
    title: {de: Mittlerer Spitzenwiderstand, en: Mean cone resistance}
    source: text
    defines: q_c_m
    symbol: q_c,m
    unit: "MN/m2"
    mean: q_c
    over: layers
    between: [depth, t_zone]
    where: soil_class == "non_cohesive"

  - clause: A 6.10.2.1 A (4)
    title: {de: Mittlere Lagerungsdichte, en: Mean relative density}
    source: text
    defines: D_m
    symbol: D_m
    mean: relative_density
    over: layers
    between: [depth, t_zone]
    where: soil_class == "non_cohesive"

  - clause: A 6.10.2.1 A (4)
    title: {de: Mittlerer Verdichtungsgrad, en: Mean degree of compaction}
    source: text
    defines: D_Pr_m
    symbol: D_Pr,m
    unit: "%"
    mean: D_Pr
    over: layers
    between: [depth, t_zone]
    where: soil_class == "non_cohesive"

  - clause: A 6.10.2.1 A (4), Tabelle A 6.3
    title: {de: Mittlere Festigkeit, en: Medium strength}
    source: text
    defines: medium_strength
    unit: flag
    first_of:
      - {when: known(q_c_m >= 7.5 MN/m2), formula: yes}
      - {when: not (given(D_m) or given(D_Pr_m)), formula: q_c_m >= 7.5 MN/m2}
      - {when: known(D_m >= 0.45 or D_Pr_m >= 98 %), formula: yes}
      - {label: {de: U ≤ 3, en: U ≤ 3}, formula: known(D_m >= 0.30 or D_Pr_m >= 95 %) and is_uniform}
    examples:
      - {given: {q_c_m: 7.5 MN/m2}, expect: {medium_strength: yes}}
      - {given: {q_c_m: 7.4 MN/m2}, expect: {medium_strength: no}}
      - {given: {D_m: 0.30, is_uniform: yes}, expect: {medium_strength: yes}}
      - {given: {D_m: 0.44, is_uniform: no}, expect: {medium_strength: no}}
      - {given: {D_Pr_m: 98 %, is_uniform: no}, expect: {medium_strength: yes}}

  - clause: A 6.10.2.2 A (1)
    title: {de: Erhöhungen sind zulässig, en: Raises are allowed}
    source: text
    defines: may_raise
    unit: flag
    formula: b_B >= 0.50 m and d >= 0.50 m

  - clause: A 6.10.2.2 A (2)
    title: {de: Erhöhung für den Grundriss, en: Raise for the plan's shape}
    source: text
    defines: raise_shape
    symbol: f_F
    cases:
      - {when: may_raise and is_compact, formula: 20 %}
      - {formula: 0}

  - clause: A 6.10.2.2 A (2)
    title: {de: Erhöhung für den Grundriss bei Tabelle A 6.1, en: Raise for the plan's shape in Table A 6.1}
    source: text
    defines: raise_shape_A61
    symbol: f_F,1
    cases:
      - {when: d > 0.60 * b_table, formula: raise_shape}
      - {formula: 0}

  - clause: A 6.10.2.2 A (3), Tabelle A 6.4
    title: {de: Hohe Festigkeit, en: High strength}
    source: text
    defines: high_strength
    unit: flag
    first_of:
      - {when: known(q_c_m >= 15 MN/m2), formula: yes}
      - {when: not (given(D_m) or given(D_Pr_m)), formula: q_c_m >= 15 MN/m2}
      - {when: known(D_m >= 0.65 or D_Pr_m >= 100 %), formula: yes}
      - {label: {de: U ≤ 3, en: U ≤ 3}, formula: known(D_m >= 0.50 or D_Pr_m >= 98 %) and is_uniform}

  - clause: A 6.10.2.2 A (3)
    title: {de: Erhöhung für hohe Festigkeit, en: Raise for high strength}
    source: text
    defines: raise_density
    symbol: f_D
    cases:
      - {when: may_raise and not has_cohesive and known(high_strength), formula: 50 %}
      - {formula: 0}

  - clause: A 6.10.2.3
    title: {de: Abminderung für Grundwasser, en: Cut for groundwater}
    source: text
    defines: cut_water
    symbol: f_W
    first_of:
      - {when: water_table - depth >= b_table, formula: 1}
      - {when: water_table >= depth, formula: 1 - 40 % * (1 - (water_table - depth) / b_table)}
      - {when: d > 0.80 m and d > b_B, formula: 1 - 40 %}
      - not_applicable:
          de: Das Grundwasser steht über der Sohle, und die Einbindetiefe ist nicht größer als 0,80 m und als die Breite (A 6.10.2.3 A (3)).
          en: Groundwater stands above the base, and the embedment does not exceed both 0.80 m and the width (A 6.10.2.3 A (3)).
    examples:
      - {given: {water_table: 1.75 m, depth: 1 m, b_table: 1.5 m}, expect: {cut_water: 0.8}}
      - {given: {water_table: 0.5 m, depth: 1 m, b_table: 1.5 m, b_B: 1.5 m}, expect: {cut_water: not_applicable}}

  - clause: A 6.10.2.3 A (4), A 6.10.2.4 A (2)
    title: {de: Sohlwiderstand auf nichtbindigem Boden, en: Bearing resistance on non-cohesive soil}
    source: text
    defines: sigma_non_cohesive
    symbol: σ_R
    unit: kN/m2
    least_of:
      - label: {de: Grundbruch (Tabelle A 6.1), en: bearing failure (Table A 6.1)}
        formula: sigma_A61 * (1 + raise_shape_A61 + raise_density) * cut_water * cut_thrust
      - label: {de: Setzung (Tabelle A 6.2), en: settlement (Table A 6.2)}
        when: settlement_sensitive
        formula: sigma_A62 * (1 + raise_shape + raise_density)

  - clause: A 6.10.2.4 A (1)
    title: {de: Abminderung für waagerechte Beanspruchung, en: Cut for horizontal load}
    source: text
    defines: cut_thrust
    symbol: f_H
    cases:
      - {label: {de: längs der langen Seite, en: along the long side}, when: not is_compact and omega == 0°, formula: 1 - tan_delta}
      - {formula: (1 - tan_delta)^2}
