format: 1
# What the footing's rules ask of a base, here derived from the raft.
element: raft
clauses:
  - title: {de: Die Sohle ist rund, en: The base is round}
    source: statics
    defines: is_round
    unit: flag
    formula: no

  - title: {de: Seite in Längsrichtung, en: Side along the length}
    source: statics
    defines: b_y
    symbol: l
    unit: m
    formula: length

  - title: {de: Kleinere Seite, en: Shorter side}
    source: statics
    defines: b_B
    unit: m
    formula: min(width, length)

  - title: {de: Wirksame Fläche, en: Effective area}
    source: statics
    defines: A_eff
    symbol: A′
    unit: m2
    show: step
    formula: b_x_eff * b_y_eff

  - title: {de: Wirksame Breite, en: Effective width}
    source: statics
    defines: b_eff
    symbol: b′
    unit: m
    show: step
    formula: min(b_x_eff, b_y_eff)

  - title: {de: Seitenverhältnis, en: Ratio of the sides}
    source: statics
    defines: aspect
    symbol: r
    formula: b_eff / a_eff

  - title: {de: Seite in Breitenrichtung, en: Side along the width}
    source: statics
    defines: b_x
    symbol: b
    unit: m
    formula: width

  - title: {de: Winkel der Horizontalkraft gegen die lange Seite, en: Angle of the horizontal force to the long side}
    source: statics
    defines: omega
    symbol: ω
    unit: °
    first_of:
      - {when: H_k == 0 kN, formula: 90°}
      - {when: b_x_eff <= b_y_eff, formula: "atan2(abs(H_b_k), abs(H_l_k))"}
      - {formula: "atan2(abs(H_l_k), abs(H_b_k))"}

  # A raft's `l_i` is the length of a load.
  - {title: {de: Gleitlinie in der Schicht, en: Slip line in the layer}, source: statics, defines: l_slip, same_as: failure-figure/l_i}

  - {title: {de: Mittlerer Reibungsbeiwert, en: Mean coefficient of friction}, source: statics, defines: tan_phi_m, same_as: failure-figure, weight: l_slip}

  - {title: {de: Mittlere Kohäsion, en: Mean cohesion}, source: statics, defines: c_figure, same_as: failure-figure, weight: l_slip}

  - title: {de: Mittlere undränierte Scherfestigkeit, en: Mean undrained strength}
    source: statics
    defines: c_u_mean
    same_as: footing-statics
    weight: l_slip

  - title: {de: Bemessungssituation, en: Design situation}
    source: statics
    defines: design_situation
    words: {BS-P: {de: BS-P, en: BS-P}, BS-T: {de: BS-T, en: BS-T}, BS-A: {de: BS-A, en: BS-A}, BS-E: {de: BS-E, en: BS-E}}
    formula: situation

  - title: {de: Eine Erdbebenlast ist angegeben, en: A seismic action is given}
    source: statics
    defines: has_seismic_action
    unit: flag
    formula: no

  - title: {de: Erdbeben sind gerechnet, en: Earthquakes are computed}
    source: statics
    defines: earthquake_is_computed
    unit: flag
    formula: no

  - title: {de: Wasserstand, en: Water level}
    source: statics
    defines: t_w
    unit: m
    cases: [{when: water == "high", formula: t_w_top}, {when: water == "low", formula: t_w_bottom}]

  - title: {de: Kraft in Breitenrichtung, en: Force along the width}
    source: statics
    defines: H_b_k
    unit: kN
    sum: load_factor * load_H_b
    over: loads

  - title: {de: Kraft in Längsrichtung, en: Force along the length}
    source: statics
    defines: H_l_k
    unit: kN
    sum: load_factor * load_H_l
    over: loads

  - title: {de: Bemessungswert der Normalkraft, en: Design normal force}
    source: statics
    defines: V_d
    unit: kN
    show: step
    using: &design {variable_raise: gamma_variable / gamma_permanent, with_psi: yes}
    formula: gamma_permanent * V_k

  - title: {de: Bemessungskraft in Breitenrichtung, en: Design force along the width}
    source: statics
    defines: H_b_d
    symbol: H_b,d
    unit: kN
    using: *design
    formula: gamma_permanent * H_b_k

  - title: {de: Bemessungskraft in Längsrichtung, en: Design force along the length}
    source: statics
    defines: H_l_d
    symbol: H_l,d
    unit: kN
    using: *design
    formula: gamma_permanent * H_l_k

  - title: {de: Bemessungsmoment in Breitenrichtung, en: Design moment along the width}
    source: statics
    defines: M_b_d
    symbol: M_b,d
    unit: kNm
    using: *design
    formula: gamma_permanent * M_b_k

  - title: {de: Bemessungsmoment in Längsrichtung, en: Design moment along the length}
    source: statics
    defines: M_l_d
    symbol: M_l,d
    unit: kNm
    using: *design
    formula: gamma_permanent * M_l_k
