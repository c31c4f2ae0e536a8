format: 2
element: footing
clauses:
  - clause: 6.5.3 A (8)
    title: {de: Gleiten, en: Sliding}
    source: text
    check: sliding
    over: combination
    needed:
      - &pushed {holds: H_d > 0 kN, label: {de: eine Kraft wirkt parallel zur Sohle, en: a force acts parallel to the base}}
    effect: H_d
    resistance: R_h_k / gamma_R_h + R_p_d
    unit: kN

  - clause: 6.5.3 A (8)
    title: {de: Charakteristischer Gleitwiderstand, en: Characteristic sliding resistance}
    source: text
    defines: R_h_k
    unit: kN
    cases:
      - {when: V_k_sliding > 0 kN, formula: V_k_sliding * tan(delta_k)}
      - fails: {de: "Die Sohle wird nicht angedrückt: Das Fundament hebt ab.", en: "Nothing presses on the base: the footing lifts off."}

  - title: {de: Normalkraft beim Gleiten, en: Normal force in sliding}
    source: statics
    defines: V_k_sliding
    symbol: V_k
    unit: kN
    first_of:
      - {when: is_design_combination, formula: V_k_from_design - F_basement}
      - {when: known(min_embedment < depth) and not under_full_head, formula: V_k - F_basement}
      - {formula: V_k}

  - clause: 6.5.3 A (8)
    title: {de: Kleinste charakteristische Normalkraft einer Bemessungskombination, en: Least characteristic normal force of a design combination}
    note:
      de: Die Beiwerte in der Kombination sind nicht bekannt. Geteilt ist durch den größten.
      en: The factors within the combination are not known. It is divided by the greatest.
    source: reading
    defines: V_k_from_design
    symbol: V_k
    unit: kN
    cases:
      - {when: n_actions > 0, formula: "min(V_given, V_given / max(gamma_G, gamma_Q)) + G_F"}
      - open: {de: Der Gleitwiderstand braucht charakteristische Einwirkungen., en: The sliding resistance needs characteristic actions.}

  - clause: 6.5.3 A (10)
    title: {de: Sohlreibungswinkel, en: Base friction angle}
    source: text
    defines: delta_k
    same_as: footing-statics
    replaces: yes

  - clause: 6.5.3 A (16)
    title: {de: Bemessungswert des Erdwiderstands, en: Design passive resistance}
    source: text
    defines: R_p_d
    unit: kN
    cases:
      - {when: face_reaction, formula: R_p_k / gamma_R_e}
      - {label: {de: nicht angesetzt, en: not counted}, formula: 0 kN}

  - clause: 6.5.3 A (11)
    title: {de: Gleiten im Anfangszustand, en: Undrained sliding}
    source: text
    check: sliding_undrained
    over: combination
    needed:
      - *pushed
      - {holds: base_is_undrained, label: {de: unter der Sohle kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise under the base}}
    effect: H_d
    resistance: R_h_u_d + R_p_d
    unit: kN

  - clause: 6.5.3 A (11)
    title: {de: Bemessungswert des Gleitwiderstands im Anfangszustand, en: Design undrained sliding resistance}
    note:
      de: >-
        Die Formeln stehen in EN 1997-1. Als gedrückte Fläche gilt die wirksame; eine klaffende Fuge ist stets unterstellt, und
        die günstige Normalkraft geht ohne Beiwert ein.
      en: >-
        The formulas stand in EN 1997-1. The effective area is taken as the compressed one; a gaping joint is always supposed, and
        the favourable normal force carries no factor.
    source: secondary
    defines: R_h_u_d
    unit: kN
    least_of:
      - label: {de: Scherfestigkeit, en: shear strength}
        at_depth: depth
        formula: A_eff * (1 - openings / A) * undrained_strength / gamma_R_h
      - {label: {de: Zutritt von Wasser oder Luft, en: water or air can enter}, formula: 0.4 * V_k_sliding}
    examples:
      - profile: &clay {water_table: none, layers: [{bottom: 9 m, undrained_strength: 55 kN/m2}]}
        given: {depth: 1 m, A_eff: 3 m2, A: 4 m2, openings: 0.4 m2, V_k_sliding: 400 kN, gamma_R_h: 1.1}
        expect: {R_h_u_d: 135 kN}
        origin: 3 · 0.9 · 55 / 1.1
      - {profile: *clay, given: {depth: 1 m, A_eff: 3 m2, A: 4 m2, V_k_sliding: 300 kN, gamma_R_h: 1.1}, expect: {R_h_u_d: 120 kN}, origin: 0.4 · 300}

  - clause: 6.5.3 A (14)
    title: {de: Gleiten im Boden unter geneigter Sohle, en: Sliding through the soil under a tilted base}
    source: text
    check: sliding_through_soil
    over: combination
    needed:
      - {holds: base_tilt > 0°, label: {de: die Sohle ist geneigt, en: the base is tilted}}
    effect: H_d_level
    resistance: R_d_level
    unit: kN

  - clause: 6.5.3 A (14)
    title: {de: Bemessungswert der Horizontalkraft, en: Design horizontal force}
    source: text
    defines: H_d_level
    same_as: footing-statics
    replaces: yes

  - clause: 6.5.3 A (14)
    title: {de: Gleitwiderstand in der waagerechten Bruchfläche, en: Sliding resistance in the level plane}
    note:
      de: Die Bruchfläche geht waagerecht durch die tiefste Sohlkante. Das Gewicht des Bodenkeils darüber ist nicht angesetzt.
      en: The plane runs level through the base's lowest edge. The weight of the soil wedge above it is not counted.
    source: reading
    defines: R_d_level
    symbol: R_d
    unit: kN
    using: {base_tilt: 0°}
    least_of:
      - label: {de: Gleichung A (6.6), en: equation A (6.6)}
        at_depth: depth
        formula: (V_k_sliding * tan(friction_angle) + A_eff * cohesion) / gamma_R_h
      - label: {de: Anfangszustand, en: undrained}
        when: base_is_undrained
        at_depth: depth
        formula: A_eff * undrained_strength / gamma_R_h

  - clause: 6.5.3 ANMERKUNG 2 zu (2)P, 3.3.6 A (8)
    title: {de: Gleiten im Boden dicht unter der Sohle, en: Sliding in the soil just below the base}
    note:
      de: >-
        Gleichung A (6.6) der DIN 1054 ist auf schwächere Schichten bis b/4, mindestens 0,50 m, unter der Sohle angewendet.
        Erddruck und Erdwiderstand am mitgleitenden Boden bleiben außer Ansatz.
      en: >-
        Equation A (6.6) of DIN 1054 is applied to weaker layers down to b/4, and at least 0.50 m, below the base. Active and
        passive pressure on the soil that slides along are left out.
    source: reading
    check: sliding_below_base
    over: combination
    needed:
      - holds: has_weak_plane
        label:
          de: dicht unter der Sohle ist der Boden schwächer als die Sohlfuge
          en: just below the base the soil is weaker than the joint
      - {holds: H_d_level > 0 kN, label: {de: eine waagerechte Kraft wirkt, en: a horizontal force acts}}
    effect: H_d_level
    resistance: R_plane_least + R_p_d
    unit: kN

  - clause: 6.5.3 A (14)
    title: {de: Gleitwiderstand an der Oberkante der Schicht, en: Sliding resistance at the top of the layer}
    note:
      de: Es zählt das Gewicht des mitgleitenden Bodens; die Kohäsion wirkt nur auf der wirksamen Fläche.
      en: The weight of the soil that slides along counts; cohesion acts on the effective area only.
    source: reading
    defines: R_plane
    symbol: R_d,i
    unit: kN
    least_of:
      - {label: {de: Endzustand, en: drained}, formula: ((V_k_sliding + g_plane * A) * tan(friction_angle) + A_eff * cohesion) / gamma_R_h}
      - {label: {de: Anfangszustand, en: undrained}, when: given(undrained_strength), formula: A_eff * undrained_strength / gamma_R_h}
