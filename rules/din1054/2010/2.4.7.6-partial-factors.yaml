format: 1
# Tabellen A 2.1 to A 2.3, one clause for each line. Their notes say that BS-E takes no partial factors: its column is 1.
clauses:
  - clause: 2.2 A (4)
    title: {de: Bemessungssituation, en: Design situation}
    source: text
    defines: design_situation
    words:
      BS-P: {de: BS-P, en: BS-P}
      BS-T: {de: BS-T, en: BS-T}
      BS-A: {de: BS-A, en: BS-A}
      BS-E: {de: BS-E, en: BS-E}
    formula: situation

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title:
      de: "Teilsicherheitsbeiwert, HYD und UPL: destabilisierende ständige Einwirkungen"
      en: "Partial factor, HYD and UPL: destabilising permanent actions"
    source: text
    defines: gamma_G_dst_UPL
    symbol: γ_G,dst
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.05, 1.05, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, HYD und UPL: stabilisierende ständige Einwirkungen", en: "Partial factor, HYD and UPL: stabilising permanent actions"}
    source: text
    defines: gamma_G_stb_UPL
    symbol: γ_G,stb
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [0.95, 0.95, 0.95, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title:
      de: "Teilsicherheitsbeiwert, HYD und UPL: destabilisierende veränderliche Einwirkungen"
      en: "Partial factor, HYD and UPL: destabilising variable actions"
    source: text
    defines: gamma_Q_dst_UPL
    symbol: γ_Q,dst
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.50, 1.30, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title:
      de: "Teilsicherheitsbeiwert, HYD und UPL: stabilisierende veränderliche Einwirkungen"
      en: "Partial factor, HYD and UPL: stabilising variable actions"
    source: text
    defines: gamma_Q_stb_UPL
    symbol: γ_Q,stb
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [0, 0, 0, 0]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, HYD: Strömungskraft bei günstigem Untergrund", en: "Partial factor, HYD: seepage force in favourable ground"}
    source: text
    defines: gamma_H_favourable
    symbol: γ_H
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.35, 1.30, 1.20, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, HYD: Strömungskraft bei ungünstigem Untergrund", en: "Partial factor, HYD: seepage force in unfavourable ground"}
    source: text
    defines: gamma_H_unfavourable
    symbol: γ_H
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.80, 1.60, 1.35, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, EQU: ungünstige ständige Einwirkungen", en: "Partial factor, EQU: unfavourable permanent actions"}
    source: text
    defines: gamma_G_dst_EQU
    symbol: γ_G,dst
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.05, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, EQU: günstige ständige Einwirkungen", en: "Partial factor, EQU: favourable permanent actions"}
    source: text
    defines: gamma_G_stb_EQU
    symbol: γ_G,stb
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [0.90, 0.90, 0.95, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, EQU: ungünstige veränderliche Einwirkungen", en: "Partial factor, EQU: unfavourable variable actions"}
    source: text
    defines: gamma_Q_EQU
    symbol: γ_Q
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.50, 1.25, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, STR und GEO-2: ständige Einwirkungen", en: "Partial factor, STR and GEO-2: permanent actions"}
    source: text
    defines: gamma_G
    symbol: γ_G
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.35, 1.20, 1.10, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title:
      de: "Teilsicherheitsbeiwert, STR und GEO-2: günstige ständige Einwirkungen bei Zugpfählen"
      en: "Partial factor, STR and GEO-2: favourable permanent actions on tension piles"
    source: text
    defines: gamma_G_inf
    symbol: γ_G,inf
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, STR und GEO-2: Erdruhedruck", en: "Partial factor, STR and GEO-2: earth pressure at rest"}
    source: text
    defines: gamma_G_E0
    symbol: γ_G,E0
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.20, 1.10, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title:
      de: "Teilsicherheitsbeiwert, STR und GEO-2: ungünstige veränderliche Einwirkungen"
      en: "Partial factor, STR and GEO-2: unfavourable variable actions"
    source: text
    defines: gamma_Q
    symbol: γ_Q
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.50, 1.30, 1.10, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, STR und GEO-2: günstige veränderliche Einwirkungen", en: "Partial factor, STR and GEO-2: favourable variable actions"}
    source: text
    defines: gamma_Q_inf
    symbol: γ_Q
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [0, 0, 0, 0]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, GEO-3: ständige Einwirkungen", en: "Partial factor, GEO-3: permanent actions"}
    source: text
    defines: gamma_G_GEO3
    symbol: γ_G
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, GEO-3: ungünstige veränderliche Einwirkungen", en: "Partial factor, GEO-3: unfavourable variable actions"}
    source: text
    defines: gamma_Q_GEO3
    symbol: γ_Q
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.30, 1.20, 1.00, 1]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, SLS: ständige und veränderliche Einwirkungen", en: "Partial factor, SLS: permanent and variable actions"}
    source: text
    defines: gamma_SLS
    symbol: γ_G
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, HYD und UPL: Reibungsbeiwert", en: "Partial factor, HYD and UPL: friction"}
    source: text
    defines: gamma_phi_UPL
    symbol: γ_φ
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title:
      de: "Teilsicherheitsbeiwert, HYD und UPL: Kohäsion und undränierte Scherfestigkeit"
      en: "Partial factor, HYD and UPL: cohesion and undrained strength"
    source: text
    defines: gamma_c_UPL
    symbol: γ_c
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-2: Reibungsbeiwert", en: "Partial factor, GEO-2: friction"}
    source: text
    defines: gamma_phi_GEO2
    symbol: γ_φ
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-2: Kohäsion und undränierte Scherfestigkeit", en: "Partial factor, GEO-2: cohesion and undrained strength"}
    source: text
    defines: gamma_c_GEO2
    symbol: γ_c
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.00, 1.00, 1.00, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-3: Reibungsbeiwert", en: "Partial factor, GEO-3: friction"}
    source: text
    defines: gamma_phi_GEO3
    symbol: γ_φ
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.25, 1.15, 1.10, 1]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-3: Kohäsion und undränierte Scherfestigkeit", en: "Partial factor, GEO-3: cohesion and undrained strength"}
    source: text
    defines: gamma_c_GEO3
    symbol: γ_c
    table:
      name: Tabelle A 2.2
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.25, 1.15, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Erdwiderstand", en: "Partial factor, passive earth resistance"}
    source: text
    defines: gamma_R_e
    symbol: γ_R,e
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.40, 1.30, 1.20, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Grundbruchwiderstand", en: "Partial factor, bearing resistance"}
    source: text
    defines: gamma_R_v
    symbol: γ_R,v
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.40, 1.30, 1.20, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Gleitwiderstand", en: "Partial factor, sliding resistance"}
    source: text
    defines: gamma_R_h
    symbol: γ_R,h
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.10, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Pfahlfußwiderstand aus Probebelastungen", en: "Partial factor, pile base resistance from load tests"}
    source: text
    defines: gamma_b_tested
    symbol: γ_b
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.10, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title:
      de: "Teilsicherheitsbeiwert, Pfahlmantelwiderstand (Druck) aus Probebelastungen"
      en: "Partial factor, pile shaft resistance in compression from load tests"
    source: text
    defines: gamma_s_tested
    symbol: γ_s
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.10, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title:
      de: "Teilsicherheitsbeiwert, Pfahlgesamtwiderstand (Druck) aus Probebelastungen"
      en: "Partial factor, total pile resistance in compression from load tests"
    source: text
    defines: gamma_t_tested
    symbol: γ_t
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.10, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title:
      de: "Teilsicherheitsbeiwert, Pfahlmantelwiderstand (Zug) aus Probebelastungen"
      en: "Partial factor, pile shaft resistance in tension from load tests"
    source: text
    defines: gamma_st_tested
    symbol: γ_s,t
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.15, 1.15, 1.15, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Druckpfahlwiderstände aus Erfahrungswerten", en: "Partial factor, compression pile resistances from experience"}
    source: text
    defines: gamma_t_empirical
    symbol: γ_t
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.40, 1.40, 1.40, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Zugpfahlwiderstand aus Erfahrungswerten", en: "Partial factor, tension pile resistance from experience"}
    source: text
    defines: gamma_st_empirical
    symbol: γ_s,t
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.50, 1.50, 1.50, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Herausziehwiderstand von Boden- und Felsnägeln", en: "Partial factor, pull-out resistance of soil and rock nails"}
    source: text
    defines: gamma_a_nail
    symbol: γ_a
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.40, 1.30, 1.20, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Herausziehwiderstand von Verpressankern", en: "Partial factor, pull-out resistance of grouted anchors"}
    source: text
    defines: gamma_a_anchor
    symbol: γ_a
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.10, 1.10, 1.10, 1]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Herausziehwiderstand flexibler Bewehrung", en: "Partial factor, pull-out resistance of flexible reinforcement"}
    source: text
    defines: gamma_a_reinforcement
    symbol: γ_a
    table:
      name: Tabelle A 2.3
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.40, 1.30, 1.20, 1]
