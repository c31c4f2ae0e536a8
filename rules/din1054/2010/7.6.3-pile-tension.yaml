format: 2
element: pile
clauses:
  - clause: 7.6.3.1 A (3)
    title: {de: Sicherheit gegen Herausziehen, en: Resistance in tension}
    source: text
    check: tension
    over: combination
    needed:
      - {holds: has_tension, label: {de: der Pfahl erhält Zug, en: the pile takes tension}}
    applies:
      - {holds: tests_hold_for_tension, label: {de: etwaige Probebelastungen gelten für Zug, en: any load tests hold for tension}}
    effect: F_t_d
    resistance: R_t_d
    unit: kN

  - clause: 7.6.3.1 A (3)
    title: {de: Der Pfahl erhält Zug, en: The pile takes tension}
    source: text
    defines: has_tension
    unit: flag
    formula: F_t_d_max + T_k > 0 kN

  - clause: 7.6.3.1 A (3)
    title: {de: Größter Bemessungswert der Zugkraft, en: Greatest design tension}
    source: text
    defines: F_t_d_max
    symbol: F_t,d,max
    unit: kN
    maximum: F_t_d
    over: combination

  - clause: 7.6.3.1 A (3), 7.6.3.1 A (6)
    title: {de: "Bemessungswert der Zugkraft, A (7.12a) und A (7.12d)", en: "Design tension, A (7.12a) and A (7.12d)"}
    source: text
    defines: F_t_d
    symbol: F_t,d
    unit: kN
    formula: F_t_G_k * gamma_G - F_Q_rep * gamma_Q - F_A_d - (F_c_G_k + T_k) * gamma_G_inf
    examples:
      - element: {actions: [{kind: permanent, N: -400 kN}, {kind: permanent, N: 150 kN}], shear_force: 40 kN}
        expect: {F_t_d: 350 kN}
        origin: 1.35 · 400 − (150 + 40)

  - clause: 7.6.3.2 A (3c), A 2.4.7.6.3
    title: {de: "Bemessungswert des Zugwiderstands, A (7.13)", en: "Design resistance in tension, A (7.13)"}
    source: text
    defines: R_t_d
    symbol: R_t,d
    unit: kN
    cases:
      - {label: {de: Probebelastungen, en: load tests}, when: tension_basis != "layers", formula: R_t_k / (gamma_st_tested * eta_M)}
      - {label: {de: Erfahrungswerte, en: experience}, when: tension_basis == "layers", formula: R_t_empirical_d}

  - clause: 7.6.3.3 A (1)
    title: {de: Bemessungswert des Zugwiderstands aus Erfahrungswerten, en: Design resistance in tension from experience}
    note:
      de: Die Norm nennt η_M nur für Probebelastungen. Er wird auch hier angesetzt.
      en: The norm names η_M for load tests only. It is applied here too.
    source: reading
    defines: R_t_empirical_d
    symbol: R_t,d
    unit: kN
    formula: R_t_k / (gamma_st_empirical * eta_M)

  - clause: 7.6.1.1 A (1)
    title: {de: Charakteristischer Zugwiderstand, en: Characteristic resistance in tension}
    source: text
    defines: R_t_k
    symbol: R_t,k
    unit: kN
    reports: tension_resistance
    first_of:
      - {when: not has_tension, not_applicable: {de: Der Pfahl erhält keinen Zug., en: The pile takes no tension.}}
      - {when: tension_basis == "layers", formula: R_s_layers}
      - when: given(R_t_m)
        using: {n_tests: count(R_t_m), R_m_mean: mean(R_t_m), R_m_min: least(R_t_m)}
        formula: R_from_static
      - {formula: R_from_static}

  - clause: 7.6.3.2 A (3c)
    title: {de: Verpresstes Pfahlsystem, en: Grouted pile system}
    source: text
    defines: grouted_system
    unit: flag
    first_of:
      - {when: given(grouted), formula: grouted}
      - when: is_micropile
        formula: yes
        assumption: {de: Der Mikropfahl ist verpresst., en: The micropile is grouted.}
      - formula: no
        assumption: {de: Der Pfahl ist nicht verpresst., en: The pile is not grouted.}

  - clause: 7.6.3.2 A (3c)
    title: {de: Modellfaktor verpresster Zugpfähle, en: Model factor of grouted tension piles}
    source: text
    defines: eta_M
    symbol: η_M
    cases:
      - {label: {de: nicht verpresst, en: not grouted}, when: not grouted_system, formula: 1}
      - when: grouted_system
        table:
          name: 7.6.3.2 A (3c)
          columns: {by: inclination, at: [0°, 45°, 80°], between: linear}
          values: [1.00, 1.00, 1.25]
    examples:
      - {given: {grouted: yes, inclination: 62.5°}, expect: {eta_M: 1.125}}
      - {given: {grouted: yes, inclination: 81°}, expect: {eta_M: not_applicable}}

  - clause: 7.6.3.1 A (4a), 7.6.3.1 A (6)
    title: {de: "Abheben der Zugpfahlgruppe, A (7.12b) und A (7.12e)", en: "Uplift of the group of tension piles, A (7.12b) and A (7.12e)"}
    note: {de: "Je Pfahl, und nach A 2.4.6.1.1 A (2b) ohne Kombinationsbeiwerte.", en: "For one pile, and by A 2.4.6.1.1 A (2b) without combination factors."}
    source: text
    check: group_uplift
    over: combination
    needed:
      - {holds: in_tension_group, label: {de: der Pfahl steht in einer Zugpfahlgruppe, en: the pile stands in a group of tension piles}}
    effect: V_dst_d
    resistance: V_stb_d
    unit: kN

  - clause: 7.6.3.1 A (4a)
    title: {de: Bemessungswert der abhebenden Einwirkungen, en: Design value of the lifting actions}
    source: text
    defines: V_dst_d
    symbol: V_dst,d
    unit: kN
    formula: F_t_G_k * gamma_G_dst_UPL + Q_dst * gamma_Q_dst_UPL + max(-F_A_d, 0 kN)

  - clause: 7.6.3.1 A (4a), 7.6.3.1 A (6)
    title: {de: Bemessungswert der haltenden Einwirkungen, en: Design value of the holding actions}
    source: text
    defines: V_stb_d
    symbol: V_stb,d
    unit: kN
    formula: F_c_G_k * gamma_G_stb_UPL + (G_E_k + T_k) * gamma_G_stb_UPL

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

  - clause: 7.6.3.1 A (6), A 10.2.2 A (3)
    title: {de: Abheben der Zugpfahlgruppe ohne Scherkräfte, en: Uplift of the group without shear forces}
    source: text
    check: group_uplift_without_shear
    over: combination
    needed:
      - holds: in_tension_group and T_k > 0 kN
        label: {de: an einer Zugpfahlgruppe sind Scherkräfte angesetzt, en: shear forces are counted on a group of tension piles}
      - {holds: permanent_structure, label: {de: es ist ein Dauerbauwerk, en: the structure is permanent}}
    effect: V_dst_d_A
    resistance: V_stb_d_bare
    unit: kN

  - clause: 7.6.3.1 A (4a)
    title:
      de: >-
        Gerechnet ist ein einzelner Zugpfahl. In einer Gruppe ist auch das Abheben des Bodenblocks nachzuweisen („tension_group“
        oder ein Nachweis unter „uplift“), und es gilt GK 3.
      en: >-
        A single tension pile is computed. In a group the uplift of the soil block must be verified too (“tension_group”, or an
        entry under “uplift”), and GK 3 applies.
    source: text
    remark: single_tension_pile
    when: has_tension and not in_tension_group
