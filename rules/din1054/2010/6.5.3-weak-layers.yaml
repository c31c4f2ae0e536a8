format: 1
# What the failure figure and the friction in the base do not see.
element: footing
clauses:
  - clause: 6.5.3 ANMERKUNG 2 zu (2)P, 3.3.6 A (8)
    title: {de: Gleiten im Boden dicht unter der Sohle, en: Sliding in the soil just below the base}
    note:
      de: >-
        Gleichung A (6.6) der DIN 1054 ist auf schwächere Schichten bis b/4, mindestens 0,50 m, unter der Sohle angewendet.
        Erddruck und Erdwiderstand am mitgleitenden Boden bleiben außer Ansatz.
      en: >-
        Equation A (6.6) of DIN 1054 is applied to weaker layers down to b/4, and at least 0.50 m, below the base. Active and
        passive pressure on the soil that slides along are left out.
    source: reading
    check: sliding_below_base
    over: combination
    needed:
      - holds: has_weak_plane
        label:
          de: dicht unter der Sohle ist der Boden schwächer als die Sohlfuge
          en: just below the base the soil is weaker than the joint
      - {holds: H_d_level > 0 kN, label: {de: eine waagerechte Kraft wirkt, en: a horizontal force acts}}
    effect: H_d_level
    resistance: R_plane_least + R_p_d
    unit: kN

  - title: {de: Tiefste untersuchte Gleitebene, en: Deepest plane of sliding examined}
    note:
      de: Ein Viertel der Breite und 0,50 m sind gewählt; DIN 1054 nennt keine Tiefe.
      en: A quarter of the width and 0.50 m are a choice; DIN 1054 names no depth.
    source: reading
    defines: t_plane
    symbol: t_G
    unit: m
    formula: min(depth + max(b_B / 4, 0.50 m), profile_bottom)

  - title: {de: Die Schicht kann schwächer sein als die Sohlfuge, en: The layer may be weaker than the joint}
    source: statics
    defines: is_weak_plane
    unit: flag
    formula: known(friction_angle < delta_k) or (layer_top > depth and given(undrained_strength))

  - title: {de: Eine solche Schicht liegt dicht unter der Sohle, en: Such a layer lies just below the base}
    source: statics
    defines: has_weak_plane
    unit: flag
    first_of:
      - {when: base_layer_bottom >= t_plane and not given(base_friction_angle), formula: no}
      - {any: is_weak_plane, over: layers, between: [depth, t_plane]}

  - title: {de: Wirksames Gewicht des mitgleitenden Bodens je Fläche, en: Effective weight per area of the soil that slides along}
    source: statics
    defines: g_plane
    symbol: g_G
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth, t_top]

  - clause: 6.5.3 A (14)
    title: {de: Gleitwiderstand an der Oberkante der Schicht, en: Sliding resistance at the top of the layer}
    note:
      de: Es zählt das Gewicht des mitgleitenden Bodens; die Kohäsion wirkt nur auf der wirksamen Fläche.
      en: The weight of the soil that slides along counts; cohesion acts on the effective area only.
    source: reading
    defines: R_plane
    symbol: R_d,i
    unit: kN
    least_of:
      - {label: {de: Endzustand, en: drained}, formula: ((V_k + g_plane * A) * tan(friction_angle) + A_eff * cohesion) / gamma_R_h}
      - {label: {de: Anfangszustand, en: undrained}, when: given(undrained_strength), formula: A_eff * undrained_strength / gamma_R_h}

  - title: {de: Kleinster Gleitwiderstand unter der Sohle, en: Least sliding resistance below the base}
    source: statics
    defines: R_plane_least
    symbol: R_d
    unit: kN
    using: {base_tilt: 0°}
    minimum: R_plane
    over: layers
    between: [depth, t_plane]
    where: is_weak_plane

  - clause: 3.3.6 A (8)
    title: {de: Durchstanzen in eine weiche Schicht, en: Punching into a soft layer}
    note:
      de: >-
        Das Verfahren der DIN 4017 lag nicht vor. Der Nachweis wird verlangt, wenn eine Schicht bis vier Breiten unter der Sohle
        die unter 2:1 ausgebreitete Last im Anfangszustand nicht trägt oder weich ist und kein c_u hat.
      en: >-
        The method of DIN 4017 was not at hand. The check is asked for if a layer within four widths below the base cannot carry
        the load, spread at 2:1, while undrained, or is soft and has no c_u.
    source: reading
    check: punching_stated
    statement: yes
    over: combination
    needed:
      - holds: has_punchable_layer
        label:
          de: unter der Gründungsschicht liegt eine weiche oder undränierte Schicht
          en: a soft or undrained layer lies below the founding layer
      - {holds: not known(spread_is_carried), label: {de: sie trägt die ausgebreitete Last nicht nachweislich, en: it is not shown to carry the spread load}}
    holds: punching_verified

  - title: {de: Die Schicht ist weich oder organisch, en: The layer is soft or organic}
    note:
      de: Als weich gilt eine Konsistenz unter steif.
      en: A consistency below stiff is taken as soft.
    source: reading
    defines: is_soft
    unit: flag
    formula: known(soil_class == "organic") or known(grade < 1)

  - title: {de: Die Schicht liegt tiefer und ist weich oder undräniert, en: The layer lies deeper and is soft or undrained}
    source: statics
    defines: is_punchable
    unit: flag
    formula: layer_top > depth and (given(undrained_strength) or is_soft)

  - title: {de: Eine solche Schicht liegt bis vier Breiten unter der Sohle, en: Such a layer lies within four widths below the base}
    note:
      de: Die Tiefe von vier Breiten ist gewählt; DIN 1054 nennt keine.
      en: The depth of four widths is a choice; DIN 1054 names none.
    source: reading
    defines: has_punchable_layer
    unit: flag
    first_of:
      - {when: base_layer_bottom >= depth + 4 * b_B, formula: no}
      - {any: is_punchable, over: layers, between: &reach [depth, "min(depth + 4 * b_B, profile_bottom)"]}

  - title: {de: Jede dieser Schichten trägt die ausgebreitete Last, en: Each of these layers carries the spread load}
    note:
      de: Die Scherkräfte in der festen Schicht darüber bleiben außer Ansatz.
      en: The shear forces in the firm layer above are left out.
    source: reading
    defines: spread_is_carried
    unit: flag
    all: V_d / A_spread <= sigma_spread
    over: layers
    between: *reach
    where: is_punchable

  - title: {de: Belastete Fläche an der Oberkante der Schicht, en: Loaded area at the top of the layer}
    note:
      de: Die Last breitet sich von der wirksamen Sohlfläche unter 2:1 aus.
      en: The load spreads from the effective base at 2:1.
    source: reading
    defines: A_spread
    symbol: A_z
    unit: m2
    cases:
      - {when: aspect > 0, formula: (b_eff + layer_top - depth) * (a_eff + layer_top - depth)}
      - {label: {de: Streifen, en: strip}, formula: (b_eff + layer_top - depth) * a_eff}

  - title: {de: Grundbruchspannung der Schicht im Anfangszustand, en: Undrained bearing pressure of the layer}
    note:
      de: Die Schicht trägt wie unter einer Ersatzsohle mit φ_u = 0. Als Auflast zählt nur der Boden über der wirklichen Sohle.
      en: The layer carries as under a substitute base with φ_u = 0. Only the soil above the real base counts as surcharge.
    source: reading
    defines: sigma_spread
    symbol: σ_R,d
    unit: kN/m2
    formula: ((pi + 2) * (1 + 0.2 * aspect) * undrained_strength + gamma_1 * d_calc) / gamma_R_v
