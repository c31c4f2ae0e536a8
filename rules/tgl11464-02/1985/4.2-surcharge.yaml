format: 2
# The surcharge beside the footing: three ranges of embedment, neighbouring loads and slopes.
element: footing
clauses:
  - clause: "4.2"
    title: {de: Anteil der Auflast, en: Share of the surcharge}
    source: text
    defines: R_depth
    symbol: R_g
    unit: kN
    cases:
      - {label: {de: bis zur Tiefe 2 B̄, en: down to the depth 2 B̄}, when: d_calc <= 2 * b_fail, formula: R_surcharge}
      - {formula: embedment_factor * R_surcharge}
    examples:
      - profile:
          water_table: 2.5 m
          layers:
            - {bottom: 2.5 m, unit_weight: 20 kN/m3}
            - {bottom: 15 m, group: SE, buoyant_unit_weight: 11 kN/m3, friction_angle: 34°, cohesion: 0 kN/m2}
        element: {shape: strip, width: 1.8 m, depth: 2.5 m, loads_at: base, actions: [{name: G, kind: permanent, V: 600 kN/m, M_b: 240 kNm/m}]}
        given: {N_d0: 29.4}
        expect: {surcharge: 50 kN/m2, g_o_cr: 40 kN/m2, g_u_cr: 66.5 kN/m2, R_g_cr: 1176 kN, Delta_R_g: 601 kN, R_depth: 1326 kN}
        tolerance: 0.02 %
        origin: Zu Abschnitt 4.2, with N_g as printed there

  - clause: "4.2"
    title: {de: Wirkung der tiefen Einbindung gegenüber Formel (4), en: Effect of deep embedment against formula (4)}
    source: text
    defines: embedment_factor
    symbol: k_D
    formula: R_g_deep / R_surcharge

  - clause: "4.2"
    title: {de: Anteil der Auflast bei tiefer Einbindung, en: Share of the surcharge with deep embedment}
    source: text
    defines: R_g_deep
    symbol: R_g,D
    unit: kN
    cases:
      - label: {de: zwischen 2 B̄ und 4 B̄, en: between 2 B̄ and 4 B̄}
        when: d_calc < 4 * b_fail
        formula: R_g_cr + Delta_R_g * (d_calc - 2 * b_fail) / (2 * b_fail)
      - {label: {de: ab 4 B̄, en: from 4 B̄ on}, when: d_calc >= 4 * b_fail, formula: R_g_cr + Delta_R_g}

  - clause: "4.2"
    title: {de: Anteil der Auflast in der Tiefe 2 B̄, en: Share of the surcharge at the depth 2 B̄}
    source: text
    defines: R_g_cr
    unit: kN
    using: {surcharge: g_o_cr}
    formula: R_surcharge

  - clause: 4.2 (6), 5.1
    title: {de: Tragfähigkeitserhöhung bis zur Tiefe 4 B̄, en: Gain in capacity down to the depth 4 B̄}
    source: text
    defines: Delta_R_g
    symbol: ΔR_g
    unit: kN
    formula: 0.5 * R_g_cr + A_eff * (g_u_cr - 1.5 * g_o_cr) * eta_s

  - clause: "4.2"
    title: {de: Auflast in der Tiefe 2 B̄, en: Surcharge at the depth 2 B̄}
    source: text
    defines: g_o_cr
    unit: kN/m2
    using: {d_calc: 2 * b_fail}
    formula: surcharge

  - clause: "4.2"
    title: {de: Auflast in der Tiefe 4 B̄, en: Surcharge at the depth 4 B̄}
    source: text
    defines: g_u_cr
    unit: kN/m2
    using: {d_calc: 4 * b_fail}
    formula: surcharge

  - clause: 4.2, Hinweise zu Nachbarlasten (39)
    title: {de: Seitliche Auflast, en: Surcharge beside the footing}
    source: text
    defines: surcharge
    symbol: g
    unit: kN/m2
    first_of:
      - label: {de: mit Nachbarlast, en: with a neighbouring load}
        when: line_load_counts
        formula: gamma_1 * d_calc + g_side + neighbour_line_load / (2 * L_G)
      - {when: given(side_surcharge), formula: gamma_1 * d_calc + g_side}
      - {formula: gamma_1 * d_calc}

  - clause: "4.2"
    title: {de: Ständige Auflast auf dem Boden, en: Permanent surcharge on the soil}
    source: text
    defines: g_side
    symbol: g_A
    unit: kN/m2
    cases:
      - {when: given(side_surcharge), formula: side_surcharge}
      - {formula: 0 kN/m2}

  - clause: "4.2"
    title: {de: Rohwichte über der Gründungsebene, en: Unit weight above the founding plane}
    source: text
    defines: gamma_1
    symbol: γ_D
    unit: kN/m3
    mean: gamma_i
    over: layers
    between: [t_surface, t_surface + d_calc]
    if_empty: 0 kN/m3

  - clause: "4.2, 4.3, 4.8"
    title: {de: Tiefe der Oberfläche auf der Seite des Bruchs, en: Depth of the surface on the side of failure}
    source: text
    defines: t_side
    symbol: t_O
    unit: m
    cases:
      - {label: {de: bei D_max, en: at D_max}, when: 'side in ("inclined_deep", "braced_deep")', formula: 0 m}
      - {label: {de: bei D_min, en: at D_min}, formula: depth - d}

  - clause: "1, 4.2"
    title: {de: Einbindetiefe, en: Embedment}
    source: text
    defines: D_plane
    symbol: D
    unit: m
    cases:
      - {when: alpha == 0°, formula: t_plane - t_side}
      - {label: {de: bis zum höchsten Punkt der Sohle, en: to the highest point of the base}, formula: "max(t_plane - b_x * sin(alpha) - t_side, 0 m)"}

  - clause: 4.2, Hinweise zu Böschungen (41) und (42)
    title: {de: Rechnerische Einbindetiefe, en: Embedment in the calculation}
    source: text
    defines: d_calc
    symbol: D_r
    unit: m
    first_of:
      - {when: beta == 0°, formula: D_plane}
      - when: L_G > 0.001 * b_fail and D_plane >= 2 * L_G * tan(beta)
        label: {de: Böschung, en: slope}
        formula: D_plane - L_G * tan(beta)
      - not_applicable:
          de: >-
            Die Böschung schneidet den Bruchbereich (Formel 41), oder die Last ist stärker geneigt als Φ. Geben Sie Neigung und
            Einbindetiefe einer Ersatzböschungslinie an, oder führen Sie einen Geländebruchnachweis.
          en: >-
            The slope cuts the failure zone (formula 41), or the load leans more than Φ. Give the angle and the embedment of a
            substitute slope line, or check the overall stability.

  - clause: 4.2, Hinweise zu Böschungen (42)
    title: {de: Tiefe der rechnerischen Oberfläche, en: Depth of the surface in the calculation}
    source: text
    defines: t_surface
    symbol: t_O,r
    unit: m
    cases:
      - {when: beta == 0°, formula: t_side}
      - {formula: t_side + L_G * tan(beta)}

  - clause: Hinweise zu Nachbarlasten (40)
    title: {de: Länge des Bruchbereichs, en: Length of the failure zone}
    source: text
    defines: L_G
    unit: m
    formula: b_fail / 2 * cos(phi_aux - phi) / cos(45° + phi / 2) * exp(rad(135° + phi / 2 - phi_aux) * tan(phi))
    examples:
      - {given: {b_fail: 1 m, phi: 30°, tan_delta: 0}, expect: {L_G: 2.14 m}, tolerance: 0.005 m, origin: Tabelle 12}

  - clause: Hinweise zu Nachbarlasten
    title: {de: Die Nachbarlast darf angesetzt werden, en: The neighbouring load may count}
    note:
      de: Der Bruchbereich ist auf der sicheren Seite von dem Rand der wirksamen Fläche aus gemessen, der am weitesten innen liegen kann.
      en: On the safe side, the failure zone is measured from the innermost place that the effective area's edge can have.
    source: reading
    defines: line_load_counts
    unit: flag
    formula: given(neighbour_line_load) and not on_lower_layer and known(other_sides_verified and neighbour_line_distance + 2 * e <= L_G)
    examples:
      - given: {neighbour_line_load: 50 kN/m, other_sides_verified: yes, neighbour_line_distance: 1 m, e: 0.25 m, L_G: 1.5 m, on_lower_layer: no}
        expect: {line_load_counts: yes}
      - given: {neighbour_line_load: 50 kN/m, other_sides_verified: yes, neighbour_line_distance: 1 m, e: 0.25 m, L_G: 1.49 m, on_lower_layer: no}
        expect: {line_load_counts: no}
      - given: {neighbour_line_load: 50 kN/m, other_sides_verified: yes, neighbour_line_distance: 1 m, e: 0.25 m, L_G: 1.5 m, on_lower_layer: yes}
        expect: {line_load_counts: no}

  - clause: "4.2"
    title:
      de: >-
        Der Boden neben dem Fundament kann entfernt werden, ist aber voll als Auflast angesetzt. Geben Sie die stets verbleibende
        Einbindetiefe als „min_embedment“ an.
      en: The soil beside the footing may be removed, yet it counts in full as surcharge. Give the embedment that always stays as “min_embedment”.
    source: text
    remark: surcharge_may_go
    replaces: yes
    when: not embedment_stays and not given(min_embedment)
