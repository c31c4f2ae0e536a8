format: 2
element: footing
clauses:
  - clause: "4.10, 5.1"
    title: {de: Anpassungsfaktor für die Breite, en: Adjustment factor for the width}
    source: text
    defines: m_B
    first_of:
      - &global {label: {de: summarischer Sicherheitsfaktor, en: global safety factor}, when: not limit_state, formula: 1}
      - {when: is_averaged, minimum: m_B_i, over: layers, between: [depth, depth + h_mean]}
      - {at_depth: t_plane, formula: m_B_i}

  - clause: "4.10, 5.1"
    title: {de: Anpassungsfaktor für die Auflast, en: Adjustment factor for the surcharge}
    source: text
    defines: m_g
    first_of:
      - *global
      - {when: is_averaged, minimum: m_g_i, over: layers, between: [depth, depth + h_mean]}
      - {at_depth: t_plane, formula: m_g_i}

  - clause: "4.10, 5.1"
    title: {de: Anpassungsfaktor für die Kohäsion, en: Adjustment factor for the cohesion}
    source: text
    defines: m_c
    first_of:
      - *global
      - {when: is_averaged, minimum: m_c_i, over: layers, between: [depth, depth + h_mean]}
      - {at_depth: t_plane, formula: m_c_i}

  - clause: 4.10 Tabelle 3
    title: {de: Anpassungsfaktor einer bindigen Schicht, en: Adjustment factor of a cohesive layer}
    note:
      de: Die verbundenen Zellen der Tabelle 3 sind nicht erhalten. Die beiden Zeilen für bindigen Boden sind für alle drei Faktoren gelesen.
      en: The merged cells of Table 3 are lost. The two rows for cohesive soil are read as holding for all three factors.
    source: reading
    defines: m_cohesive
    symbol: m
    first_of:
      - {when: is_firm or I_C > 1, formula: 1.0}
      - {formula: 0.4 * I_C + 0.6}

  - clause: 4.10 Tabelle 3
    title: {de: Anpassungsfaktor der Schicht für die Breite, en: The layer's adjustment factor for the width}
    source: text
    defines: m_B_i
    cases:
      - {when: mineral_class == "non_cohesive", formula: 1.0}
      - &cohesive {when: mineral_class != "non_cohesive", formula: m_cohesive}

  - clause: 4.10 Tabelle 3
    title: {de: Anpassungsfaktor der Schicht für die Auflast, en: The layer's adjustment factor for the surcharge}
    source: text
    defines: m_g_i
    cases: [{when: mineral_class == "non_cohesive", formula: 0.3 * density_index + 0.7}, *cohesive]

  - clause: 4.10 Tabelle 3
    title: {de: Anpassungsfaktor der Schicht für die Kohäsion, en: The layer's adjustment factor for the cohesion}
    source: text
    defines: m_c_i
    cases: [{when: mineral_class == "non_cohesive", formula: 0.3 * density_index + 0.6}, *cohesive]
