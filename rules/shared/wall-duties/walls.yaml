format: 2
element: [wall, embedded_wall]
clauses:
  - title: {de: Gleiten in den Lagerfugen, en: Sliding in the bed joints}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: joints_stated
    element: wall
    statement: yes
    needed:
      - {holds: wall_body != "monolithic", label: {de: die Wand ist gestapelt, en: the wall is stacked}}
    holds: wall_joints_verified

  - title: {de: Baugrund unter dem Profil, en: Ground below the profile}
    note:
      de: Tiefere Kreise als das Profil werden nicht untersucht. Verlängern Sie es, oder bestätigen Sie festen Grund darunter.
      en: Circles deeper than the profile are not examined. Extend it, or confirm firm ground below it.
    source: reading
    check: ground_below_stated
    element: [wall, embedded_wall, slope]
    statement: yes
    needed:
      - {holds: profile_confines, label: {de: der Gleitkreis reicht bis nahe an das Ende des Profils, en: the circle comes close to the end of the profile}}
    holds: firm_below_profile

  - title: {de: Bemessung der Wandbauteile, en: Structural design}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: sections_stated
    statement: yes
    holds: wall_sections_verified

  - title: {de: Abgrabung und Kolk vor der Wand, en: Excavation and scour in front of the wall}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: front_ground_stated
    statement: yes
    holds: front_ground_secured

  - title: {de: Umströmung des Wandfußes, en: Flow round the wall's foot}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: flow_round_wall_stated
    statement: yes
    needed:
      - {holds: flows_round, label: {de: das Wasser steht beiderseits verschieden hoch, en: the water levels on the two sides differ}}
    holds: seepage_verified

  - title: {de: Dränung oder Dichtung, en: Drain or seal}
    note:
      de: Das wird nicht gerechnet und ist deshalb zu bestätigen.
      en: This is not calculated and must therefore be confirmed.
    source: reading
    check: drainage_stated
    element: [wall, embedded_wall, slope]
    statement: yes
    needed:
      - {holds: relies_on_drainage, label: {de: der Wasserdruck ist baulich vermindert, en: works lessen the water pressure}}
    holds: wall_drainage_assured
