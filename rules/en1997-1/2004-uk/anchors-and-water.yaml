format: 2
# A row is [name, symbol, value, German, English].
clauses:
  - title: {de: Teilsicherheitsbeiwert, en: Partial factor}
    source: secondary
    factors:
      rows:
        - [gamma_G_dst_UPL, "γ_G,dst", 1.1,                 destabilisierende ständige Einwirkungen in UPL, destabilising permanent actions in UPL]
        - [gamma_G_stb_UPL, "γ_G,stb", 0.9,                 stabilisierende ständige Einwirkungen in UPL, stabilising permanent actions in UPL]
        - [gamma_phi_UPL,   γ_φ′,      uk_uplift_friction,  Reibungsbeiwert in UPL, friction in UPL]
        - [gamma_st_UPL,    "γ_s,t",   uk_uplift_pile,      Zugpfähle in UPL, tension piles in UPL]
        - [gamma_a_UPL,     γ_a,       uk_uplift_anchor,    Anker in UPL, anchors in UPL]
        - [gamma_G_dst_HYD, "γ_G,dst", uk_heave_seepage,    Strömungskraft in HYD, seepage force in HYD]
        - [gamma_G_stb_HYD, "γ_G,stb", uk_heave_weight,     Gewicht in HYD, weight in HYD]
        - [gamma_a,         γ_a,       uk_anchor,           Herausziehwiderstand von Ankern, pull-out resistance of anchors]

  # A factor on a force that does not act is not asked for.
  - title: &variable {de: "UPL: destabilisierende veränderliche Einwirkungen", en: "UPL: destabilising variable actions"}
    element: [uplift, pile, raft]
    source: secondary
    defines: gamma_Q_dst_UPL
    replaces: yes
    symbol: γ_Q,dst
    cases: [{when: Q_dst > 0 kN, formula: uk_uplift_variable}, {when: Q_dst <= 0 kN, formula: 0}]

  - title: *variable
    element: footing
    source: secondary
    defines: gamma_Q_dst_UPL
    replaces: yes
    symbol: γ_Q,dst
    cases: [{when: Q_lifting > 0 kN, formula: uk_uplift_variable}, {when: Q_lifting <= 0 kN, formula: 0}]

  - title: {de: "UPL: Kohäsion", en: "UPL: cohesion"}
    element: uplift
    source: secondary
    defines: gamma_cu_UPL
    replaces: yes
    symbol: γ_cu
    cases: [{when: C_k > 0 kN, formula: uk_uplift_cohesion}, {when: C_k <= 0 kN, formula: 1}]
