format: 2
# The stress criterion takes no notice of how compressible the ground below the limit depth is.
element: footing
clauses:
  - title: {de: Sackung oder weiche Schichten können maßgebend sein, en: Collapse or soft layers may govern}
    source: statics
    defines: settles_further
    replaces: yes
    unit: flag
    formula: >-
      known(collapsible_soil) or soft_layers_twist
      or (given(settlement_limit) and t_soft_bottom > depth and known(t_soft_bottom > t_s) and not known(s_with_soft <= settlement_limit))

  - title: {de: Unterkante der tiefsten sehr weichen oder organischen Schicht, en: Bottom of the deepest very soft or organic layer}
    source: statics
    defines: t_soft_bottom
    symbol: t_weich
    unit: m
    maximum: bottom
    over: layers
    where: is_very_soft and not incompressible
    if_empty: 0 m

  - title: {de: Setzung bis unter die weichen Schichten, en: Settlement down through the soft layers}
    source: statics
    defines: s_with_soft
    symbol: s_weich
    unit: cm
    using: {t_s: t_soft_bottom}
    formula: s

  - title: {de: Weiche Schichten liegen unter der Grenztiefe, en: Soft layers lie below the limit depth}
    source: statics
    defines: s_may_grow
    replaces: yes
    unit: flag
    formula: known(t_soft_bottom > depth and t_soft_bottom > t_s)

  - title: {de: Maßgebende Setzung mit den weichen Schichten, en: Governing settlement with the soft layers}
    source: statics
    defines: s_upper
    replaces: yes
    symbol: s_sup
    unit: cm
    cases: [{when: s_may_grow, using: {t_s: t_soft_bottom}, formula: s_governing}, {formula: s_governing}]

  - title: {de: Schiefstellung bis unter die weichen Schichten, en: Tilt down through the soft layers}
    source: statics
    defines: tilt_with_soft
    symbol: tan α_weich
    unit: ‰
    using: {t_s: t_soft_bottom}
    formula: tilt

  - title: {de: Weiche Schichten können Schiefstellung oder Winkelverdrehung entscheiden, en: Soft layers may decide the tilt or the distortion}
    source: statics
    defines: soft_layers_twist
    unit: flag
    first_of:
      - {when: given(tilt_limit) and s_may_grow and not known(tilt_with_soft <= tilt_limit), formula: yes}
      - when: given(distortion_limit)
        any: known(is_compared and (s_may_grow or partner_may_grow)) and not known(abs(s_upper - s_partner_upper) / a_partner <= distortion_limit)
        over: partner
      - {formula: no}
