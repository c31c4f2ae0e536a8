format: 2
element: footing
clauses:
  - clause: A 6.10.4 A (1)
    title: {de: Gründung auf Fels, en: Founded on rock}
    source: text
    defines: on_rock
    unit: flag
    at_depth: depth
    formula: soil_class == "rock"

  - clause: A 6.10.4 A (1)
    title: {de: Fels in ausreichender Mächtigkeit, en: Rock of sufficient thickness}
    note:
      de: Als ausreichend gilt der Bereich nach A 6.10.1 A (1) b).
      en: The zone of A 6.10.1 A (1) b) is taken as sufficient.
    source: reading
    defines: wholly_rock
    unit: flag
    all: soil_class == "rock"
    over: layers
    between: [depth, t_zone]

  - clause: A 6.10.4 A (2)
    title: {de: Sohlwiderstand auf Fels, en: Bearing resistance on rock}
    note:
      de: Bild A 6.3 liegt nicht vor; sein Wert ist eine Eingabe. Eine größere zulässige Setzung erhöht ihn nicht.
      en: Fig. A 6.3 is not at hand; its value is an input. A greater settlement limit does not raise it.
    source: text
    defines: sigma_rock
    symbol: σ_R
    unit: kN/m2
    first_of:
      - when: shape != "rectangle" or b_x != b_y
        not_applicable: {de: Bild A 6.3 gilt für quadratische Fundamente., en: Fig. A 6.3 holds for square footings.}
      - {when: given(settlement_limit), formula: "rock_resistance * min(settlement_limit / (0.5 % * b_B), 1)"}
      - formula: rock_resistance
        assumption: {de: "Setzungen von 0,5 % der Fundamentbreite sind zulässig.", en: Settlement of 0.5 % of the width is acceptable.}
    examples:
      - given: {shape: rectangle, width: 2 m, length: 2 m, rock_resistance: 2000 kN/m2, settlement_limit: 5 mm}
        expect: {sigma_rock: 1000 kN/m2}

  - clause: A 6.10.5 A (1)
    title: {de: Bindige Schüttung ausreichend verdichtet, en: Cohesive fill is compacted enough}
    source: text
    defines: fill_is_compacted
    unit: flag
    all: soil_class != "cohesive" or not made_ground or (D_Pr >= 100 % and D_Pr_min >= 97 %)
    over: layers
    between: [depth, t_zone]
