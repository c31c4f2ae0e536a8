format: 2
# What the failure figure and the friction in the base do not see.
element: footing
clauses:
  - clause: 3.3.6 A (8)
    title: {de: Durchstanzen in eine tiefe weiche Schicht, en: Punching into a deep soft layer}
    note:
      de: Gerechnet ist nach Meyerhof und Hanna und mit einer Lastausbreitung, nicht nach einer Norm. Ein eigener Nachweis („punching_verified“) geht vor.
      en: It is computed by Meyerhof and Hanna and by load spread, not by a norm. A check of your own (“punching_verified”) takes its place.
    source: reading
    check: punching
    over: combination
    needed:
      - holds: has_deep_undrained_layer or deep_layer_governs
        label:
          de: unter der Grundbruchfigur liegt eine Schicht mit kleinerem c_u oder Widerstand
          en: a layer with a lower c_u or resistance lies below the failure figure
      - {holds: not known(punching_verified), label: {de: das Durchstanzen ist nicht gesondert nachgewiesen, en: punching is not verified separately}}
    effect: V_d
    resistance: R_punching_least / gamma_R_v
    unit: kN

  - clause: 3.3.6 A (8)
    title: {de: Gesonderter Nachweis gegen Durchstanzen, en: Separate check of punching}
    note:
      de: >-
        Er wird verlangt, wenn eine Schicht bis vier Breiten unter der Sohle die Last im Anfangszustand rechnerisch nicht trägt
        oder weich ist und kein c_u hat.
      en: It is asked for if a layer within four widths below the base is not computed to carry the load while undrained, or is soft and has no c_u.
    source: reading
    check: punching_stated
    statement: yes
    over: combination
    needed:
      - holds: has_punchable_layer
        label:
          de: unter der Gründungsschicht liegt eine weiche oder undränierte Schicht
          en: a soft or undrained layer lies below the founding layer
      - {holds: not punching_is_ruled_out, label: {de: sie trägt die Last nicht nachweislich, en: it is not shown to carry the load}}
    holds: punching_verified

  - title: {de: Die Schicht ist weich oder organisch, en: The layer is soft or organic}
    note:
      de: Als weich gilt eine Konsistenz unter steif.
      en: A consistency below stiff is taken as soft.
    source: reading
    defines: is_soft
    unit: flag
    formula: known(soil_class == "organic") or known(grade < 1)

  - title: {de: Grundbruchspannung der Schicht im Anfangszustand, en: Undrained bearing pressure of the layer}
    note:
      de: Die Schicht trägt wie unter einer Ersatzsohle mit φ_u = 0. Als Auflast zählt nur der Boden über der wirklichen Sohle.
      en: The layer carries as under a substitute base with φ_u = 0. Only the soil above the real base counts as surcharge.
    source: reading
    defines: sigma_spread
    symbol: σ_R,d
    unit: kN/m2
    formula: ((pi + 2) * (1 + 0.2 * aspect) * undrained_strength + gamma_1 * d_calc) / gamma_R_v
