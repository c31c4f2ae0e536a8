format: 2
element: slope
clauses:
  - clause: A 12.1.1 A (3)
    title: {de: Die Wand ist kein Damm, en: The wall is no dam}
    source: text
    defines: within_dam_scope
    element: [wall, embedded_wall]
    unit: flag
    formula: yes

  - clause: A 12.1.1 A (3)
    title: {de: Das Bauwerk ist ein Damm, en: The structure is a dam}
    source: text
    defines: is_dam
    unit: flag
    formula: structure in ("traffic_dam", "water_dam")

  - clause: A 12.1.1 A (3)
    title: {de: Kein Stau von 15 m oder mehr, en: No impounded height of 15 m or more}
    source: text
    defines: within_dam_scope
    unit: flag
    formula: structure != "water_dam" or impounded_height < 15 m
    examples:
      - {given: {structure: water_dam, impounded_height: 15 m}, expect: {within_dam_scope: no}}

  - clause: A 12.1.2 A (5), A 12.1.2 A (6)
    title: {de: Verkehrsdamm über 3 m oder Stauhöhe über 2 m, en: "Traffic embankment above 3 m, or impounded height above 2 m"}
    source: text
    criterion: ordinary_dam
    of: category
    value: 2
    when: (structure == "traffic_dam" and slope_height > 3 m) or (structure == "water_dam" and impounded_height > 2 m)
    counts_if_unknown: yes

  - clause: A 12.1.2 A (7)
    title: {de: Stauhöhe über 4 m oder hohes Schadenspotential, en: "Impounded height above 4 m, or a high potential for damage"}
    source: text
    criterion: high_impounding
    of: category
    value: 3
    when: structure == "water_dam" and (impounded_height > 4 m or storage_volume > 100000 m3 or "dam_of_high_hazard" in special_features)

  - clause: A 12.1.2 A (7)
    title: {de: Damm auf schwierigem Untergrund oder neben empfindlichen Bauwerken, en: Dam on difficult ground or beside sensitive structures}
    note:
      de: Bergsenkungen und Tagesbrüche zählen schon nach A 2.1.2.4 A (24).
      en: Mining subsidence and sinkholes count under A 2.1.2.4 A (24) already.
    source: text
    criterion: difficult_dam
    of: category
    value: 3
    when: >-
      is_dam and ("dam_on_steep_ground" in special_features or "dam_on_weak_ground" in special_features
      or "dam_settles_structure" in special_features or "dam_on_improved_ground" in special_features)

  - clause: 12.2 A (3)
    title: {de: Grundbruch des Damms, en: Bearing failure of the dam}
    source: text
    check: dam_bearing_stated
    statement: yes
    needed:
      - {holds: is_dam and (solidified or is_reinforced), label: {de: der Damm ist verfestigt oder bewehrt, en: the dam is solidified or reinforced}}
      - {holds: not known(firm_throughout), label: {de: der Untergrund kann weich sein, en: the ground may be soft}}
    holds: dam_bearing_verified

  - clause: 12.3 A (4b)
    title: {de: Durchströmung von Damm und Untergrund, en: Seepage through the dam and the ground}
    source: text
    check: dam_seepage_stated
    same_as: wall-duties
    replaces: yes

  - clause: 12.3 A (4a)
    title: {de: Beständigkeit der Dichtung, en: Durability of the seal}
    source: text
    check: dam_seal_stated
    statement: yes
    needed:
      - {holds: structure == "water_dam", label: {de: der Damm ist wasserbelastet, en: the dam holds water}}
      - {holds: mineral_seal, label: {de: die Dichtung ist mineralisch, en: the seal is mineral}}
    holds: dam_seal_durable
