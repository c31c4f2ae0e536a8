format: 2
clauses:
  - title: {de: Wirksame Wichte, en: Effective unit weight}
    source: statics
    defines: gamma_eff
    symbol: γ_i
    unit: kN/m3
    cases:
      - {label: {de: über dem Grundwasser, en: above the water table}, when: t < water_table, formula: gamma}
      - {label: {de: unter Auftrieb, en: under buoyancy}, when: t >= water_table, formula: gamma_buoyant}

  - title: {de: Wirksame Überlagerungsspannung, en: Effective overburden}
    source: statics
    defines: sigma_v
    symbol: σ′_v
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [0 m, t]
    examples:
      - profile:
          water_table: 3 m
          layers:
            - {bottom: 2 m, unit_weight: 18 kN/m3}
            - {bottom: 9 m, unit_weight: 20 kN/m3, buoyant_unit_weight: 10 kN/m3}
        given: {t: 5 m}
        expect: {sigma_v: 76 kN/m2}
        origin: 2 · 18 + 1 · 20 + 2 · 10

  - title: {de: Tiefe des Profils, en: Depth of the profile}
    source: statics
    defines: profile_bottom
    symbol: t_max
    unit: m
    maximum: bottom
    over: layers

  - title: {de: Das Profil endet in Fels, en: The profile ends in rock}
    source: statics
    defines: ends_in_rock
    unit: flag
    at_depth: profile_bottom - 1 mm
    formula: known(group == "rock")

  - title: {de: Eine Schicht ist unter Auftrieb nicht leichter, en: A layer is no lighter under buoyancy}
    source: statics
    defines: has_heavy_buoyant_layer
    unit: flag
    any: given(gamma_buoyant) and known(gamma_buoyant >= gamma)
    over: layers

  - title:
      de: >-
        In dieser oder einer tieferen Schicht ist die Wichte unter Auftrieb γ′ nicht kleiner als „unit_weight“. Ziehen Sie von der
        Wichte des gesättigten Bodens die des Wassers ab.
      en: In this or a deeper layer the buoyant unit weight γ′ is not less than “unit_weight”. Subtract the water's unit weight from that of the saturated soil.
    source: statics
    refusal: saturated_for_buoyant
    input: gamma_buoyant
    when: has_heavy_buoyant_layer
