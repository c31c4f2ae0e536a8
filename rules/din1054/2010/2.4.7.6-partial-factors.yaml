format: 2
# A row is [name, symbol, values, German, English]. The tables' notes say that BS-E takes no partial factors: its column is 1.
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
    title: {de: "Teilsicherheitsbeiwert, HYD und UPL", en: "Partial factor, HYD and UPL"}
    source: text
    factors:
      name: Tabelle A 2.1
      columns: &situations {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      rows:
        - [gamma_G_dst_UPL,      "γ_G,dst", [1.05, 1.05, 1.00, 1], destabilisierende ständige Einwirkungen, destabilising permanent actions]
        - [gamma_G_stb_UPL,      "γ_G,stb", [0.95, 0.95, 0.95, 1], stabilisierende ständige Einwirkungen, stabilising permanent actions]
        - [gamma_Q_dst_UPL,      "γ_Q,dst", [1.50, 1.30, 1.00, 1], destabilisierende veränderliche Einwirkungen, destabilising variable actions]
        - [gamma_Q_stb_UPL,      "γ_Q,stb", [0, 0, 0, 0],          stabilisierende veränderliche Einwirkungen, stabilising variable actions]
        - [gamma_H_favourable,   γ_H,       [1.35, 1.30, 1.20, 1], Strömungskraft bei günstigem Untergrund, seepage force in favourable ground]
        - [gamma_H_unfavourable, γ_H,       [1.80, 1.60, 1.35, 1], Strömungskraft bei ungünstigem Untergrund, seepage force in unfavourable ground]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, EQU", en: "Partial factor, EQU"}
    source: text
    factors:
      name: Tabelle A 2.1
      columns: *situations
      rows:
        - [gamma_G_dst_EQU, "γ_G,dst", [1.10, 1.05, 1.00, 1], ungünstige ständige Einwirkungen, unfavourable permanent actions]
        - [gamma_G_stb_EQU, "γ_G,stb", [0.90, 0.90, 0.95, 1], günstige ständige Einwirkungen, favourable permanent actions]
        - [gamma_Q_EQU,     γ_Q,       [1.50, 1.25, 1.00, 1], ungünstige veränderliche Einwirkungen, unfavourable variable actions]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, STR und GEO-2", en: "Partial factor, STR and GEO-2"}
    source: text
    factors:
      name: Tabelle A 2.1
      columns: *situations
      rows:
        - [gamma_G,     γ_G,       [1.35, 1.20, 1.10, 1], ständige Einwirkungen, permanent actions]
        - [gamma_G_inf, "γ_G,inf", [1.00, 1.00, 1.00, 1], günstige ständige Einwirkungen bei Zugpfählen, favourable permanent actions on tension piles]
        - [gamma_G_E0,  "γ_G,E0",  [1.20, 1.10, 1.00, 1], Erdruhedruck, earth pressure at rest]
        - [gamma_Q,     γ_Q,       [1.50, 1.30, 1.10, 1], ungünstige veränderliche Einwirkungen, unfavourable variable actions]
        - [gamma_Q_inf, γ_Q,       [0, 0, 0, 0],          günstige veränderliche Einwirkungen, favourable variable actions]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, GEO-3", en: "Partial factor, GEO-3"}
    source: text
    factors:
      name: Tabelle A 2.1
      columns: *situations
      rows:
        - [gamma_G_GEO3, γ_G, [1.00, 1.00, 1.00, 1], ständige Einwirkungen, permanent actions]
        - [gamma_Q_GEO3, γ_Q, [1.30, 1.20, 1.00, 1], ungünstige veränderliche Einwirkungen, unfavourable variable actions]

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: "Teilsicherheitsbeiwert, SLS", en: "Partial factor, SLS"}
    source: text
    factors:
      name: Tabelle A 2.1
      columns: *situations
      rows:
        - [gamma_SLS, γ_G, [1.00, 1.00, 1.00, 1], ständige und veränderliche Einwirkungen, permanent and variable actions]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, HYD und UPL", en: "Partial factor, HYD and UPL"}
    source: text
    factors:
      name: Tabelle A 2.2
      columns: *situations
      rows:
        - [gamma_phi_UPL, γ_φ, [1.00, 1.00, 1.00, 1], Reibungsbeiwert, friction]
        - [gamma_c_UPL,   γ_c, [1.00, 1.00, 1.00, 1], Kohäsion und undränierte Scherfestigkeit, cohesion and undrained strength]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-2", en: "Partial factor, GEO-2"}
    source: text
    factors:
      name: Tabelle A 2.2
      columns: *situations
      rows:
        - [gamma_phi_GEO2, γ_φ, [1.00, 1.00, 1.00, 1], Reibungsbeiwert, friction]
        - [gamma_c_GEO2,   γ_c, [1.00, 1.00, 1.00, 1], Kohäsion und undränierte Scherfestigkeit, cohesion and undrained strength]

  - clause: A 2.4.7.6.2, Tabelle A 2.2
    title: {de: "Teilsicherheitsbeiwert, GEO-3", en: "Partial factor, GEO-3"}
    source: text
    factors:
      name: Tabelle A 2.2
      columns: *situations
      rows:
        - [gamma_phi_GEO3, γ_φ, [1.25, 1.15, 1.10, 1], Reibungsbeiwert, friction]
        - [gamma_c_GEO3,   γ_c, [1.25, 1.15, 1.10, 1], Kohäsion und undränierte Scherfestigkeit, cohesion and undrained strength]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: Teilsicherheitsbeiwert, en: Partial factor}
    source: text
    factors:
      name: Tabelle A 2.3
      columns: *situations
      rows:
        - [gamma_R_e, "γ_R,e", [1.40, 1.30, 1.20, 1], Erdwiderstand, passive resistance]
        - [gamma_R_v, "γ_R,v", [1.40, 1.30, 1.20, 1], Grundbruchwiderstand, bearing resistance]
        - [gamma_R_h, "γ_R,h", [1.10, 1.10, 1.10, 1], Gleitwiderstand, sliding resistance]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Pfahlwiderstände aus Probebelastungen", en: "Partial factor, pile resistances from load tests"}
    source: text
    factors:
      name: Tabelle A 2.3
      columns: *situations
      rows:
        - [gamma_b_tested,  γ_b,     [1.10, 1.10, 1.10, 1], Fußwiderstand, base]
        - [gamma_s_tested,  γ_s,     [1.10, 1.10, 1.10, 1], Mantelwiderstand (Druck), shaft in compression]
        - [gamma_t_tested,  γ_t,     [1.10, 1.10, 1.10, 1], Gesamtwiderstand (Druck), total in compression]
        - [gamma_st_tested, "γ_s,t", [1.15, 1.15, 1.15, 1], Mantelwiderstand (Zug), shaft in tension]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Pfahlwiderstände aus Erfahrungswerten", en: "Partial factor, pile resistances from experience"}
    source: text
    factors:
      name: Tabelle A 2.3
      columns: *situations
      rows:
        - [gamma_t_empirical,  γ_t,     [1.40, 1.40, 1.40, 1], Druckpfähle, compression piles]
        - [gamma_st_empirical, "γ_s,t", [1.50, 1.50, 1.50, 1], Zugpfähle, tension piles]

  - clause: A 2.4.7.6.3, Tabelle A 2.3
    title: {de: "Teilsicherheitsbeiwert, Herausziehwiderstände", en: "Partial factor, pull-out resistances"}
    source: text
    factors:
      name: Tabelle A 2.3
      columns: *situations
      rows:
        - [gamma_a_nail,          γ_a, [1.40, 1.30, 1.20, 1], Boden- und Felsnägel, soil and rock nails]
        - [gamma_a_anchor,        γ_a, [1.10, 1.10, 1.10, 1], Verpressanker, grouted anchors]
        - [gamma_a_reinforcement, γ_a, [1.40, 1.30, 1.20, 1], flexible Bewehrung, flexible reinforcement]
