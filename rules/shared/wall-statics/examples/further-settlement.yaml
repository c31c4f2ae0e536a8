format: 1
code: din-2010
kind: wall
origin: the rule's own conditions
examples:
  - given: {height: 4 m}
    vary: [collapsible_soil, t_soft_ground, deformations_verified]
    expect: [settles_further]
    rows: [[yes, 0 m, no, yes], [no, 6 m, no, yes], [no, 6 m, yes, no], [no, 3 m, no, no]]
