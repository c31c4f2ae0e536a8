format: 1
code: din-2010
kind: embedded_wall
origin: DIN 1054:2010-12, 9.5
examples:
  - kind: wall
    vary: [on_rock, earth_pressure, compaction_pressure]
    expect: ["remark:wall_on_rock", "remark:compaction_given"]
    rows: [[yes, active, 0 kN/m2, yes, no], [yes, at_rest, 25 kN/m2, no, yes]]
  - vary: [is_analysed, has_supports, redistribution]
    expect: ["remark:not_redistributed"]
    rows: [[yes, yes, classical, yes], [no, yes, classical, no], [yes, yes, rectangle, no]]
  - given: {E_ph_found: 300 kN/m, E_ph_profile: 280 kN/m}
    vary: [is_analysed, passive_resistance, support_depth]
    expect: [E_ph_k]
    rows: [[yes, "-", "-", 300 kN/m], [yes, 250 kN/m, 2 m, 250 kN/m], [no, "-", 2 m, 280 kN/m], [no, "-", "-", open]]
  - kind: wall
    profile: &moving
      water_table: 2 m
      highest_water_table: 0 m
      lowest_water_table: 9 m
      layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, buoyant_unit_weight: 10 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]
    element: {shape: gravity, height: 4 m, wall_friction_angle: 20°}
    origin: the dry backfill of the lowest water presses most
    expect: {E_h_greatest: 40.2312 kN/m, E_v_of_greatest: 14.643 kN/m}
  - profile: *moving
    element: {type: sheet_piles, retained_height: 4 m, embedment: 4 m, support_depth: 4 m, passive_friction_angle: 0°}
    origin: the upward flow of the highest water, after Mandel, leaves the least weight
    expect: {E_ph_least: 136.729 kN/m}
