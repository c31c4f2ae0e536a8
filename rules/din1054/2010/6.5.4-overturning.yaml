format: 2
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
    effect: M_dst_d + gamma_G_dst_EQU * F_uplift * a_edge
    resistance: M_stb_d + gamma_G_stb_EQU * F_buoyancy * a_edge
    unit: kNm

  - clause: A 10.2.2 A (1), A 2.4.6.1.1 A (2b)
    title: {de: Aufschwimmen, en: Uplift}
    source: text
    check: uplift
    over: combination
    needed:
      - holds: is_under_uplift
        label: {de: "das Wasser steht über der Sohle, und der Auftrieb wird hinzugerechnet", en: "the water stands above the base, and buoyancy is added"}
    effect: gamma_G_dst_UPL * (F_uplift + G_lifting) + gamma_Q_dst_UPL * Q_lifting + A_lifting
    resistance: gamma_G_stb_UPL * G_holding
    unit: kN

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
    source: reading
    defines: M_dst_d
    same_as: footing-statics
    replaces: yes

  - clause: 6.5.4 A (3)
    title: {de: Stabilisierendes Moment der ständigen Einwirkungen, en: Stabilising moment of the permanent actions}
    source: text
    defines: M_stb_k
    same_as: footing-statics
    replaces: yes

  - clause: 6.5.4 A (3)
    title: {de: Stabilisierendes Moment, en: Stabilising moment}
    source: text
    defines: M_stb_d
    unit: kNm
    formula: gamma_G_stb_EQU * (M_stb_k + G_F * a_edge)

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
