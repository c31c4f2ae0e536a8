format: 2
element: uplift
clauses:
  - clause: A 10.1.2 A (2)
    title: {de: Nachweis gegen Aufschwimmen erforderlich, en: An uplift check is required}
    source: text
    criterion: uplift
    of: category
    value: 2
    when: yes

  - clause: A 10.1.2 A (3)
    title: {de: Gegen Aufschwimmen verankerte Konstruktion, en: Structure anchored against uplift}
    source: text
    criterion: anchored_against_uplift
    of: category
    value: 3
    when: given(tension_piles)

  - clause: A 2.1.2.4 A (26)
    title: {de: Wasserdruckhöhe über 5 m, en: Water head above 5 m}
    source: text
    criterion: deep_under_water
    of: category
    value: 3
    when: h_w > 5 m or (not given(base_depth) and water_head > 5 m)

  - clause: A 10.2.2 A (1), A 10.2.3 A (1)
    title: {de: "Sicherheit gegen Aufschwimmen, A (10.1) und A (7.12e)", en: "Uplift, A (10.1) and A (7.12e)"}
    source: text
    check: uplift
    applies:
      - &ductile {holds: not known_brittle, clause: A 10.1.1 A (8), label: {de: der Baugrund verhält sich duktil, en: the ground is ductile}}
    effect: V_dst_d
    resistance: V_stb_d
    unit: kN

  - clause: A 10.2.2 A (1)
    title: {de: Bemessungswert der abhebenden Einwirkungen, en: Design value of the lifting actions}
    source: text
    defines: V_dst_d
    same_as: deep-works-design

  - clause: A 10.2.2 A (1), 7.6.3.1 A (6)
    title: {de: Bemessungswert der haltenden Einwirkungen, en: Design value of the holding actions}
    source: text
    defines: V_stb_d
    symbol: V_stb,d
    unit: kN
    cases:
      - {label: {de: mit Zugpfählen, en: with tension piles}, when: given(tension_piles), formula: G_stb_k * gamma_G_stb_UPL + (G_E_k + T_k) * gamma_G_stb_UPL}
      - {formula: G_stb_k * gamma_G_stb_UPL + T_k * gamma_G_stb_UPL}

  - clause: A 10.1.1 A (7)
    title: {de: Gewicht des Betons mit den unteren Wichten, en: Weight of the concrete at its lower unit weights}
    source: text
    defines: G_concrete
    same_as: deep-works-design

  - clause: A 10.1.1 A (7)
    title: {de: Unterer Wert der haltenden ständigen Einwirkungen, en: Lower value of the holding permanent actions}
    source: text
    defines: G_stb_k
    same_as: deep-works-design

  - clause: A 10.2.2 A (2)
    title: {de: Anpassungsfaktor der Scherkraft, en: Adjustment factor of the shear force}
    source: text
    defines: eta_z
    symbol: η_z
    cases:
      - {when: design_situation == "BS-E", formula: eta_z_seismic}
      - table:
          name: A 10.2.2 A (2)
          columns: {by: design_situation, at: [BS-P, BS-T, BS-A]}
          values: [0.80, 0.80, 0.90]

  - clause: A 10.2.2 A (2)
    title: {de: Anpassungsfaktor der Scherkraft bei Erdbeben, en: Adjustment factor of the shear force in an earthquake}
    note: {de: Für BS-E nennt die Norm keinen Wert; angesetzt ist der kleinere., en: The norm gives no value for BS-E; the smaller is taken.}
    source: reading
    defines: eta_z_seismic
    symbol: η_z
    formula: 0.80

  - clause: A 10.2.2 A (2)
    title: {de: Kleinster zu erwartender Erddruck nach 9.5.1 A (11), en: Least earth pressure to be expected by 9.5.1 A (11)}
    source: text
    defines: E_ah_min
    same_as: deep-works-design

  - clause: A 10.2.2 A (2)
    title: {de: "Scherkraft, A (10.2) und A (10.3)", en: "Shear force, A (10.2) and A (10.3)"}
    source: text
    defines: T_k
    unit: kN
    cases:
      - {when: has_friction, formula: eta_z * (E_ah_min * mu_shear + C_k)}
      - {label: {de: ohne Reibung, en: without friction}, when: not has_friction, formula: eta_z * C_k}
    examples:
      - {element: {earth_pressure_min: 1000 kN, spur_friction_angle: 45°, situation: BS-A}, expect: {T_k: 900 kN}}

  - clause: A 10.2.2 A (3)
    title: {de: Abhebende Einwirkungen in BS-A, en: Lifting actions in BS-A}
    source: text
    defines: V_dst_d_A
    symbol: V_dst,d,A
    unit: kN
    using: {design_situation: '"BS-A"'}
    formula: V_dst_d

  - clause: A 10.2.2 A (3)
    title: {de: Haltende Einwirkungen in BS-A ohne Scherkräfte, en: Holding actions in BS-A without shear forces}
    source: text
    defines: V_stb_d_bare
    symbol: V_stb,d,0
    unit: kN
    using: {design_situation: '"BS-A"', T_k: 0 kN}
    formula: V_stb_d

  - clause: A 10.2.2 A (3)
    title: {de: Aufschwimmen ohne Scherkräfte, en: Uplift without shear forces}
    source: text
    check: uplift_without_shear
    needed:
      - {holds: has_friction or C_k > 0 kN, label: {de: Scherkräfte sind angesetzt, en: shear forces are counted}}
      - {holds: permanent_structure, label: {de: es ist ein Dauerbauwerk, en: the structure is permanent}}
    applies: [*ductile]
    effect: V_dst_d_A
    resistance: V_stb_d_bare
    unit: kN

  - clause: A 10.1.1 A (10)
    title: {de: Abhebende Einwirkungen bei Ausfall der Entspannung, en: Lifting actions if the relief fails}
    source: text
    defines: V_dst_d_unrelieved
    symbol: V_dst,d,A
    unit: kN
    using: {design_situation: '"BS-A"', W_k: W_unrelieved}
    formula: V_dst_d

  - clause: A 10.1.1 A (10)
    title: {de: Haltende Einwirkungen in BS-A, en: Holding actions in BS-A}
    source: text
    defines: V_stb_d_A
    symbol: V_stb,d,A
    unit: kN
    using: {design_situation: '"BS-A"'}
    formula: V_stb_d

  - clause: A 10.1.1 A (10)
    title: {de: Aufschwimmen bei Ausfall der Entspannung, en: Uplift if the relief fails}
    source: text
    check: uplift_unrelieved
    needed:
      - &relieved {holds: given(W_unrelieved), label: {de: der Wasserdruck wird entspannt, en: the water pressure is relieved}}
    applies: [*ductile]
    effect: V_dst_d_unrelieved
    resistance: V_stb_d_A
    unit: kN

  - clause: 7.6.3.1 A (6)
    title: {de: "Bemessungswert der Zugkraft je Pfahl, A (7.12d)", en: "Design tension in each pile, A (7.12d)"}
    source: text
    defines: F_t_d
    symbol: F_t,d
    unit: kN
    reports: pile_tension
    cases:
      - {when: given(tension_piles), formula: (W_k * gamma_G + Q_dst * gamma_Q - (G_stb_k + T_k) * gamma_G_inf) / n_Z}
      - not_applicable: {de: Es gibt keine Zugpfähle., en: There are no tension piles.}

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: Bemessungswert des Herausziehwiderstands eines Pfahls, en: Design pull-out resistance of one pile}
    source: text
    defines: R_t_d
    symbol: R_t,d
    unit: kN
    first_of:
      - {when: not given(R_t_k), formula: R_t_k}
      - {when: resistance_from == "load_tests", formula: R_t_k / gamma_st_tested}
      - {when: resistance_from == "experience", formula: R_t_k / gamma_st_empirical}
      - {formula: R_t_k / gamma_a_anchor}

  - clause: A 10.2.3 A (1), 7.6.3.1 A (6)
    title: {de: Herausziehen der Zugpfähle, en: Pull-out of the tension piles}
    note:
      de: "Alle Pfähle tragen gleich viel. Ihre Versuche und ihr Material prüft ein Eintrag unter „piles“ oder „anchors“."
      en: "All piles carry the same. An entry under “piles” or “anchors” checks their tests and their material."
    source: text
    check: pull_out
    needed:
      - &anchored {holds: given(tension_piles), label: {de: es gibt Zugpfähle, en: there are tension piles}}
    effect: F_t_d
    resistance: R_t_d
    unit: kN

  - clause: A 10.1.1 A (10)
    title: {de: Zugkraft je Pfahl bei Ausfall der Entspannung, en: Tension in each pile if the relief fails}
    source: text
    defines: F_t_d_unrelieved
    symbol: F_t,d,A
    unit: kN
    using: {design_situation: '"BS-A"', W_k: W_unrelieved}
    formula: F_t_d

  - clause: A 10.1.1 A (10)
    title: {de: Herausziehwiderstand eines Pfahls in BS-A, en: Pull-out resistance of one pile in BS-A}
    source: text
    defines: R_t_d_A
    symbol: R_t,d,A
    unit: kN
    using: {design_situation: '"BS-A"'}
    formula: R_t_d
    examples:
      - element: {situation: BS-E, tension_piles: {resistance: 150 kN, resistance_from: experience}}
        expect: {R_t_d_A: 100 kN}
        origin: 150 / 1.50

  - clause: A 10.1.1 A (10)
    title: {de: Herausziehen bei Ausfall der Entspannung, en: Pull-out if the relief fails}
    source: text
    check: pull_out_unrelieved
    needed: [*anchored, *relieved]
    effect: F_t_d_unrelieved
    resistance: R_t_d_A
    unit: kN

  - clause: A 10.2.2 A (2)
    title: {de: Der Ansatz der Kohäsion ist begründet, en: Counting cohesion is justified}
    source: text
    check: cohesion_justified
    same_as: deep-works-design
