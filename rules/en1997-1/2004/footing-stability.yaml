format: 2
# Overturning, large eccentricity and settlement.
element: footing
clauses:
  - title: {de: Kippen (EQU), en: Overturning (EQU)}
    source: secondary
    check: overturning
    over: [combination, edge]
    effect: M_dst_d
    resistance: M_stb_d
    unit: kNm

  - title: {de: Aufschwimmen (UPL), en: Uplift (UPL)}
    source: secondary
    check: uplift
    over: combination
    needed:
      - holds: is_under_uplift
        label: {de: "das Wasser steht über der Sohle, und der Auftrieb wird hinzugerechnet", en: "the water stands above the base, and buoyancy is added"}
    effect: gamma_G_dst_UPL * (F_uplift + G_lifting) + gamma_Q_dst_UPL * Q_lifting + A_lifting
    resistance: gamma_G_stb_UPL * G_holding
    unit: kN

  - title: {de: Beiwert der destabilisierenden Anteile, en: Factor of the destabilising shares}
    source: secondary
    defines: gamma_dst
    first_of:
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, when: not actions_are_factored, formula: 1}
      - {when: kind == "permanent", formula: gamma_G_dst_EQU}
      - {formula: gamma_Q_EQU}

  - title: {de: Stabilisierendes Moment, en: Stabilising moment}
    source: secondary
    defines: M_stb_d
    unit: kNm
    cases:
      - {when: actions_are_factored, formula: gamma_G_stb_EQU * (M_stb_k + G_F * a_edge)}
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, formula: M_stb_k + G_F * a_edge}

  - title: {de: Große Ausmittigkeit, en: Large eccentricity}
    source: secondary
    check: eccentricity_total
    over: [combination, design_case, permanent_role, reversal]
    where: is_distinct
    needed:
      - holds: not known(eccentricity_precautions)
        label: {de: es sind keine besonderen Vorkehrungen erklärt, en: no special precautions are stated}
    effect: kern_2
    resistance: 1

  - title: {de: Ausmittigkeit bezogen auf ihre Grenze, en: Eccentricity over its limit}
    note:
      de: Die Grenzen sind 1/3 der Seite und 0,6 des Radius. Zwischen den Achsen ist auf der sicheren Seite eine Ellipse angesetzt.
      en: The limits are 1/3 of the side and 0.6 of the radius. Between the axes an ellipse is taken, on the safe side.
    source: reading
    defines: kern_2
    symbol: κ
    cases:
      - {when: not is_round, formula: 3 * sqrt((e_b / b_x)^2 + (e_l / b_y)^2)}
      - {when: is_round, formula: e / (0.6 * radius)}

  - title: {de: Setzung, en: Settlement}
    source: secondary
    check: settlement
    needed:
      - holds: situation in ("BS-P", "BS-T") or given(settlement_limit)
        label:
          de: "ständige oder vorübergehende Situation, oder eine zulässige Setzung ist angegeben"
          en: "a persistent or transient situation, or a settlement limit is given"
    effect: s
    resistance: settlement_limit
    unit: cm

  - title: {de: Winkelverdrehung zwischen Fundamenten (Anhang H), en: Angular distortion between footings (Annex H)}
    source: secondary
    check: distortion
    over: partner
    where: has_partners and is_compared
    needed:
      - {holds: given(distortion_limit), label: {de: eine zulässige Winkelverdrehung ist angegeben, en: a limit of the distortion is given}}
    effect: distortion_of_pair
    resistance: distortion_limit
    unit: ‰
