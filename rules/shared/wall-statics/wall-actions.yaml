format: 2
# What the footing's rules ask of a list of actions, here derived from the wall.
element: wall
clauses:
  - title: {de: Einwirkungen auf die Wand, en: Actions on the wall}
    source: statics
    axis: actions
    alternatives:
      - {word: weight, label: {de: Eigengewicht, en: self-weight}}
      - {word: earth, label: {de: Erddruck, en: earth pressure}}
      - {word: water, label: {de: Wasserdruck, en: water pressure}, when: water_table < height}
      - {word: crest, label: {de: ständige Kronenlast, en: permanent crest load}, when: has_permanent_crest_load}
      - {word: live_earth, label: {de: Erddruck aus Nutzlast, en: earth pressure from live load}, when: has_live_earth}
      - {word: live_heel, label: {de: Nutzlast auf dem Sporn, en: live load on the heel}, when: heel_is_loaded}
      - {word: live_crest, label: {de: Nutzlast auf der Krone, en: live load on the crest}, when: V_crest_Q > 0 kN/m}
      - {word: live_push, label: {de: Holmlast, en: push on the crest}, when: crest_is_pushed}

  - title: {de: Kombination, en: Combination}
    note:
      de: Veränderliche Lasten wirken voll oder gar nicht. Die lotrechten fehlen, wo sie helfen.
      en: Variable loads act in full or not at all. The vertical ones are absent where they help.
    source: statics
    axis: combination
    alternatives:
      - {word: lasting, label: {de: ständige Lasten, en: permanent loads}}
      - {word: thrust, label: {de: mit veränderlichem Schub, en: with variable thrust}, when: has_variable_thrust}
      - {word: no_heel, label: {de: alle Lasten außer auf dem Sporn, en: all loads but that on the heel}, when: heel_is_loaded and V_crest_Q > 0 kN/m}
      - {word: vertical, label: {de: mit lotrechten Nutzlasten, en: with vertical live loads}, when: has_variable_thrust and has_variable_weight}
      - {word: full, label: {de: alle Lasten, en: all loads}, when: has_variable_weight}

  - title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    source: statics
    defines: psi
    first_of:
      - {when: kind == "permanent" or combination == "full", formula: 1}
      - {when: 'actions in ("live_earth", "live_push") and combination in ("thrust", "no_heel")', formula: 1}
      - {when: 'actions == "live_crest" and combination in ("no_heel", "vertical")', formula: 1}
      - {when: actions == "live_heel" and combination == "vertical", formula: 1}
      - {label: {de: wirkt nicht, en: absent}, formula: 0}

  - title: {de: Art der Einwirkung, en: Kind of the action}
    source: statics
    defines: kind
    words:
      permanent: {de: ständig, en: permanent}
      variable: {de: veränderlich, en: variable}
      accidental: {de: außergewöhnlich, en: accidental}
      seismic: {de: Erdbeben, en: seismic}
    cases:
      - {when: 'actions in ("weight", "earth", "water", "crest")', formula: '"permanent"'}
      - {formula: '"variable"'}

  - title: {de: Vertikalkraft der Einwirkung, en: The action's vertical force}
    source: statics
    defines: V_i
    unit: kN
    cases:
      - {when: actions == "weight", formula: G_wall * b_y}
      - {when: actions == "earth", formula: E_v_G * b_y}
      - {when: actions == "water", formula: W_v * b_y}
      - {when: actions == "crest", formula: V_crest_G * b_y}
      - {when: actions == "live_earth", formula: E_v_Q * b_y}
      - {when: actions == "live_heel", formula: (p_live * b_heel + V_heel_Q) * b_y}
      - {when: actions == "live_crest", formula: V_crest_Q * b_y}
      - {when: actions == "live_push", formula: 0 kN}

  - title: {de: Horizontalkraft der Einwirkung, en: The action's horizontal force}
    source: statics
    defines: H_b_i
    symbol: H_i
    unit: kN
    cases:
      - {when: actions == "earth", formula: E_h_G * b_y}
      - {when: actions == "water", formula: W_h * b_y}
      - {when: actions == "crest", formula: H_crest_G * b_y}
      - {when: actions == "live_earth", formula: E_h_Q * b_y}
      - {when: actions == "live_push", formula: H_crest_Q * b_y}
      - {formula: 0 kN}

  - title: {de: Moment der Einwirkung um die Sohlmitte, en: The action's moment about the middle of the base}
    source: statics
    defines: M_b_i
    show: step
    symbol: M_i
    unit: kNm
    cases:
      - {when: actions == "weight", formula: M_wall * b_y}
      - {when: actions == "earth", formula: (M_h_G + M_v_G - E_v_G * base_width / 2) * b_y}
      - {when: actions == "water", formula: M_water * b_y}
      - {when: actions == "crest", formula: (V_crest_G * x_crest + H_crest_G * height + M_crest_G) * b_y}
      - {when: actions == "live_earth", formula: (M_h_Q + M_v_Q - E_v_Q * base_width / 2) * b_y}
      - {when: actions == "live_heel", formula: (p_live * b_heel^2 / 2 + M_heel_Q) * b_y - V_i * base_width / 2}
      - {when: actions == "live_crest", formula: V_i * x_crest}
      - {when: actions == "live_push", formula: (H_crest_Q * height + M_crest_Q) * b_y}

  - title: {de: Kraft längs der Wand, en: Force along the wall}
    source: statics
    defines: H_l
    unit: kN
    formula: 0 kN

  - title: {de: Moment längs der Wand, en: Moment along the wall}
    source: statics
    defines: M_l_i
    unit: kNm
    formula: 0 kNm

  - title: {de: Weiteres Eigengewicht (es ist in den Einwirkungen enthalten), en: Further self-weight (it is among the actions)}
    source: statics
    defines: G_F
    unit: kN
    formula: 0 kN

  - title: {de: Nutzlast steht auf dem Sporn, en: Live load stands on the heel}
    source: statics
    defines: heel_is_loaded
    unit: flag
    formula: b_heel > 0 m and (p_live > 0 kN/m2 or V_heel_Q > 0 kN/m)

  - title: {de: Eine veränderliche Last schiebt an der Krone, en: A variable load pushes the crest}
    source: statics
    defines: crest_is_pushed
    unit: flag
    formula: H_crest_Q > 0 kN/m or M_crest_Q > 0 kNm/m

  - title: {de: Es gibt veränderlichen Schub, en: There is variable thrust}
    source: statics
    defines: has_variable_thrust
    unit: flag
    formula: has_live_earth or crest_is_pushed

  - title: {de: Es gibt lotrechte Nutzlasten auf der Wand, en: There are vertical live loads on the wall}
    source: statics
    defines: has_variable_weight
    unit: flag
    formula: heel_is_loaded or V_crest_Q > 0 kN/m

  - title: {de: Auf der Krone steht eine ständige Last, en: A permanent load stands on the crest}
    source: statics
    defines: has_permanent_crest_load
    unit: flag
    any: crest_kind == "permanent"
    over: crest_loads

  - title: {de: Ständige Vertikalkraft auf der Krone, en: Permanent vertical force on the crest}
    source: statics
    defines: V_crest_G
    symbol: V_K,G
    unit: kN/m
    sum: V_crest
    over: crest_loads
    where: crest_kind == "permanent"

  - title: {de: Ständige Horizontalkraft an der Krone, en: Permanent horizontal force on the crest}
    source: statics
    defines: H_crest_G
    symbol: H_K,G
    unit: kN/m
    sum: H_crest
    over: crest_loads
    where: crest_kind == "permanent"

  - title: {de: Ständiges Moment an der Krone, en: Permanent moment on the crest}
    source: statics
    defines: M_crest_G
    symbol: M_K,G
    unit: kNm/m
    sum: M_crest
    over: crest_loads
    where: crest_kind == "permanent"

  - title: {de: Veränderliche Vertikalkraft auf der Krone, en: Variable vertical force on the crest}
    source: statics
    defines: V_crest_Q
    symbol: V_K,Q
    unit: kN/m
    sum: V_crest
    over: crest_loads
    where: crest_kind == "variable"

  - title: {de: Veränderliche Horizontalkraft an der Krone, en: Variable horizontal force on the crest}
    source: statics
    defines: H_crest_Q
    symbol: H_K,Q
    unit: kN/m
    sum: H_crest
    over: crest_loads
    where: crest_kind == "variable"

  - title: {de: Veränderliches Moment an der Krone, en: Variable moment on the crest}
    source: statics
    defines: M_crest_Q
    symbol: M_K,Q
    unit: kNm/m
    sum: M_crest
    over: crest_loads
    where: crest_kind == "variable"

  - title: {de: Die Wand kann zur Erdseite kippen, en: The wall can tip towards the backfill}
    source: statics
    defines: tips_to_minus_b
    unit: flag
    formula: no
