format: 2
element: [wall, embedded_wall, slope]
clauses:
  - clause: 2.4.6.2 A (4)
    title: {de: Teilsicherheitsbeiwert der Reibung im Gleitkreis, en: Partial factor of friction in the slip circle}
    source: text
    defines: gamma_phi_slip
    symbol: γ_φ
    formula: gamma_phi_GEO3

  - clause: 2.4.6.2 A (4)
    title: {de: Teilsicherheitsbeiwert der Kohäsion im Gleitkreis, en: Partial factor of cohesion in the slip circle}
    source: text
    defines: gamma_c_slip
    symbol: γ_c
    formula: gamma_c_GEO3

  - clause: 2.4.6.2 A (4)
    title: {de: Teilsicherheitsbeiwert der undränierten Scherfestigkeit im Gleitkreis, en: Partial factor of undrained strength in the slip circle}
    source: text
    defines: gamma_cu_slip
    symbol: γ_cu
    formula: gamma_c_GEO3

  - clause: 2.4.7.3.4.4 A (4)
    title: {de: Teilsicherheitsbeiwert ständiger Lasten im Gleitkreis, en: Partial factor of permanent loads in the slip circle}
    source: text
    defines: gamma_G_slip
    symbol: γ_G
    formula: gamma_G_GEO3

  - clause: 2.4.7.3.4.4 A (4)
    title: {de: Teilsicherheitsbeiwert veränderlicher Lasten im Gleitkreis, en: Partial factor of variable loads in the slip circle}
    source: text
    defines: gamma_Q_slip
    symbol: γ_Q
    formula: gamma_Q_GEO3

  - clause: 3.3.6 A (10)
    title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    source: text
    defines: is_undrained
    same_as: soil-classes
    replaces: yes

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

  - clause: 11.5.1
    title: {de: Gesamtstandsicherheit, en: Overall stability}
    source: text
    check: overall_stability
    unit: kNm
    needed:
      - &searched {holds: circle_is_searched, label: {de: der Gleitkreis wird berechnet, en: the slip circle is calculated}}
    applies: &scope
      - {holds: situation != "BS-E", clause: A 2.4.2.1 A (8c), label: {de: die Bemessungssituation ist nicht BS-E, en: the design situation is not BS-E}}
      - {holds: within_dam_scope, clause: A 12.1.1 A (3), label: {de: kein Stau von 15 m oder mehr, en: no impounded height of 15 m or more}}
    effect: E_M
    resistance: R_M

  - clause: 11.5.1, 2.4.6.2 A (4)
    title: {de: Gesamtstandsicherheit im Anfangszustand, en: Undrained overall stability}
    source: text
    check: overall_stability_undrained
    unit: kNm
    needed:
      - *searched
      - {holds: has_undrained_layer, label: {de: in einer Schicht kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in a layer}}
    applies: *scope
    effect: E_M_u
    resistance: R_M_u

  - clause: 11.5.1
    title: {de: Baugrund unter dem Profil, en: Ground below the profile}
    note:
      de: Tiefere Kreise als das Profil werden nicht untersucht. Verlängern Sie es, oder bestätigen Sie festen Grund darunter.
      en: Circles deeper than the profile are not examined. Extend it, or confirm firm ground below it.
    source: reading
    check: ground_below_stated
    same_as: wall-duties
    replaces: yes

  - clause: 11.5.1
    title: {de: Ausnutzungsgrad des vorgegebenen Gleitkreises, en: Utilisation of the given circle}
    source: text
    defines: mu_given_circle
    element: slope
    symbol: μ
    reports: given_circle_utilisation
    formula: mu_given

  - clause: 11.5.1
    title: {de: Eine Schicht ist deutlich schwächer als die darüber, en: A layer is clearly weaker than the one above it}
    note:
      de: >-
        Als deutlich gelten mehr als 5° weniger Reibung oder ein Fünftel weniger Scherfestigkeit, bis zur doppelten Böschungshöhe.
        Entlang einer solchen Schicht kann ein Kreis zu günstig sein.
      en: >-
        More than 5° less friction, or a fifth less shear strength, is taken as clear, down to twice the slope's height. Along
        such a layer a circle may be too favourable.
    source: reading
    defines: has_weak_layer
    element: slope
    same_as: wall-duties
    replaces: yes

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

  - title: {de: Eine Schicht mit Kohäsion ist nicht eingestuft, en: A layer with cohesion is not classified}
    source: statics
    defines: has_unclassified_cohesion
    unit: flag
    any: cohesion > 0 kN/m2 and not given(soil_class)
    over: layers

  - clause: 3.3.6 A (6), 11.5.1 A (14)
    title:
      de: Einer Schicht mit Kohäsion fehlt „group“. Ist sie nichtbindig, darf ihre Kapillarkohäsion nur zählen, wenn sie dauerhaft wirkt.
      en: A layer with cohesion lacks “group”. If it is non-cohesive, its capillary cohesion may count only if it lasts.
    source: reading
    remark: capillary_cohesion_unknown
    when: has_unclassified_cohesion and not known(capillary_cohesion_lasts)

  - clause: 11.5.1 A (15)
    title:
      de: Ohne „special_features“ gilt der Boden als duktil, und fortschreitendes Versagen ist nicht untersucht. Eine leere Liste bestätigt das.
      en: Without “special_features” the soil is taken as ductile, and progressive failure is not examined. An empty list confirms that.
    source: reading
    remark: progressive_failure_unknown
    when: not given(special_features) and not known(progressive_failure_examined)

  - clause: 11.5.1 A (15)
    title: {de: Fortschreitendes Versagen, en: Progressive failure}
    source: text
    check: progressive_failure_stated
    statement: yes
    needed:
      - holds: known("brittle_clay" in special_features or "flow_slide" in special_features or "residual_strength" in special_features)
        label: {de: der Boden ist nicht ausreichend duktil, en: the soil is not ductile enough}
    holds: progressive_failure_examined

  - clause: 11.5.1 A (16)
    title:
      de: Gerechnet sind ebene Bruchkörper. Sie ersetzen räumliche nur, wo das auf der sicheren Seite liegt.
      en: Plane failure bodies are calculated. They replace spatial ones only where that is on the safe side.
    source: text
    remark: spatial_failure
    when: '"spatial_failure" in special_features'

  - clause: 11.5.1 A (18), A 11.5.4.3 A (1)
    title: {de: Andere Gleitflächen als Kreise, en: Slip surfaces other than circles}
    source: text
    check: other_mechanisms_stated
    element: slope
    same_as: wall-duties
    replaces: yes

  - clause: 11.5.2 A (5)
    title: {de: Felsböschung, en: Rock slope}
    source: text
    check: rock_slope_stated
    element: slope
    same_as: wall-duties
    replaces: yes
