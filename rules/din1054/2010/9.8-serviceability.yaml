format: 2
element: [wall, embedded_wall]
clauses:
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

  - clause: A 9.8.1.2 A (1), 11.6 A (4)
    title: {de: Die Schicht ist mindestens mitteldicht oder steif, en: The layer is at least medium dense or stiff}
    note:
      de: Als mitteldicht gilt, was Tabelle A 6.3 verlangt.
      en: What Table A 6.3 asks for is taken as medium dense.
    source: reading
    defines: is_firm
    element: [wall, embedded_wall, slope]
    unit: flag
    first_of:
      - {when: soil_class == "rock", formula: yes}
      - {when: soil_class == "cohesive", formula: grade >= 1}
      - {when: soil_class != "non_cohesive", formula: no}
      - {formula: q_c >= 7.5 MN/m2 or relative_density >= 0.45 or D_Pr >= 98 % or (U <= 3 and (relative_density >= 0.30 or D_Pr >= 95 %))}

  - clause: A 9.8.1.2 A (1), 11.6 A (4)
    title: {de: Der Boden ist durchweg mindestens mitteldicht oder steif, en: The soil is at least medium dense or stiff throughout}
    note:
      de: Betrachtet ist das Profil bis zur doppelten Tiefe des Fußes.
      en: The profile is considered down to twice the depth of the foot.
    source: reading
    defines: firm_throughout
    element: [wall, embedded_wall, slope]
    unit: flag
    all: is_firm
    over: layers
    between: [0 m, "min(2 * t_toe, profile_bottom)"]

  - clause: A 9.8.1.2 A (1)
    title: {de: Die Bemessungssituation erlaubt den Nachweis aus Erfahrung, en: The situation allows proof by experience}
    source: text
    defines: experience_suffices
    element: wall
    unit: flag
    formula: situation == "BS-P"

  - clause: A 9.8.1.2 A (1), A 9.8.1.2 A (6)
    title: {de: Die Bemessungssituation erlaubt den Nachweis aus Erfahrung, en: The situation allows proof by experience}
    source: text
    defines: experience_suffices
    element: embedded_wall
    unit: flag
    formula: situation == "BS-P" or follows_eab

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

  - clause: A 9.8.1.2 A (2)
    title:
      de: Die Setzungen der Wand sind weder berechnet noch mit den Sohldrücken nach A 6.10 verglichen; der Nachweis stützt sich auf den festen Boden.
      en: The wall's settlement is neither calculated nor held against the base pressures of A 6.10; the proof rests on the firm ground.
    source: text
    remark: settlement_by_experience
    element: wall
    when: serviceable_by_experience

  - clause: 9.8.2 A (10)
    title:
      de: Für Stützbauwerke in weichem Boden wird die Beobachtungsmethode empfohlen.
      en: The observational method is recommended for retaining structures in soft soil.
    source: text
    remark: observe_wall
    element: embedded_wall
    when: soft_down_to_toe
