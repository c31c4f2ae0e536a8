format: 1
# What the failure figure and the friction in the base do not see.
element: footing
clauses:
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

  - title: {de: Grundbruchspannung der Schicht im Anfangszustand, en: Undrained bearing pressure of the layer}
    note:
      de: Die Schicht trägt wie unter einer Ersatzsohle mit φ_u = 0. Als Auflast zählt nur der Boden über der wirklichen Sohle.
      en: The layer carries as under a substitute base with φ_u = 0. Only the soil above the real base counts as surcharge.
    source: reading
    defines: sigma_spread
    symbol: σ_R,d
    unit: kN/m2
    formula: ((pi + 2) * (1 + 0.2 * aspect) * undrained_strength + gamma_1 * d_calc) / gamma_R_v
