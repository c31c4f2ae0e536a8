format: 2
element: wall
clauses:
  - title: {de: Die Sohle wird als Streifenfundament nachgewiesen, en: The base is checked as a strip footing}
    source: secondary
    inherits: footing
    only:
      - check:bearing
      - check:bearing_undrained
      - check:sliding
      - check:sliding_undrained
      - check:sliding_below_base
      - check:punching
      - check:punching_stated
      - check:displacement
      - check:eccentricity_total

  - title: {de: Teilsicherheitsbeiwert des Grundbruchwiderstands einer Wand, en: Partial factor of a wall's bearing resistance}
    source: secondary
    defines: gamma_R_v
    symbol: γ_R,v
    formula: gamma_R_v_wall

  - title: {de: Teilsicherheitsbeiwert des Gleitwiderstands einer Wand, en: Partial factor of a wall's sliding resistance}
    source: secondary
    defines: gamma_R_h
    symbol: γ_R,h
    formula: gamma_R_h_wall

  - title: {de: Charakteristische waagerechte Erddruckkraft, en: Characteristic horizontal earth pressure force}
    source: statics
    defines: E_h_k
    symbol: E_h,k
    unit: kN/m
    using: &characteristic {gamma_phi: 1, gamma_c: 1, gamma_cu: 1}
    formula: E_h

  - title: {de: Charakteristische lotrechte Erddruckkraft, en: Characteristic vertical earth pressure force}
    source: statics
    defines: E_v_k
    symbol: E_v,k
    unit: kN/m
    using: *characteristic
    formula: E_v

  - title: {de: Größte waagerechte Erddruckkraft aller Wasserstände, en: Greatest horizontal earth pressure force of all water levels}
    source: statics
    defines: E_h_greatest
    symbol: max E_h,k
    unit: kN/m
    reports: earth_pressure_horizontal
    maximum: E_h_k
    over: water_level

  - title: {de: Zugehörige lotrechte Erddruckkraft, en: Vertical earth pressure force that goes with it}
    source: statics
    defines: E_v_of_greatest
    symbol: E_v,k
    unit: kN/m
    reports: earth_pressure_vertical
    maximum: E_h_k
    over: water_level
    take: E_v_k

  - title: {de: Charakteristischer Erddruck, en: Characteristic earth pressure}
    source: statics
    defines: e_h_k
    symbol: e_h,k
    unit: kN/m2
    using: *characteristic
    formula: e_h_total

  - title: {de: Charakteristischer Zusatzdruck, en: Characteristic added pressure}
    source: statics
    defines: added_pressure_k
    unit: data
    using: *characteristic
    formula: added_pressure

  - title: {de: Geotechnische Einwirkung, en: Geotechnical action}
    note:
      de: Als geotechnisch gilt, was über den Boden oder das Wasser wirkt. Der Boden auf dem Sporn zählt zur Wand.
      en: What acts through the soil or the water is taken as geotechnical. The soil on the heel counts as wall.
    source: reading
    defines: geotechnical
    unit: flag
    formula: actions in ("earth", "water", "live_earth", "live_heel")

  - title: {de: Die Einwirkung wirkt, en: The action is present}
    source: statics
    defines: present
    unit: flag
    formula: psi > 0

  - title: {de: Bemessungswert der Normalkraft, en: Design normal force}
    source: statics
    defines: V_d
    unit: kN
    formula: V_d_sum

  - title: {de: Ständige Einwirkungen mit dem anderen Beiwert, en: Permanent actions with the other factor}
    note:
      de: Eigengewicht, Erddruck, Wasserdruck und Kronenlast sind jedes für sich als günstig und als ungünstig angesetzt.
      en: Self-weight, earth pressure, water pressure and crest load are each tried as favourable and as unfavourable.
    source: statics
    axis: reversal
    alternatives:
      - {word: alike, label: {de: alle gleich, en: all alike}, unmentioned: yes}
      - {word: weight, label: {de: außer Eigengewicht, en: except self-weight}, when: permanent_factors_differ}
      - word: earth
        label: {de: außer Erddruck, en: except earth pressure}
        when: permanent_factors_differ and (water_table < height or has_permanent_crest_load)
      - {word: water, label: {de: außer Wasserdruck, en: except water pressure}, when: permanent_factors_differ and water_table < height}
      - {word: crest, label: {de: außer Kronenlast, en: except crest load}, when: permanent_factors_differ and has_permanent_crest_load}
      - word: weight_earth
        label: {de: außer Eigengewicht und Erddruck, en: except self-weight and earth pressure}
        when: &all_four permanent_factors_differ and water_table < height and has_permanent_crest_load
      - {word: weight_water, label: {de: außer Eigengewicht und Wasserdruck, en: except self-weight and water pressure}, when: *all_four}
      - {word: weight_crest, label: {de: außer Eigengewicht und Kronenlast, en: except self-weight and crest load}, when: *all_four}

  - title: {de: Jeder dieser Ansätze zählt, en: Each of these variants counts}
    source: statics
    defines: is_distinct
    unit: flag
    formula: yes

  - title: {de: Die Einwirkung erhält den anderen Beiwert, en: The action takes the other factor}
    source: statics
    defines: is_reversed
    unit: flag
    cases:
      - {when: actions == "weight", formula: 'reversal in ("weight", "weight_earth", "weight_water", "weight_crest")'}
      - {when: actions == "earth", formula: 'reversal in ("earth", "weight_earth")'}
      - {when: actions == "water", formula: 'reversal in ("water", "weight_water")'}
      - {when: actions == "crest", formula: 'reversal in ("crest", "weight_crest")'}
      - {formula: no}

  - title: {de: Kippen, en: Overturning}
    source: secondary
    check: overturning
    unit: kNm
    over: [combination, edge]
    effect: M_dst_EQU
    resistance: M_stb_EQU

  - title: {de: Destabilisierendes Moment mit den Scherfestigkeiten für EQU, en: Destabilising moment with the strengths for EQU}
    source: secondary
    defines: M_dst_EQU
    symbol: M_dst,d
    unit: kNm
    using: &equilibrium {gamma_phi: gamma_phi_EQU, gamma_c: gamma_c_EQU, gamma_cu: gamma_cu_EQU}
    formula: M_dst_d

  - title: {de: Stabilisierendes Moment mit den Scherfestigkeiten für EQU, en: Stabilising moment with the strengths for EQU}
    source: secondary
    defines: M_stb_EQU
    symbol: M_stb,d
    unit: kNm
    using: *equilibrium
    formula: M_stb_d
