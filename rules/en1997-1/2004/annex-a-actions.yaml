format: 1
# Recommended values. A national annex replaces these clauses by name. A favourable variable action is absent.
clauses:
  - title: {de: "EQU: destabilisierende ständige Einwirkungen (Tabelle A.1)", en: "EQU: destabilising permanent actions (Table A.1)"}
    source: secondary
    defines: gamma_G_dst_EQU
    symbol: γ_G,dst
    formula: 1.1

  - title: {de: "EQU: stabilisierende ständige Einwirkungen (Tabelle A.1)", en: "EQU: stabilising permanent actions (Table A.1)"}
    source: secondary
    defines: gamma_G_stb_EQU
    symbol: γ_G,stb
    formula: 0.9

  - title: {de: "EQU: destabilisierende veränderliche Einwirkungen (Tabelle A.1)", en: "EQU: destabilising variable actions (Table A.1)"}
    source: secondary
    defines: gamma_Q_EQU
    symbol: γ_Q,dst
    formula: 1.5

  - title: {de: "Teilsicherheitsbeiwert ungünstiger ständiger Einwirkungen", en: "Partial factor of unfavourable permanent actions"}
    source: secondary
    defines: gamma_G
    symbol: γ_G
    table:
      name: Tabelle A.3
      columns: {by: set_A, at: [A1, A2]}
      values: [1.35, 1.0]

  - title: {de: "Teilsicherheitsbeiwert günstiger ständiger Einwirkungen", en: "Partial factor of favourable permanent actions"}
    source: secondary
    defines: gamma_G_inf
    symbol: γ_G,inf
    table:
      name: Tabelle A.3
      columns: {by: set_A, at: [A1, A2]}
      values: [1.0, 1.0]

  - title: {de: "Teilsicherheitsbeiwert ungünstiger veränderlicher Einwirkungen", en: "Partial factor of unfavourable variable actions"}
    source: secondary
    defines: gamma_Q
    symbol: γ_Q
    table:
      name: Tabelle A.3
      columns: {by: set_A, at: [A1, A2]}
      values: [1.5, 1.3]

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

  - title: {de: "UPL: destabilisierende ständige Einwirkungen (Tabelle A.15)", en: "UPL: destabilising permanent actions (Table A.15)"}
    source: secondary
    defines: gamma_G_dst_UPL
    symbol: γ_G,dst
    formula: 1.0

  - title: {de: "UPL: stabilisierende ständige Einwirkungen (Tabelle A.15)", en: "UPL: stabilising permanent actions (Table A.15)"}
    source: secondary
    defines: gamma_G_stb_UPL
    symbol: γ_G,stb
    formula: 0.9

  - title: {de: "UPL: destabilisierende veränderliche Einwirkungen (Tabelle A.15)", en: "UPL: destabilising variable actions (Table A.15)"}
    source: secondary
    defines: gamma_Q_dst_UPL
    symbol: γ_Q,dst
    formula: 1.5

  - title: {de: "HYD: destabilisierende ständige Einwirkungen (Tabelle A.17)", en: "HYD: destabilising permanent actions (Table A.17)"}
    source: secondary
    defines: gamma_G_dst_HYD
    symbol: γ_G,dst
    formula: 1.35

  - title: {de: "HYD: stabilisierende ständige Einwirkungen (Tabelle A.17)", en: "HYD: stabilising permanent actions (Table A.17)"}
    source: secondary
    defines: gamma_G_stb_HYD
    symbol: γ_G,stb
    formula: 0.9

  - title: {de: "HYD: destabilisierende veränderliche Einwirkungen (Tabelle A.17)", en: "HYD: destabilising variable actions (Table A.17)"}
    source: secondary
    defines: gamma_Q_dst_HYD
    symbol: γ_Q,dst
    formula: 1.5
