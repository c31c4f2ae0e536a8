format: 2
element: raft
clauses:
  - clause: 6.8 A (3)
    title: {de: Bemessungswasserstand, en: Water level for design}
    note:
      de: Gerechnet sind beide Wasserstände nach A (6.11) und dazu der niedrigste mit dem Beiwert für günstige Wirkung aus A (6.10).
      en: Both levels are calculated by A (6.11), and the lowest also with the factor for a favourable effect from A (6.10).
    source: text
    axis: design_water
    alternatives:
      - {word: low, label: {de: niedrigster Wasserstand, en: lowest water}}
      - {word: favourable, label: {de: "niedrigster Wasserstand, günstig", en: "lowest water, favourable"}, when: w_min > 0}
      - {word: high, label: {de: höchster Wasserstand, en: highest water}, when: w_max > w_min}

  - clause: 6.8 A (3)
    title: {de: Sohlwasserdruck im Lastniveau der charakteristischen Einwirkungen, en: Water pressure at the level of the characteristic actions}
    source: text
    defines: w_design
    symbol: w_k
    unit: kN/m2
    cases:
      - {when: design_water == "low", formula: w_min}
      - {when: design_water == "favourable", formula: gamma_G_inf / gamma_G * w_min}
      - {when: design_water == "high", formula: w_max}
    examples:
      - {given: {design_water: favourable, w_min: 27 kN/m2}, expect: {w_design: 20 kN/m2}, origin: 27 · 1.00 / 1.35}

  - clause: 6.8 A (3)
    title: {de: Erhöhung der veränderlichen Lasten nach A (6.11), en: Raise of the variable loads by A (6.11)}
    note:
      de: A (6.11) ist auf jede Flächengründung angewendet, weil Zugausschluss und gekappte Spitzen nichtlinear sind. ψ₀ gilt in jeder Bemessungssituation.
      en: A (6.11) is applied to every raft, because excluded tension and capped peaks are not linear. ψ₀ counts in every design situation.
    source: reading
    defines: design_raise
    symbol: η_Q,d
    formula: gamma_Q / gamma_G
    examples:
      - {given: {situation: BS-T}, expect: {design_raise: 1.08333}, origin: 1.30 / 1.20}

  - title: {de: Ungünstigste Kombinationen unter Bemessungslasten, en: Worst combinations under design loads}
    source: statics
    defines: worst_for_design
    unit: data
    using: &design {variable_raise: design_raise, with_psi: yes, w: w_design}
    formula: worst_combination

  - title: {de: Ungünstigste Kombinationen der Aussteifung unter Bemessungslasten, en: Worst combinations of the stiffening under design loads}
    source: statics
    defines: worst_for_design_of_stiffening
    unit: data
    cases:
      - {when: one_axis or in_panels, using: *design, formula: worst_for_stiffening}
      - {formula: worst_for_design}

  - title: {de: Die Kombination wird unter Bemessungslasten gelöst, en: The combination is solved under design loads}
    source: statics
    defines: is_solved_for_design
    unit: flag
    cases:
      - {when: not is_screened, formula: yes}
      - when: is_screened
        using: {variable_raise: design_raise, with_psi: yes, worst_combination: worst_for_design, worst_for_stiffening: worst_for_design_of_stiffening}
        formula: is_solved

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment einer Kombination mit Zug unten, en: Design sagging moment of one combination}
    source: text
    defines: m_sagging_di
    symbol: m_u,d,i
    unit: kNm/m
    formula: gamma_G * m_sagging
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment einer Kombination mit Zug oben, en: Design hogging moment of one combination}
    source: text
    defines: m_hogging_di
    symbol: m_o,d,i
    unit: kNm/m
    formula: gamma_G * m_hogging
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft einer Kombination, en: Design shear of one combination}
    source: text
    defines: v_di
    symbol: v_d,i
    unit: kN/m
    formula: gamma_G * v_abs
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment der Aussteifung in einer Kombination, en: Design moment of the stiffening in one combination}
    source: text
    defines: M_stiffener_di
    symbol: M_A,d,i
    unit: kNm
    formula: gamma_G * M_stiffener
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft der Aussteifung in einer Kombination, en: Design shear of the stiffening in one combination}
    source: text
    defines: Q_stiffener_di
    symbol: Q_A,d,i
    unit: kN
    formula: gamma_G * Q_stiffener
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Änderung bei feinerem Netz unter Bemessungslasten, en: Change on a finer mesh under design loads}
    source: text
    defines: change_di
    symbol: ε_d
    unit: "%"
    formula: settled_change
    using: {variable_raise: design_raise, with_psi: yes, w: w_design}

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug unten je Meter, en: Design sagging moment per metre}
    source: text
    defines: m_sagging_d
    symbol: m_u,d
    unit: kNm/m
    maximum: m_sagging_di
    over: [way, design_water, combination]
    where: is_solved_for_design

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug unten, en: Design sagging moment}
    source: text
    defines: m_sagging_d_slab
    symbol: m_u,d
    unit: kNm/m
    reports: design_sagging_moment
    cases: [{when: shape == "slab", formula: m_sagging_d}, &no_slab {not_applicable: {de: Gilt für Platten., en: For slabs.}}]

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug unten, en: Design sagging moment}
    source: text
    defines: m_sagging_d_beam
    symbol: M_u,d
    unit: kNm
    reports: design_sagging_moment
    cases: [{when: shape == "beam", formula: m_sagging_d * width}, &no_beam {not_applicable: {de: Gilt für Balken., en: For beams.}}]

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug oben je Meter, en: Design hogging moment per metre}
    source: text
    defines: m_hogging_d
    symbol: m_o,d
    unit: kNm/m
    minimum: m_hogging_di
    over: [way, design_water, combination]
    where: is_solved_for_design

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug oben, en: Design hogging moment}
    source: text
    defines: m_hogging_d_slab
    symbol: m_o,d
    unit: kNm/m
    reports: design_hogging_moment
    cases: [{when: shape == "slab", formula: m_hogging_d}, *no_slab]

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment mit Zug oben, en: Design hogging moment}
    source: text
    defines: m_hogging_d_beam
    symbol: M_o,d
    unit: kNm
    reports: design_hogging_moment
    cases: [{when: shape == "beam", formula: m_hogging_d * width}, *no_beam]

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft je Meter, en: Design shear per metre}
    source: text
    defines: v_d
    symbol: v_d
    unit: kN/m
    maximum: v_di
    over: [way, design_water, combination]
    where: is_solved_for_design

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft, en: Design shear}
    source: text
    defines: v_d_slab
    symbol: v_d
    unit: kN/m
    reports: design_shear
    cases: [{when: shape == "slab", formula: v_d}, *no_slab]

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft, en: Design shear}
    source: text
    defines: v_d_beam
    symbol: Q_d
    unit: kN
    reports: design_shear
    cases: [{when: shape == "beam", formula: v_d * width}, *no_beam]

  - clause: 6.8 A (3)
    title: {de: Bemessungsmoment der Aussteifung, en: Design moment of the stiffening}
    source: text
    defines: M_stiffener_d
    symbol: M_A,d
    unit: kNm
    reports: design_stiffener_moment
    cases:
      - {when: one_axis or in_panels, maximum: M_stiffener_di, over: [way, design_water, combination], where: is_solved_for_design}
      - not_applicable: {de: Gilt für ausgesteifte Platten., en: For stiffened slabs.}

  - clause: 6.8 A (3)
    title: {de: Bemessungsquerkraft der Aussteifung, en: Design shear of the stiffening}
    source: text
    defines: Q_stiffener_d
    symbol: Q_A,d
    unit: kN
    reports: design_stiffener_shear
    cases:
      - {when: one_axis or in_panels, maximum: Q_stiffener_di, over: [way, design_water, combination], where: is_solved_for_design}
      - not_applicable: {de: Gilt für ausgesteifte Platten., en: For stiffened slabs.}

  - clause: 6.8 A (3)
    title: {de: Sohldruck und Konvergenz unter den Bemessungslasten, en: Pressure and convergence under the design loads}
    source: text
    check: design_convergence
    over: [way, design_water, combination]
    where: is_solved_for_design
    effect: change_di
    resistance: mesh_tolerance
    unit: "%"

  - clause: A 6.1.2 A (3)
    title: {de: Fundamentplatte oder Gründungsbalken, en: Foundation slab or beam}
    source: text
    criterion: raft
    of: category
    value: 2
    when: not is_simple_slab

  - clause: A 6.1.2 A (2)
    title: {de: Platte unter einem niedrigen steifen Bauwerk, en: Slab under a low stiff structure}
    source: text
    defines: is_simple_slab
    unit: flag
    formula: shape == "slab" and low_stiff_building

  - clause: A 2.1.2.2 A (16b)
    title: {de: Grundwasser steht nicht unter der Sohle, en: Groundwater is not below the base}
    source: text
    criterion: water_above_base
    of: category
    value: 2
    when: is_simple_slab and t_w_top <= depth
    counts_if_unknown: yes

  - title: {de: Eine Last geht über die eines einfachen Bauwerks hinaus, en: A load goes beyond that of a simple structure}
    note: {de: Als Stütze gilt eine Last mit Seiten bis 2 m., en: A load with sides of up to 2 m is taken as a column.}
    source: reading
    defines: has_ordinary_load
    unit: flag
    any: (V > 250 kN and max(l_i, b_i) <= 2 m) or line_load > 100 kN/m
    over: loads

  - clause: A 2.1.2.2 A (16c), A 6.1.2 A (1)
    title: {de: "Stützenlast über 250 kN oder Streifenlast über 100 kN/m", en: "Column load above 250 kN or line load above 100 kN/m"}
    source: text
    criterion: ordinary_loads
    of: category
    value: 2
    when: is_simple_slab and has_ordinary_load

  - clause: A 6.1.2 A (4)
    title: {de: Größte Einzellast, en: Greatest single load}
    source: text
    defines: V_greatest
    symbol: V_max
    unit: kN
    maximum: V
    over: loads

  - clause: A 6.1.2 A (4)
    title: {de: Einzellast über 10 MN, en: Single load above 10 MN}
    source: text
    criterion: very_high_load
    of: category
    value: 3
    when: V_greatest > 10 MN

  - clause: A 2.1.2.4 A (26)
    title: {de: Wasserdruckhöhe über 5 m an der Sohle, en: Water head above 5 m at the base}
    source: text
    criterion: deep_under_water
    of: category
    value: 3
    when: w_max > gamma_w * 5 m
