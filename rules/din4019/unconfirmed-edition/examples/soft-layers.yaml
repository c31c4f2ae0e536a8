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
  - given: {depth: 1 m, t_s: 5 m, tilt_limit: 2 ‰}
    vary: [t_soft_bottom, tilt_with_soft]
    expect: [settles_further]
    rows: [[7 m, 3 ‰, yes], [7 m, "-", yes], [7 m, 2 ‰, no], [5 m, 3 ‰, no]]
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {s_governing: 2 cm}
    vary: [s_may_grow, partner_may_grow, s_partner_upper]
    expect: [s_upper, settles_further]
    rows: [[no, yes, 3.1 cm, 2 cm, yes], [no, yes, 3 cm, 2 cm, no], [no, no, 4 cm, 2 cm, no]]
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {s_governing: 2 cm, t_soft_bottom: 7 m, s_may_grow: yes, partner_may_grow: no, s_partner_upper: 0.9 cm}
    expect: {s_upper: 2 cm, settles_further: yes}
