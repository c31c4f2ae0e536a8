format: 2
# An excavation within the failure figure takes the surcharge away. One that goes below the base needs a check of its own.
element: footing
clauses:
  - title: {de: Standsicherheit neben einer Baugrube unter der Sohle, en: Stability beside an excavation below the base}
    note:
      de: >-
        Geländebruch, Verbau oder Unterfangung und ihre Verformungen sind nicht gerechnet. Der Nachweis wird verlangt, wenn die Baugrube
        in der Grundbruchfigur liegt oder näher als ihre doppelte Tiefe unter der Sohle.
      en: >-
        Overall stability, a wall or underpinning, and their deformations are not computed. The check is asked for if the excavation
        lies within the failure figure, or nearer than twice its depth below the base.
    source: reading
    check: excavation_stated
    statement: yes
    over: excavations
    needed:
      - holds: excavation_depth > depth and (excavation_is_near or excavation_distance < 2 * (excavation_depth - depth))
        label: {de: eine nahe Baugrube reicht unter die Sohle, en: an excavation nearby goes below the base}
    holds: excavation_verified

  - title: {de: Einbindetiefe neben der Baugrube, en: Embedment beside the excavation}
    note:
      de: Eine Baugrube in der Grundbruchfigur nimmt auf der sicheren Seite die ganze Auflast über ihrer Sohle weg.
      en: On the safe side, an excavation within the failure figure takes away all surcharge above its bottom.
    source: reading
    defines: d_excavated
    symbol: d_A
    unit: m
    minimum: max(depth - excavation_depth, 0 m)
    over: excavations
    where: excavation_is_near

  - title: {de: Einbindetiefe ohne Baugruben, en: Embedment without excavations}
    source: statics
    defines: d_built
    symbol: d_0
    unit: m
    cases: [{when: given(min_embedment), formula: min_embedment}, {formula: depth}]

  - title: {de: Eine Baugrube liegt in der Grundbruchfigur, en: An excavation lies within the failure figure}
    source: statics
    defines: has_near_excavation
    unit: flag
    any: excavation_is_near
    over: excavations

  - title: {de: Die Baugrube liegt in der Grundbruchfigur, en: The excavation lies within the failure figure}
    source: statics
    defines: excavation_is_near
    unit: flag
    formula: excavation_distance < l_figure

  - title: {de: Länge der Grundbruchfigur vom Fundamentrand, en: Length of the failure figure from the footing's edge}
    source: statics
    defines: l_figure
    symbol: l_F
    unit: m
    show: step
    at_depth: depth
    cases:
      - {label: {de: undräniert, en: undrained}, when: given(undrained_strength) and not given(friction_angle), formula: b_B}
      - {formula: b_B * tan(45° + friction_angle / 2) * exp(pi / 2 * tan(friction_angle))}
    examples:
      - profile: {layers: [{bottom: 9 m, friction_angle: 30°}]}
        given: {depth: 1 m, b_B: 1 m}
        expect: {l_figure: 4.28 m}
        tolerance: 0.01 m
        origin: "twice the value of TGL 11464/02, Tabelle 12"
      - {profile: {layers: [{bottom: 9 m, undrained_strength: 50 kN/m2}]}, given: {depth: 1 m, b_B: 2 m}, expect: {l_figure: 2 m}}
