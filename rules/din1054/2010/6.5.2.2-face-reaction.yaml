format: 2
element: footing
clauses:
  - clause: 6.5.2.2 A (10)
    title: {de: Höhe der Bodenreaktion über der Sohle, en: Height of the soil reaction above the base}
    source: text
    defines: y_B
    same_as: footing-face
    replaces: yes

  - clause: 6.5.2.2 A (10)
    title: {de: Bodenreaktion an der Stirnseite, en: Soil reaction on the face}
    source: text
    defines: B_k
    unit: kN
    least_of:
      - {label: {de: angreifende Kraft, en: acting force}, formula: H_k}
      - {label: {de: halber Erdwiderstand, en: half the passive resistance}, formula: 50 % * R_p_k}

  - clause: 6.5.3 A (16)
    title: {de: Erdwiderstandsspannung an der Stirnseite, en: Passive pressure on the face}
    note:
      de: Ebener Erdwiderstand mit δ = 0 und ohne Kohäsion; vor fallendem Gelände wird keiner angesetzt.
      en: Plane passive pressure with δ = 0 and without cohesion; none is counted where the ground falls away.
    source: reading
    defines: e_p_face
    replaces: yes
    symbol: e_p,k
    unit: kN/m2
    cases:
      - {when: beta == 0°, formula: tan(45° + friction_angle / 2)^2 * sigma_v_face}
      - {formula: 0 kN/m2}

  - clause: 6.5.3 A (16)
    title: {de: Erdwiderstand je Meter Stirnseite, en: Passive force per metre of the face}
    source: text
    defines: E_p_face
    same_as: footing-face
    replaces: yes

  - clause: 6.5.3 A (16)
    title: {de: Breite der Stirnseite, en: Width of the face}
    note:
      de: Bei schiefer Horizontalkraft zählt die kleinere Seite, längs eines Streifens keine.
      en: For a skew force the shorter side counts, and along a strip none.
    source: reading
    defines: b_face
    replaces: yes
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
      - {label: {de: hinter einem Nachbarfundament, en: behind a neighbouring footing}, when: given(face_spacing), formula: k_a * E_p_face * b_face}
      - {formula: E_p_face * b_face}
