format: 2
# The resistance that each soil of the figure would give alone. The least of them is a lower bound.
element: footing
clauses:
  - title: {de: Der ungünstigste Boden allein trägt mehr als das Mittel, en: The least favourable soil alone carries more than the average}
    source: statics
    defines: weakest_soil_carries_more
    unit: flag
    formula: known(R_weakest_soil > R_averaged)

  - title: {de: Widerstand mit gemittelten Scherparametern, en: Resistance with the averaged strength}
    source: statics
    defines: R_averaged
    symbol: R_m
    unit: kN
    using: {phi_soil: phi_m, c_soil: c_figure}
    formula: R_on_soil

  - title: {de: Widerstand auf dem ungünstigsten Boden allein, en: Resistance on the least favourable soil alone}
    source: statics
    defines: R_weakest_soil
    symbol: R_min
    unit: kN
    minimum: R_on_soil
    over: layers
    between: [depth, t_soils]
    whole_layers: yes
    where: counts_for_bearing

  - title: {de: Widerstand auf einem Boden allein, en: Resistance on one soil alone}
    source: statics
    defines: R_on_soil
    symbol: R_i
    unit: kN
    using: {phi: phi_soil_d, c: c_soil_d}
    formula: R_n

  - title: {de: "Tiefe, bis zu der die Böden verglichen werden", en: Depth to which the soils are compared}
    source: statics
    defines: t_soils
    symbol: t_B
    unit: m
    using: {phi: phi_m}
    formula: min(depth + max(d_s, d_s_0), profile_bottom)

  - title: {de: Tiefe der Grundbruchfigur unter lotrecht mittiger Last, en: Depth of the failure figure under a vertical central load}
    source: statics
    defines: d_s_0
    symbol: d_s,0
    unit: m
    using: {phi: phi_base, tan_delta: 0, e_b: 0 m, e_l: 0 m}
    formula: d_s

  - {title: {de: Reibungswinkel des Bodens, en: The soil's friction angle}, source: statics, defines: phi_soil, symbol: φ′, unit: °, formula: friction_angle}

  - {title: {de: Kohäsion des Bodens, en: The soil's cohesion}, source: statics, defines: c_soil, symbol: c′, unit: kN/m2, formula: cohesion}

  # A norm that factors the strength replaces these three.
  - {title: {de: Angesetzter Reibungswinkel, en: Friction angle used}, source: statics, defines: phi_soil_d, symbol: φ, unit: °, formula: phi_soil}

  - {title: {de: Angesetzte Kohäsion, en: Cohesion used}, source: statics, defines: c_soil_d, symbol: c, unit: kN/m2, formula: c_soil}

  - {title: {de: Angesetztes c_u, en: c_u used}, source: statics, defines: c_u_soil_d, symbol: c_u, unit: kN/m2, formula: undrained_strength}
