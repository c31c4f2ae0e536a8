format: 1
code: din-2010
kind: wall
origin: the rule's own conditions
examples:
  - given: {retained_height: 3 m}
    vary: [water_table, front_water_table]
    expect: [t_w_front, "refusal:water_higher_in_front", "refusal:wall_overtopped"]
    rows:
      - [1 m, 2 m, 2 m, no, no]
      - [2.5 m, 2 m, 2.5 m, yes, no]
      - [5 m, "-", 5 m, "-", no]
      - [-1 m, "-", 3 m, "-", yes]
  - vary: [earth_pressure, at_rest_share]
    expect: [mu_0, "refusal:share_without_increase"]
    rows: [[active, "-", 0, no], [increased, 25 %, 0.25, no], [at_rest, 25 %, 1, yes]]
  - {vary: [t_w_highest], expect: ["refusal:wall_overtopped_by_flood"], rows: [[-0.5 m, yes], [0 m, no]]}
  - given: {t_w_front: 3 m, gamma: 19 kN/m3, gamma_buoyant: 11 kN/m3}
    vary: [t]
    expect: [gamma_front]
    rows: [[2 m, 19 kN/m3], [4 m, 11 kN/m3]]
  - given: {retained_height: 3 m, water_table: 5 m, t_w_highest: 1 m}
    vary: [front_water_table]
    expect: ["refusal:water_higher_in_front"]
    rows: [[2 m, no], [0.5 m, yes]]
