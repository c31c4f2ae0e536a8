format: 2
element: footing
clauses:
  - clause: 6.5.2.2 A (8)
    title: {de: Charakteristischer Grundbruchwiderstand, en: Characteristic bearing resistance}
    note:
      de: Bei einem Ring ist die Ringbreite maßgebend (A (11)), bei durchbrochener Sohle der Umriss (A (12)).
      en: For a ring its width governs (A (11)), for a base with openings its outline (A (12)).
    source: text
    defines: R_n_k
    unit: kN
    cases:
      - label: {de: mit Bodenreaktion an der Stirnseite, en: with the soil reaction on the face}
        when: face_reaction and H_k > 0 kN
        using:
          H_b_k: H_b_k * (1 - B_k / H_k)
          H_l_k: H_l_k * (1 - B_k / H_k)
          M_b_k: M_b_k - B_k * y_B * H_b_k / H_k
          M_l_k: M_l_k - B_k * y_B * H_l_k / H_k
        formula: R_ground
      - {formula: R_ground}

  - clause: 6.5.2.2 A (9)
    title: {de: Grundbruch, en: Bearing}
    source: text
    check: bearing
    over: combination
    applies: &bearing_scope
      - holds: openings <= 20 % * A
        clause: 6.5.2.2 A (12)
        label: {de: Aussparungen höchstens 20 % der umrissenen Fläche, en: openings are 20 % of the outline at most}
      - holds: slope_is_known
        label: {de: Geländeneigung angegeben oder als waagerecht angesetzt, en: the ground's slope is given or taken as level}
    effect: V_d
    resistance: R_n_d
    unit: kN

  - clause: 6.5.2.2 A (9)
    title: {de: Bemessungswert des Grundbruchwiderstands, en: Design bearing resistance}
    source: text
    defines: R_n_d
    unit: kN
    formula: R_n_k / gamma_R_v

  - clause: 6.5.2.2 A (9)
    title: {de: Bemessungswert des Grundbruchwiderstands im Anfangszustand, en: Design undrained bearing resistance}
    source: text
    defines: R_n_u_d
    unit: kN
    formula: R_n_u_k / gamma_R_v

  - clause: 3.3.6 A (10)
    title: {de: Grundbruch im Anfangszustand, en: Undrained bearing}
    source: text
    check: bearing_undrained
    over: combination
    needed:
      - holds: undrained_in_figure
        label: {de: in der Grundbruchfigur kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the failure figure}
    applies: *bearing_scope
    effect: V_d
    resistance: R_n_u_d
    unit: kN

  - clause: 3.3.6 A (10)
    title: {de: Grundbruchwiderstand im Anfangszustand, en: Undrained bearing resistance}
    source: text
    defines: R_n_u_k
    unit: kN
    using: {phi: 0°, c: c_u, in_undrained_state: yes}
    formula: R_n_k
