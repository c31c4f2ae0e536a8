format: 1
element: [wall, embedded_wall]
clauses:
  - clause: 9.5.1 A (7)
    title: {de: Reibungswinkel für den Erddruck, en: Friction angle for earth pressure}
    source: text
    defines: phi_e
    symbol: φ′_k
    unit: °
    formula: friction_angle

  - clause: 9.5.1 A (7)
    title: {de: Kohäsion für den Erddruck, en: Cohesion for earth pressure}
    source: text
    defines: c_e
    symbol: c′_k
    unit: kN/m2
    formula: cohesion

  - clause: 9.5.1 A (7)
    title: {de: Undränierte Scherfestigkeit für den Erddruck, en: Undrained strength for earth pressure}
    source: text
    defines: c_u_e
    symbol: c_u,k
    unit: kN/m2
    formula: undrained_strength

  - clause: 9.5.1 A (7)
    title: {de: Wandreibungswinkel für den Erddruck, en: Wall friction angle for earth pressure}
    source: text
    defines: delta_e
    symbol: δ_k
    unit: °
    formula: wall_friction_angle

  - clause: 9.5.1 A (10)
    title: {de: "Nutzlast, deren Erddruck als ständig gilt", en: Live load whose earth pressure counts as permanent}
    source: text
    defines: p_lasting
    symbol: p_G
    unit: kN/m2
    formula: min(p_wide, 10 kN/m2)
    examples:
      - {given: {p_live: 33.3 kN/m2}, expect: {p_lasting: 10 kN/m2}}

  - clause: A 9.7.1.3 A (3)
    title: {de: Teilsicherheitsbeiwert des ständigen Erddrucks, en: Partial factor of the permanent earth pressure}
    source: text
    defines: gamma_G_earth
    symbol: γ_G,E
    cases:
      - {when: earth_pressure == "active", formula: gamma_G}
      - {when: earth_pressure == "increased", formula: (1 - mu_0) * gamma_G + mu_0 * gamma_G_E0}
      - {when: earth_pressure == "at_rest", formula: gamma_G_E0}
    examples:
      - {given: {earth_pressure: increased, at_rest_share: 50 %}, expect: {gamma_G_earth: 1.275}}
      - {given: {earth_pressure: at_rest, situation: BS-T}, expect: {gamma_G_earth: 1.10}}

  - clause: 9.7.6 A (5), 9.7.6 A (6)
    title: {de: Innere Bemessung, en: Structural design}
    source: text
    check: sections_stated
    statement: yes
    holds: wall_sections_verified

  - clause: 9.3.2.2 A (5), 9.3.2.2 A (6), A 9.7.1.4 A (6)
    title: {de: Boden vor der Wand, en: Ground in front of the wall}
    source: text
    check: front_ground_stated
    statement: yes
    holds: front_ground_secured

  - clause: A 9.1.4 A (1)
    title: {de: Wasserhaushalt des Bodens, en: The ground's water regime}
    source: text
    check: water_regime_stated
    statement: yes
    needed:
      - {holds: water_table < t_toe, label: {de: die Wand reicht ins Grundwasser, en: the wall reaches into groundwater}}
    holds: water_regime_unharmed

  - clause: 9.6 A (8), 9.3.1.6 A (2)
    title: {de: Umströmung des Wandfußes, en: Flow round the wall's foot}
    source: text
    check: flow_round_wall_stated
    statement: yes
    needed:
      - {holds: flows_round, label: {de: das Wasser steht beiderseits verschieden hoch, en: the water levels on the two sides differ}}
    holds: seepage_verified

  - clause: 9.3.2.3 A (1a)
    title:
      de: Untersucht ist ein Wasserstand. Der höchste und der niedrigste können maßgebend sein; jeder braucht ein eigenes Profil.
      en: One water level is examined. Both the highest and the lowest may govern; each needs a profile of its own.
    source: text
    remark: both_water_levels
    when: water_table < t_toe

  - clause: A 9.8.1.1 A (1a)
    title: {de: Gebrauchstauglichkeit, en: Serviceability}
    source: text
    check: deformations_stated
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', clause: 2.2 A (4), label: {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}}
      - holds: not known(serviceable_by_experience)
        clause: A 9.8.1.2
        label: {de: die Erfahrung ersetzt den Nachweis nicht, en: experience does not replace the check}
    holds: deformations_verified

  - clause: A 9.8.1.1 A (1a), A 9.8.1.2 A (1)
    title: {de: Gebrauchstauglich nach Erfahrung, en: Serviceable by experience}
    note:
      de: Als erhöhte Ansprüche gelten auch ein setzungsempfindliches Bauwerk, sackungsfähiger Boden und dynamische Lasten.
      en: A structure that is sensitive to settlement, collapsible soil and dynamic loads count as raised demands too.
    source: reading
    defines: serviceable_by_experience
    unit: flag
    formula: >-
      earth_pressure == "active" and experience_suffices and firm_throughout and not raised_deformation_demands
      and not neighbours_affected and not known("sensitive_neighbours" in special_features)
      and not (known(settlement_sensitive) or known(collapsible_soil) or known(not static_loading) or known(soft_further_down))

  - clause: A 9.8.1.2 A (1)
    title: {de: Tiefer folgt lockerer oder weicher Boden, en: Loose or soft soil follows further down}
    note:
      de: Betrachtet ist das Profil bis zur vierfachen Tiefe des Fußes.
      en: The profile is considered down to four times the depth of the foot.
    source: reading
    defines: soft_further_down
    unit: flag
    any: known(not is_firm)
    over: layers
    between: [t_toe, "min(4 * t_toe, profile_bottom)"]

  - clause: A 11.1.1 A (5)
    title: {de: Schutz der Böschung gegen Erosion, en: Protection of the slope against erosion}
    source: text
    check: erosion_stated
    statement: yes
    needed:
      - {holds: backfill_slope > 0° or has_backfill_surface, label: {de: über der Wand liegt eine Böschung, en: there is a slope above the wall}}
    holds: erosion_protected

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

  - clause: A 2.1.2.4 A (26)
    title: {de: Wasserdruckhöhe über 5 m, en: Water head above 5 m}
    source: text
    criterion: deep_water_at_wall
    of: category
    value: 3
    when: water_table < t_loaded - 5 m

  - clause: A 2.1.2.4 A (26)
    title: {de: "Tiefe, in der die Wasserdruckhöhe zählt", en: Depth at which the water head counts}
    note:
      de: Gezählt ist bis zum Gelände vor der Wand, oder bis zu einem tieferen Wasserstand dort.
      en: It is counted down to the ground in front of the wall, or to a lower water level there.
    source: reading
    defines: t_loaded
    symbol: t_B
    unit: m
    cases:
      - {when: flows_round, formula: "max(retained_height, min(t_w_front, t_toe))"}
      - {formula: retained_height}
