format: 2
clauses:
  - title: {de: Die Schicht ist bindig oder organisch, en: The layer is cohesive or organic}
    source: statics
    defines: is_fine_soil
    unit: flag
    formula: >-
      known(group in ("UL", "UM", "UA", "TL", "TM", "TA", "OU", "OT", "OH", "OK", "HN", "HZ", "F")) or known(fines_govern)
      or (not known(not fines_govern) and not known(group in ("GE", "GW", "GI", "SE", "SW", "SI", "rock"))
      and (known(group in ("GU*", "GT*", "SU*", "ST*")) or given(consistency) or given(I_C) or given(undrained_strength)))

  - title: {de: Die Schicht ist weich oder organisch, en: The layer is soft or organic}
    note:
      de: "Als weich gilt eine Schicht mit weicher oder geringerer Konsistenz, I_C < 0,75, c_u < 25 kN/m² oder E_s < 3 MN/m²."
      en: "A layer counts as soft with a soft or lower consistency, I_C < 0.75, c_u < 25 kN/m² or E_s < 3 MN/m²."
    source: reading
    defines: is_soft_ground
    unit: flag
    formula: >-
      known(group in ("HN", "HZ", "F", "OU", "OT", "OH", "OK")) or known(organic_content > 5 %)
      or known(consistency in ("liquid", "very_soft", "soft")) or known(I_C < 0.75) or known(undrained_strength < 25 kN/m2) or known(E_s < 3 MN/m2)

  - title: {de: Unterkante der tiefsten weichen oder organischen Schicht, en: Bottom of the deepest soft or organic layer}
    source: statics
    defines: t_soft_ground
    symbol: t_weich
    unit: m
    maximum: bottom
    over: layers
    where: is_soft_ground and not known(incompressible)
    if_empty: 0 m

  # A kind of element whose calculation can miss a soft layer replaces this.
  - title: {de: Sackung oder weiche Schichten können maßgebend sein, en: Collapse or soft layers may govern}
    source: statics
    defines: settles_further
    unit: flag
    formula: known(collapsible_soil)

  - title: {de: Setzung außerhalb der Berechnung, en: Settlement beyond the calculation}
    note:
      de: Sackungen sind nicht gerechnet, und weiche Schichten in größerer Tiefe nicht immer. Wo sie maßgebend sein können, ist ein Nachweis zu bestätigen.
      en: Collapse is not computed, and soft layers at depth not always. Where they may govern, a separate check must be confirmed.
    source: reading
    check: further_settlement_stated
    statement: yes
    needed:
      - holds: settles_further
        label: {de: "der Boden kann sacken, oder weiche Schichten in der Tiefe sind maßgebend", en: "the soil may collapse, or soft layers at depth govern"}
    holds: further_settlement_verified
