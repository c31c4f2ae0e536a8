format: 2
element: uplift
clauses:
  - clause: A 10.2.4, 6.8 A (3)
    title: {de: Die Sohle ist im Grenzzustand STR bemessen, en: The slab is designed for the limit state STR}
    note:
      de: "Ungleich verteilte Wasserdrücke, Eigengewichte und Scherkräfte zählen mit. Mit „slab“ werden die Lasten für beide Wasserstände berechnet."
      en: "Uneven water pressures, self-weights and shear forces count. With “slab” the loads for both water levels are computed."
    source: text
    check: slab
    statement: yes
    needed:
      - {holds: has_slab, label: {de: eine Sohle trägt den Wasserdruck, en: a slab carries the water pressure}}
    holds: uplift_slab_verified

  - clause: 6.8 A (3)
    title: {de: "Sohlreaktion beim niedrigsten Wasserstand, A (6.10)", en: "Base reaction at the lowest water level, A (6.10)"}
    source: text
    defines: N_d_low_water
    symbol: N_d,res,NW
    unit: kN
    reports: slab_reaction_low_water
    cases:
      - {when: given(slab), formula: gamma_G * G_slab + gamma_Q * Q_slab - gamma_G_inf * W_k_min}
      - not_applicable: &no_slab {de: Die Lasten der Sohlplatte sind nicht angegeben., en: The slab's loads are not given.}

  - clause: 6.8 A (3)
    title: {de: "Sohlreaktion beim höchsten Wasserstand, A (6.10)", en: "Base reaction at the highest water level, A (6.10)"}
    source: text
    defines: N_d_high_water
    symbol: N_d,res,HW
    unit: kN
    reports: slab_reaction_high_water
    cases:
      - {when: given(slab), formula: gamma_G * G_slab + gamma_Q * Q_slab - gamma_G * W_k}
      - not_applicable: *no_slab

  - clause: 6.8 A (3)
    title:
      de: "Sohlreaktion beim höchsten Wasserstand ohne veränderliche Auflast, A (6.10)"
      en: "Base reaction at the highest water level without variable load, A (6.10)"
    source: text
    defines: N_d_least
    symbol: N_d,res,min
    unit: kN
    reports: slab_reaction_least
    cases:
      - {when: given(slab), formula: gamma_G * G_slab - gamma_G * W_k}
      - not_applicable: *no_slab
    examples:
      - element: {water_force: 1200 kN, slab: {permanent_load: 1000 kN, variable_load: 500 kN}}
        expect: {N_d_least: -270 kN, N_d_high_water: 480 kN}
        origin: 1.35 · (1000 − 1200), and 1.5 · 500 more

  - clause: 6.8 A (3)
    title:
      de: "Sohlreaktion für nichtlinearen Baugrund beim niedrigsten Wasserstand, A (6.11)"
      en: "Base reaction for non-linear ground at the lowest water level, A (6.11)"
    note: &raise {de: Die damit berechneten Schnittgrößen sind mit γ_G zu multiplizieren., en: The internal forces computed with it are multiplied by γ_G.}
    source: text
    defines: N_k_low_water
    symbol: N_k,res,NW
    unit: kN
    reports: slab_characteristic_low_water
    cases:
      - {when: given(slab), formula: G_slab + gamma_Q / gamma_G * Q_slab - W_k_min}
      - not_applicable: *no_slab

  - clause: 6.8 A (3)
    title:
      de: "Sohlreaktion für nichtlinearen Baugrund beim höchsten Wasserstand, A (6.11)"
      en: "Base reaction for non-linear ground at the highest water level, A (6.11)"
    note: *raise
    source: text
    defines: N_k_high_water
    symbol: N_k,res,HW
    unit: kN
    reports: slab_characteristic_high_water
    cases:
      - {when: given(slab), formula: G_slab + gamma_Q / gamma_G * Q_slab - W_k}
      - not_applicable: *no_slab
