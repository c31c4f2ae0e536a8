format: 2
# The recommended values. A row is [name, symbol, values, German, English]; a national annex replaces rows by their names.
# A favourable variable action is absent. The correlation factors (Tables A.9 to A.11) stand with the piles.
clauses:
  - title: {de: "Teilsicherheitsbeiwert, EQU (Tabelle A.1)", en: "Partial factor, EQU (Table A.1)"}
    source: secondary
    factors:
      rows:
        - [gamma_G_dst_EQU, "γ_G,dst", 1.1, destabilisierende ständige Einwirkungen, destabilising permanent actions]
        - [gamma_G_stb_EQU, "γ_G,stb", 0.9, stabilisierende ständige Einwirkungen, stabilising permanent actions]
        - [gamma_Q_EQU,     "γ_Q,dst", 1.5, destabilisierende veränderliche Einwirkungen, destabilising variable actions]

  - title: {de: "Teilsicherheitsbeiwert, EQU (Tabelle A.2)", en: "Partial factor, EQU (Table A.2)"}
    source: secondary
    factors:
      rows:
        - [gamma_phi_EQU,    γ_φ′, 1.25, Reibungsbeiwert tan φ′, friction tan φ′]
        - [gamma_c_EQU,      γ_c′, 1.25, Kohäsion, cohesion]
        - [gamma_cu_EQU,     γ_cu, 1.4,  undränierte Scherfestigkeit, undrained strength]
        - [gamma_qu_EQU,     γ_qu, 1.4,  einaxiale Druckfestigkeit, unconfined strength]
        - [gamma_weight_EQU, γ_γ,  1.0,  Wichte, unit weight]

  - title: {de: Teilsicherheitsbeiwert, en: Partial factor}
    source: secondary
    factors:
      name: Tabelle A.3
      columns: {by: set_A, at: [A1, A2]}
      rows:
        - [gamma_G,     γ_G,       [1.35, 1.0], ungünstige ständige Einwirkungen, unfavourable permanent actions]
        - [gamma_G_inf, "γ_G,inf", [1.0, 1.0],  günstige ständige Einwirkungen, favourable permanent actions]
        - [gamma_Q,     γ_Q,       [1.5, 1.3],  ungünstige veränderliche Einwirkungen, unfavourable variable actions]

  - title: {de: "Teilsicherheitsbeiwert ungünstiger ständiger geotechnischer Einwirkungen", en: "Partial factor of unfavourable permanent geotechnical actions"}
    source: secondary
    defines: gamma_G_geo
    symbol: γ_G
    using: {set_A: set_A_geo}
    formula: gamma_G

  - title: {de: "Teilsicherheitsbeiwert günstiger ständiger geotechnischer Einwirkungen", en: "Partial factor of favourable permanent geotechnical actions"}
    source: secondary
    defines: gamma_G_inf_geo
    symbol: γ_G,inf
    using: {set_A: set_A_geo}
    formula: gamma_G_inf

  - title:
      de: "Teilsicherheitsbeiwert ungünstiger veränderlicher geotechnischer Einwirkungen"
      en: "Partial factor of unfavourable variable geotechnical actions"
    source: secondary
    defines: gamma_Q_geo
    symbol: γ_Q
    using: {set_A: set_A_geo}
    formula: gamma_Q

  - title: {de: Teilsicherheitsbeiwert, en: Partial factor}
    source: secondary
    factors:
      name: Tabelle A.4
      columns: {by: set_M, at: [M1, M2]}
      rows:
        - [gamma_phi,    γ_φ′, [1.0, 1.25], Reibungsbeiwert tan φ′, friction tan φ′]
        - [gamma_c,      γ_c′, [1.0, 1.25], Kohäsion, cohesion]
        - [gamma_cu,     γ_cu, [1.0, 1.4],  undränierte Scherfestigkeit, undrained strength]
        - [gamma_qu,     γ_qu, [1.0, 1.4],  einaxiale Druckfestigkeit, unconfined strength]
        - [gamma_weight, γ_γ,  [1.0, 1.0],  Wichte, unit weight]

  - title: {de: Teilsicherheitsbeiwert, en: Partial factor}
    source: secondary
    factors:
      name: Tabelle A.5
      columns: {by: set_R, at: [R1, R2, R3]}
      rows:
        - [gamma_R_v, "γ_R,v", [1.0, 1.4, 1.0], Grundbruchwiderstand, bearing resistance]
        - [gamma_R_h, "γ_R,h", [1.0, 1.1, 1.0], Gleitwiderstand, sliding resistance]

  - title: {de: "Teilsicherheitsbeiwert, Rammpfähle", en: "Partial factor, driven piles"}
    source: secondary
    factors:
      name: Tabelle A.6
      columns: {by: set_R_pile, at: [R1, R2, R3, R4]}
      rows:
        - [gamma_b_driven, γ_b, [1.0, 1.1, 1.0, 1.3], Fußwiderstand, base resistance]
        - [gamma_s_driven, γ_s, [1.0, 1.1, 1.0, 1.3], Mantelwiderstand auf Druck, shaft resistance in compression]
        - [gamma_t_driven, γ_t, [1.0, 1.1, 1.0, 1.3], Gesamtwiderstand auf Druck, total resistance in compression]

  - title: {de: "Teilsicherheitsbeiwert, Bohrpfähle", en: "Partial factor, bored piles"}
    source: secondary
    factors:
      name: Tabelle A.7
      columns: {by: set_R_pile, at: [R1, R2, R3, R4]}
      rows:
        - [gamma_b_bored, γ_b, [1.25, 1.1, 1.0, 1.6], Fußwiderstand, base resistance]
        - [gamma_s_bored, γ_s, [1.0, 1.1, 1.0, 1.3],  Mantelwiderstand auf Druck, shaft resistance in compression]
        - [gamma_t_bored, γ_t, [1.15, 1.1, 1.0, 1.5], Gesamtwiderstand auf Druck, total resistance in compression]

  - title: {de: "Teilsicherheitsbeiwert, Schneckenbohrpfähle", en: "Partial factor, CFA piles"}
    source: secondary
    factors:
      name: Tabelle A.8
      columns: {by: set_R_pile, at: [R1, R2, R3, R4]}
      rows:
        - [gamma_b_cfa, γ_b, [1.1, 1.1, 1.0, 1.45], Fußwiderstand, base resistance]
        - [gamma_s_cfa, γ_s, [1.0, 1.1, 1.0, 1.3],  Mantelwiderstand auf Druck, shaft resistance in compression]
        - [gamma_t_cfa, γ_t, [1.1, 1.1, 1.0, 1.4],  Gesamtwiderstand auf Druck, total resistance in compression]

  - title: {de: "Teilsicherheitsbeiwert, Pfähle", en: "Partial factor, piles"}
    source: secondary
    factors:
      name: Tabelle A.6 bis A.8
      columns: {by: set_R_pile, at: [R1, R2, R3, R4]}
      rows:
        - [gamma_st, "γ_s,t", [1.25, 1.15, 1.1, 1.6], Mantelwiderstand auf Zug, shaft resistance in tension]

  - title: {de: "Teilsicherheitsbeiwert, Anker", en: "Partial factor, anchors"}
    source: secondary
    factors:
      name: Tabelle A.12
      columns: {by: set_R_pile, at: [R1, R2, R3, R4]}
      rows:
        - [gamma_a, γ_a, [1.1, 1.1, 1.0, 1.1], Herausziehwiderstand, pull-out resistance]

  - title: {de: "Teilsicherheitsbeiwert, Stützbauwerke", en: "Partial factor, retaining structures"}
    source: secondary
    factors:
      name: Tabelle A.13
      columns: {by: set_R, at: [R1, R2, R3]}
      rows:
        - [gamma_R_v_wall, "γ_R,v", [1.0, 1.4, 1.0], Grundbruchwiderstand, bearing resistance]
        - [gamma_R_h_wall, "γ_R,h", [1.0, 1.1, 1.0], Gleitwiderstand, sliding resistance]
        - [gamma_R_e,      "γ_R,e", [1.0, 1.4, 1.0], Erdwiderstand, earth resistance]

  - title: {de: "Teilsicherheitsbeiwert, Böschungen und Gesamtstandsicherheit", en: "Partial factor, slopes and overall stability"}
    source: secondary
    factors:
      name: Tabelle A.14
      columns: {by: set_R, at: [R1, R2, R3]}
      rows:
        - [gamma_R_e_slope, "γ_R,e", [1.0, 1.1, 1.0], Widerstand, resistance]

  - title: {de: "Teilsicherheitsbeiwert, UPL (Tabelle A.15)", en: "Partial factor, UPL (Table A.15)"}
    source: secondary
    factors:
      rows:
        - [gamma_G_dst_UPL, "γ_G,dst", 1.0, destabilisierende ständige Einwirkungen, destabilising permanent actions]
        - [gamma_G_stb_UPL, "γ_G,stb", 0.9, stabilisierende ständige Einwirkungen, stabilising permanent actions]
        - [gamma_Q_dst_UPL, "γ_Q,dst", 1.5, destabilisierende veränderliche Einwirkungen, destabilising variable actions]

  - title: {de: "Teilsicherheitsbeiwert, UPL (Tabelle A.16)", en: "Partial factor, UPL (Table A.16)"}
    source: secondary
    factors:
      rows:
        - [gamma_phi_UPL, γ_φ′,    1.25, Reibungsbeiwert tan φ′, friction tan φ′]
        - [gamma_c_UPL,   γ_c′,    1.25, Kohäsion, cohesion]
        - [gamma_cu_UPL,  γ_cu,    1.4,  undränierte Scherfestigkeit, undrained strength]
        - [gamma_st_UPL,  "γ_s,t", 1.4,  Widerstand von Zugpfählen, resistance of tension piles]
        - [gamma_a_UPL,   γ_a,     1.4,  Widerstand von Ankern, resistance of anchors]

  - title: {de: "Teilsicherheitsbeiwert, HYD (Tabelle A.17)", en: "Partial factor, HYD (Table A.17)"}
    source: secondary
    factors:
      rows:
        - [gamma_G_dst_HYD, "γ_G,dst", 1.35, destabilisierende ständige Einwirkungen, destabilising permanent actions]
        - [gamma_G_stb_HYD, "γ_G,stb", 0.9,  stabilisierende ständige Einwirkungen, stabilising permanent actions]
        - [gamma_Q_dst_HYD, "γ_Q,dst", 1.5,  destabilisierende veränderliche Einwirkungen, destabilising variable actions]
