format: 2
element: footing
clauses:
  - {title: {de: Zeit seit Beginn der Belastung, en: Time since loading began}, source: statics, defines: time, symbol: t_B, unit: d, formula: settlement_time}

  - title: {de: Bauzeit, en: Construction time}
    source: statics
    defines: time_built
    symbol: T
    unit: d
    cases:
      - {when: given(loading_time), formula: loading_time}
      - formula: 0 d
        assumption: {de: Für den Zeitverlauf der Setzung wirkt die ganze Last sofort., en: For the settlement over time the whole load acts at once.}

  - title: {de: Aufgebrachter Anteil der Last, en: Share of the load applied}
    source: statics
    defines: share_built
    symbol: λ
    cases: [{when: time < time_built, formula: time / time_built}, {formula: 1}]

  - title: {de: Die Schicht setzt sich verzögert, en: The layer settles with delay}
    source: statics
    defines: consolidates
    unit: flag
    formula: >-
      given(consolidation_coefficient) or given(time_curve) or given(compression_index) or given(consistency) or given(I_C) or known(fines_govern)
      or group not in ("GE", "GW", "GI", "SE", "SW", "SI", "GU", "GT", "SU", "ST", "rock")

  - title: {de: Längster Entwässerungsweg, en: Longest drainage path}
    source: statics
    defines: drainage_path
    symbol: h_E
    unit: m
    cases:
      - {label: {de: beidseitig, en: both ways}, when: drains_both_ways, formula: "(bottom - max(layer_top, depth)) / 2"}
      - {label: {de: einseitig, en: one way}, formula: "bottom - max(layer_top, depth)"}

  - title: {de: Konsolidierungsbeiwert, en: Coefficient of consolidation}
    source: statics
    defines: c_v_layer
    symbol: c_v
    unit: cm2/s
    cases:
      - {when: given(permeability) and not given(consolidation_coefficient), formula: E_s * permeability / gamma_w}
      - {formula: consolidation_coefficient}

  - title: {de: Verfestigungsgrad bei eindimensionaler Konsolidierung, en: Degree of one-dimensional consolidation}
    source: statics
    defines: degree_1d
    symbol: U
    unit: "%"
    formula: consolidation.degree(c_v_layer * time / drainage_path^2, c_v_layer * time_built / drainage_path^2)

  - title: {de: Verfestigungsgrad aller Schichten, en: Degree of settlement of all layers}
    note: {de: Jede Schicht zählt mit ihrem Anteil an der Endsetzung., en: Each layer counts with its share of the final settlement.}
    source: statics
    defines: degree_mean
    symbol: U_m
    unit: "%"
    mean: degree_t
    weight: s_slice
    over: layers
    where: not incompressible
    between: [depth, t_s]
    if_empty: 1

  - title: {de: Endsetzung der Schicht unter dem betrachteten Punkt, en: Final settlement of the layer under the point considered}
    source: statics
    defines: s_slice
    symbol: s_i
    unit: cm
    integral: epsilon_z
    between: [t_top, t_bottom]
    scale: b_B / 4 + t_top - depth

  - title: {de: Setzung zum gesuchten Zeitpunkt, en: Settlement at the time sought}
    source: statics
    defines: s_t
    unit: cm
    reports: settlement_at_time
    cases:
      - {when: given(settlement_time), formula: degree_mean * s}
      - not_applicable: {de: Ein Zeitpunkt ist nicht angegeben., en: No time is given.}

  - title: {de: Zeitlicher Verlauf der Setzung, en: Settlement over time}
    source: statics
    figure: settlement_over_time
    in_check: settlement
    when: given(settlement_time) and s_t >= 0 m
    values: {final: s, at: settlement_time, reached: s_t}
    series:
      course: {vary: time, between: [0 d, 2 * settlement_time], points: 161, values: {time: time, settlement: s_t}}
    chart:
      x: {label: {de: Zeit seit Beginn der Belastung, en: Time since loading began}, unit: d}
      y: {label: {de: Setzung, en: Settlement}, unit: cm}
      downwards: yes
      curves: [{series: course, x: time, y: settlement}]
      marks:
        - {y: final, label: {de: Endsetzung, en: Final settlement}}
        - {x: at, y: reached, label: {de: gesuchter Zeitpunkt, en: time sought}}
