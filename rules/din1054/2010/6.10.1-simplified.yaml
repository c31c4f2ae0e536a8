format: 2
element: footing
clauses:
  - clause: A 6.10.1 A (1)
    title: {de: Tragfähigkeit und Setzung, en: Bearing capacity and settlement}
    source: text
    routes: bearing_and_settlement
    any_of:
      - label: {de: Vereinfachter Nachweis mit Tabellenwerten, en: Simplified check with table values}
        shortcut: yes
        checks: [bearing_pressure]
      - label: {de: "Grundbruch, Gleiten und Setzung", en: "Bearing, sliding and settlement"}
        checks: [bearing, bearing_undrained, sliding, sliding_undrained, sliding_below_base, punching, punching_stated, capillary_cohesion_stated, settlement]

  - clause: A 6.10.1 A (1)
    title: {de: Die Tabellenwerte gelten trotz der Berechnung, en: The table values are chosen despite the calculation}
    note:
      de: >-
        Die Norm lässt die Tabellenwerte an Stelle der Berechnung zu. Ist ein gerechneter Nachweis nicht erfüllt, oder verlangt der
        Baugrund einen Nachweis gegen Durchstanzen, muss der Ingenieur diesen Weg ausdrücklich wählen.
      en: >-
        The norm allows the table values in place of the calculation. Where a computed check fails, or the ground calls for a
        check against punching, the engineer must choose that route expressly.
    source: reading
    check: table_route_stated
    statement: yes
    chooses: bearing_pressure
    duties: [punching_stated]
    holds: table_route_chosen

  - clause: A 6.10.1 A (1) a)
    title: {de: "Sohle, Gelände und Schichten waagerecht", en: "Base, ground and layers are level"}
    source: text
    defines: level_site
    unit: flag
    formula: level_ground and base_tilt == 0° and beta == 0°

  - clause: A 6.10.1 A (1) b)
    title: {de: Unterkante des maßgebenden Bodenbereichs, en: Bottom of the governing zone}
    source: text
    defines: t_zone
    show: helper
    symbol: t_B
    unit: m
    formula: depth + max(2 * b_B, 2.0 m)

  - clause: A 6.10.1 A (1) b)
    title: {de: Nichtbindiger Boden im maßgebenden Bereich, en: Non-cohesive soil in the governing zone}
    source: text
    defines: has_non_cohesive
    unit: flag
    any: soil_class == "non_cohesive"
    over: layers
    between: [depth, t_zone]

  - clause: A 6.10.1 A (1) b)
    title: {de: Bindiger Boden im maßgebenden Bereich, en: Cohesive soil in the governing zone}
    source: text
    defines: has_cohesive
    unit: flag
    any: soil_class == "cohesive"
    over: layers
    between: [depth, t_zone]

  - clause: A 6.10.1 A (1) b)
    title: {de: Jede Schicht des Bereichs ist in den Tabellen erfasst, en: The tables cover every layer of the zone}
    source: text
    defines: layers_are_covered
    unit: flag
    all: >-
      (soil_class == "non_cohesive" and in_table_a63) or (soil_class == "cohesive" and has_cohesive_table and is_stiff)
      or soil_class == "rock"
    over: layers
    between: [depth, t_zone]

  - clause: A 6.10.1 A (1) b)
    title: {de: Baugrund ausreichend fest, en: The ground is firm enough}
    source: text
    defines: firm_ground
    unit: flag
    first_of:
      - {when: on_rock, formula: wholly_rock and durable_rock}
      - {formula: layers_are_covered and (not has_non_cohesive or medium_strength)}

  - clause: A 6.10.1 A (1) c)
    title: {de: Kein nennenswerter Porenwasserüberdruck, en: No notable excess pore pressure}
    source: text
    defines: no_excess_pressure
    unit: flag
    formula: not excess_pore_pressure or (not given(excess_pore_pressure) and not has_cohesive)

  - clause: A 6.10.1 A (1) f)
    title: {de: Zulässige Ausmittigkeit eingehalten, en: The allowed eccentricity is kept}
    source: text
    defines: within_kerns
    unit: flag
    formula: (known(on_rock) or kern_1 <= 1) and kern_2 <= 1

  - clause: A 6.10.1 A (1) g)
    title: {de: Kippnachweis erfüllt, en: The overturning check holds}
    source: text
    defines: stays_upright
    unit: flag
    all: M_dst_d <= M_stb_d
    over: edge

  - clause: A 6.10.1 A (2)
    title: {de: Sohldruck nach Tabellenwerten, en: Bearing pressure by table values}
    source: text
    check: bearing_pressure
    over: combination
    applies:
      - {holds: level_site, clause: A 6.10.1 A (1) a), label: {de: "Sohle, Gelände und Schichten waagerecht", en: "base, ground and layers are level"}}
      - {holds: firm_ground, clause: A 6.10.1 A (1) b), label: {de: Baugrund ausreichend fest, en: the ground is firm enough}}
      - {holds: static_loading, clause: A 6.10.1 A (1) c), label: {de: keine regelmäßige dynamische Beanspruchung, en: no regular dynamic loading}}
      - {holds: no_excess_pressure, clause: A 6.10.1 A (1) c), label: {de: kein nennenswerter Porenwasserüberdruck, en: no notable excess pore pressure}}
      - {holds: tan_delta <= 0.2, clause: A 6.10.1 A (1) e), label: {de: "Lastneigung H/V ≤ 0,2", en: load inclination H/V ≤ 0.2}}
      - {holds: within_kerns, clause: A 6.10.1 A (1) f), label: {de: zulässige Ausmittigkeit eingehalten, en: the allowed eccentricity is kept}}
      - {holds: stays_upright, clause: A 6.10.1 A (1) g), label: {de: Kippnachweis erfüllt, en: the overturning check holds}}
      - holds: 'design_situation in ("BS-P", "BS-T")'
        clause: A 6.10.2.1 A (1)
        label: {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}
      - {holds: shape != "ring" and openings == 0 m2, label: {de: "volles Rechteck, Streifen oder Kreis", en: "a full rectangle, strip or circle"}}
      - {holds: no_collapse, clause: A 6.10.3.1 A (2), label: {de: kein plötzlicher Zusammenbruch des Korngerüsts, en: no sudden collapse of the soil's fabric}}
      - {holds: fill_is_compacted, clause: A 6.10.5 A (1), label: {de: bindige Schüttung ausreichend verdichtet, en: cohesive fill is compacted enough}}
      - holds: not (has_neighbours or water_changes) or not given(settlement_limit) or s <= settlement_limit
        clause: A 6.10.1 A (6)
        label:
          de: die zulässige Setzung ist auch mit Nachbarn und Grundwasseränderung eingehalten
          en: the settlement limit is kept with neighbours and changes of groundwater too
    effect: sigma_E_d
    resistance: sigma_R_d
    unit: kN/m2

  - clause: A 6.10.1 A (2), 6.6.2 A (19)
    title:
      de: >-
        Die berechnete Setzung überschreitet die angegebene zulässige. Die Tabellenwerte kennen diese Grenze nicht; auch wenn sie
        eingehalten sind, ist sie damit nicht nachgewiesen.
      en: >-
        The computed settlement exceeds the stated limit. The table values know nothing of that limit; even where they are met,
        they do not show that it is kept.
    source: reading
    remark: limit_beyond_the_tables
    when: simple_ground and given(settlement_limit) and s > settlement_limit

  - clause: A 6.10.1 A (3)
    title: {de: Bemessungswert der Sohldruckbeanspruchung, en: Design bearing pressure}
    source: text
    defines: sigma_E_d
    unit: kN/m2
    formula: V_d / A_eff

  - clause: A 6.10.1 A (3)
    title: {de: Maßgebende Fundamentbreite, en: Governing width}
    source: text
    defines: b_table
    symbol: b′
    unit: m
    cases:
      - when: shape == "circle"
        formula: b_lens
        assumption:
          de: "Als Breite eines Kreises gilt in den Tabellen sein Durchmesser, vermindert um die doppelte Ausmittigkeit."
          en: "In the tables a circle's width is taken as its diameter less twice the eccentricity."
      - {formula: b_eff}

  - clause: A 6.10.1 A (4)
    title: {de: Bemessungswert des Sohlwiderstands, en: Design bearing resistance}
    source: text
    defines: sigma_R_d
    unit: kN/m2
    first_of:
      - {when: on_rock, formula: sigma_rock}
      - {when: has_non_cohesive and has_cohesive, formula: sigma_mixed + sigma_depth}
      - {when: has_non_cohesive, formula: sigma_non_cohesive + sigma_depth}
      - {formula: sigma_cohesive + sigma_depth}

  - clause: A 6.10.1 A (5)
    title: {de: Erhöhung für mehr als 2 m Einbindetiefe, en: Raise for more than 2 m of embedment}
    source: text
    defines: sigma_depth
    symbol: Δσ_d
    unit: kN/m2
    cases:
      - when: d > 2.00 m and known(embedment_stays)
        sum: 1.4 * gamma_eff * h_i
        over: layers
        between: [depth - (d - 2.00 m), depth]
      - {formula: 0 kN/m2}

  - clause: 3.3.6 A (8)
    title: {de: Sohlwiderstand bei nichtbindigen und bindigen Schichten, en: Resistance on non-cohesive and cohesive layers}
    note:
      de: Die Tabellen gelten für eine Bodenart. Bei Wechsellagerung ist der ungünstigere Wert angesetzt.
      en: The tables hold for one kind of soil. Where kinds alternate, the less favourable value is taken.
    source: reading
    defines: sigma_mixed
    symbol: σ_R
    unit: kN/m2
    formula: min(sigma_non_cohesive, sigma_cohesive)

  - clause: 6.6.2 A (21), A 6.10.1 A (6), A 6.10.2.1 A (3), A 6.10.3.1 A (3)
    title:
      de: >-
        Bei Ausnutzung der Tabellenwerte sind Setzungen zu erwarten: auf nichtbindigem Boden etwa 1 bis 2 cm (nach Tabelle A 6.1 bei Breiten
        über 1,50 m mehr), auf bindigem Boden 2 bis 4 cm. Erhöhte Tabellenwerte und benachbarte Fundamente vergrößern sie.
      en: >-
        The table values bring settlement with them: about 1 to 2 cm on non-cohesive soil, and more by Table A 6.1 above a width
        of 1.50 m; 2 to 4 cm on cohesive soil. The raise for the plan's shape and neighbouring footings add to it.
    source: text
    remark: settlement_of_the_tables
    when: simple_ground and not on_rock

  - clause: A 6.10.2.2 A (2), A 6.10.3.2
    title: {de: Gedrungener Grundriss, en: Compact plan}
    note:
      de: In A 6.10.2.2 ist das Seitenverhältnis verkehrt herum gedruckt; gemeint ist lange zu kurzer Seite, wie in A 6.10.3.2.
      en: A 6.10.2.2 prints the ratio upside down; it means the long side over the short one, as in A 6.10.3.2.
    source: reading
    defines: is_compact
    unit: flag
    formula: shape == "circle" or (shape == "rectangle" and a_eff / b_eff < 2)

  - clause: A 6.10.3.1 A (2)
    title: {de: Kein plötzlicher Zusammenbruch des Korngerüsts, en: No sudden collapse of the soil's fabric}
    source: text
    defines: no_collapse
    unit: flag
    formula: not collapsible_soil or (not given(collapsible_soil) and not has_cohesive)
