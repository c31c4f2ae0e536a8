format: 2
element: embedded_wall
clauses:
  - title: {de: Erdwiderstandsbeiwert für gekrümmte Gleitflächen, en: Coefficient of passive pressure for curved slip surfaces}
    source: secondary
    defines: K_pgh
    formula: tan(45° + phi_e / 2)^2 * (1 - 0.53 * rad(delta_p))^(0.26 + 5.96 * rad(phi_e)) * cos(delta_p)
    examples:
      - {given: {phi_e: 30°, delta_p: 0°}, expect: {K_pgh: 3}}
      - {given: {phi_e: 30°, delta_p: -20°}, expect: {K_pgh: 5.004}, tolerance: 0.002, origin: 3 · 1.185^3.381 · 0.9397}

  - title: {de: Neigungswinkel des Erdwiderstands in der Schicht, en: Inclination of the passive pressure in the layer}
    source: statics
    defines: delta_p
    unit: °
    formula: max(delta_p_e, -phi_e)

  - title: {de: Wirksame Wichte vor dem Wandfuß, en: Effective unit weight in front of the toe}
    note:
      de: Unter dem Wasserstand vor der Wand mindert die Strömungskraft die Wichte.
      en: Below the water level in front of the wall the seepage force lessens the weight.
    source: reading
    defines: gamma_passive
    symbol: γ_p
    unit: kN/m3
    first_of:
      - {when: t < t_w_front, formula: gamma}
      - label: {de: umströmt, en: with flow}
        when: flows_upwards or given(hydraulic_gradient)
        formula: "max(gamma_buoyant - i_front * gamma_w, 0 kN/m3)"
      - {label: {de: unter Auftrieb, en: under buoyancy}, formula: gamma_buoyant}

  - title: {de: Wirksame Vertikalspannung vor dem Wandfuß, en: Effective vertical stress in front of the toe}
    source: statics
    defines: sigma_passive
    symbol: σ′_z
    unit: kN/m2
    sum: gamma_passive * h_i
    over: layers
    between: [retained_height, t]
    split_at: [t_w_front]

  - title: {de: Passiver Erddruck, en: Passive pressure}
    note:
      de: Der Anteil der Kohäsion ist ohne Wandreibung angesetzt; das liegt auf der sicheren Seite.
      en: The share of the cohesion is taken without wall friction; this is on the safe side.
    source: reading
    defines: e_ph_drained
    show: helper
    symbol: e_ph
    unit: kN/m2
    formula: K_pgh * sigma_passive + 2 * c_e * tan(45° + phi_e / 2)

  - title: {de: Erdwiderstand im Endzustand, en: Drained passive resistance}
    source: statics
    defines: E_ph_drained
    show: step
    symbol: E_ph
    unit: kN/m
    integral: e_ph_drained
    between: &support [retained_height, retained_height + t_0]
    split_at: [t_w_front]
    scale: 3 * embedment

  - title: {de: Passiver Erddruck im Anfangszustand, en: Undrained passive pressure}
    note:
      de: Mit φ_u = 0 und ohne Adhäsion.
      en: With φ_u = 0 and without adhesion.
    source: reading
    defines: e_ph_undrained
    symbol: e_ph,u
    unit: kN/m2
    cases:
      - {when: is_undrained, formula: sigma_passive + 2 * c_u_e}
      - {formula: e_ph_drained}

  - title: {de: Erdwiderstand im Anfangszustand, en: Undrained passive resistance}
    source: statics
    defines: E_ph_undrained
    show: step
    symbol: E_ph,u
    unit: kN/m
    integral: e_ph_undrained
    between: *support
    split_at: [t_w_front]
    scale: 3 * embedment

  - title: {de: Eine Schicht des Erdauflagers ist anfangs undräniert, en: A layer of the earth support is undrained at first}
    source: statics
    defines: support_is_undrained
    unit: flag
    any: is_undrained
    over: layers
    between: *support

  - title: {de: Der Erdwiderstand folgt aus dem Profil, en: The passive resistance follows from the profile}
    note:
      de: Gerechnet wird nur die durchgehende Wand vor waagerechter Baugrubensohle, ohne Erdbeben.
      en: Only a continuous wall behind a level excavation is calculated, without an earthquake.
    source: reading
    defines: passive_is_computable
    unit: flag
    formula: wall_type != "soldier_piles" and situation != "BS-E"

  - title: {de: Erdwiderstand aus dem Profil, en: Passive resistance from the profile}
    source: statics
    defines: E_ph_profile
    symbol: E_ph
    unit: kN/m
    cases:
      - when: passive_is_computable
        assumption: {de: Die Baugrubensohle vor der Wand ist waagerecht., en: The excavation in front of the wall is level.}
        least_of:
          - {label: {de: Endzustand, en: drained}, formula: E_ph_drained}
          - {label: {de: Anfangszustand, en: undrained}, when: support_is_undrained, formula: E_ph_undrained}
      - open:
          de: Vor Bohlträgern und bei Erdbeben ist der Erdwiderstand anzugeben.
          en: In front of soldier piles and in an earthquake the passive resistance must be given.
        missing: [passive_resistance]

  - title: {de: Passiver Erddruck aus dem Profil, en: Passive pressure from the profile}
    source: statics
    defines: e_ph_profile
    symbol: e_ph
    unit: kN/m2
    cases:
      - when: passive_is_computable
        at_depth: retained_height + z_subgrade
        formula: min(e_ph_drained, e_ph_undrained)
      - open:
          de: Vor Bohlträgern und bei Erdbeben ist der passive Erddruck anzugeben.
          en: In front of soldier piles and in an earthquake the passive pressure must be given.
