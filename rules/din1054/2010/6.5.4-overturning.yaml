format: 1
element: footing
clauses:
  - clause: 6.5.4 A (3)
    title: {de: Kippen, en: Overturning}
    source: text
    check: overturning
    over: [combination, edge]
    effect: M_dst_d
    resistance: M_stb_d
    unit: kNm

  - clause: 6.5.4 A (3)
    title: {de: Kippen und Abheben unter Auftrieb, en: Overturning and lifting under buoyancy}
    note:
      de: Der Auftrieb ist hier eine eigene ungünstige ständige Einwirkung, statt das Eigengewicht zu mindern.
      en: Here buoyancy is an unfavourable permanent action of its own, and does not lessen the self-weight.
    source: reading
    check: overturning_buoyant
    over: [combination, edge]
    needed:
      - {holds: loads_at == "top", label: {de: Eigengewicht und Auftrieb werden hinzugerechnet, en: self-weight and buoyancy are added}}
      - {holds: water_table < depth, label: {de: das Wasser steht über der Sohle, en: the water stands above the base}}
    effect: M_dst_d + gamma_G_dst_EQU * F_buoyancy * a_edge
    resistance: M_stb_d + gamma_G_stb_EQU * F_buoyancy * a_edge
    unit: kNm

  - clause: 6.5.4 A (3)
    title: {de: Kippkante, en: Edge of overturning}
    source: text
    axis: edge
    alternatives:
      - {word: plus_b, label: {de: Kante +b, en: edge +b}, when: not is_round}
      - {word: minus_b, label: {de: Kante −b, en: edge −b}, when: not is_round and tips_to_minus_b}
      - {word: plus_l, label: {de: Kante +l, en: edge +l}, when: shape == "rectangle" and tips_to_plus_l}
      - {word: minus_l, label: {de: Kante −l, en: edge −l}, when: shape == "rectangle" and tips_to_minus_l}
      - {word: rim, label: {de: Rand, en: rim}, when: is_round}

  - clause: 6.5.4 A (3)
    title: {de: Ein Moment dreht nach −b, en: A moment turns towards −b}
    source: text
    defines: tips_to_minus_b
    unit: flag
    any: M_b_i < 0 kNm
    over: actions
  - clause: 6.5.4 A (3)
    title: {de: Ein Moment dreht nach +l, en: A moment turns towards +l}
    source: text
    defines: tips_to_plus_l
    unit: flag
    any: M_l_i > 0 kNm
    over: actions
  - clause: 6.5.4 A (3)
    title: {de: Ein Moment dreht nach −l, en: A moment turns towards −l}
    source: text
    defines: tips_to_minus_l
    unit: flag
    any: M_l_i < 0 kNm
    over: actions

  - clause: 6.5.4 A (3)
    title: {de: Abstand der Kippkante von der Mitte, en: Distance of the edge from the centre}
    source: text
    defines: a_edge
    symbol: a_K
    unit: m
    cases:
      - {when: 'edge in ("plus_l", "minus_l")', formula: b_y / 2}
      - {formula: b_x / 2}

  - clause: 6.5.4 A (3)
    title: {de: Moment der Einwirkung zur Kippkante hin, en: The action's moment towards the edge}
    source: text
    defines: M_edge
    symbol: M_i
    unit: kNm
    first_of:
      - {when: edge == "plus_b", formula: M_b_i}
      - {when: edge == "minus_b", formula: -M_b_i}
      - {when: edge == "plus_l", formula: M_l_i}
      - {when: edge == "minus_l", formula: -M_l_i}
      - label: {de: in Richtung der Resultierenden, en: in the resultant's direction}
        when: M_b_k != 0 kNm or M_l_k != 0 kNm
        formula: (M_b_i * M_b_k + M_l_i * M_l_k) / sqrt(M_b_k^2 + M_l_k^2)
      - {formula: sqrt(M_b_i^2 + M_l_i^2)}

  - clause: 6.5.4 A (3)
    title: {de: Beiwert der destabilisierenden Anteile, en: Factor of the destabilising shares}
    source: text
    defines: gamma_dst
    cases:
      - {when: kind == "permanent", formula: gamma_G_dst_EQU}
      - {when: kind == "variable", formula: gamma_Q_EQU}
      - {when: 'kind in ("accidental", "seismic")', formula: 1}

  - clause: 6.5.4 A (3)
    title: {de: Destabilisierendes Moment, en: Destabilising moment}
    note:
      de: Moment und Normalkraft einer Einwirkung werden getrennt eingestuft, und veränderliche Anteile stabilisieren nie. Das liegt auf der sicheren Seite.
      en: An action's moment and normal force are classed separately, and variable shares never stabilise. This is on the safe side.
    source: reading
    defines: M_dst_d
    unit: kNm
    sum: gamma_dst * psi * (max(M_edge, 0) + max(-V_i, 0) * a_edge)
    over: actions

  - clause: 6.5.4 A (3)
    title: {de: Stabilisierendes Moment der ständigen Einwirkungen, en: Stabilising moment of the permanent actions}
    source: text
    defines: M_stb_k
    unit: kNm
    sum: max(V_i, 0) * a_edge + max(-M_edge, 0)
    over: actions
    where: kind == "permanent"

  - clause: 6.5.4 A (3)
    title: {de: Stabilisierendes Moment, en: Stabilising moment}
    source: text
    defines: M_stb_d
    unit: kNm
    formula: gamma_G_stb_EQU * (M_stb_k + G_F * a_edge)

  - clause: A 6.6.5 A (2)
    title: {de: Klaffende Fuge unter ständigen Lasten (1. Kernweite), en: Gaping joint under permanent loads (first kern)}
    source: text
    check: eccentricity_permanent
    needed:
      - holds: 'situation in ("BS-P", "BS-T")'
        clause: A 6.6.5 A (1)
        label: &in_service {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}
      - {holds: not known(on_rock), label: {de: Gründung auf Boden, en: founded on soil}}
    effect: kern_1
    resistance: 1

  - clause: A 6.6.5 A (2)
    title: {de: Ständiges Moment längs der Breite, en: Permanent moment along the width}
    source: text
    defines: M_b_G
    unit: kNm
    sum: M_b_i
    over: actions
    where: kind == "permanent"

  - clause: A 6.6.5 A (2)
    title: {de: Ständiges Moment längs der Länge, en: Permanent moment along the length}
    source: text
    defines: M_l_G
    unit: kNm
    sum: M_l_i
    over: actions
    where: kind == "permanent"

  - clause: A 6.6.5 A (2)
    title: {de: Ausmittigkeit bezogen auf die 1. Kernweite, en: Eccentricity over the first kern}
    source: text
    defines: kern_1
    symbol: κ_1
    using: {V_k: V_G, M_b_k: M_b_G, M_l_k: M_l_G}
    cases:
      - {when: not is_round, formula: 6 * (abs(e_b) / b_x + abs(e_l) / b_y)}
      - {when: is_round, formula: e / kern_radius}

  - clause: A 6.6.5 A (3)
    title: {de: Klaffende Fuge unter allen Lasten (2. Kernweite), en: Gaping joint under all loads (second kern)}
    source: text
    check: eccentricity_total
    over: combination
    needed:
      - {holds: 'design_situation in ("BS-P", "BS-T")', clause: A 6.6.5 A (1), label: *in_service}
    effect: kern_2
    resistance: 1

  - clause: A 6.6.5 A (3)
    title: {de: Ausmittigkeit bezogen auf die 2. Kernweite, en: Eccentricity over the second kern}
    source: text
    defines: kern_2
    symbol: κ_2
    cases:
      - {label: {de: Gleichung A (6.8), en: equation A (6.8)}, when: 'shape in ("rectangle", "strip")', formula: 3 * sqrt((e_b / b_x)^2 + (e_l / b_y)^2)}
      - {label: {de: Gleichung A (6.9), en: equation A (6.9)}, when: shape == "circle", formula: e / (0.59 * radius)}
      - label: {de: Nulllinie durch den Schwerpunkt des Rings, en: neutral axis through the ring's centroid}
        when: shape == "ring"
        formula: 16 * e * (radius^3 - inner_radius^3) / (3 * pi * (radius^4 - inner_radius^4))

  - clause: A 6.6.5 A (4)
    title: {de: Eine Einwirkung hat ein Moment, en: An action has a moment}
    source: text
    defines: has_moment
    unit: flag
    any: M_b_i != 0 kNm or M_l_i != 0 kNm
    over: actions

  - clause: A 6.6.5 A (4), A 6.6.5 A (5)
    title:
      de: >-
        Die Kernweiten begrenzen die Verdrehung nur auf mindestens mitteldichtem oder steifem Boden. Der ist hier nicht belegt;
        beurteilen Sie die Verdrehung gesondert.
      en: The kerns limit rotation only on soil that is at least medium dense or stiff. That is not shown here; judge the rotation separately.
    source: text
    remark: rotation_on_weak_ground
    when: has_moment and not known(firm_ground)
