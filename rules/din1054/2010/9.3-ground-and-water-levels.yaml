format: 1
element: [wall, embedded_wall]
clauses:
  - clause: 9.3.2.2 A (5), 9.3.2.2 A (6), A 9.7.1.4 A (6)
    title: {de: Boden vor der Wand, en: Ground in front of the wall}
    source: text
    check: front_ground_stated
    same_as: wall-duties
    replaces: yes

  - clause: 9.3.2.3 A (1a)
    title:
      de: Untersucht ist ein Wasserstand. Der höchste und der niedrigste können maßgebend sein; jeder braucht ein eigenes Profil.
      en: One water level is examined. Both the highest and the lowest may govern; each needs a profile of its own.
    source: text
    remark: both_water_levels
    when: water_table < t_toe
