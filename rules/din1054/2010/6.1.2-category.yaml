format: 2
element: footing
clauses:
  - clause: A 2.1.2.2 A (16c)
    title: {de: Größte charakteristische Last, en: Highest characteristic load}
    source: text
    defines: V_k_max
    unit: kN
    maximum: V_k
    over: combination
    where: is_characteristic

  - clause: A 6.1.2 A (2)
    title: {de: Baugrund fest genug für den vereinfachten Nachweis, en: Ground firm enough for the simplified check}
    source: text
    defines: simple_ground
    unit: flag
    formula: level_site and firm_ground and static_loading and no_excess_pressure

  - clause: A 2.1.2.2 A (16b)
    title: {de: "Grundwasser steht nicht unter der Sohle", en: "Groundwater is not below the base"}
    source: text
    criterion: water_above_base
    of: category
    value: 2
    when: t_w_high <= depth
    counts_if_unknown: yes

  - clause: A 2.1.2.2 A (16c)
    title: {de: "Stützenlast über 250 kN oder Streifenlast über 100 kN/m", en: "Column load above 250 kN or line load above 100 kN/m"}
    source: text
    criterion: ordinary_loads
    of: category
    value: 2
    when: V_k_max > 250 kN or (shape == "strip" and V_k_max / b_y > 100 kN/m)
    counts_if_unknown: yes

  - clause: A 6.1.2 A (2)
    title: {de: "Voraussetzungen a) bis c) des vereinfachten Nachweises fehlen", en: "Preconditions a) to c) of the simplified check are lacking"}
    source: text
    criterion: beyond_simple_ground
    of: category
    value: 2
    when: not simple_ground
    counts_if_unknown: yes

  - clause: A 6.1.2 A (4)
    title: {de: "Einzellast über 10 MN", en: "Single load above 10 MN"}
    source: text
    criterion: very_high_load
    of: category
    value: 3
    when: V_k_max > 10 MN

  - clause: A 2.1.2.4 A (26)
    title: {de: "Wasserdruckhöhe über 5 m an der Sohle", en: "Water head above 5 m at the base"}
    source: text
    criterion: deep_under_water
    of: category
    value: 3
    when: depth - t_w_high > 5 m
