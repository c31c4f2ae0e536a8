format: 2
element: footing
clauses:
  - clause: 3.3.6 A (6)
    title: {de: Ein nichtbindiger Boden hat Kohäsion, en: A non-cohesive soil has cohesion}
    source: text
    defines: has_capillary_cohesion
    unit: flag
    any: known(cohesion > 0 kN/m2 and mineral_class == "non_cohesive")
    over: layers
    between: [depth, t_zone]
    examples:
      - {given: {depth: 1 m, t_zone: 3 m, cohesion: 2 kN/m2, group: SU}, expect: {has_capillary_cohesion: yes}}
      - {given: {depth: 1 m, t_zone: 3 m, cohesion: 2 kN/m2, group: GT}, expect: {has_capillary_cohesion: yes}}
      - {given: {depth: 1 m, t_zone: 3 m, cohesion: 2 kN/m2, group: SU, fines_govern: yes}, expect: {has_capillary_cohesion: no}}
      - {given: {depth: 1 m, t_zone: 3 m, cohesion: 2 kN/m2, group: "SU*"}, expect: {has_capillary_cohesion: no}}
      - {given: {depth: 1 m, t_zone: 3 m, cohesion: 2 kN/m2, group: "SU*", fines_govern: no}, expect: {has_capillary_cohesion: yes}}

  - clause: 3.3.6 A (6)
    title: {de: Kapillarkohäsion, en: Capillary cohesion}
    source: text
    check: capillary_cohesion_stated
    statement: yes
    needed:
      - {holds: known(has_capillary_cohesion), label: {de: ein nichtbindiger Boden hat Kohäsion, en: a non-cohesive soil has cohesion}}
    holds: capillary_cohesion_lasts

  - clause: 3.3.6 A (7)
    title: {de: Kohäsion eines breiigen oder wenig verdichteten Bodens ist angesetzt, en: Cohesion of a liquid or poorly compacted soil is counted}
    source: text
    defines: has_doubtful_cohesion
    unit: flag
    any: cohesion_is_doubtful
    over: layers
    between: [depth, t_zone]

  - clause: 3.3.6 A (7)
    title: {de: Besondere Untersuchung der Kohäsion, en: Special investigation of the cohesion}
    source: text
    check: cohesion_stated
    statement: yes
    needed:
      - holds: known(has_doubtful_cohesion)
        label:
          de: "die Kohäsion eines breiigen, sehr weichen oder wenig verdichteten Bodens ist angesetzt"
          en: "the cohesion of a liquid, very soft or poorly compacted soil is counted"
    holds: cohesion_investigated

  - clause: 3.3.6 A (8)
    title: {de: Undränierte Scherfestigkeit für den Grundbruch, en: Undrained strength for bearing}
    source: reading
    defines: c_u
    same_as: footing-statics
    replaces: yes

  - clause: 3.3.6 A (10)
    title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    source: reading
    defines: is_undrained
    same_as: soil-classes
    replaces: yes
