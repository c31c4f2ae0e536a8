format: 2
# The pressures and bond lengths that are typed in for a facing, held against Culmann's plane wedge behind it.
element: slope
clauses:
  - title: {de: Unterkante der Außenhaut, en: Bottom of the facing}
    source: statics
    defines: y_facing_low
    symbol: y_u
    unit: m
    minimum: max(member_height - facing_height / 2, slopes.lowest(surface))
    over: reinforcement

  - title: {de: Oberkante der Außenhaut, en: Top of the facing}
    source: statics
    defines: y_facing_high
    symbol: y_o
    unit: m
    maximum: min(member_height + facing_height / 2, slopes.highest(surface))
    over: reinforcement

  - title: {de: Höhe der Außenhaut, en: Height of the facing}
    source: statics
    defines: h_face
    symbol: h_A
    unit: m
    formula: y_facing_high - y_facing_low

  - title: {de: Neigung der Außenhaut, en: Inclination of the facing}
    source: statics
    defines: beta_face
    symbol: β
    unit: °
    formula: atan2(h_face, slopes.run_between(surface, y_facing_low, y_facing_high))

  - title: {de: Mittlerer Reibungswinkel hinter der Außenhaut, en: Mean friction angle behind the facing}
    source: statics
    defines: phi_face
    symbol: φ′_m
    unit: °
    mean: friction_angle
    over: layers
    between: &face [slopes.highest(surface) - y_facing_high, slopes.highest(surface) - y_facing_low]

  - title: {de: Mittlere Kohäsion hinter der Außenhaut, en: Mean cohesion behind the facing}
    source: statics
    defines: c_face
    symbol: c′_m
    unit: kN/m2
    mean: cohesion
    over: layers
    between: *face

  - title: {de: Mittlere Wichte hinter der Außenhaut, en: Mean unit weight behind the facing}
    source: statics
    defines: gamma_face
    symbol: γ_m
    unit: kN/m3
    mean: gamma_moist
    over: layers
    between: *face

  - title: {de: Neigung der Gleitfläche hinter der Außenhaut, en: Inclination of the slip plane behind the facing}
    source: statics
    defines: theta_face
    symbol: ϑ
    unit: °
    formula: min((beta_face + phi_face) / 2, beta_face)

  - title: {de: Breite des Gleitkeils je Höhe, en: Width of the wedge per height}
    source: statics
    defines: n_wedge
    symbol: n
    formula: cot(theta_face) - cos(beta_face) / sin(beta_face)

  - title: {de: "Waagerechte Kraft, die den Gleitkeil hält", en: Horizontal force that holds the wedge}
    source: statics
    defines: E_face
    symbol: E_h
    unit: kN/m
    show: step
    formula: >-
      max(gamma_face * h_face^2 / 2 * n_wedge * sin(theta_face - phi_face) - c_face * h_face / sin(theta_face) * cos(phi_face), 0 kN/m)
      / cos(theta_face - phi_face)

  - title: {de: Angegebener ständiger Erddruck auf die Außenhaut, en: Given permanent earth pressure on the facing}
    source: statics
    defines: E_face_typed
    symbol: Σe_g·a_v
    unit: kN/m
    show: step
    sum: facing_pressure * facing_height
    over: reinforcement

  - title: {de: Kontrolle des angegebenen Erddrucks auf die Außenhaut, en: Given pressure on the facing against the wedge}
    note:
      de: Gefordert sind 80 % der Kraft ohne Auflast und Wasser. Weniger ist mit „typed_forces_justified“ zu bestätigen.
      en: 80 % of the force without surcharge and water are demanded. Less must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_facing_pressure
    detailing: yes
    unit: kN/m
    needed: &typed
      - {holds: facing and is_reinforced, label: {de: Zugglieder halten eine Außenhaut, en: members hold a facing}}
      - {holds: not known(typed_forces_justified), label: {de: keine Abweichung ist begründet, en: no departure is justified}}
    effect: 0.8 * E_face
    resistance: E_face_typed

  - title: {de: Kontrolle der angegebenen Verankerungslänge, en: Given bond length against the wedge}
    note:
      de: 90 % der angegebenen Länge müssen hinter dem Gleitkeil liegen. Weniger ist mit „typed_forces_justified“ zu bestätigen.
      en: 90 % of the given length must lie behind the wedge. Less must be confirmed with “typed_forces_justified”.
    source: reading
    check: typed_bond_length
    detailing: yes
    unit: m
    over: reinforcement
    needed: *typed
    effect: 0.9 * bond_length
    resistance: member_length - (member_height - y_facing_low) * n_wedge * sin(theta_face) / sin(theta_face + member_inclination)
