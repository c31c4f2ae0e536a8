format: 2
code: din-2010
kind: pile
origin: DIN 1054:2010-12, A 7.1.2 and A 2.1.2.4
examples:
  - vary: [kind, situation]
    expect: [under_earthquake]
    rows: [[permanent, BS-P, no], [seismic, BS-P, yes], [permanent, BS-E, yes]]
  - vary: [has_tension, inclination, n_piles, grouted, tension_basis]
    expect: ["criterion:flat_tension_pile", "criterion:tension_pile_group", "criterion:grouted_tension_pile", "criterion:tension_from_experience"]
    rows: [[yes, 47°, 2, yes, layers, yes, yes, yes, yes], [yes, 45°, 1, no, static, no, no, no, no]]
  - vary: [head_depth, water_table]
    expect: ["criterion:deep_under_water"]
    rows: [[6.2 m, 1 m, yes], [6 m, 1 m, no]]
