format: 2
element: footing
clauses:
  - title: {de: Das Grundwasser wird abgesenkt, en: The groundwater is lowered}
    source: statics
    defines: water_falls
    unit: flag
    formula: given(lowered_water_table)

  - title: {de: Der Grundwasserstand ändert sich, en: The groundwater changes}
    source: statics
    defines: water_changes
    unit: flag
    formula: water_falls or given(perched_water)

  - title: {de: Zunahme der Wichte bei Absenkung, en: Gain in unit weight from a lowering}
    note: {de: "Obere Grenze: Der Boden bleibt gesättigt.", en: "An upper bound: the soil stays saturated."}
    source: statics
    defines: gamma_gained
    symbol: Δγ
    unit: kN/m3
    formula: gamma_w

  - title: {de: Abnahme der Wichte bei Anstieg, en: Loss in unit weight from a rise}
    source: statics
    defines: gamma_lost
    symbol: Δγ
    unit: kN/m3
    formula: gamma - gamma_buoyant

  - title: {de: Spannungszunahme aus der Absenkung, en: Added stress from the lowering}
    source: statics
    defines: sigma_z_lowered
    symbol: Δσ_z,γ
    unit: kN/m2
    cases:
      - {when: water_falls, sum: gamma_gained * h_i, over: layers, between: [water_table, "min(t, lowered_water_table)"]}
      - {formula: 0 kN/m2}

  - title: {de: Spannungszunahme in und unter der stauenden Schicht, en: Added stress in and under the sealing layer}
    source: statics
    defines: sigma_z_perched
    symbol: Δσ_z,w
    unit: kN/m2
    cases:
      - when: given(perched_water) and bottom > perched_seal
        sum: "max(gamma_w - gamma_lost, 0 kN/m3) * h_i"
        over: layers
        between: [perched_after, perched_before]
      - {formula: 0 kN/m2}

  - title: {de: Spannungszunahme aus dem Grundwasser, en: Added stress from the groundwater}
    source: statics
    defines: sigma_z_water
    symbol: Δσ_z
    unit: kN/m2
    formula: sigma_z_lowered + sigma_z_perched

  - title: {de: Bezogene Setzung aus dem Grundwasser, en: Strain from the groundwater}
    source: statics
    defines: epsilon_from_water
    symbol: ε_w
    unit: "%"
    using: {sigma_z: sigma_z_water}
    formula: epsilon_z

  - title: {de: "Tiefe, ab der die Spannung aus dem Grundwasser nicht mehr wächst", en: Depth from which the stress from the groundwater grows no more}
    source: statics
    defines: t_water_full
    symbol: t_Δ
    unit: m
    greatest_of:
      - {formula: depth}
      - {when: water_falls, formula: lowered_water_table}
      - {when: given(perched_water), formula: perched_seal}

  - title: {de: Setzung aus der Änderung des Grundwassers, en: Settlement from the change of groundwater}
    source: statics
    defines: s_water
    symbol: s_w
    unit: cm
    reports: groundwater_settlement
    cases:
      - {when: water_changes, integral: epsilon_water, where: not incompressible, between: [depth, t_s_water], split_at: [t_water_full], scale: b_B}
      - not_applicable: {de: Der Grundwasserstand ändert sich nicht., en: The groundwater does not change.}

  - title:
      de: Der abgesenkte Grundwasserstand muss tiefer liegen als „water_table“.
      en: The lowered water table must lie deeper than “water_table”.
    source: statics
    refusal: lowering_upwards
    input: lowered_water_table
    when: given(lowered_water_table) and lowered_water_table < water_table

  - title: {de: Die stauende Schicht beginnt an einer Schichtgrenze, en: The sealing layer begins at a boundary}
    source: statics
    defines: seal_is_boundary
    unit: flag
    any: bottom == perched_seal
    over: layers

  - title:
      de: Von oben nach unten müssen „after“, „before“ und „seal“ folgen, und „seal“ muss die Unterkante einer Schicht sein.
      en: From the top down, “after”, “before” and “seal” must follow each other, and “seal” must be the bottom of a layer.
    source: statics
    refusal: impossible_perched_water
    input: perched_water
    when: given(perched_water) and not (perched_after <= perched_before <= perched_seal and seal_is_boundary)
