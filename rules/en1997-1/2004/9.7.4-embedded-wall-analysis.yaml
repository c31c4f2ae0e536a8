format: 2
# An embedded wall that is analysed: each design case with its own strengths, and the factors on the resulting forces.
element: embedded_wall
clauses:
  - title: {de: Teilsicherheitsbeiwert des Erddrucks aus Bodeneigengewicht, en: Partial factor of the pressure from the soil's own weight}
    source: secondary
    defines: gamma_soil_wall
    symbol: γ_G
    show: helper
    formula: gamma_G_geo

  - title: {de: Teilsicherheitsbeiwert ständiger Einwirkungen und des Wassers, en: Partial factor of permanent actions and of water}
    source: secondary
    defines: gamma_G_wall
    symbol: γ_G
    show: helper
    formula: gamma_G_geo

  - title: {de: Teilsicherheitsbeiwert veränderlicher Einwirkungen, en: Partial factor of variable actions}
    source: secondary
    defines: gamma_Q_wall
    symbol: γ_Q
    show: helper
    formula: gamma_Q_geo

  - title: {de: Aufnahme der Ersatzkraft, en: Counter force}
    source: reading
    check: counter_force
    same_as: wall-duties
    replaces: yes
    over: design_case

  - title: {de: Standsicherheit in der tiefen Gleitfuge, en: Stability in the deep slip plane}
    source: reading
    check: deep_slip_plane
    same_as: wall-duties
    replaces: yes
    over: [design_case, deep_loading]

  - title: {de: Sicherheit gegen hydraulischen Grundbruch, en: Hydraulic heave}
    source: secondary
    check: heave
    unit: kN/m2
    needed:
      - holds: is_analysed and flows_upwards
        label: {de: vor der berechneten Wand strömt Wasser aufwärts, en: water flows upwards in front of the analysed wall}
    effect: gamma_G_dst_HYD * s_heave
    resistance: gamma_G_stb_HYD * g_resisting

  - title: {de: Erforderliche Einbindetiefe, en: Required embedment}
    source: statics
    defines: d_required
    symbol: erf d
    unit: m
    reports: required_embedment
    maximum: d_least
    over: [water_level, design_case]

  - title: {de: Charakteristische Kraft der Steife oder des Ankers, en: Characteristic force of the strut or anchor}
    source: statics
    defines: A_support_k
    symbol: A_k
    unit: kN/m
    reports: support_force
    maximum: A_found_k
    over: water_level

  - title: {de: Charakteristisches Biegemoment, en: Characteristic bending moment}
    source: statics
    defines: M_wall_k
    symbol: max M_k
    unit: kNm/m
    reports: bending_moment
    maximum: M_found_k
    over: water_level

  - title: {de: Bemessungswert des Biegemoments, en: Design bending moment}
    source: statics
    defines: M_wall_d
    symbol: max M_d
    unit: kNm/m
    reports: design_bending_moment
    cases:
      - {when: is_analysed, maximum: M_found_d, over: [water_level, design_case]}
      - not_applicable: {de: Die Kräfte der Wand sind angegeben., en: The wall's forces are given.}

  - title: {de: Charakteristische Kraft der Steife oder des Ankers, en: Characteristic force of the strut or anchor}
    source: statics
    defines: A_found_k
    same_as: embedded-walls
    replaces: yes
    using: &characteristic {gamma_phi: 1, gamma_c: 1, gamma_cu: 1, gamma_G_geo: 1, gamma_Q_geo: 1}

  - title: {de: Charakteristisches Biegemoment, en: Characteristic bending moment}
    source: statics
    defines: M_found_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Statik der Wand mit charakteristischen Werten, en: Statics of the wall with characteristic values}
    source: statics
    defines: beam_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Charakteristische Auflagerkraft, en: Characteristic support force}
    source: statics
    defines: B_h_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Größte lotrechte Last auf der Wand, en: Greatest vertical load on the wall}
    source: reading
    defines: V_ground_most
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Charakteristische Vertikalkraft, en: Characteristic vertical force}
    source: statics
    defines: V_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Auflagerkraft für den Nachweis gegen Versinken, en: Support force that raises friction against sinking}
    source: statics
    defines: B_pressing_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Ständige waagerechte Stützkraft, en: Permanent horizontal force of the support}
    source: statics
    defines: A_h_G_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Waagerechte Last auf der Wand, en: Horizontal load on the wall}
    source: statics
    defines: H_ground_k
    same_as: embedded-walls
    replaces: yes
    using: &strength {gamma_phi: 1, gamma_c: 1, gamma_cu: 1}

  - title: {de: Lotrechte Last auf der Wand, en: Vertical load on the wall}
    source: statics
    defines: V_ground_k
    same_as: embedded-walls
    replaces: yes
    using: *strength

  - title: {de: Berechnete Auflagerkraft im Boden, en: Calculated support force in the ground}
    source: statics
    defines: B_ground_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Berechnete waagerechte Stützkraft, en: Calculated horizontal force of the support}
    source: statics
    defines: A_ground_k
    same_as: embedded-walls
    replaces: yes
    using: *characteristic

  - title: {de: Größter Erdwiderstand aus dem Profil, en: Greatest passive resistance from the profile}
    source: statics
    defines: E_ph_most_k
    same_as: embedded-walls
    replaces: yes
    using: *strength

  - title: {de: Größter passiver Erddruck aus dem Profil, en: Greatest passive pressure from the profile}
    source: statics
    defines: e_ph_most_k
    same_as: embedded-walls
    replaces: yes
    using: *strength
