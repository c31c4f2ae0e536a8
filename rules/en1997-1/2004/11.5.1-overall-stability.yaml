format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Gesamtstandsicherheit, en: Overall stability}
    source: secondary
    check: overall_stability
    unit: kNm
    over: design_case
    needed:
      - &searched {holds: circle_is_searched, label: {de: der Gleitkreis wird berechnet, en: the slip circle is calculated}}
    applies: &scope
      - {holds: situation != "BS-E", label: {de: die Bemessungssituation ist nicht BS-E, en: the design situation is not BS-E}}
    effect: gamma_E_slip * E_M
    resistance: R_M / gamma_R_e_slope

  - title: {de: Gesamtstandsicherheit im Anfangszustand, en: Undrained overall stability}
    source: secondary
    check: overall_stability_undrained
    unit: kNm
    over: design_case
    needed:
      - *searched
      - {holds: has_undrained_layer, label: {de: in einer Schicht kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in a layer}}
    applies: *scope
    effect: gamma_E_slip * E_M_u
    resistance: R_M_u / gamma_R_e_slope

  - title: {de: Teilsicherheitsbeiwert des treibenden Moments, en: Partial factor of the driving moment}
    note:
      de: In DA2 trifft γ_G das Moment, sonst alle Gewichte samt dem Wasser. Alle Lasten gelten als geotechnisch, mit den Beiwerten der ständigen Situation.
      en: >-
        In DA2, γ_G applies to the moment, otherwise to all weights and the water. All loads are taken as geotechnical, with the
        factors of the persistent situation.
    source: reading
    defines: gamma_E_slip
    symbol: γ_E
    cases:
      - {when: set_R == "R2", formula: gamma_G_geo}
      - {formula: 1}

  - title: {de: Teilsicherheitsbeiwert ständiger Lasten im Gleitkreis, en: Partial factor of permanent loads in the slip circle}
    note:
      de: Der Beiwert, der auf das ganze treibende Moment wirkt, ist hier herausgekürzt.
      en: The factor that acts on the whole driving moment is divided out here.
    source: reading
    defines: gamma_G_slip
    symbol: γ_G
    formula: gamma_G_geo / gamma_E_slip

  - title: {de: Teilsicherheitsbeiwert veränderlicher Lasten im Gleitkreis, en: Partial factor of variable loads in the slip circle}
    note:
      de: Der Beiwert, der auf das ganze treibende Moment wirkt, ist hier herausgekürzt.
      en: The factor that acts on the whole driving moment is divided out here.
    source: reading
    defines: gamma_Q_slip
    symbol: γ_Q
    formula: gamma_Q_geo / gamma_E_slip

  - title: {de: Teilsicherheitsbeiwert der Reibung im Gleitkreis, en: Partial factor of friction in the slip circle}
    source: secondary
    defines: gamma_phi_slip
    symbol: γ_φ′
    formula: gamma_phi

  - title: {de: Teilsicherheitsbeiwert der Kohäsion im Gleitkreis, en: Partial factor of cohesion in the slip circle}
    source: secondary
    defines: gamma_c_slip
    symbol: γ_c′
    formula: gamma_c

  - title: {de: Teilsicherheitsbeiwert der undränierten Scherfestigkeit im Gleitkreis, en: Partial factor of undrained strength in the slip circle}
    source: secondary
    defines: gamma_cu_slip
    symbol: γ_cu
    formula: gamma_cu

  - title: {de: Baugrund unter dem Profil, en: Ground below the profile}
    source: reading
    check: ground_below_stated
    same_as: wall-duties
    replaces: yes
    over: design_case
