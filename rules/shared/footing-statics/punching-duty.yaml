format: 2
# A soft layer below the failure figure, down to four widths.
element: footing
clauses:
  - title: {de: Die Schicht liegt tiefer und ist weich oder undräniert, en: The layer lies deeper and is soft or undrained}
    source: statics
    defines: is_punchable
    unit: flag
    formula: layer_top > depth and (given(undrained_strength) or is_soft) and not known(continues_layer_above)

  - title: {de: Die Schicht ist nicht schwächer als die gleichartige darüber, en: The layer is no weaker than the like one above}
    source: statics
    defines: continues_layer_above
    unit: flag
    cases:
      - {when: given(undrained_strength), formula: undrained_strength >= c_u_over}
      - {using: {phi_soil: friction_angle, c_soil: cohesion}, formula: soft_above_is_no_stronger}

  - title: {de: Die Schicht darüber ist weich und nicht fester, en: The layer above is soft and no stronger}
    source: statics
    defines: soft_above_is_no_stronger
    unit: flag
    at_depth: layer_top - 1 mm
    formula: is_soft and not given(undrained_strength) and friction_angle <= phi_soil and cohesion <= c_soil

  - title: {de: Eine solche Schicht liegt bis vier Breiten unter der Sohle, en: Such a layer lies within four widths below the base}
    note:
      de: Die Tiefe von vier Breiten ist gewählt.
      en: The depth of four widths is a choice.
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

  - title: {de: Unter der Grundbruchfigur liegt eine schwächere undränierte Schicht, en: A weaker undrained layer lies below the failure figure}
    source: statics
    defines: has_deep_undrained_layer
    unit: flag
    first_of:
      - {when: not has_punchable_layer, formula: no}
      - {any: is_deep_undrained_layer, over: layers, between: *reach}

  - title: {de: Die Schicht liegt unter der Figur und hat ein kleineres c_u, en: The layer lies below the figure and has a lower c_u}
    source: statics
    defines: is_deep_undrained_layer
    unit: flag
    using: {in_undrained_state: yes}
    formula: given(undrained_strength) and is_weaker_layer and not known(layer_top < t_undrained)

  - title: {de: Widerstand gegen Durchstanzen in eine tiefe Schicht, en: Resistance to punching into a deep layer}
    source: statics
    defines: R_punching_deep
    symbol: R_D
    unit: kN
    using: {in_undrained_state: yes}
    minimum: R_punching_layer
    over: layers
    between: *reach
    where: is_deep_undrained_layer

  - title: {de: Eine Schicht unter der Figur trägt dräniert weniger als diese, en: A layer below the figure carries less than the figure when drained}
    source: statics
    defines: deep_layer_governs
    unit: flag
    first_of:
      - {when: base_layer_bottom >= depth + 4 * b_B, formula: no}
      - {any: is_deep_weaker_layer and known(R_punching_layer < R_ground), over: layers, between: *reach}

  - title: {de: Die Schicht liegt unter der Figur und hat ein kleineres φ′ oder c′, en: The layer lies below the figure and has a lower φ′ or c′}
    source: statics
    defines: is_deep_weaker_layer
    unit: flag
    formula: layer_top > depth and known(is_weaker_layer and layer_top >= t_reach)

  - title: {de: Dränierter Widerstand gegen Durchstanzen in eine tiefe Schicht, en: Drained resistance to punching into a deep layer}
    source: statics
    defines: R_punching_drained
    symbol: R_D
    unit: kN
    minimum: R_punching_layer
    over: layers
    between: *reach
    where: is_deep_weaker_layer and given(R_punching_layer)

  - title: {de: Maßgebender Widerstand gegen Durchstanzen, en: Governing resistance to punching}
    source: statics
    defines: R_punching_least
    symbol: R_D
    unit: kN
    first_of:
      - {label: {de: Anfangszustand, en: undrained}, when: not deep_layer_governs, formula: R_punching_deep}
      - {label: {de: Endzustand, en: drained}, when: not has_deep_undrained_layer, formula: R_punching_drained}
      - {formula: "min(R_punching_deep, R_punching_drained)"}

  - title: {de: Die Rechnung schließt das Durchstanzen aus, en: The calculation rules out punching}
    source: statics
    defines: punching_is_ruled_out
    unit: flag
    formula: known(spread_is_carried and (not has_deep_undrained_layer or V_d <= R_punching_least / gamma_R_v))
