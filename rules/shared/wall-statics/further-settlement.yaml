format: 2
element: [wall, embedded_wall, slope]
clauses:
  - title: {de: Sackung oder weiche Schichten können maßgebend sein, en: Collapse or soft layers may govern}
    source: statics
    defines: settles_further
    replaces: yes
    unit: flag
    formula: known(collapsible_soil) or (known(t_soft_ground > t_toe) and not known(deformations_verified))
