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
      known(collapsible_soil)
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
