format: 2
# Which strength a layer has in the calculation.
element: footing
clauses:
  - clause: 3.1.1, 3.1.2
    title: {de: Scherparameter, en: Strength values}
    source: text
    axis: drainage
    alternatives:
      - {word: drained, label: {de: wirksame Scherparameter, en: effective strength}, unmentioned: yes}
      - {word: undrained, label: {de: scheinbare Scherparameter, en: undrained strength}, unmentioned: yes, when: any_undrained_layer}

  - title: {de: Verhalten des Mineralbodens, en: Behaviour of the mineral soil}
    note:
      de: TGL 11460/02 lag nicht vor. Eingestuft wird nach der Bodengruppe wie in DIN 1054.
      en: TGL 11460/02 was not at hand. Soils are classed by their group as in DIN 1054.
    source: reading
    defines: mineral_class
    same_as: soil-classes

  - clause: 3.1.1
    title: {de: Die Schicht ist stark- oder hochbindig, en: The layer is highly cohesive}
    note:
      de: Der Standard stuft nach Fließgrenze und Plastizitätsindex ein. Wo sie fehlen, entscheidet hier die Bodengruppe, ohne diese ein angegebenes c_u.
      en: The standard classes by liquid limit and plasticity index. Where they are missing the soil group decides here, and without that a c_u that is given.
    source: reading
    defines: is_highly_cohesive
    unit: flag
    first_of:
      - {when: known(liquid_limit > 35 % and plasticity_index > 20 %), formula: yes}
      - {when: known(liquid_limit <= 35 % or plasticity_index <= 20 %), formula: no}
      - {when: given(undrained_strength) and not given(group), formula: yes}
      - when: mineral_class == "non_cohesive" or group in ("GU", "GT", "SU", "ST", "GU*", "GT*", "SU*", "ST*", "UL", "TL", "rock")
        formula: no
      - formula: yes
        assumption:
          de: Ohne Fließgrenze und Plastizitätsindex gelten mittel- und ausgeprägt plastische, organische und nicht eingestufte Böden als stark bindig.
          en: Without liquid limit and plasticity index, soils of medium or high plasticity, organic soils and unclassified soils count as highly cohesive.
    examples:
      - {given: {liquid_limit: 40 %, plasticity_index: 21 %}, expect: {is_highly_cohesive: yes}}
      - {given: {liquid_limit: 40 %, plasticity_index: 20 %, group: TM}, expect: {is_highly_cohesive: no}}

  - clause: 3.1.1, 3.1.2
    title: {de: Für die Schicht sind c_u und φ_u anzusetzen, en: The layer must be given c_u and φ_u}
    note:
      de: Bei extrem kurzer Lasteintragszeit oder erklärtem Porenwasserüberdruck ist jeder bindige Boden wie ein mittelbindiger behandelt.
      en: With extremely fast loading or stated excess pore pressure, every cohesive soil is treated as one of medium cohesion.
    source: reading
    defines: is_undrained
    unit: flag
    formula: >-
      ((is_highly_cohesive and not known(preloaded or long_standing))
      or (known(rapid_loading or excess_pore_pressure) and mineral_class != "non_cohesive" and group != "rock"))
      and not (given(loading_time) and known(loading_time >= t_drained))

  - clause: 3.1.1 (1), Zu 3.1.1
    title: {de: Lasteintragszeit für wirksame Scherparameter, en: Loading time that permits the effective strength}
    note:
      de: Der Nenner der Formel (1) ist als Produkt aus Verformungsmodul und Durchlässigkeit gelesen; nur so ergibt sich eine Zeit.
      en: The denominator of formula (1) is read as the deformation modulus times the permeability; only that gives a time.
    source: reading
    defines: t_drained
    symbol: t_erf
    unit: d
    using: {k_layer: permeability}
    cases:
      - {when: not drains_downwards, formula: 8 * b_B^2 * gamma_w / (E_0_layer * permeability)}
      - label: {de: durchlässige Schicht darunter, en: permeable layer below}
        when: drains_downwards
        formula: 0.5 * 8 * b_B^2 * gamma_w / (E_0_layer * permeability)

  - title: {de: Durchlässigkeit der untersuchten Schicht, en: Permeability of the layer examined}
    source: statics
    defines: k_layer
    symbol: k_1
    unit: m/s
    formula: permeability

  - clause: 3.1.1 (1)
    title: {de: Verformungsmodul der Schicht, en: Deformation modulus of the layer}
    note:
      de: Ohne angegebenen Verformungsmodul gelten 2/3 des Steifemoduls, wie für die Querdehnzahl 1/3.
      en: Without a deformation modulus, 2/3 of the stiffness modulus is taken, as for a Poisson's ratio of 1/3.
    source: reading
    defines: E_0_layer
    symbol: E_0
    unit: MN/m2
    cases:
      - {when: given(deformation_modulus) or not given(E_s), formula: deformation_modulus}
      - {formula: 2 / 3 * E_s}

  - clause: Zu 3.1.1
    title: {de: Eine zehnfach durchlässigere Schicht liegt darunter im Bruchbereich, en: A layer ten times as permeable lies below within the failure zone}
    note:
      de: Als Bruchbereich gilt hier der für φ = 0 unter mittiger Last.
      en: The failure zone here is that for φ = 0 under a central load.
    source: reading
    defines: drains_downwards
    unit: flag
    any: known(permeability >= 10 * k_layer)
    over: layers
    between: [bottom, depth + b_B * sin(45°)]

  - title: {de: Unter der Sohle kann eine undränierte Schicht liegen, en: An undrained layer may lie below the base}
    source: statics
    defines: any_undrained_layer
    same_as: footing-statics

  - clause: 3.1.1
    title: {de: Im Bruchbereich ist mit c_u zu rechnen, en: c_u is called for within the failure zone}
    source: text
    defines: undrained_in_figure
    unit: flag
    first_of:
      - {when: known(base_uses_c_u), formula: yes}
      - {any: is_undrained, over: layers, between: [depth, depth + h_reach]}

  - clause: 3.1.1
    title: {de: Für die Gründungsschicht wird mit wirksamen Scherparametern gerechnet, en: The founding layer is checked with its effective strength}
    note:
      de: Wo c_u vorgeschrieben ist, wird mit angegebenen wirksamen Scherparametern zusätzlich gerechnet.
      en: Where c_u is prescribed, an effective strength that is given is checked as well.
    source: reading
    defines: base_has_effective_strength
    unit: flag
    at_depth: depth
    formula: given(friction_angle) or not known(is_undrained)

  - clause: 3.1.1
    title: {de: Die Schicht geht mit c_u und φ_u ein, en: The layer enters with c_u and φ_u}
    source: text
    defines: uses_c_u
    unit: flag
    formula: (drainage == "undrained" and is_undrained) or (not given(friction_angle) and known(is_undrained))

  - clause: 3.1.1
    title: {de: Die Gründungsschicht geht mit c_u und φ_u ein, en: The founding layer enters with c_u and φ_u}
    source: text
    defines: base_uses_c_u
    unit: flag
    at_depth: depth
    formula: uses_c_u

  - clause: "4, 5.1"
    title: {de: Reibungswinkel der Schicht, en: The layer's friction angle}
    source: text
    defines: phi_i
    symbol: Φ_i
    unit: °
    cases:
      - {when: uses_c_u, formula: atan(tan(undrained_friction_angle) / gamma_phi)}
      - {formula: atan(tan(friction_angle) / gamma_phi)}

  - clause: "4, 5.1"
    title: {de: Kohäsion der Schicht, en: The layer's cohesion}
    source: text
    defines: c_i
    unit: kN/m2
    first_of:
      - {when: uses_c_u, formula: undrained_strength / gamma_cu}
      - {when: cohesion == 0 kN/m2, formula: 0 kN/m2}
      - {formula: cohesion / gamma_c}

  - clause: 3.1.3, 4, 5.1
    title: {de: Rohwichte der Schicht, en: The layer's unit weight}
    source: text
    defines: gamma_i
    symbol: γ_r
    unit: kN/m3
    formula: gamma_eff / gamma_weight

  - clause: "4"
    title: {de: Materialfaktor für tan φ, en: Material factor for tan φ}
    source: text
    defines: gamma_phi
    symbol: γ_m,φ
    cases:
      - when: limit_state
        formula: material_factor_friction
        assumption:
          de: Der Standard sagt nicht, wie Rechenwerte entstehen. Die Materialfaktoren teilen hier tan φ, Kohäsion und Rohwichte.
          en: The standard does not say how design values are formed. Here the material factors divide tan φ, cohesion and unit weight.
      - &normative {label: {de: Normwerte, en: normative values}, when: not limit_state, formula: 1}

  - clause: "4"
    title: {de: Materialfaktor für c′, en: Material factor for c′}
    source: text
    defines: gamma_c
    symbol: γ_m,c
    cases: [{when: limit_state, formula: material_factor_cohesion}, *normative]

  - clause: "4"
    title: {de: Materialfaktor für c_u, en: Material factor for c_u}
    source: text
    defines: gamma_cu
    symbol: γ_m,cu
    cases: [{when: limit_state, formula: material_factor_undrained}, *normative]

  - clause: "4"
    title: {de: Materialfaktor für die Rohwichte, en: Material factor for the unit weight}
    source: text
    defines: gamma_weight
    symbol: γ_m,γ
    cases: [{when: limit_state, formula: material_factor_weight}, *normative]

  - clause: 4.10, 5.2
    title: {de: Die Schicht ist bindig mit I_C > 1, en: The layer is cohesive with I_C > 1}
    source: text
    defines: is_firm
    unit: flag
    formula: known(mineral_class == "cohesive" and (I_C > 1 or (not given(I_C) and consistency in ("semi_firm", "hard"))))

  - clause: "5.2"
    title: {de: Der maßgebende Boden ist bindig mit I_C > 1, en: The governing soil is cohesive with I_C > 1}
    source: text
    defines: on_firm_soil
    unit: flag
    cases:
      - {when: not is_averaged, at_depth: t_plane, formula: is_firm}
      - {when: is_averaged, all: is_firm, over: layers, between: [depth, depth + h_mean]}

  - clause: 3.1.1, 3.1.2
    title: {de: Für die Gründungsschicht ist c_u angegeben und nicht verlangt, en: The founding layer has a c_u that is not called for}
    source: text
    defines: base_c_u_is_unused
    unit: flag
    at_depth: depth
    formula: given(undrained_strength) and not is_undrained

  - clause: 3.1.1, 3.1.2
    title:
      de: >-
        Für die Gründungsschicht erlaubt der Standard die wirksamen Scherparameter. Ihr c_u ist nicht angesetzt; der
        Anfangszustand ist für sie nicht nachgewiesen.
      en: The standard permits the effective strength for the founding layer. Its c_u is not used, and its undrained state is not verified.
    source: text
    remark: undrained_strength_unused
    when: base_c_u_is_unused
