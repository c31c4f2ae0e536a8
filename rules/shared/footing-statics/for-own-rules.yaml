format: 2
# No shipped check reads these. Users' rule files may.
element: footing
clauses:
  - title: {de: Kleinster Reibungswinkel in der Grundbruchfigur, en: Lowest friction angle in the failure figure}
    note:
      de: Die kleinsten Scherparameter der Figur geben eine untere Schranke.
      en: The figure's lowest strength values give a lower bound.
    source: reading
    defines: phi_min
    unit: °
    using: {phi: phi_m}
    minimum: friction_angle
    over: layers
    between: [depth, depth + d_s]

  - title: {de: Alle Schichten der Figur sind undräniert, en: All layers of the figure are undrained}
    source: statics
    defines: wholly_undrained
    unit: flag
    all: is_undrained
    over: layers
    between: [depth, depth + d_s_u]
