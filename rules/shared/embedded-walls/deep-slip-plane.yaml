format: 2
# Kranz's body lies between the wall, its foot, and a vertical plane through the middle of the anchor's bonded length.
element: embedded_wall
clauses:
  - title: {de: Die Längen eines Verpressankers sind angegeben, en: The lengths of a grouted anchor are given}
    source: statics
    defines: anchor_is_drawn
    unit: flag
    any: support_type == "anchor" and given(anchor_length) and given(anchor_free_length)
    over: supports

  - title: {de: Bis zum Wandfuß ist eine Schicht anfangs undräniert, en: Down to the wall's foot a layer is undrained at first}
    source: statics
    defines: body_is_undrained
    unit: flag
    any: is_undrained
    over: layers
    between: [0 m, t_toe]

  - title: {de: Die tiefe Gleitfuge wird berechnet, en: The deep slip plane is calculated}
    source: statics
    defines: deep_plane_is_computed
    unit: flag
    formula: is_analysed and anchor_is_drawn

  - title: {de: Lasten an der tiefen Gleitfuge, en: Loads at the deep slip plane}
    source: statics
    axis: deep_loading
    alternatives:
      - {word: permanent, label: {de: ständige Lasten, en: permanent loads}}
      - {word: all, label: {de: alle Lasten, en: all loads}, when: has_live_earth}

  - title: {de: Länge bis zur Mitte der Verankerung, en: Length to the middle of the bond}
    source: statics
    defines: l_deep
    show: helper
    symbol: l_m
    unit: m
    maximum: (anchor_length + anchor_free_length) / 2
    over: supports

  - title: {de: Abstand der Ersatzankerwand, en: Distance of the substitute anchor wall}
    source: statics
    defines: x_deep
    symbol: x_1
    unit: m
    show: step
    formula: l_deep * cos(epsilon_A)

  - title: {de: Tiefe der Ersatzankerwand, en: Depth of the substitute anchor wall}
    source: statics
    defines: t_deep
    symbol: t_1
    unit: m
    show: step
    formula: max(t_A + l_deep * sin(epsilon_A), 1 cm)

  - title: {de: Neigung der tiefen Gleitfuge, en: Inclination of the deep slip plane}
    source: statics
    defines: theta_deep
    symbol: ϑ
    unit: °
    show: step
    formula: atan((t_deep_foot - t_deep) / x_deep)

  - title: {de: "Mittlere Reibung in der Gleitfuge, nach der Überlagerung gewichtet", en: "Mean friction in the slip plane, weighted by the overburden"}
    source: statics
    defines: tan_deep
    symbol: f_m
    mean: tan(phi_e - theta_deep)
    weight: sigma_v * h_i
    over: layers
    between: &plane ["min(t_deep, t_deep_foot - 1 mm)", "max(t_deep, t_deep_foot)"]

  - title: {de: Mittlerer Reibungswinkel in der Gleitfuge, en: Mean friction angle in the slip plane}
    source: statics
    defines: phi_deep
    show: step
    symbol: φ
    unit: °
    formula: theta_deep + atan(tan_deep)

  - title: {de: Mittlere Kohäsion in der Gleitfuge, en: Mean cohesion in the slip plane}
    source: statics
    defines: c_deep
    symbol: c
    unit: kN/m2
    show: step
    mean: c_e
    over: layers
    between: *plane

  - title: {de: Mittlere Überlagerung der Gleitfuge, en: Mean overburden of the slip plane}
    source: statics
    defines: sigma_deep
    symbol: σ′_m
    unit: kN/m2
    show: step
    mean: sigma_v
    over: layers
    between: *plane

  - title: {de: Waagerechter Erddruck der betrachteten Lasten, en: Horizontal earth pressure of the loads considered}
    source: statics
    defines: E_h_deep
    symbol: E_h
    unit: kN/m
    cases:
      - {when: deep_loading == "permanent", formula: E_h_G}
      - {when: deep_loading == "all", formula: E_h}

  - title: {de: Lotrechter Erddruck der betrachteten Lasten, en: Vertical earth pressure of the loads considered}
    source: statics
    defines: E_v_deep
    symbol: E_v
    unit: kN/m
    cases:
      - {when: deep_loading == "permanent", formula: E_v_G}
      - {when: deep_loading == "all", formula: E_v}

  - title: {de: Erddruck auf die Wand bis zum Fußpunkt, en: Earth pressure on the wall down to the foot}
    source: statics
    defines: E_2h
    symbol: E_2,h
    unit: kN/m
    show: step
    using: &wall {height: t_deep_foot}
    formula: E_h_deep

  - title: {de: Lotrechter Erddruck auf die Wand bis zum Fußpunkt, en: Vertical earth pressure on the wall down to the foot point}
    source: statics
    defines: E_2v
    symbol: E_2,v
    unit: kN/m
    show: step
    using: *wall
    formula: E_v_deep

  - title: {de: Erddruck auf die Ersatzankerwand, en: Earth pressure on the substitute anchor wall}
    source: statics
    defines: E_1h
    symbol: E_1,h
    unit: kN/m
    show: step
    using: &substitute {height: t_deep, x_plane: x_deep, delta_a: 0°}
    formula: E_h_deep

  - title: {de: Fläche des Bodens über der Krone, en: Area of the soil above the crest}
    source: statics
    defines: A_deep
    symbol: A_o
    unit: m2
    using: *substitute
    output: area_in_front
    of: added_pressure

  - title: {de: Ständige Streifen- und Linienlasten auf dem Körper, en: Permanent strip and line loads on the body}
    source: statics
    defines: P_deep_G
    symbol: P_G
    unit: kN/m
    using: *substitute
    output: load_in_front
    of: added_pressure

  - title: {de: Alle Streifen- und Linienlasten auf dem Körper, en: All strip and line loads on the body}
    source: statics
    defines: P_deep_all
    symbol: P
    unit: kN/m
    using: *substitute
    output: total_load_in_front
    of: added_pressure

  - title: {de: Auflast auf dem Gleitkörper, en: Load on the sliding body}
    source: statics
    defines: P_deep
    symbol: P
    unit: kN/m
    show: step
    first_of:
      - label: {de: "ohne Nutzlast, die hier hilft", en: without the live load that helps here}
        when: theta_deep <= phi_deep
        formula: P_deep_G + permanent_surcharge * x_deep
      - {when: deep_loading == "permanent", formula: P_deep_G + (permanent_surcharge + p_lasting) * x_deep}
      - {formula: P_deep_all + (permanent_surcharge + p_wide) * x_deep}

  - title: {de: Gewicht des Gleitkörpers mit Auflast, en: Weight of the sliding body with its load}
    source: statics
    defines: G_deep
    symbol: G
    unit: kN/m
    show: step
    formula: sigma_deep * x_deep + gamma_above * A_deep + P_deep

  - title: {de: Mögliche waagerechte Ankerkraft, en: Possible horizontal anchor force}
    note:
      de: Krafteck nach Kranz mit wirksamen Gewichten. In mehreren Schichten sind die Scherparameter längs der Gleitfuge gemittelt.
      en: Kranz's polygon of forces with effective weights. Across several layers the strengths are averaged along the plane.
    source: secondary
    defines: A_h_possible
    symbol: mögl A_h
    unit: kN/m
    first_of:
      - when: theta_deep >= 45° + phi_deep / 2
        fails: {de: Die Mitte der Verankerung liegt im aktiven Gleitkeil., en: The middle of the bonded length lies within the active wedge.}
      # The divisor below is zero at 90°. The margin of 10° is ours.
      - when: epsilon_A + theta_deep - phi_deep > 80°
        open:
          de: Der Anker liegt fast parallel zur Kraft in der Gleitfuge; das Krafteck ergibt keine verlässliche Kraft. Wählen Sie ihn flacher oder länger.
          en: The anchor is almost parallel to the force in the slip plane, so the polygon gives no reliable anchor force. Make it flatter or longer.
      - formula: >-
          (E_2h - E_1h + c_deep * x_deep + (G_deep - E_2v - c_deep * x_deep * tan(theta_deep)) * tan(phi_deep - theta_deep))
          / (1 + tan(epsilon_A) * tan(phi_deep - theta_deep))

  - title: {de: Bemessungswert der vorhandenen waagerechten Ankerkraft, en: Design value of the horizontal anchor force}
    source: statics
    defines: A_h_deep_d
    symbol: A_h,d
    unit: kN/m
    show: step
    cases:
      - {when: deep_loading == "permanent", formula: gamma_G_wall * A_h_G}
      - {when: deep_loading == "all", formula: gamma_G_wall * A_h_G + gamma_Q_wall * A_h_Q}
