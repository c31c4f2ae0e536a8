format: 2
element: uplift
clauses:
  - title: {de: Sicherheit gegen Aufschwimmen, en: Uplift}
    source: secondary
    check: uplift
    effect: V_dst_d
    resistance: V_stb_d
    unit: kN

  - title: {de: Bemessungswert der abhebenden Einwirkungen, en: Design value of the lifting actions}
    source: secondary
    defines: V_dst_d
    same_as: deep-works-design

  - title: {de: Bemessungswert der Scherkraft, en: Design shear force}
    note:
      de: "Die Kohäsionskraft erhält den größeren Beiwert, den der undränierten Scherfestigkeit."
      en: "The cohesion force takes the greater factor, that of the undrained strength."
    source: reading
    defines: T_d
    unit: kN
    cases:
      - {when: has_friction, formula: E_ah_min * mu_shear / gamma_phi_UPL + C_k / gamma_cu_UPL}
      - {label: {de: ohne Reibung, en: without friction}, when: not has_friction, formula: C_k / gamma_cu_UPL}

  - title: {de: Bemessungswert der haltenden Kräfte, en: Design value of the holding forces}
    source: secondary
    defines: V_stb_d
    symbol: V_stb,d
    unit: kN
    cases:
      - {label: {de: mit Zugpfählen, en: with tension piles}, when: given(tension_piles), formula: (G_stb_k + G_E_k) * gamma_G_stb_UPL + T_d}
      - {formula: G_stb_k * gamma_G_stb_UPL + T_d}

  - title: {de: Bemessungswert der Zugkraft je Pfahl, en: Design tension in each pile}
    source: secondary
    defines: F_t_d
    symbol: F_t,d
    unit: kN
    reports: pile_tension
    cases:
      - {when: given(tension_piles), formula: (V_dst_d - G_stb_k * gamma_G_stb_UPL - T_d) / n_Z}
      - not_applicable: {de: Es gibt keine Zugpfähle., en: There are no tension piles.}

  - title: {de: Bemessungswert des Herausziehwiderstands eines Pfahls, en: Design pull-out resistance of one pile}
    source: secondary
    defines: R_t_d
    symbol: R_t,d
    unit: kN
    cases:
      - {when: known(resistance_from == "anchor_tests"), formula: R_t_k / gamma_a_UPL}
      - {formula: R_t_k / gamma_st_UPL}

  - title: {de: Herausziehen der Zugpfähle, en: Pull-out of the tension piles}
    source: secondary
    check: pull_out
    needed:
      - &anchored {holds: given(tension_piles), label: {de: es gibt Zugpfähle, en: there are tension piles}}
    effect: F_t_d
    resistance: R_t_d
    unit: kN

  - title: {de: Abhebende Einwirkungen bei Ausfall der Entspannung, en: Lifting actions if the relief fails}
    note:
      de: "Außergewöhnliche Situation: Die abhebenden Einwirkungen erhalten den Beiwert 1, alle übrigen Beiwerte bleiben."
      en: "Accidental situation: the lifting actions take the factor 1, and all other factors stay."
    source: reading
    defines: V_dst_d_unrelieved
    symbol: V_dst,d,A
    unit: kN
    formula: W_unrelieved + Q_dst

  - title: {de: Aufschwimmen bei Ausfall der Entspannung, en: Uplift if the relief fails}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: uplift_unrelieved
    needed:
      - &relieved {holds: given(W_unrelieved), label: {de: der Wasserdruck wird entspannt, en: the water pressure is relieved}}
    effect: V_dst_d_unrelieved
    resistance: V_stb_d
    unit: kN

  - title: {de: Herausziehen bei Ausfall der Entspannung, en: Pull-out if the relief fails}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: pull_out_unrelieved
    needed: [*anchored, *relieved]
    effect: (V_dst_d_unrelieved - G_stb_k * gamma_G_stb_UPL - T_d) / n_Z
    resistance: R_t_d
    unit: kN

  - title: {de: Die Sohle ist für den Wasserdruck bemessen, en: The slab is designed for the water pressure}
    source: secondary
    check: slab
    statement: yes
    needed:
      - {holds: has_slab, label: {de: eine Sohle trägt den Wasserdruck, en: a slab carries the water pressure}}
    holds: uplift_slab_verified
