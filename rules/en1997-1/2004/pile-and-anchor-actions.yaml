format: 2
element: [pile, anchor]
clauses:
  - title: {de: Anteil der Einwirkung an der Kombination nach EN 1990, en: The action's share in the combination by EN 1990}
    source: secondary
    defines: psi
    same_as: situations

  - title: {de: Die Einwirkungen erhalten Teilsicherheitsbeiwerte, en: The actions take partial factors}
    note:
      de: >-
        In außergewöhnlichen und Erdbeben-Situationen sind die Beiwerte der Einwirkungen 1; die der Widerstände bleiben. Alle
        Kräfte am Kopf zählen als Einwirkungen aus dem Tragwerk.
      en: >-
        In accidental and seismic situations the factors of the actions are 1; those of the resistances stay. All forces at the
        head count as actions from the structure.
    source: reading
    defines: actions_are_factored
    same_as: en1997-1-2004
