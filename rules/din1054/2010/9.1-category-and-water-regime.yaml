format: 2
element: [wall, embedded_wall]
clauses:
  - clause: A 9.1.3 A (1)
    title: {de: Verankerte Wand, en: Anchored wall}
    note:
      de: Für Verankerungen und Pfähle entfällt GK 1. Daueranker ergeben als eigenes Element GK 3.
      en: Category 1 does not exist for anchors and piles. Permanent anchors give category 3 as an element of their own.
    source: reading
    criterion: anchored_wall
    element: embedded_wall
    of: category
    value: 2
    when: is_anchored

  - clause: A 9.1.3 A (2)
    title: {de: Hinter der Wand wirken hohe Auflasten, en: High loads act behind the wall}
    note:
      de: Als hoch gelten mehr als 10 kN/m², jede Streifen- oder Linienlast und eine Böschung über der Krone.
      en: More than 10 kN/m², any strip or line load, and a slope above the crest, are taken as high.
    source: reading
    defines: high_loads
    unit: flag
    formula: p_live + permanent_surcharge > 10 kN/m2 or backfill_slope > 0° or has_added_pressure

  - clause: A 9.1.3 A (2), A 9.1.3 A (3)
    title: {de: Geländesprung über 2 m oder hohe Auflasten, en: "Retained height above 2 m, or high loads"}
    source: text
    criterion: ordinary_wall
    element: wall
    of: category
    value: 2
    when: retained_height > 2.0 m or high_loads
    counts_if_unknown: yes

  - clause: A 9.1.3 A (2), A 9.1.3 A (3)
    title:
      de: Geländesprung über 2 m oder hohe Auflasten, und kein Verbau nach DIN 4124
      en: Retained height above 2 m or high loads, and no shoring to DIN 4124
    note:
      de: Was als hohe Auflast gilt, ist eine Auslegung.
      en: What counts as a high load is a reading.
    source: reading
    criterion: ordinary_wall
    element: embedded_wall
    of: category
    value: 2
    when: (retained_height > 2.0 m or high_loads) and not follows_din_4124
    counts_if_unknown: yes

  - clause: A 9.1.3 A (4), A 11.1.2 A (3)
    title: {de: Bis zum Fuß steht weicher Boden an, en: There is soft soil down to the foot}
    note:
      de: Als weich gilt organischer Boden, und bindiger, der nicht mindestens steif ist, bis 1 m unter den Fuß.
      en: Organic soil, and cohesive soil that is less than stiff, are taken as soft, down to 1 m below the foot.
    source: reading
    defines: soft_down_to_toe
    element: [wall, embedded_wall, slope]
    unit: flag
    any: soil_class == "organic" or (soil_class == "cohesive" and grade < 1)
    over: layers
    between: [0 m, "min(t_toe + 1 m, profile_bottom)"]

  - clause: A 9.1.3 A (4)
    title: {de: Baugrube in weichem Boden, en: Excavation in soft soil}
    source: text
    criterion: soft_excavation
    element: embedded_wall
    of: category
    value: 3
    when: soft_down_to_toe

  - clause: A 9.1.3 A (4)
    title: {de: Geländesprung über 10 m, en: Retained height above 10 m}
    source: text
    criterion: high_wall
    of: category
    value: 3
    when: retained_height > 10 m

  - clause: A 9.1.3 A (4), A 11.1.2 A (5)
    title: {de: Dicht angrenzendes empfindliches Bauwerk, en: A sensitive structure stands close by}
    source: text
    criterion: sensitive_neighbours
    of: category
    value: 3
    when: '"sensitive_neighbours" in special_features'

  - clause: A 2.1.2.2 A (16b)
    title: {de: Grundwasser steht nicht unter der Sohle, en: Groundwater is not below the base}
    source: text
    criterion: water_at_wall
    element: wall
    of: category
    value: 2
    when: t_w_high <= height
    counts_if_unknown: yes

  - clause: A 2.1.2.2 A (16b)
    title: {de: Grundwasser steht nicht unter der Baugrubensohle, en: Groundwater is not below the excavation}
    source: text
    criterion: water_at_wall
    element: embedded_wall
    of: category
    value: 2
    when: t_w_high <= retained_height
    counts_if_unknown: yes

  - clause: A 2.1.2.4 A (28)
    title: {de: Schlitzwand, en: Diaphragm wall}
    source: text
    criterion: diaphragm_wall
    element: embedded_wall
    of: category
    value: 3
    when: wall_type == "diaphragm"

  - clause: A 2.1.2.4 A (26)
    title: {de: Wasserdruckhöhe über 5 m, en: Water head above 5 m}
    source: text
    criterion: deep_water_at_wall
    of: category
    value: 3
    when: t_w_high < t_loaded - 5 m

  - clause: A 2.1.2.4 A (26)
    title: {de: "Tiefe, in der die Wasserdruckhöhe zählt", en: Depth at which the water head counts}
    note:
      de: Gezählt ist bis zum Gelände vor der Wand, oder bis zu einem tieferen Wasserstand dort.
      en: It is counted down to the ground in front of the wall, or to a lower water level there.
    source: reading
    defines: t_loaded
    symbol: t_B
    unit: m
    using: {water_table: t_w_high}
    cases:
      - {when: flows_round, formula: "max(retained_height, min(t_w_front, t_toe))"}
      - {formula: retained_height}

  - clause: A 9.1.4 A (1)
    title: {de: Einfluss auf den Wasserhaushalt, en: The ground's water regime}
    source: text
    check: water_regime_stated
    statement: yes
    needed:
      - {holds: water_table < t_toe, label: {de: die Wand reicht ins Grundwasser, en: the wall reaches into groundwater}}
    holds: water_regime_unharmed
