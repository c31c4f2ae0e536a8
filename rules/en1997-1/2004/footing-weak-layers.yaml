format: 2
# Weak layers and buoyancy are treated as under DIN 1054, with the Eurocode's factors.
element: footing
clauses:
  - title: {de: Gleiten im Boden dicht unter der Sohle, en: Sliding in the soil just below the base}
    note:
      de: Untersucht sind schwächere Schichten bis b/4, mindestens 0,50 m, unter der Sohle, ohne Erddruck und Erdwiderstand am mitgleitenden Boden.
      en: Weaker layers are examined down to b/4, and at least 0.50 m, below the base, without earth pressure on the soil that slides along.
    source: reading
    check: sliding_below_base
    over: &design_rows [combination, design_case, permanent_role, reversal]
    where: is_distinct
    needed:
      - holds: has_weak_plane
        label:
          de: dicht unter der Sohle ist der Boden schwächer als die Sohlfuge
          en: just below the base the soil is weaker than the joint
      - {holds: H_d_level > 0 kN, label: {de: eine waagerechte Kraft wirkt, en: a horizontal force acts}}
    effect: H_d_level
    resistance: R_plane_least + R_p_d
    unit: kN

  - title: {de: Gleitwiderstand an der Oberkante der Schicht, en: Sliding resistance at the top of the layer}
    note:
      de: Es zählt das Gewicht des mitgleitenden Bodens; die Kohäsion wirkt nur auf der wirksamen Fläche.
      en: The weight of the soil that slides along counts; cohesion acts on the effective area only.
    source: reading
    defines: R_plane
    symbol: R_d,i
    unit: kN
    least_of:
      - label: {de: Endzustand, en: drained}
        formula: ((V_d_low + g_plane * A) * tan(friction_angle) / gamma_phi + A_eff * cohesion / gamma_c) / gamma_R_h
      - label: {de: Anfangszustand, en: undrained}
        when: given(undrained_strength)
        formula: A_eff * undrained_strength / (gamma_cu * gamma_R_h)

  - title: {de: Durchstanzen in eine tiefe weiche Schicht, en: Punching into a deep soft layer}
    note:
      de: Gerechnet ist nach Meyerhof und Hanna und mit einer Lastausbreitung, nicht nach einer Norm. Ein eigener Nachweis („punching_verified“) geht vor.
      en: It is computed by Meyerhof and Hanna and by load spread, not by a norm. A check of your own (“punching_verified”) takes its place.
    source: reading
    check: punching
    over: [combination, design_case, permanent_role, reversal]
    where: is_distinct
    needed:
      - holds: has_deep_undrained_layer or deep_layer_governs
        label:
          de: unter der Grundbruchfigur liegt eine Schicht mit kleinerem c_u oder Widerstand
          en: a layer with a lower c_u or resistance lies below the failure figure
      - {holds: not known(punching_verified), label: {de: das Durchstanzen ist nicht gesondert nachgewiesen, en: punching is not verified separately}}
    effect: V_d
    resistance: R_punching_least / gamma_R_v
    unit: kN

  - title: {de: Gesonderter Nachweis gegen Durchstanzen, en: Separate check of punching}
    note:
      de: >-
        Er wird verlangt, wenn eine Schicht bis vier Breiten unter der Sohle die Last im Anfangszustand rechnerisch nicht trägt
        oder weich ist und kein c_u hat.
      en: It is asked for if a layer within four widths below the base is not computed to carry the load while undrained, or is soft and has no c_u.
    source: reading
    check: punching_stated
    statement: yes
    over: *design_rows
    where: is_distinct
    needed:
      - holds: has_punchable_layer
        label:
          de: unter der Gründungsschicht liegt eine weiche oder undränierte Schicht
          en: a soft or undrained layer lies below the founding layer
      - {holds: not punching_is_ruled_out, label: {de: sie trägt die Last nicht nachweislich, en: it is not shown to carry the load}}
    holds: punching_verified

  - title: {de: Grundbruchspannung der Schicht im Anfangszustand, en: Undrained bearing pressure of the layer}
    note:
      de: Die Schicht trägt wie unter einer Ersatzsohle mit φ_u = 0. Als Auflast zählt nur der Boden über der wirklichen Sohle.
      en: The layer carries as under a substitute base with φ_u = 0. Only the soil above the real base counts as surcharge.
    source: reading
    defines: sigma_spread
    symbol: σ_R,d
    unit: kN/m2
    formula: ((pi + 2) * (1 + 0.2 * aspect) * undrained_strength / gamma_cu + gamma_1 * d_calc) / gamma_R_v

  - title: {de: Die Schicht ist weich oder organisch, en: The layer is soft or organic}
    note:
      de: Als weich gilt eine Konsistenz unter steif.
      en: A consistency below stiff is taken as soft.
    source: reading
    defines: is_soft
    unit: flag
    formula: known(soil_class == "organic") or known(consistency in ("liquid", "very_soft", "soft")) or known(I_C < 0.75)

  - title: {de: Kippen und Abheben unter Auftrieb (EQU), en: Overturning and lifting under buoyancy (EQU)}
    note:
      de: Der Auftrieb ist hier eine eigene ungünstige ständige Einwirkung, statt das Eigengewicht zu mindern.
      en: Here buoyancy is an unfavourable permanent action of its own, and does not lessen the self-weight.
    source: reading
    check: overturning_buoyant
    over: [combination, edge]
    where: actions_are_factored
    needed:
      - {holds: loads_at == "top", label: {de: Eigengewicht und Auftrieb werden hinzugerechnet, en: self-weight and buoyancy are added}}
      - {holds: water_table < depth, label: {de: das Wasser steht über der Sohle, en: the water stands above the base}}
    effect: M_dst_d + gamma_G_dst_EQU * F_uplift * a_edge
    resistance: M_stb_d + gamma_G_stb_EQU * F_buoyancy * a_edge
    unit: kNm
