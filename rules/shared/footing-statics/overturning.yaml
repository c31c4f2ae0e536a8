format: 2
element: footing
clauses:
  - title: {de: Kippkante, en: Edge of overturning}
    source: statics
    axis: edge
    alternatives:
      - {word: plus_b, label: {de: Kante +b, en: edge +b}, when: not is_round}
      - {word: minus_b, label: {de: Kante −b, en: edge −b}, when: not is_round and tips_to_minus_b}
      - {word: plus_l, label: {de: Kante +l, en: edge +l}, when: shape == "rectangle" and tips_to_plus_l}
      - {word: minus_l, label: {de: Kante −l, en: edge −l}, when: shape == "rectangle" and tips_to_minus_l}
      - {word: rim, label: {de: Rand, en: rim}, when: is_round}

  - title: {de: Ein Moment dreht nach −b, en: A moment turns towards −b}
    source: statics
    defines: tips_to_minus_b
    unit: flag
    any: M_b_i < 0 kNm
    over: actions

  - title: {de: Ein Moment dreht nach +l, en: A moment turns towards +l}
    source: statics
    defines: tips_to_plus_l
    unit: flag
    any: M_l_i > 0 kNm
    over: actions

  - title: {de: Ein Moment dreht nach −l, en: A moment turns towards −l}
    source: statics
    defines: tips_to_minus_l
    unit: flag
    any: M_l_i < 0 kNm
    over: actions

  - title: {de: Abstand der Kippkante von der Mitte, en: Distance of the edge from the centre}
    source: statics
    defines: a_edge
    symbol: a_K
    unit: m
    cases:
      - {when: 'edge in ("plus_l", "minus_l")', formula: b_y / 2}
      - {formula: b_x / 2}

  - title: {de: Moment der Einwirkung zur Kippkante hin, en: The action's moment towards the edge}
    source: statics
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

  - title: {de: Destabilisierendes Moment, en: Destabilising moment}
    note:
      de: Moment und Normalkraft einer Einwirkung werden getrennt eingestuft, und veränderliche Anteile stabilisieren nie. Das liegt auf der sicheren Seite.
      en: An action's moment and normal force are classed separately, and variable shares never stabilise. This is on the safe side.
    source: reading
    defines: M_dst_d
    unit: kNm
    sum: gamma_dst * psi * (max(M_edge, 0) + max(-V_i, 0) * a_edge)
    over: actions

  - title: {de: Stabilisierendes Moment der ständigen Einwirkungen, en: Stabilising moment of the permanent actions}
    source: statics
    defines: M_stb_k
    unit: kNm
    sum: max(V_i, 0) * a_edge + max(-M_edge, 0)
    over: actions
    where: kind == "permanent"
