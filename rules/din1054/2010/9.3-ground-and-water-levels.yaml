format: 2
element: [wall, embedded_wall]
clauses:
  - clause: 9.3.2.2 A (5), 9.3.2.2 A (6), A 9.7.1.4 A (6)
    title: {de: Abgrabung und Kolk vor der Wand, en: Excavation and scour in front of the wall}
    source: text
    check: front_ground_stated
    same_as: wall-duties
    replaces: yes

  - clause: 9.3.2.3 A (1a)
    title:
      de: Untersucht ist nur ein Wasserstand. Auch der höchste („highest_water_table“) oder der niedrigste („lowest_water_table“) kann maßgebend sein.
      en: Only one water level is examined. The highest (“highest_water_table”) or the lowest (“lowest_water_table”) may govern too.
    source: text
    remark: both_water_levels
    when: water_table < t_toe and not (given(t_w_highest) or given(t_w_lowest))
