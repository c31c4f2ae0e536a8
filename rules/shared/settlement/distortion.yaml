format: 2
# Differences of settlement between footings. Each norm has the check `distortion`, under its own number.
element: footing
clauses:
  - title: {de: Verbundenes Fundament, en: Connected footing}
    source: statics
    axis: partner
    others:
      where: yes
      named_in: connected_to
      take: {x_partner: x_F, y_partner: y_F, s_partner: s_governing, partner_is_placed: is_placed, s_partner_upper: s_upper, partner_may_grow: s_may_grow}

  # A norm whose calculation leaves something out replaces these two.
  - {title: {de: Die Setzung kann größer sein als berechnet, en: The settlement may exceed the computed one}, source: statics, defines: s_may_grow, unit: flag,
     formula: no}

  - {title: {de: Obere Grenze der Setzung, en: Upper bound of the settlement}, source: statics, defines: s_upper, symbol: s_sup, unit: cm, formula: s_governing}

  - {title: {de: Das Fundament hat eine Lage, en: The footing has a position}, source: statics, defines: is_placed, unit: flag, formula: given(position)}

  - title: {de: Mit diesem Fundament wird verglichen, en: This footing is compared}
    note: {de: Ohne eigene Lage bleibt der Vergleich mit jedem anderen offen., en: Without a position of its own the comparison with any other stays open.}
    source: statics
    defines: is_compared
    unit: flag
    formula: partner_is_placed or given(connected_to) or not is_placed

  - title: {de: Es gibt Fundamente zum Vergleich, en: There are footings to compare with}
    source: statics
    defines: has_partners
    unit: flag
    cases:
      - {when: is_placed or given(connected_to) or given(distortion_limit), any: is_compared, over: partner}
      - {formula: no}

  - title: {de: Setzungsunterschied, en: Difference of settlement}
    source: statics
    defines: s_difference
    symbol: Δs
    unit: cm
    show: step
    formula: abs(s_governing - s_partner)

  - title: {de: Abstand der Fundamentmitten, en: Distance between the centres}
    source: statics
    defines: a_partner
    symbol: a
    unit: m
    show: step
    formula: sqrt((x_partner - x_F)^2 + (y_partner - y_F)^2)

  - title: {de: Winkelverdrehung zum Nachbarfundament, en: Angular distortion towards the connected footing}
    note:
      de: Eine Schiefstellung des ganzen Bauwerks ist nicht abgezogen, und die Steifigkeit des Überbaus gleicht nichts aus.
      en: A tilt of the whole structure is not deducted, and the stiffness of the structure evens nothing out.
    source: reading
    defines: distortion_of_pair
    symbol: β
    unit: ‰
    formula: s_difference / a_partner

  - title: {de: Größte Winkelverdrehung, en: Greatest angular distortion}
    source: statics
    defines: distortion
    symbol: β_max
    unit: ‰
    reports: distortion
    cases:
      - {when: has_partners, maximum: distortion_of_pair, over: partner, where: is_compared}
      - not_applicable: &alone {de: Es gibt kein anderes Fundament mit einer Lage., en: There is no other footing with a position.}

  - title: {de: Größter Setzungsunterschied, en: Greatest difference of settlement}
    source: statics
    defines: s_difference_max
    symbol: Δs_max
    unit: cm
    reports: settlement_difference
    cases:
      - {when: has_partners, maximum: s_difference, over: partner, where: is_compared}
      - not_applicable: *alone
