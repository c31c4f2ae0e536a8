format: 1
code: din-2010
kind: embedded_wall
origin: by hand from the geometry; Blum's pivot at 1 / 1.2 of the embedment
examples:
  - vary: [present, kind, leading]
    expect: [psi]
    given: {psi0: 0.7}
    rows: [[no, variable, no, 0], [yes, permanent, no, 1], [yes, variable, yes, 1], [yes, variable, no, 0.7]]
  - given: {retained_height: 5 m, embedment: 3 m}
    vary: [has_supports, foot_support, has_actions, support_depth, wall_type]
    expect: [is_fixed, t_0, height, "refusal:free_without_support", "refusal:support_below_toe"]
    rows:
      - [no, "-", no, "-", sheet_piles, yes, 2.5 m, 7.5 m, "-", "-"]
      - [no, free, no, 3.5 m, sheet_piles, "-", "-", "-", yes, yes]
      - [yes, fixed, no, "-", soldier_piles, yes, 2.5 m, 5 m, no, "-"]
      - [yes, free, no, "-", sheet_piles, no, 3 m, 8 m, no, "-"]
      - [yes, "-", yes, "-", sheet_piles, no, 2.5 m, 7.5 m, "-", "-"]
      - [yes, "-", yes, 2 m, sheet_piles, no, 2 m, 7 m, "-", no]
  - given: {retained_height: 5 m}
    vary: [element]
    expect: [is_anchored, n_supports, "refusal:earth_share_too_great", "refusal:support_below_excavation", "refusal:anchor_without_bond"]
    rows:
      - [{supports: [{type: strut, depth: 6 m, permanent: 80 kN/m, from_earth_pressure: 90 kN/m}]}, no, 1, yes, yes, no]
      - [{supports: [{type: anchor, depth: 1 m, permanent: 80 kN/m, length: 9 m, free_length: 9 m}]}, yes, 1, no, no, yes]
  - {element: {embedment: 3 m, subgrade: [{depth: 4 m, stress: 50 kN/m2}]}, expect: {"refusal:subgrade_off_the_wall": yes}}
  - vary: [redistribution, has_supports]
    expect: ["refusal:redistribution_without_support"]
    rows: [[rectangle, no, yes], [rectangle, yes, no], [classical, no, no]]
  - {vary: [p_live], expect: [p_wide], rows: [[20 kN/m2, 20 kN/m2], ["-", 0 kN/m2]]}
