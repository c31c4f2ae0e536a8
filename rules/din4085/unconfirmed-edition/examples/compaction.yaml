format: 1
code: din-2010
kind: wall
origin: by hand; Rankine's pressure of 6 kN/m2 per metre reaches 15 kN/m2 at 2.5 m
examples:
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {shape: gravity, height: 4 m, wall_friction_angle: 0°, compaction_pressure: 15 kN/m2}
    vary: [compaction_depth, t]
    expect: [E_compaction, M_compaction, e_h_total]
    rows:
      - ["-", 1 m, 18.75 kN/m, 59.375 kNm/m, 15 kN/m2]
      - [2 m, 2.2 m, 18 kN/m, 58 kNm/m, 13.2 kN/m2]
