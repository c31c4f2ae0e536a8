format: 2
element: heave
clauses:
  - title: {de: Sicherheit gegen hydraulischen Grundbruch, en: Hydraulic heave}
    note:
      de: Strömungskraft gegen Gewicht unter Auftrieb. Bodenart, Filterregel und Kohäsion ändern die Beiwerte nicht.
      en: Seepage force against buoyant weight. Soil, filter rule and cohesion do not change the factors.
    source: secondary
    check: heave
    effect: S_k * gamma_G_dst_HYD
    resistance: G_buoyant_k * gamma_G_stb_HYD
    unit: kN

  - title: {de: Hydraulischer Grundbruch bei Ausfall der Entspannung, en: Hydraulic heave if the relief fails}
    note: {de: "Außergewöhnliche Situation: Die Strömungskraft erhält den Beiwert 1.", en: "Accidental situation: the seepage force takes the factor 1."}
    source: reading
    check: heave_unrelieved
    needed:
      - {holds: given(S_unrelieved), label: {de: der Wasserdruck wird entspannt, en: the water pressure is relieved}}
    effect: S_unrelieved
    resistance: G_buoyant_k * gamma_G_stb_HYD
    unit: kN

  - title: {de: Die Strömungskraft folgt aus der Potentialverteilung, en: The seepage force follows from the flow net}
    note: {de: Übernommen aus DIN 1054., en: Taken over from DIN 1054.}
    source: reading
    check: flow_net
    statement: yes
    holds: seepage_from_flow_net
