format: 2
element: embedded_wall
clauses:
  - clause: 9.7.6 A (5)
    title: {de: Bemessungswert des Biegemoments, en: Design bending moment}
    source: text
    defines: M_wall_d
    symbol: max M_d
    unit: kNm/m
    reports: design_bending_moment
    cases:
      - {when: is_analysed, maximum: M_found_d, over: water_level}
      - not_applicable: {de: Die Kräfte der Wand sind angegeben., en: The wall's forces are given.}

  - clause: 9.7.6 A (5), 9.7.6 A (6)
    title: {de: Bemessung der Wandbauteile, en: Structural design}
    source: text
    check: sections_stated
    element: [wall, embedded_wall]
    same_as: wall-duties
    replaces: yes

  - clause: 9.7.6 A (8)
    title: {de: Gleiten in den Lagerfugen, en: Sliding in the bed joints}
    source: text
    check: joints_stated
    element: wall
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.8 A (1)
    title: {de: Vertikalkomponente des mobilisierten Erdwiderstands, en: Vertical component of the mobilised passive resistance}
    source: text
    check: vertical_equilibrium
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.9 A (1)
    title: {de: Standsicherheit in der tiefen Gleitfuge, en: Stability in the deep slip plane}
    note:
      de: Die Norm verweist für das Verfahren auf EAB und EAU. Die mögliche Ankerkraft ist wie dort durch γ_R,e geteilt.
      en: For the method the norm refers to the EAB and EAU. As there, the possible anchor force is divided by γ_R,e.
    source: secondary
    check: deep_slip_plane
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.9 A (1)
    title: {de: Tiefe Gleitfuge, en: Deep slip plane}
    source: text
    check: deep_slip_plane_stated
    same_as: wall-duties
    replaces: yes

  - clause: A 9.7.10 A (1), 9.4.1 A (8)
    title: {de: Flüssigkeitsgestützter Schlitz, en: Slurry trench}
    source: text
    check: slurry_trench_stated
    same_as: wall-duties
    replaces: yes
