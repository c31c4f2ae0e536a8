format: 1
element: footing
clauses:
  - clause: 6.5.3 A (16)
    title: {de: Erdwiderstandsspannung an der Stirnseite, en: Passive pressure on the face}
    note:
      de: Ebener Erdwiderstand mit δ = 0 und ohne Kohäsion; vor fallendem Gelände wird keiner angesetzt.
      en: Plane passive pressure with δ = 0 and without cohesion; none is counted where the ground falls away.
    source: reading
    defines: e_p_face
    symbol: e_p,k
    unit: kN/m2
    cases:
      - {when: beta == 0°, formula: tan(45° + friction_angle / 2)^2 * sigma_v_face}
      - {formula: 0 kN/m2}

  - clause: 6.5.3 A (16)
    title: {de: Überlagerung vor der Stirnseite, en: Overburden in front of the face}
    source: text
    defines: sigma_v_face
    symbol: σ′_v
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth - d, t]

  - clause: 6.5.3 A (16)
    title: {de: Erdwiderstand je Meter Stirnseite, en: Passive force per metre of the face}
    source: text
    defines: E_p_face
    symbol: E_p,k
    unit: kN/m
    integral: e_p_face
    between: &face ["depth - min(thickness, d)", depth]
    scale: 10 * thickness

  - clause: 6.5.2.2 A (10)
    title: {de: Moment des Erdwiderstands um die Sohle, en: Moment of the passive force about the base}
    source: text
    defines: M_p_face
    symbol: M_p,k
    unit: kNm/m
    integral: e_p_face * (depth - t)
    between: *face
    scale: 10 * thickness

  - clause: 6.5.2.2 A (10)
    title: {de: Höhe der Bodenreaktion über der Sohle, en: Height of the soil reaction above the base}
    source: text
    defines: y_B
    unit: m
    cases:
      - {when: E_p_face > 0 kN/m, formula: M_p_face / E_p_face}
      - {formula: 0 m}

  - clause: 6.5.3 A (16)
    title: {de: Breite der Stirnseite, en: Width of the face}
    note:
      de: Bei schiefer Horizontalkraft zählt die kleinere Seite, längs eines Streifens keine.
      en: For a skew force the shorter side counts, and along a strip none.
    source: reading
    defines: b_face
    symbol: b_St
    unit: m
    first_of:
      - {when: H_l_k == 0 kN, formula: b_y}
      - {when: shape == "strip", formula: 0 m}
      - {when: H_b_k == 0 kN, formula: b_x}
      - {formula: "min(b_x, b_y)"}

  - clause: 6.5.3 A (16)
    title: {de: Erdwiderstand an der Stirnseite, en: Passive resistance on the face}
    source: text
    defines: R_p_k
    unit: kN
    first_of:
      - {label: {de: nicht angesetzt, en: not counted}, when: not face_reaction, formula: 0 kN}
      - {label: {de: der Boden kann entfernt werden, en: the soil may be removed}, when: known(not embedment_stays), formula: 0 kN}
      - {formula: E_p_face * b_face}

  - clause: 6.5.2.2 A (10)
    title: {de: Bodenreaktion an der Stirnseite, en: Soil reaction on the face}
    source: text
    defines: B_k
    unit: kN
    least_of:
      - {label: {de: angreifende Kraft, en: acting force}, formula: H_k}
      - {label: {de: halber Erdwiderstand, en: half the passive resistance}, formula: 50 % * R_p_k}

  - clause: 6.5.4 A (4)
    title: {de: Kräftepaar aus Bodenreaktionen, en: Couple of soil reactions}
    source: text
    check: passive_couple
    needed:
      - {holds: given(mobilised_passive_force), label: {de: ein Kräftepaar ist angesetzt, en: a couple is counted}}
    effect: mobilised_passive_force
    resistance: 0.25 * E_p_pivot * b_couple
    unit: kN

  - clause: 6.5.4 A (4)
    title: {de: Erdwiderstand bis zum Drehpunkt, en: Passive force down to the pivot}
    note:
      de: Der Drehpunkt liegt im unteren Drittelpunkt der eingebundenen Höhe.
      en: The pivot lies at the lower third of the embedded height.
    source: reading
    defines: E_p_pivot
    symbol: E_p,k
    unit: kN/m
    integral: e_p_face
    between: ["depth - min(thickness, d)", "depth - min(thickness, d) / 3"]
    scale: 10 * thickness

  - clause: 6.5.4 A (4)
    title: {de: Breite für das Kräftepaar, en: Width for the couple}
    note:
      de: Die Richtung des Kräftepaars ist nicht bekannt; es zählt die kleinere Seite.
      en: The direction of the couple is not known; the shorter side counts.
    source: reading
    defines: b_couple
    symbol: b_St
    unit: m
    cases:
      - {when: shape == "strip", formula: b_y}
      - {label: {de: kleinere Seite, en: shorter side}, formula: "min(b_x, b_y)"}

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
