format: 2
element: footing
clauses:
  - title: {de: Erdwiderstandsspannung an der Stirnseite, en: Passive pressure on the face}
    note:
      de: Ebener Erdwiderstand mit δ = 0 und ohne Kohäsion. Er zählt nur gegen Gleiten, nicht beim Grundbruch.
      en: Plane passive pressure with δ = 0 and without cohesion. It counts against sliding only, not in bearing.
    source: reading
    defines: e_p_face
    symbol: e_p
    unit: kN/m2
    cases:
      - {when: beta == 0°, formula: tan(45° + atan(tan(friction_angle) / gamma_phi) / 2)^2 * sigma_v_face / gamma_weight}
      - {formula: 0 kN/m2}

  - title: {de: Breite der Stirnseite, en: Width of the face}
    note:
      de: Bei schiefer Horizontalkraft zählt die kleinere Seite, längs eines Streifens keine.
      en: For a skew force the shorter side counts, and along a strip none.
    source: reading
    defines: b_face
    symbol: b_St
    unit: m
    first_of:
      - {when: H_l_d == 0 kN, formula: b_y}
      - {when: shape == "strip", formula: 0 m}
      - {when: H_b_d == 0 kN, formula: b_x}
      - {formula: "min(b_x, b_y)"}

  - title: {de: Überlagerung vor der Stirnseite, en: Overburden in front of the face}
    source: statics
    defines: sigma_v_face
    symbol: σ′_v
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth - d, t]

  - title: {de: Erdwiderstand je Meter Stirnseite, en: Passive force per metre of the face}
    source: statics
    defines: E_p_face
    symbol: E_p,k
    unit: kN/m
    integral: e_p_face
    between: ["depth - min(thickness, d)", depth]
    scale: 10 * thickness

  - title: {de: Moment des Erdwiderstands um die Sohle, en: Moment of the passive force about the base}
    source: statics
    defines: M_p_face
    symbol: M_p,k
    unit: kNm/m
    integral: e_p_face * (depth - t)
    between: ["depth - min(thickness, d)", depth]
    scale: 10 * thickness

  - title: {de: Höhe der Bodenreaktion über der Sohle, en: Height of the soil reaction above the base}
    source: statics
    defines: y_B
    unit: m
    cases:
      - {when: E_p_face > 0 kN/m, formula: M_p_face / E_p_face}
      - {formula: 0 m}

  - title:
      de: >-
        Der Boden neben dem Fundament kann entfernt werden, ist aber voll als Auflast angesetzt. Geben Sie die stets verbleibende
        Einbindetiefe als „min_embedment“ an.
      en: >-
        The soil beside the footing may be removed, yet it counts in full as surcharge. Give the embedment that always stays as
        “min_embedment”.
    source: statics
    remark: surcharge_may_go
    when: not embedment_stays and not given(min_embedment)

  - title: {de: Abminderung hinter einem Nachbarfundament, en: Reduction behind a neighbouring footing}
    note: {de: Abgemindert wird wie nach TGL 11464/02., en: The reduction is that of TGL 11464/02.}
    source: reading
    defines: k_a
    first_of:
      - {when: given(face_spacing) and face_spacing <= a_cr_face, formula: face_spacing / a_cr_face * (2 - face_spacing / a_cr_face)}
      - {formula: 1}

  - title: {de: Kritischer Abstand für stützenden Erddruck, en: Critical distance for supporting earth pressure}
    source: statics
    defines: a_cr_face
    symbol: a_cr
    unit: m
    formula: 1.5 * min(thickness, d) * cos(45° - phi_face / 2) * exp(rad(45° + phi_face / 2) * tan(phi_face))

  - title: {de: Größter Reibungswinkel vor der Stirnseite, en: Greatest friction angle in front of the face}
    note: {de: Bei mehreren Schichten gibt der größte Winkel den größten Abstand., en: "With several layers, the greatest angle gives the greatest distance."}
    source: reading
    defines: phi_face
    symbol: Φ
    unit: °
    maximum: friction_angle
    over: layers
    between: ["depth - min(thickness, d)", depth]
    if_empty: 0°
