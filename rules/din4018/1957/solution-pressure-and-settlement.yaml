format: 2
element: raft
clauses:
  - title: {de: Größter Sohldruck, en: Greatest pressure}
    source: statics
    defines: sigma_max_k
    symbol: σ_max,k
    unit: kN/m2
    reports: max_pressure
    maximum: sigma_max
    over: [way, water, combination]
    where: way == method_used and is_solved

  - title: {de: Kleinster Sohldruck, en: Least pressure}
    source: statics
    defines: sigma_min_k
    symbol: σ_min,k
    unit: kN/m2
    reports: min_pressure
    minimum: sigma_min
    over: [way, water, combination]
    where: way == method_used and is_solved

  - title: {de: Anteil der Sohlfläche mit Bodenkontakt, en: Share of the base in contact}
    source: statics
    defines: contact_share_k
    symbol: a_K,k
    unit: "%"
    reports: contact_share
    minimum: contact_share
    over: [way, water, combination]
    where: way == method_used and is_solved

  - title: {de: Zug in der Sohlfuge ist gedeckt, en: Tension in the base is covered}
    source: statics
    check: base_tension
    statement: yes
    needed:
      - {holds: allow_tension and sigma_min_k < 0, label: {de: die Rechnung ergibt Zug in der Sohlfuge, en: the calculation gives tension in the base}}
    holds: raft_tension_covered

  - title: {de: Größte Setzung in Richtung der Aussteifung über der mittleren, en: Greatest settlement along the stiffening above the mean}
    source: statics
    defines: s_tilt
    symbol: Δs_A
    unit: cm
    cases:
      - {when: one_axis, formula: s_max - s_mean, using: {system: stiff_system, way: '"rigid"'}}
      - {when: not one_axis, formula: 0 cm}

  - title: {de: Setzung einer Kombination, en: Settlement of one combination}
    source: statics
    defines: s_i
    unit: cm
    first_of:
      - {when: method_used != "linear", formula: s_max + s_tilt, using: {way: method_used}}
      - label: {de: "nach 6.62, weil 6.1 keine Setzung ergibt", en: "by 6.62, since 6.1 gives no settlement"}
        formula: s_max + s_tilt
        using: {way: '"stiffness_modulus"'}

  - clause: "4.4"
    title: {de: Größte Setzung, en: Greatest settlement}
    note:
      de: Gerechnet ist mit Steifemoduln ohne Querdehnung, mit den vollen veränderlichen Lasten und ohne Aushubentlastung.
      en: It is calculated with stiffness moduli and no lateral strain, with the variable loads in full and no relief by excavation.
    source: reading
    defines: s
    unit: cm
    reports: max_settlement
    maximum: s_i
    over: [water, combination]
    where: is_solved_for_settlement

  - title: {de: Setzung, en: Settlement}
    source: statics
    check: settlement
    applies:
      - {holds: method_used == "linear" or method_allowed, label: {de: das gewählte Verfahren ist anwendbar, en: the chosen method may be used}}
      - holds: method_used == "subgrade_reaction" or known(s > settlement_limit) or profile_reaches
        label: &explored {de: das Profil erfasst die zusammendrückbaren Schichten, en: the profile holds the compressible layers}
    effect: s
    resistance: settlement_limit
    unit: cm

  - title: {de: Setzung einer Kombination nach den Steifemoduln, en: Settlement of one combination by the stiffness moduli}
    source: statics
    defines: s_layers
    symbol: s_S
    unit: cm
    formula: s_max + s_tilt
    using: {way: '"stiffness_modulus"'}

  - clause: "4.4, 6.61"
    title: {de: Setzung nach den Steifemoduln, en: Settlement by the stiffness moduli}
    note:
      de: Der Bettungsmodul ist eine Annahme. Sind die Steifemoduln bekannt, muss auch die Setzung der Schichten den Grenzwert einhalten.
      en: The subgrade modulus is an assumption. Where the stiffness moduli are known, the layers' settlement must keep to the limit too.
    source: reading
    check: settlement_of_layers
    over: [water, combination]
    where: method_used != "subgrade_reaction" or is_solved_on_layers
    needed:
      - holds: method_used == "subgrade_reaction" and known(has_moduli)
        label: {de: 6.61 ist gewählt und das Profil nennt Steifemoduln, en: 6.61 is chosen and the profile gives stiffness moduli}
    applies:
      - {holds: known(s_layers > settlement_limit) or profile_reaches, label: *explored}
    effect: s_layers
    resistance: settlement_limit
    unit: cm

  - title: {de: Sackung oder weiche Schichten können maßgebend sein, en: Collapse or soft layers may govern}
    note: {de: Ein Bettungsmodul sagt nichts über tiefere Schichten., en: A subgrade modulus says nothing of deeper layers.}
    source: statics
    defines: settles_further
    replaces: yes
    unit: flag
    formula: known(collapsible_soil) or known(not has_moduli and t_soft_ground > 0 m and not known(t_soft_ground <= depth))

  - clause: "4.2"
    title: {de: Standsicherheit unter Auftrieb, en: Stability under buoyancy}
    note:
      de: Die Norm verweist auf die DIN 1054 ihrer Zeit, die nicht eingearbeitet ist. Eine Sicherheit gegen Aufschwimmen ist nicht gerechnet.
      en: The norm refers to the DIN 1054 of its day, which is not worked in. No safety against uplift is calculated.
    source: reading
    check: uplift_stated
    statement: yes
    needed:
      - {holds: w_max > 0, label: {de: die Sohle liegt im Wasser, en: the base lies in water}}
      - {holds: not uplift_is_computed, label: {de: das Aufschwimmen ist nicht gerechnet, en: uplift is not computed}}
    holds: raft_stability_verified

  - title: {de: Eine andere Norm des Regelwerks rechnet das Aufschwimmen, en: Another norm of the code computes uplift}
    source: statics
    defines: uplift_is_computed
    unit: flag
    formula: no
