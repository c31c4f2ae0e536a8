format: 2
# Layered ground. A stronger layer below is averaged in (Fall 2); a weaker one gets a check of its own (Fall 1).
element: footing
clauses:
  - clause: "4.9"
    title: {de: Nachgewiesene Schicht, en: Layer that is checked}
    source: text
    axis: stratum
    alternatives:
      - {word: upper, label: {de: obere Schicht, en: upper layer}, unmentioned: yes}
      - {word: lower, label: {de: untere Schicht, en: lower layer}, when: n_weaker > 0}

  - clause: "4.9"
    title: {de: Nachweis für die untere Schicht, en: Check of the lower layer}
    source: text
    defines: on_lower_layer
    unit: flag
    formula: stratum == "lower"

  - clause: "4.9"
    title: {de: Tiefe der Gründungsebene, en: Depth of the founding plane}
    source: text
    defines: t_plane
    symbol: t_G
    unit: m
    cases:
      - {when: not on_lower_layer, formula: depth}
      - {label: {de: ideelle Gründungsebene, en: notional founding plane}, when: on_lower_layer, formula: t_lower}

  - clause: "4.9, 6"
    title: {de: Normalkraft in der Gründungsebene, en: Normal force in the founding plane}
    source: text
    defines: V_check
    symbol: N
    unit: kN
    cases:
      - {when: not on_lower_layer, formula: V_d}
      - {label: {de: mit der Eigenlast des Erdkörpers, en: with the weight of the soil body}, when: on_lower_layer, formula: V_level + G_soil}

  - clause: "4.9"
    title: {de: Reibungswinkel, en: Friction angle}
    source: text
    defines: phi
    symbol: Φ
    unit: °
    cases:
      - {when: not is_averaged, at_depth: t_plane, formula: phi_i}
      - {label: &case_2 {de: Fall 2, en: case 2}, when: is_averaged, formula: atan(tan_phi_m)}

  - clause: "4.9"
    title: {de: Kohäsion, en: Cohesion}
    source: text
    defines: c
    unit: kN/m2
    cases:
      - {when: not is_averaged, at_depth: t_plane, formula: c_i}
      - {label: *case_2, when: is_averaged, formula: c_m}

  - clause: 3.1.3, 4.9, Zu 3.1.3
    title: {de: Rohwichte unter der Gründungsebene, en: Unit weight below the founding plane}
    source: text
    defines: gamma_2
    symbol: γ_B
    unit: kN/m3
    first_of:
      - label: {de: Grundwasser im Bruchbereich, en: groundwater within the failure zone}
        when: t_plane < water_table < t_plane + h_cr
        mean: gamma_i
        over: layers
        between: [t_plane, t_plane + h_cr]
      - {label: *case_2, when: is_averaged, mean: gamma_i, over: layers, between: &averaged [depth, depth + h_mean]}
      - {at_depth: t_plane, formula: gamma_i}

  - clause: 4.9 (25)
    title: {de: Kritische Schichtdicke, en: Critical thickness}
    source: text
    defines: h_cr
    unit: m
    formula: b_fail * cos(phi_aux - phi) * exp(rad(90° - phi_aux + phi) * tan(phi))
    examples:
      - {given: {b_fail: 1 m, phi: 30°, tan_delta: 0.17633}, expect: {h_cr: 1.11 m}, tolerance: 0.005 m, origin: Tabelle 10}

  - clause: 4.9 (26)
    title: {de: Hilfswinkel des Bruchbereichs, en: Auxiliary angle of the failure zone}
    note:
      de: Für Φ = 0 ist cot φ_1 = tan φ_r nach (20) gelesen. Ab δ = Φ verschwindet der Bruchbereich, wie in Tabelle 10.
      en: For Φ = 0 it is read as cot φ_1 = tan φ_r of (20). From δ = Φ on the failure zone vanishes, as in Table 10.
    source: reading
    defines: phi_aux
    symbol: φ_1
    unit: °
    cases:
      - when: phi > 0°
        formula: 90° - atan(sqrt((1 + tan(phi)^2) * max(tan(phi) - tan_delta, 0) / (tan(phi) + tan_delta)) - tan(phi))
      - {when: phi <= 0°, formula: 90° - atan(tan_phi_r)}

  - clause: "4.9"
    title: {de: Reibungswinkel der oberen Schicht, en: Friction angle of the upper layer}
    source: text
    defines: phi_1
    symbol: Φ_1
    unit: °
    at_depth: depth
    formula: phi_i

  - clause: "4.9"
    title: {de: Kohäsion der oberen Schicht, en: Cohesion of the upper layer}
    source: text
    defines: c_1
    unit: kN/m2
    at_depth: depth
    formula: c_i

  - title: {de: Unterkante der oberen Schicht, en: Bottom of the upper layer}
    source: statics
    defines: base_layer_bottom
    same_as: failure-figure

  # Fall 2
  - clause: "4.9"
    title: {de: Die Kennwerte werden gemittelt, en: The values are averaged}
    source: text
    defines: is_averaged
    unit: flag
    formula: not on_lower_layer and stronger_below
    examples:
      - {given: {on_lower_layer: no, stronger_below: yes}, expect: {is_averaged: yes}}
      - {given: {on_lower_layer: yes, stronger_below: yes}, expect: {is_averaged: no}}

  - clause: 4.9 (30)
    title: {de: Höhe der Mittelung im Fall 2, en: Height of the averaging in case 2}
    source: text
    defines: h_mean
    symbol: h_m
    unit: m
    using: {phi: phi_1, c: c_1, on_lower_layer: no, on_firm_soil: no, V_check: V_d}
    formula: 0.35 * h_cr

  - clause: "4.9"
    title: {de: Die obere Schicht hat die geringere Scherfestigkeit, en: The upper layer has the lower shear strength}
    note:
      de: Verglichen wird die Scherfestigkeit unter der mittleren Sohlspannung.
      en: The shear strengths are compared under the mean base pressure.
    source: reading
    defines: stronger_below
    unit: flag
    formula: base_layer_bottom < depth + h_mean and known(c_m + V_d / A_eff * tan_phi_m > c_1 + V_d / A_eff * tan(phi_1))

  - clause: 4.9 (30)
    title: {de: Gemittelter Reibungsbeiwert, en: Averaged friction}
    source: text
    defines: tan_phi_m
    symbol: tan Φ_m
    mean: tan(phi_i)
    over: layers
    between: *averaged

  - clause: 4.9 (30)
    title: {de: Gemittelte Kohäsion, en: Averaged cohesion}
    source: text
    defines: c_m
    unit: kN/m2
    mean: c_i
    over: layers
    between: *averaged

  # Fall 1
  - clause: "4.9"
    title: {de: Reibungswinkel im Nachweis der oberen Schicht, en: Friction angle in the check of the upper layer}
    source: text
    defines: phi_upper
    symbol: Φ_o
    unit: °
    using: {on_lower_layer: no, t_plane: depth}
    formula: phi

  - clause: "4.9"
    title: {de: Kohäsion im Nachweis der oberen Schicht, en: Cohesion in the check of the upper layer}
    source: text
    defines: c_upper
    symbol: c_o
    unit: kN/m2
    using: {on_lower_layer: no, t_plane: depth}
    formula: c

  - clause: 4.9 (27)
    title: {de: Kritische Schichtdicke für δ = 0, en: Critical thickness for δ = 0}
    note:
      de: >-
        Der Exponent ist das ganze Produkt φ_1 · tan Φ_1; so stimmt (27) mit (25) überein. Diese Vereinfachung wird stets und mit
        mittiger Last genutzt, denn sie reicht tiefer.
      en: >-
        The exponent is the whole product φ_1 · tan Φ_1; (27) then agrees with (25). This simplification is always used, and with
        a central load, for it reaches deeper.
    source: reading
    defines: h_reach
    symbol: h_cr,0
    unit: m
    using: {phi: "max(phi_1, phi_upper)", tan_delta: 0, shear_ratio: 0, e_b: 0 m, e_l: 0 m}
    formula: b_fail * exp(rad(phi_aux) * tan(phi)) / (2 * cos(phi_aux)) * cos(phi)

  - clause: "4.9, Zu 3.1"
    title: {de: Anzahl der schwächeren Schichten im Bruchbereich, en: Number of weaker layers within the failure zone}
    note:
      de: >-
        Als schwächer gilt jede Schicht mit kleinerem Reibungswinkel oder kleinerer Kohäsion. Jede wird mit ihren eigenen
        Kennwerten nachgewiesen; nur die Schichten darüber werden nach (33) zusammengefasst.
      en: >-
        Every layer with a lower friction angle or a lower cohesion counts as weaker. Each is checked with its own values; only
        the layers above it are merged by (33).
    source: reading
    defines: n_weaker
    symbol: n_s
    sum: 1
    over: layers
    between: &below [base_layer_bottom, depth + h_reach]
    where: &weaker t_top == layer_top and not known(group == "rock") and (phi_i < phi_upper or c_i < c_upper)

  - clause: "4.9"
    title: {de: Tiefe der maßgebenden Schichtgrenze, en: Depth of the governing layer boundary}
    source: text
    defines: t_lower
    symbol: t_2
    unit: m
    cases:
      - {when: n_weaker <= 1, minimum: t_top, over: layers, between: *below, where: *weaker}
      - {when: n_weaker > 1, minimum: lower_reserve, take: t_top, over: layers, between: *below, where: *weaker}

  - clause: "4.9"
    title: {de: Tragfähigkeit der Schicht bezogen auf ihre Last, en: The layer's capacity over its load}
    source: text
    defines: lower_reserve
    symbol: r
    using: {on_lower_layer: yes, t_plane: t_top}
    formula: R_n / (eta_s * V_check)

  - clause: "4.9"
    title: {de: Dicke über der ideellen Gründungsebene, en: Thickness above the notional founding plane}
    source: text
    defines: h_above
    symbol: h_1
    unit: m
    formula: t_plane - depth

  - clause: Zu 3.1 (33)
    title: {de: Reibungsbeiwert über der ideellen Gründungsebene, en: Friction above the notional founding plane}
    source: text
    defines: tan_phi_above
    symbol: tan Φ_1
    mean: tan(phi_i)
    over: layers
    between: &above [depth, t_plane]

  - clause: Zu 3.1 (33)
    title: {de: Kohäsion über der ideellen Gründungsebene, en: Cohesion above the notional founding plane}
    source: text
    defines: c_above
    symbol: c_1
    unit: kN/m2
    mean: c_i
    over: layers
    between: *above

  - clause: Zu 3.1 (33)
    title: {de: Rohwichte über der ideellen Gründungsebene, en: Unit weight above the notional founding plane}
    source: text
    defines: gamma_above
    symbol: γ_1
    unit: kN/m3
    mean: gamma_i
    over: layers
    between: *above

  - clause: "4.9"
    title: {de: Auflast des Bodens in der Gründungsebene, en: The soil's surcharge in the founding plane}
    source: text
    defines: g_1
    unit: kN/m2
    sum: gamma_i * h_i
    over: layers
    between: [t_surface, depth]

  - {clause: "4.9", title: {de: Lotrechte Last, en: Vertical load}, source: text, defines: V_level, symbol: N_v, unit: kN, using: {base_tilt: 0°}, formula: V_d}

  - clause: "4.9"
    title: {de: Eigenlast des Erdkörpers unter dem Fundament, en: Weight of the soil body under the footing}
    note:
      de: Der Erdkörper steht wie die Scherkraft auf der wirksamen Fläche und geht mit seiner Normwichte ein.
      en: Like the shear force, the soil body stands on the effective area, and it enters with its normative weight.
    source: reading
    defines: G_soil
    symbol: G
    unit: kN
    formula: A_eff * gamma_weight * gamma_above * h_above

  - clause: 4.9 (28) und (29), 1
    title: {de: Scherkraft in der oberen Schicht, en: Shear force in the upper layer}
    source: text
    defines: F_S
    unit: kN
    first_of:
      - {label: {de: Sauberkeitsschicht, en: blinding layer}, when: h_above <= 10 cm, formula: 0 kN}
      - {when: shape == "strip", formula: f_S * b_y}
      - {label: {de: Streifenfundament nach Tabelle 1, en: a strip by Table 1}, when: aspect < 0.2, formula: f_S * a_eff}
      - {formula: f_S * (a_eff + b_eff)}
    examples:
      - {given: {shape: rectangle, h_above: 1 m, f_S: 10 kN/m, b_eff: 1 m, a_eff: 5 m}, expect: {F_S: 60 kN}}
      - {given: {shape: rectangle, h_above: 1 m, f_S: 10 kN/m, b_eff: 1 m, a_eff: 6 m}, expect: {F_S: 60 kN}}

  - clause: 4.9 (28)
    title: {de: Scherkraft je Meter, en: Shear force per metre}
    source: text
    defines: f_S
    unit: kN/m
    formula: tan_phi_above / (1 + tan_phi_above^2) * (gamma_above * h_above^2 + 2 * (g_1 + g_side) * h_above) + 2 * h_above * c_above
