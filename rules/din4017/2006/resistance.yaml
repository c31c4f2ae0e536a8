format: 2
# The norm's text was not at hand, so its clauses carry no numbers. `phi`, `c` and `gamma_2` come from ground.yaml.
element: footing
clauses:
  - title: {de: Grundbruchwiderstand, en: Bearing resistance}
    source: secondary
    defines: R_n
    unit: kN
    cases:
      - {when: phi > 0°, formula: a_eff * b_eff * (gamma_2 * b_eff * N_b + gamma_1 * d_calc * N_d + c * N_c)}
      - {when: phi <= 0°, formula: a_eff * b_eff * (gamma_1 * d_calc * N_d + c * N_c)}
    examples:
      - profile:
          water_table: 1 m
          layers: [{bottom: 20 m, unit_weight: 20 kN/m3, buoyant_unit_weight: 10 kN/m3, friction_angle: 30°, cohesion: 12 kN/m2}]
        element: {shape: strip, width: 1.5 m, depth: 1 m}
        given: {V_k: 170.3370 kN, H_b_k: 40.8770 kN, H_l_k: 0, M_b_k: 61.6990 kNm, M_l_k: 0}
        expect: {R_n: 346.6220 kN}
        tolerance: 0.01 kN
        origin: HTW Dresden, Grundbau exercise 13, as quoted by others

  - title: {de: Rechnerische Einbindetiefe, en: Embedment in the calculation}
    source: secondary
    defines: d_calc
    symbol: d
    unit: m
    least_of:
      - {label: {de: vorhandene Einbindetiefe, en: actual embedment}, formula: d}
      - {label: {de: Geltungsgrenze d/b = 2, en: limit of scope d/b = 2}, formula: 2 * b_B}

  - title: {de: Tragfähigkeitsbeiwert der Breite, en: Bearing factor of the width}
    source: secondary
    defines: N_b
    formula: N_b0 * nu_b * i_b * lambda_b * xi_b

  - title: {de: Tragfähigkeitsbeiwert der Tiefe, en: Bearing factor of the depth}
    source: secondary
    defines: N_d
    formula: N_d0 * nu_d * i_d * lambda_d * xi_b

  - title: {de: Tragfähigkeitsbeiwert der Kohäsion, en: Bearing factor of the cohesion}
    source: secondary
    defines: N_c
    formula: N_c0 * nu_c * i_c * lambda_c * xi_c

  - title: {de: Grundwert für die Tiefe, en: Basic value for the depth}
    source: secondary
    defines: N_d0
    same_as: failure-figure
    replaces: yes
    examples:
      - {given: {phi: 30°}, expect: {N_d0: 18.4, N_c0: 30.1}, tolerance: 0.05, origin: "TGL 11464/02, Tabelle 5"}

  - title: {de: Grundwert für die Breite, en: Basic value for the width}
    source: secondary
    defines: N_b0
    same_as: failure-figure
    replaces: yes

  - title: {de: Grundwert für die Kohäsion, en: Basic value for the cohesion}
    source: secondary
    defines: N_c0
    same_as: failure-figure
    replaces: yes

  - title: {de: Formbeiwert für die Breite, en: Shape factor for the width}
    source: secondary
    defines: nu_b
    same_as: failure-figure
    replaces: yes

  - title: {de: Formbeiwert für die Tiefe, en: Shape factor for the depth}
    source: secondary
    defines: nu_d
    same_as: failure-figure
    replaces: yes

  - title: {de: Formbeiwert für die Kohäsion, en: Shape factor for the cohesion}
    source: secondary
    defines: nu_c
    same_as: failure-figure
    replaces: yes

  - title: {de: Exponent der Lastneigung, en: Exponent of the load inclination}
    source: secondary
    defines: m
    same_as: failure-figure
    replaces: yes

  - title: {de: Lastneigungsbeiwert für die Tiefe, en: Inclination factor for the depth}
    note:
      de: Die Last wird stets in der ungünstigen Richtung geneigt angesetzt; die Beiwerte für negative Neigung sind größer als 1.
      en: The load is always taken as inclined the unfavourable way; the factors for a negative inclination exceed 1.
    source: secondary
    defines: i_d
    first_of:
      - {when: phi <= 0°, formula: 1}
      - {when: tan_delta < 1, formula: (1 - tan_delta)^m}
      - fails: &too_inclined {de: "Die Horizontalkraft ist größer, als die Sohle aufnehmen kann.", en: The horizontal force is more than the base can carry.}

  - title: {de: Lastneigungsbeiwert für die Breite, en: Inclination factor for the width}
    source: secondary
    defines: i_b
    cases:
      - {when: tan_delta < 1, formula: (1 - tan_delta)^(m + 1)}
      - fails: *too_inclined

  - title: {de: Lastneigungsbeiwert für die Kohäsion, en: Inclination factor for the cohesion}
    source: secondary
    defines: i_c
    first_of:
      - {when: phi > 0°, formula: (i_d * N_d0 - 1) / (N_d0 - 1)}
      - {when: H_k == 0 kN, formula: 1}
      - {when: H_k <= A_eff * c, formula: "0.5 + 0.5 * sqrt(max(1 - H_k / (A_eff * c), 0))"}
      - fails: *too_inclined
    examples:
      - {given: {phi: 0°, H_k: 0 kN}, expect: {i_c: 1}}
      - {given: {phi: 0°, H_k: 150 kN, A_eff: 4 m2, c: 50 kN/m2}, expect: {i_c: 0.75}}
      - {given: {phi: 0°, H_k: 200 kN, A_eff: 4 m2, c: 50 kN/m2}, expect: {i_c: 0.5}}
      - {given: {phi: 0°, H_k: 201 kN, A_eff: 4 m2, c: 50 kN/m2}, expect: {i_c: fails}}

  - title: {de: Geländeneigungsbeiwert für die Breite, en: Ground slope factor for the width}
    source: secondary
    defines: lambda_b
    same_as: footing-statics

  - title: {de: Geländeneigungsbeiwert für die Tiefe, en: Ground slope factor for the depth}
    note:
      de: Für φ = 0 nennen die Quellen diese Formel oder 1; die Formel liegt auf der sicheren Seite.
      en: For φ = 0 the sources give this formula or 1; the formula is on the safe side.
    source: secondary
    defines: lambda_d
    same_as: footing-statics

  - title: {de: Geländeneigungsbeiwert für die Kohäsion, en: Ground slope factor for the cohesion}
    source: secondary
    defines: lambda_c
    same_as: footing-statics

  - title: {de: Sohlneigungsbeiwert für Breite und Tiefe, en: Base tilt factor for width and depth}
    source: secondary
    defines: xi_b
    symbol: ξ
    cases:
      - {when: base_tilt == 0°, formula: 1}
      - {formula: exp(-0.045 * (base_tilt / 1°) * tan(phi))}

  - title: {de: Sohlneigungsbeiwert für die Kohäsion, en: Base tilt factor for the cohesion}
    source: secondary
    defines: xi_c
    cases:
      - {when: phi > 0°, formula: xi_b}
      - {when: phi <= 0°, formula: 1 - 0.0068 * (base_tilt / 1°)}
