format: 2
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
      de: Untersucht ist ein Wasserstand. Auch „highest_water_table“ und „lowest_water_table“ können maßgebend sein.
      en: One water level is examined. “highest_water_table” and “lowest_water_table” may govern too.
    source: text
    remark: both_water_levels
    when: water_table < t_toe and not (given(t_w_highest) or given(t_w_lowest))
