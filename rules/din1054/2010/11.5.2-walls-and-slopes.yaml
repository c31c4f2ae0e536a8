format: 1
element: [wall, embedded_wall, slope]
clauses:
  - clause: 3.3.6 A (10)
    title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    source: text
    defines: is_undrained
    same_as: soil-classes
    replaces: yes

  - clause: A 9.8.1.2 A (1), 11.6 A (4)
    title: {de: Die Schicht ist mindestens mitteldicht oder steif, en: The layer is at least medium dense or stiff}
    note:
      de: Als mitteldicht gilt, was Tabelle A 6.3 verlangt.
      en: What Tabelle A 6.3 asks for is taken as medium dense.
    source: reading
    defines: is_firm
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
    unit: flag
    all: is_firm
    over: layers
    between: [0 m, "min(2 * t_toe, profile_bottom)"]

  - clause: A 9.1.3 A (4), A 11.1.2 A (3)
    title: {de: Bis zum Fuß steht weicher Boden an, en: There is soft soil down to the foot}
    note:
      de: Als weich gilt organischer Boden, und bindiger, der nicht mindestens steif ist, bis 1 m unter den Fuß.
      en: Organic soil, and cohesive soil that is less than stiff, are taken as soft, down to 1 m below the foot.
    source: reading
    defines: soft_down_to_toe
    unit: flag
    any: soil_class == "organic" or (soil_class == "cohesive" and grade < 1)
    over: layers
    between: [0 m, "min(t_toe + 1 m, profile_bottom)"]

  - clause: 9.6 A (6), 9.6 A (7), 11.3 A (3)
    title: {de: Dränung oder Dichtung, en: Drain or seal}
    source: text
    check: drainage_stated
    statement: yes
    needed:
      - {holds: relies_on_drainage, label: {de: der Wasserdruck ist baulich vermindert, en: works lessen the water pressure}}
    holds: wall_drainage_assured

  - clause: A 11.1.2 A (4)
    title: {de: Setzungsfließen oder räumlicher Bruchkörper, en: Flow slide or a spatial failure body}
    source: text
    criterion: hazardous_slip
    of: category
    value: 3
    when: '"flow_slide" in special_features or "spatial_failure" in special_features'

  - clause: A 11.1.2 A (4), A 12.1.2 A (7)
    title: {de: Erdbeben ist zu berücksichtigen, en: An earthquake must be allowed for}
    note:
      de: Die Norm nennt nicht verankerte Wände; verankerte sind ebenso eingestuft.
      en: The norm names walls without anchors; anchored ones are classed alike.
    source: reading
    criterion: slip_in_earthquake
    of: category
    value: 3
    when: seismic_check_required or situation == "BS-E"

  - clause: 3.3.6 A (6), 11.5.1 A (14)
    title: {de: Eine nichtbindige Schicht hat Kohäsion, en: A non-cohesive layer has cohesion}
    source: text
    defines: has_capillary_cohesion
    unit: flag
    any: cohesion > 0 kN/m2 and known(soil_class == "non_cohesive")
    over: layers

  - clause: 3.3.6 A (6), 11.5.1 A (14)
    title: {de: Kapillarkohäsion, en: Capillary cohesion}
    source: text
    check: capillary_cohesion_stated
    statement: yes
    needed:
      - {holds: known(has_capillary_cohesion), label: {de: eine nichtbindige Schicht hat Kohäsion, en: a non-cohesive layer has cohesion}}
    holds: capillary_cohesion_lasts

  - clause: 3.3.6 A (7)
    title: {de: Kohäsion eines breiigen oder wenig verdichteten Bodens ist angesetzt, en: Cohesion of a liquid or poorly compacted soil is counted}
    source: text
    defines: has_doubtful_cohesion
    unit: flag
    any: cohesion_is_doubtful
    over: layers
    between: [0 m, "min(2 * t_toe, profile_bottom)"]

  - clause: 3.3.6 A (7)
    title: {de: Besondere Untersuchung der Kohäsion, en: Special investigation of the cohesion}
    source: text
    check: cohesion_stated
    same_as: din1054-2010
