format: 2
element: footing
clauses:
  - clause: 4.4 (11)
    title: {de: Tragfähigkeitsbeiwert der Breite, en: Bearing factor of the width}
    source: text
    defines: N_b0
    symbol: N_B
    formula: (1 + tan(phi)) * (0.2 * 10^(2.5 * tan(phi)) + 0.05) - 0.25
    examples:
      - {given: {phi: 30°}, expect: {N_b0: 8.59, N_d0: 18.4, N_c0: 30.1}, tolerance: 0.2 %, origin: Tabelle 5}

  - clause: 4.4 (12)
    title: {de: Tragfähigkeitsbeiwert der Auflast, en: Bearing factor of the surcharge}
    source: text
    defines: N_d0
    symbol: N_g
    formula: (sqrt(1 + tan(phi)^2) + tan(phi))^2 * exp(pi * tan(phi))

  - clause: 4.4 (13)
    title: {de: Tragfähigkeitsbeiwert der Kohäsion, en: Bearing factor of the cohesion}
    source: text
    defines: N_c0
    symbol: N_c
    same_as: failure-figure

  - clause: 4.5 (14)
    title: {de: Lastneigungsbeiwert für die Breite, en: Inclination factor for the width}
    source: text
    defines: i_b
    symbol: i_B
    cases:
      - {when: 0.57 * tan_delta < 1, formula: (1 - 0.57 * tan_delta)^7}
      - fails: &too_inclined {de: "Die Horizontalkraft ist größer, als die Sohle aufnehmen kann.", en: The horizontal force is more than the base can carry.}

  - clause: 4.5 (15)
    title: {de: Lastneigungsbeiwert für die Auflast, en: Inclination factor for the surcharge}
    source: text
    defines: i_d
    symbol: i_g
    first_of:
      - {when: phi <= 0°, formula: 1}
      - {when: 0.70 * tan_delta < 1, formula: (1 - 0.70 * tan_delta)^3}
      - fails: *too_inclined

  - clause: 4.5 (16), 4.6
    title: {de: Lastneigungsbeiwert für die Kohäsion, en: Inclination factor for the cohesion}
    source: text
    defines: i_c
    first_of:
      - {when: phi <= 0°, using: {alpha: 0°, shear_ratio: shear_ratio}, formula: i_xi_c}
      - {when: 0.59 * tan_delta < 1, formula: (1 - 0.59 * tan_delta)^4}
      - fails: *too_inclined

  - clause: "4.6, 4.9"
    title: {de: Sohlneigungswinkel, en: Base tilt}
    source: text
    defines: alpha
    symbol: α_r
    unit: °
    first_of:
      - {when: base_tilt == 0° or on_lower_layer, formula: 0°}
      - when: is_round
        not_applicable:
          de: Für eine geneigte runde Sohle gibt der Standard keine Ersatzfläche.
          en: The standard gives no substitute area for a tilted round base.
      - when: T_b < 0 kN
        not_applicable:
          de: Sohle und Last sind nicht gleichsinnig geneigt. Dafür ist das Verfahren nicht anwendbar (Zu 4.6); die Sohlneigung ist zu verringern.
          en: The base and the load do not lean the same way. The method does not apply to that (Zu 4.6); reduce the tilt.
      - {formula: base_tilt}

  - clause: 4.6 (17)
    title: {de: Sohlneigungsbeiwert für die Breite, en: Base tilt factor for the width}
    source: text
    defines: xi_b
    symbol: ξ_B
    cases:
      - {when: alpha == 0°, formula: 1}
      - {formula: (1 + tan(alpha)^2) * exp(-4.2 * rad(alpha) * (rad(phi) - 0.105))}

  - clause: 4.6 (18)
    title: {de: Sohlneigungsbeiwert für die Auflast, en: Base tilt factor for the surcharge}
    source: text
    defines: xi_d
    symbol: ξ_g
    cases:
      - {when: alpha == 0°, formula: 1}
      - {formula: sqrt(1 + tan(alpha)^2) * exp(-rad(alpha) * tan(phi))}

  - clause: 4.6 (18) und (19)
    title: {de: Sohlneigungsbeiwert für die Kohäsion, en: Base tilt factor for the cohesion}
    source: text
    defines: xi_c
    cases:
      - {when: phi <= 0° and alpha > 0°, formula: i_xi_c / i_c}
      - {formula: xi_d}

  - clause: 4.6 (19)
    title: {de: Lastneigungs- und Sohlneigungsbeiwert für Φ = 0, en: Inclination and tilt factor for Φ = 0}
    source: text
    defines: i_xi_c
    symbol: iξ_c
    cases:
      - when: shear_ratio <= 1
        formula: sqrt(1 + tan(alpha)^2) * 2 / (2 + pi) * (1 / 2 + pi / 4 + rad(atan(tan_phi_r)) + tan_phi_r / (1 + tan_phi_r^2) - rad(alpha))
      - fails: *too_inclined
    examples:
      - {given: {alpha: 10°, shear_ratio: 0.6}, expect: {i_xi_c: 0.78}, tolerance: 0.005, origin: Tabelle 9}

  - clause: 4.6 (20)
    title: {de: Hilfswert für Φ = 0, en: Auxiliary value for Φ = 0}
    source: text
    defines: tan_phi_r
    symbol: tan φ_r
    formula: sqrt(max(1 - shear_ratio, 0) / (1 + shear_ratio))

  - clause: 4.6 (20), 5.1
    title: {de: Ausnutzung der Kohäsion in der Sohle, en: Share of the cohesion used in the base}
    note:
      de: Für die noch unbekannte Tragfähigkeit ist, wie erlaubt, η_s · N eingesetzt. Bei voller Ausnutzung ist das genau.
      en: As permitted, η_s · N stands for the capacity, which is not yet known. At full utilisation this is exact.
    source: text
    defines: shear_ratio
    symbol: x
    first_of:
      - {when: tan_delta == 0, formula: 0}
      - {when: c > 0 kN/m2, formula: eta_s * V_check * tan_delta / (c * A_eff * sqrt(1 + tan(alpha)^2))}
      - fails: *too_inclined

  - clause: 4.7 (21)
    title: {de: Formbeiwert für die Breite, en: Shape factor for the width}
    source: text
    defines: nu_b
    symbol: s_B
    formula: 1 - 0.25 * aspect

  - clause: 4.7 (22)
    title: {de: Formbeiwert für die Auflast, en: Shape factor for the surcharge}
    source: text
    defines: nu_d
    symbol: s_g
    formula: 1 + 1.8 * aspect * sin(phi)

  - clause: 4.7 (23)
    title: {de: Formbeiwert für die Kohäsion, en: Shape factor for the cohesion}
    source: text
    defines: nu_c
    symbol: s_c
    formula: 1 + 0.3 * aspect

  - clause: 4.8 (24)
    title: {de: Aussteifungsbeiwert, en: Bracing factor}
    source: text
    defines: bracing_factor
    symbol: ϑ
    cases:
      - {when: side == "braced_shallow" and not on_lower_layer, formula: 1 + 0.63 * tan(phi) + 1.07 * tan(phi)^2}
      - {formula: 1}
    examples:
      - {given: {side: braced_shallow, on_lower_layer: no, phi: 30°}, expect: {bracing_factor: 1.72}, tolerance: 0.005, origin: Tabelle 5}
      - {given: {side: braced_shallow, on_lower_layer: yes, phi: 30°}, expect: {bracing_factor: 1}, origin: "4.9"}
