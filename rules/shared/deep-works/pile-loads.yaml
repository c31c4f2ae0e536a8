format: 2
element: pile
clauses:
  - title: {de: Druck aus ständigen Einwirkungen, en: Compression from permanent actions}
    source: statics
    defines: F_c_G_k
    symbol: F_c,G,k
    unit: kN
    sum: N
    over: actions
    where: kind == "permanent" and N > 0 kN

  - title: {de: Zug aus ständigen Einwirkungen, en: Tension from permanent actions}
    source: statics
    defines: F_t_G_k
    symbol: F_t,G,k
    unit: kN
    sum: -N
    over: actions
    where: kind == "permanent" and N < 0 kN

  - title: {de: "Längskraft aus veränderlichen Einwirkungen, Druck positiv", en: "Axial force from variable actions, compression positive"}
    source: statics
    defines: F_Q_rep
    show: step
    symbol: F_Q,rep
    unit: kN
    sum: psi * N
    over: actions
    where: kind == "variable"

  - title:
      de: "Längskraft aus außergewöhnlicher Einwirkung oder Erdbeben, Druck positiv"
      en: "Axial force from an accidental or seismic action, compression positive"
    source: statics
    defines: F_A_d
    symbol: F_A,d
    unit: kN
    sum: psi * N
    over: actions
    where: kind in ("accidental", "seismic")

  - title: {de: Veränderlicher Zug ohne Kombinationsbeiwerte, en: Variable tension without combination factors}
    source: statics
    defines: Q_dst
    symbol: Q_dst
    unit: kN
    sum: -N
    over: actions
    where: kind == "variable" and present and N < 0 kN

  - title: {de: Charakteristische Längskraft, en: Characteristic axial force}
    source: statics
    defines: N_k
    unit: kN
    formula: F_c_G_k - F_t_G_k + F_Q_rep + F_A_d

  - title: {de: Charakteristische Querkraft, en: Characteristic lateral force}
    source: statics
    defines: H_k
    unit: kN
    sum: psi * H
    over: actions

  - title: {de: Ein Moment wirkt am Pfahlkopf, en: A moment acts at the head}
    source: statics
    defines: has_head_moment
    unit: flag
    any: M != 0
    over: actions

  - title: {de: Der Pfahl ist quer beansprucht, en: The pile is loaded laterally}
    source: statics
    defines: has_lateral_load
    unit: flag
    first_of:
      - when: known("pile_side_pressure" in special_features) or known(B_G_k > 0 kN) or known(B_Q_k > 0 kN)
        formula: yes
      - {any: H != 0 or M != 0, over: actions}

  - title: {de: Kombination des Gebrauchszustands, en: A combination in service}
    source: statics
    defines: in_service
    unit: flag
    all: not present
    over: actions
    where: kind in ("accidental", "seismic")

  - title: {de: Größte Druckkraft im Gebrauchszustand, en: Greatest compression in service}
    source: statics
    defines: F_c_k
    show: step
    symbol: F_c,k
    unit: kN
    maximum: max(N_k + F_n_k, 0 kN)
    over: combination
    where: in_service

  - title: {de: Größte Zugkraft im Gebrauchszustand, en: Greatest tension in service}
    source: statics
    defines: F_t_k
    symbol: F_t,k
    unit: kN
    maximum: max(-N_k, 0 kN)
    over: combination
    where: in_service

  - title: {de: Setzung nach der angegebenen Linie, en: Settlement by the line given}
    note: &line
      de: Abgelesen für die charakteristische Kombination. Unter dem ersten Punkt der Linie gilt dessen Wert; über dem letzten wird nicht extrapoliert.
      en: Read for the characteristic combination. Below the line's first point its value holds; nothing is extrapolated beyond the last.
    source: statics
    defines: s_read
    show: step
    symbol: s
    unit: cm
    cases:
      - when: given(load_settlement) or given(settlement_limit)
        table: {points: load_settlement, columns: {by: F_c_k, between: linear, below: hold, above: open}}
      - not_applicable: {de: Es gibt keine Widerstands-Setzungs-Linie., en: There is no load-settlement line.}

  - title: {de: Setzung des Einzelpfahls, en: Settlement of the single pile}
    source: statics
    defines: s_pile
    symbol: s
    unit: cm
    reports: settlement
    formula: s_read

  - title: {de: Hebung des Einzelpfahls, en: Heave of the single pile}
    note: *line
    source: statics
    defines: s_heave
    symbol: s_t
    unit: cm
    reports: pile_heave
    cases:
      - when: given(load_heave) or given(heave_limit)
        table: {points: load_heave, columns: {by: F_t_k, between: linear, below: hold, above: open}}
      - not_applicable: {de: Es gibt keine Widerstands-Hebungs-Linie., en: There is no load-heave line.}

  - title: {de: Eine Verschiebung in Pfahlrichtung ist nicht berechnet, en: An axial displacement is not computed}
    source: statics
    defines: displacement_not_computed
    unit: flag
    formula: >-
      (F_c_k > 0 kN and not given(load_settlement) and not given(settlement_limit))
      or (F_t_k > 0 kN and not given(load_heave) and not given(heave_limit))

  - title: {de: Anzahl der Zugpfähle, en: Number of tension piles}
    note: {de: Die Einwirkungen gelten je Pfahl., en: The actions are those on one pile.}
    source: statics
    defines: n_Z
    formula: 1

  - title: {de: Lotrechte Länge des Zugpfahls im Boden, en: Vertical length of the tension pile in the ground}
    source: statics
    defines: L_Z
    symbol: L
    unit: m
    formula: t_toe - max(head_depth, 0 m)

  - title: {de: Erhebliche zyklische Lasten sind angegeben oder nicht ausgeschlossen, en: Heavy cyclic loads are stated or not ruled out}
    source: statics
    defines: may_be_heavily_cycled
    unit: flag
    formula: has_heavy_dynamic_loads

  - title: {de: Der Pfahl steht in einer Zugpfahlgruppe, en: The pile stands in a group of tension piles}
    source: statics
    defines: in_tension_group
    unit: flag
    formula: >-
      given(tension_group)
      or (has_tension and (known("tension_pile_group" in special_features) or known(n_piles > 1)) and not known(pile_group_uplift_verified))

  - title: {de: Setzung der Pfahlgruppe, en: Settlement of the pile group}
    note: {de: Eine Gruppe setzt sich mehr als der Einzelpfahl., en: A group settles more than the single pile.}
    source: reading
    check: group_settlement
    statement: yes
    needed:
      - holds: known(n_piles > 1) and has_compression and given(settlement_limit)
        label: {de: die Setzung mehrerer Druckpfähle ist am Einzelpfahl nachgewiesen, en: the settlement of several piles is checked on the single pile}
    holds: pile_serviceability_verified

  - title:
      de: Nachgewiesen ist der einzelne Druckpfahl. Bei engem Abstand ist auch das Versagen der Gruppe als Block zu untersuchen.
      en: The single compression pile is checked. At a close spacing the group's failure as a block must be examined too.
    source: statics
    remark: compression_group
    when: known(n_piles > 1) and has_compression
