format: 2
# Annex D is for uniform ground. Layers and groundwater are averaged over the failure figure of DIN 4017, drawn with
# the characteristic friction angle; the undrained state is called for as under DIN 1054.
element: footing
clauses:
  - title: {de: Bemessungswert des Reibungswinkels, en: Design friction angle}
    source: secondary
    defines: phi
    replaces: yes
    symbol: φ′_d
    unit: °
    formula: atan(tan(phi_k) / gamma_phi)

  - title: {de: Bemessungswert der Kohäsion, en: Design cohesion}
    source: secondary
    defines: c
    replaces: yes
    symbol: c_d
    unit: kN/m2
    formula: c_k / gamma_c

  - title: {de: Bemessungswert der Wichte unter der Sohle, en: Design unit weight below the base}
    source: secondary
    defines: gamma_2
    replaces: yes
    symbol: γ′
    unit: kN/m3
    formula: gamma_2_k / gamma_weight

  - title: {de: Bemessungswert der Wichte über der Sohle, en: Design unit weight above the base}
    source: secondary
    defines: gamma_1
    replaces: yes
    unit: kN/m3
    formula: gamma_1_k / gamma_weight

  - title: {de: Rechnerische Einbindetiefe, en: Embedment in the calculation}
    source: secondary
    defines: d_calc
    symbol: d
    unit: m
    formula: d

  - title: {de: Reibungswinkel für den Grundbruch, en: Friction angle for bearing}
    note:
      de: Anhang D gilt für einheitlichen Baugrund. Schichten und Grundwasser werden wie in DIN 4017 über die Grundbruchfigur gemittelt.
      en: Annex D is for uniform ground. Layers and groundwater are averaged over the failure figure as in DIN 4017.
    source: reading
    defines: phi_k
    symbol: φ′_k
    same_as: failure-figure/phi

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: secondary
    defines: c_k
    symbol: c′_k
    same_as: failure-figure/c

  - title: {de: Wichte unter der Sohle, en: Unit weight below the base}
    source: secondary
    defines: gamma_2_k
    symbol: γ′_k
    same_as: failure-figure/gamma_2

  - title: {de: Wichte über der Sohle, en: Unit weight above the base}
    source: statics
    defines: gamma_1_k
    symbol: "γ_1,k"
    same_as: failure-figure/gamma_1

  # The characteristic values are the soil's too, so that an annex's formulas for R_n may read them.
  - title: {de: Widerstand auf einem Boden allein, en: Resistance on one soil alone}
    source: statics
    defines: R_on_soil
    replaces: yes
    symbol: R_i
    unit: kN
    using: {phi: phi_soil_d, c: c_soil_d, phi_k: phi_soil, c_k: c_soil}
    formula: R_n

  - title: {de: Bemessungswert des Reibungswinkels einer Schicht, en: A layer's design friction angle}
    source: statics
    defines: phi_soil_d
    replaces: yes
    symbol: φ′_d
    unit: °
    formula: atan(tan(phi_soil) / gamma_phi)

  - title: {de: Bemessungswert der Kohäsion einer Schicht, en: A layer's design cohesion}
    source: statics
    defines: c_soil_d
    replaces: yes
    symbol: c′_d
    unit: kN/m2
    formula: c_soil / gamma_c

  - title: {de: Bemessungswert des c_u einer Schicht, en: A layer's design c_u}
    source: statics
    defines: c_u_soil_d
    replaces: yes
    symbol: c_u,d
    unit: kN/m2
    formula: undrained_strength / gamma_cu
