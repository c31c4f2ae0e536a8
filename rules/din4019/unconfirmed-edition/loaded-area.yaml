format: 2
element: loaded_area
clauses:
  - title: {de: Grenztiefe beim ungünstigsten Grundwasserstand, en: Limit depth at the worst water level}
    source: statics
    defines: limit_depth_worst_water
    symbol: z_s
    unit: m
    reports: limit_depth
    formula: z_worst_water

  - title: {de: Grenztiefe unter der Sohle, en: Limit depth}
    source: secondary
    defines: limit_depth
    symbol: z_s
    unit: m
    reports: limit_depth
    formula: t_s - depth

  - title: {de: Setzung außerhalb der Berechnung, en: Settlement beyond the calculation}
    note:
      de: Sackungen und Schichten unter der Grenztiefe sind in der Setzung nicht enthalten.
      en: Collapse and layers below the limit depth are not part of the settlement.
    source: reading
    check: further_settlement_stated
    statement: yes
    needed:
      - holds: given(settlement_limit) and settles_further
        label:
          de: "der Boden kann sacken, oder weiche Schichten unter der Grenztiefe sind maßgebend"
          en: "the soil may collapse, or soft layers below the limit depth govern"
    holds: further_settlement_verified

  - title: {de: Eine Lastfläche hat keine Grenze der Schiefstellung oder Winkelverdrehung, en: A loaded area has no limit of tilt or distortion}
    source: statics
    defines: soft_layers_twist
    unit: flag
    formula: no
