format: 1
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
      - {when: V_k > 0 kN, formula: V_k * tan(delta_k)}
      - fails: {de: "Die Sohle wird nicht angedrückt: Das Fundament hebt ab.", en: "Nothing presses on the base: the footing lifts off."}

  - clause: 6.5.3 A (10)
    title: {de: Sohlreibungswinkel, en: Base friction angle}
    source: text
    defines: delta_k
    unit: °
    first_of:
      - {label: {de: eigens ermittelt, en: measured}, when: given(base_friction_angle), formula: base_friction_angle}
      - {when: construction == "precast_smooth", formula: 2 / 3 * phi_base}
      - {formula: "min(phi_base, 35°)"}
    examples:
      - {given: {phi_base: 37.5°}, expect: {delta_k: 35°}}
      - {given: {phi_base: 30°, construction: precast_smooth}, expect: {delta_k: 20°}}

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
      - {label: {de: Zutritt von Wasser oder Luft, en: water or air can enter}, formula: 0.4 * V_k}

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
    symbol: H_d
    unit: kN
    using: {base_tilt: 0°}
    formula: H_d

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
        formula: (V_k * tan(friction_angle) + A_eff * cohesion) / gamma_R_h
      - label: {de: Anfangszustand, en: undrained}
        when: base_is_undrained
        at_depth: depth
        formula: A_eff * undrained_strength / gamma_R_h

  - clause: A 6.6.6
    title: {de: Verschiebung in der Sohlfläche, en: Displacement in the base}
    source: text
    check: displacement
    over: combination
    where: design_situation in ("BS-P", "BS-T")
    holds: not face_reaction or known(little_mobilised) or displacement_verified

  - clause: A 6.6.6 A (1)
    title: {de: Fester Boden und wenig geweckter Widerstand, en: Firm soil and little resistance mobilised}
    note:
      de: Als mindestens mitteldicht oder steif gilt, was A 6.10.1 A (1) b) verlangt.
      en: What A 6.10.1 A (1) b) asks for is taken as at least medium dense or stiff.
    source: reading
    defines: little_mobilised
    unit: flag
    formula: H_k == 0 kN or (firm_ground and H_k <= 2 / 3 * R_h_k + R_p_k / 3)
