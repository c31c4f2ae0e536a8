format: 2
element: footing
clauses:
  - title: {de: Gleiten, en: Sliding}
    source: secondary
    check: sliding
    over: &design_rows [combination, design_case, permanent_role, reversal]
    where: is_distinct
    needed:
      - &pushed {holds: H_d > 0 kN, label: {de: eine Kraft wirkt parallel zur Sohle, en: a force acts parallel to the base}}
    effect: H_d
    resistance: R_h_d + R_p_d
    unit: kN

  - title: {de: Bemessungswert des Gleitwiderstands, en: Design sliding resistance}
    note: {de: Über φ′ hinaus gleitet der Boden unter der Sohle., en: Beyond φ′ the soil under the base slides.}
    source: secondary
    defines: R_h_d
    unit: kN
    formula: V_d_low * tan(min(delta_k, phi_base)) / (gamma_phi * gamma_R_h)

  - title: {de: Beiwert der Normalkraft einer Einwirkung beim Gleiten, en: Factor of an action's normal force in sliding}
    note:
      de: Eine andrückende Kraft wird nie erhöht, auch wenn die Horizontalkraft derselben Einwirkung ungünstig eingeht.
      en: A pressing force is never raised, even where the same action's horizontal force counts as unfavourable.
    source: reading
    defines: gamma_F_sliding
    symbol: γ_F
    first_of:
      - {when: V_i < 0 kN, using: {is_favourable: no}, formula: gamma_F}
      - {when: kind == "permanent", using: {is_favourable: yes}, formula: gamma_F}
      - {formula: 1}

  - title: {de: Summe der Normalkräfte beim Gleiten, en: Sum of the normal forces in sliding}
    source: secondary
    defines: V_d_low_sum
    symbol: ΣV′_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F_sliding * psi * V_i, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: V_given}

  - title: {de: Günstig wirkende Normalkraft, en: Favourable normal force}
    source: secondary
    defines: V_d_low
    symbol: V′_d
    unit: kN
    cases:
      - {when: known(min_embedment < depth), formula: "V_d_low_sum + min(gamma_G_inf * G_F, gamma_G * G_F, G_F) - gamma_G * F_basement"}
      - {formula: "V_d_low_sum + min(gamma_G_inf * G_F, gamma_G * G_F, G_F)"}

  - title: {de: Gleiten im Anfangszustand, en: Undrained sliding}
    source: secondary
    check: sliding_undrained
    over: *design_rows
    where: is_distinct
    needed:
      - *pushed
      - {holds: base_is_undrained, label: {de: unter der Sohle kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise under the base}}
    effect: H_d
    resistance: R_h_u_d + R_p_d
    unit: kN

  - title: {de: Bemessungswert des Gleitwiderstands im Anfangszustand, en: Design undrained sliding resistance}
    note:
      de: Als gedrückte Fläche gilt die wirksame. Der Zutritt von Wasser oder Luft ist stets unterstellt.
      en: The effective area is taken as the compressed one. Water or air is always supposed to be able to enter.
    source: secondary
    defines: R_h_u_d
    unit: kN
    least_of:
      - label: {de: Scherfestigkeit, en: shear strength}
        at_depth: depth
        formula: A_eff * (1 - openings / A) * undrained_strength / (gamma_cu * gamma_R_h)
      - {label: {de: Zutritt von Wasser oder Luft, en: water or air can enter}, formula: 0.4 * V_d_low}

  - title: {de: Gleiten im Boden unter geneigter Sohle, en: Sliding through the soil under a tilted base}
    note:
      de: Wie nach DIN 1054 wird bei geneigter Sohle auch eine waagerechte Bruchfläche untersucht.
      en: As under DIN 1054, a level plane is examined too where the base is tilted.
    source: reading
    check: sliding_through_soil
    over: *design_rows
    where: is_distinct
    needed:
      - {holds: base_tilt > 0°, label: {de: die Sohle ist geneigt, en: the base is tilted}}
    effect: H_d_level
    resistance: R_d_level
    unit: kN

  - title: {de: Gleitwiderstand in der waagerechten Bruchfläche, en: Sliding resistance in the level plane}
    note:
      de: Das Gewicht des Bodenkeils über der Bruchfläche ist nicht angesetzt.
      en: The weight of the soil wedge above the plane is not counted.
    source: reading
    defines: R_d_level
    symbol: R_d
    unit: kN
    using: {base_tilt: 0°}
    least_of:
      - label: {de: Endzustand, en: drained}
        at_depth: depth
        formula: (V_d_low * tan(friction_angle) / gamma_phi + A_eff * cohesion / gamma_c) / gamma_R_h
      - label: {de: Anfangszustand, en: undrained}
        when: base_is_undrained
        at_depth: depth
        formula: A_eff * undrained_strength / (gamma_cu * gamma_R_h)

  - title: {de: Bemessungswert des Erdwiderstands, en: Design passive resistance}
    source: secondary
    defines: R_p_d
    unit: kN
    first_of:
      - {label: {de: nicht angesetzt, en: not counted}, when: not face_reaction, formula: 0 kN}
      - {label: {de: der Boden kann entfernt werden, en: the soil may be removed}, when: known(not embedment_stays), formula: 0 kN}
      - {label: {de: hinter einem Nachbarfundament, en: behind a neighbouring footing}, when: given(face_spacing), formula: k_a * E_p_face * b_face / gamma_R_e}
      - {formula: E_p_face * b_face / gamma_R_e}

  - title: {de: Erdwiderstand je Meter Stirnseite, en: Passive force per metre of the face}
    source: statics
    defines: E_p_face
    symbol: E_p
    same_as: footing-face
    replaces: yes

  - title: {de: Verschiebung zur Mobilisierung des Erdwiderstands, en: Displacement that mobilises the passive resistance}
    note:
      de: Der volle Erdwiderstand braucht eine Verschiebung, die hier nicht gerechnet wird.
      en: The full passive resistance needs a displacement that is not calculated here.
    source: reading
    check: displacement
    statement: yes
    needed:
      - {holds: face_reaction, label: {de: der Erdwiderstand ist angesetzt, en: the passive resistance is counted}}
    holds: displacement_verified
