format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {depth: 1 m, t_s: 5 m}
    vary: [collapsible_soil, settlement_limit, t_soft_bottom, s_with_soft]
    expect: [settles_further]
    rows:
      - [yes, "-", 0 m, "-", yes]
      - [no, 2 cm, 7 m, 3 cm, yes]
      - [no, 2 cm, 7 m, "-", yes]
      - [no, 2 cm, 7 m, 2 cm, no]
      - [no, 2 cm, 4 m, 3 cm, no]
      - [no, "-", 7 m, 3 cm, no]
  - profile: {layers: [{bottom: 3 m, group: SE}, {bottom: 4 m, group: HZ}, {bottom: 5 m, group: HZ, incompressible: yes}, {bottom: 9 m, group: SE}]}
    expect: {t_soft_bottom: 4 m}
