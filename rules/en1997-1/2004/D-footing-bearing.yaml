format: 2
# Annex D. The names are those of DIN 4017, so that the two can be compared; the symbols are the Eurocode's.
element: footing
clauses:
  - title: {de: Grundbruch (Anhang D), en: Bearing (Annex D)}
    source: secondary
    check: bearing
    over: &design_rows [combination, design_case, permanent_role, reversal]
    where: is_distinct
    applies: &annex_d_scope
      - holds: slope_is_known
        label: {de: Geländeneigung angegeben oder als waagerecht angesetzt, en: the ground's slope is given or taken as level}
      - holds: openings == 0 m2
        label: {de: Sohle ohne Aussparungen, en: a base without openings}
      - holds: not (given(base_friction_angle) and base_friction_angle < phi_base / 2)
        label: {de: raue Sohle, en: a rough base}
      - holds: not given(mobilised_passive_force)
        label: {de: die Lasten enthalten kein Kräftepaar aus Bodenreaktionen, en: the loads include no couple of soil reactions}
    effect: V_d
    resistance: R_n_d
    unit: kN

  - title: {de: Grundbruch im Anfangszustand (Anhang D), en: Undrained bearing (Annex D)}
    source: secondary
    check: bearing_undrained
    over: *design_rows
    where: is_distinct
    needed:
      - holds: undrained_in_figure
        label: {de: in der Grundbruchfigur kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the failure figure}
    applies: *annex_d_scope
    effect: V_d
    resistance: R_n_u_d
    unit: kN

  - title: {de: Bemessungswert des Grundbruchwiderstands, en: Design bearing resistance}
    source: secondary
    defines: R_n_d
    symbol: R_d
    unit: kN
    formula: R_ground / gamma_R_v

  - title: {de: Bemessungswert des Grundbruchwiderstands im Anfangszustand, en: Design undrained bearing resistance}
    source: secondary
    defines: R_n_u_d
    symbol: R_u,d
    unit: kN
    formula: R_n_u / gamma_R_v

  - title: {de: Grundbruchwiderstand, en: Bearing resistance}
    note:
      de: Auflast und Last sind beide wirksam, also abzüglich Auftrieb, angesetzt, auch im Anfangszustand.
      en: Surcharge and load are both effective, net of buoyancy, in the undrained state too.
    source: secondary
    defines: R_n
    symbol: R
    unit: kN
    first_of:
      - label: &sloping {de: geneigtes Gelände, en: sloping ground}
        when: beta > 0° and phi > 0°
        formula: >-
          A_eff * (c * N_c0 * xi_c * nu_c * i_c * lambda_c + surcharge * N_d0 * xi_b * nu_d * i_d * lambda_d
          + 0.5 * gamma_2 * b_eff * N_gamma * xi_b * nu_b * i_b * lambda_b)
      - {label: *sloping, when: beta > 0°, formula: A_eff * (c * N_c0 * xi_c * nu_c * i_c * lambda_c + surcharge * lambda_d)}
      - when: phi > 0°
        formula: A_eff * (c * N_c0 * xi_c * nu_c * i_c + surcharge * N_d0 * xi_b * nu_d * i_d + 0.5 * gamma_2 * b_eff * N_gamma * xi_b * nu_b * i_b)
      - {when: phi <= 0°, formula: A_eff * (c * N_c0 * xi_c * nu_c * i_c + surcharge)}
    examples:
      - profile:
          water_table: none
          layers: [{bottom: 20 m, unit_weight: 19 kN/m3, friction_angle: 32.5°, cohesion: 0 kN/m2}]
        element: {shape: strip, width: 3.9 m, depth: 0.8 m}
        given: {V_d: 716.9 kN, H_b_d: 274.6 kN, H_l_d: 0, e_b: 0.924 m, e_l: 0}
        expect: {R_n: 574 kN, surcharge: 15.2 kN/m2}
        tolerance: 0.2 %
        origin: JRC EUR 26227, A.4, as quoted by others

  - title: {de: Grundbruchwiderstand im Anfangszustand, en: Undrained bearing resistance}
    source: secondary
    defines: R_n_u
    symbol: R_u
    unit: kN
    using: {phi: 0°, c: c_u / gamma_cu, in_undrained_state: yes}
    formula: R_ground

  - title: {de: Grundbruchwiderstand ohne jeden Teilsicherheitsbeiwert, en: Bearing resistance without any partial factor}
    source: statics
    defines: R_n_k
    symbol: R_k
    unit: kN
    using: {gamma_F: 1, gamma_self_weight: 1, gamma_phi: 1, gamma_c: 1, gamma_weight: 1}
    formula: R_ground

  - title: {de: Grundbruchwiderstand im Anfangszustand ohne jeden Teilsicherheitsbeiwert, en: Undrained bearing resistance without any partial factor}
    source: statics
    defines: R_n_u_k
    symbol: R_u,k
    unit: kN
    using: {gamma_F: 1, gamma_self_weight: 1, gamma_cu: 1, gamma_weight: 1}
    formula: R_n_u

  - title: {de: Auflast in Höhe der Sohle, en: Surcharge at the level of the base}
    source: secondary
    defines: surcharge
    symbol: q′
    unit: kN/m2
    formula: gamma_1 * d_calc

  - title: {de: Tragfähigkeitsbeiwert der Auflast, en: Bearing factor of the surcharge}
    source: secondary
    defines: N_d0
    symbol: N_q
    same_as: failure-figure
    replaces: yes

  - title: {de: Tragfähigkeitsbeiwert der Kohäsion, en: Bearing factor of the cohesion}
    source: secondary
    defines: N_c0
    symbol: N_c
    same_as: failure-figure
    replaces: yes

  - title: {de: Halber Tragfähigkeitsbeiwert der Breite, en: Half the bearing factor of the width}
    source: secondary
    defines: N_b0
    same_as: failure-figure
    replaces: yes

  - title: {de: Tragfähigkeitsbeiwert der Breite, en: Bearing factor of the width}
    source: secondary
    defines: N_gamma
    symbol: N_γ
    formula: 2 * N_b0

  - title: {de: Formbeiwert für die Breite, en: Shape factor for the width}
    source: secondary
    defines: nu_b
    symbol: s_γ
    same_as: failure-figure
    replaces: yes

  - title: {de: Formbeiwert für die Auflast, en: Shape factor for the surcharge}
    source: secondary
    defines: nu_d
    symbol: s_q
    same_as: failure-figure
    replaces: yes

  - title: {de: Formbeiwert für die Kohäsion, en: Shape factor for the cohesion}
    source: secondary
    defines: nu_c
    symbol: s_c
    same_as: failure-figure
    replaces: yes

  - title: {de: Exponent der Lastneigung, en: Exponent of the load inclination}
    source: secondary
    defines: m
    same_as: failure-figure
    replaces: yes

  - title: {de: Bezogene Horizontalkraft, en: Relative horizontal force}
    source: secondary
    defines: H_relative
    symbol: x
    first_of:
      - {when: H_d == 0 kN, formula: 0}
      - {when: H_d < V_d + A_eff * c * cot(phi), formula: H_d / (V_d + A_eff * c * cot(phi))}
      - fails: &too_inclined {de: "Die Horizontalkraft ist größer, als die Sohle aufnehmen kann.", en: The horizontal force is more than the base can carry.}

  - title: {de: Lastneigungsbeiwert für die Auflast, en: Inclination factor for the surcharge}
    source: secondary
    defines: i_d
    symbol: i_q
    cases:
      - {when: phi > 0°, formula: (1 - H_relative)^m}
      - {when: phi <= 0°, formula: 1}

  - title: {de: Lastneigungsbeiwert für die Breite, en: Inclination factor for the width}
    source: secondary
    defines: i_b
    symbol: i_γ
    formula: (1 - H_relative)^(m + 1)

  - title: {de: Lastneigungsbeiwert für die Kohäsion, en: Inclination factor for the cohesion}
    source: secondary
    defines: i_c
    first_of:
      - {when: H_d == 0 kN, formula: 1}
      - {when: phi > 0°, formula: i_d - (1 - i_d) / (N_c0 * tan(phi))}
      - {when: H_d <= A_eff * c, formula: "0.5 * (1 + sqrt(max(1 - H_d / (A_eff * c), 0)))"}
      - fails: *too_inclined

  - title: {de: Sohlneigungsbeiwert für Breite und Auflast, en: Base tilt factor for width and surcharge}
    source: secondary
    defines: xi_b
    symbol: b_q
    cases:
      - {when: base_tilt == 0°, formula: 1}
      - {formula: (1 - rad(base_tilt) * tan(phi))^2}

  - title: {de: Sohlneigungsbeiwert für die Kohäsion, en: Base tilt factor for the cohesion}
    source: secondary
    defines: xi_c
    symbol: b_c
    first_of:
      - {when: base_tilt == 0°, formula: 1}
      - {when: phi > 0°, formula: xi_b - (1 - xi_b) / (N_c0 * tan(phi))}
      - {formula: 1 - 2 * rad(base_tilt) / (pi + 2)}
