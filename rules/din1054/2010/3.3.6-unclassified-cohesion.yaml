format: 2
element: footing
clauses:
  - title: {de: Eine Schicht mit Kohäsion ist nicht eingestuft, en: A layer with cohesion is not classified}
    source: statics
    defines: has_unclassified_cohesion
    unit: flag
    any: cohesion > 0 kN/m2 and not given(soil_class)
    over: layers
    between: [depth, t_zone]

  - clause: 3.3.6 A (6)
    title:
      de: Einer Schicht mit Kohäsion fehlt „group“. Ist sie nichtbindig, darf ihre Kapillarkohäsion nur zählen, wenn sie dauerhaft wirkt.
      en: A layer with cohesion lacks “group”. If it is non-cohesive, its capillary cohesion may count only if it lasts.
    source: reading
    remark: capillary_cohesion_unknown
    when: has_unclassified_cohesion and not known(capillary_cohesion_lasts)
