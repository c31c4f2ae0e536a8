format: 1
code: din-2010
kind: wall
origin: the load times sin(ϑ − φ) cos(α + δ) / cos(ϑ − φ − α − δ), on the worst plane wedge
examples:
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element:
      shape: gravity
      height: 4 m
      wall_friction_angle: 20°
      line_loads: [{kind: permanent, at: 0.1 m, V: 4 kN/m}]
      strip_loads: [{kind: variable, from: 0 m, to: 0.2 m, pressure: 10 kN/m2}]
    tolerance: 2 %
    vary: [live_loads_act]
    expect: [E_h_added, E_v_added, M_h_added, M_v_added, gamma_above]
    rows:
      - [no, 1.65575 kN/m, 0.602645 kN/m, 6.45256 kNm/m, 2.34854 kNm/m, 0 kN/m3]
      - [yes, 2.48363 kN/m, 0.903967 kN/m, 9.67883 kNm/m, 3.52281 kNm/m, 0 kN/m3]
  - given: {gamma_top: 19 kN/m3, slope_is_endless: no}
    vary: [has_backfill_surface, backfill_slope, has_strip_loads, has_line_loads]
    expect: [gamma_above, has_added_pressure]
    rows:
      - [yes, 0°, no, no, 19 kN/m3, yes]
      - [no, 10°, no, no, 19 kN/m3, yes]
      - [no, 0°, yes, no, 0 kN/m3, yes]
      - [no, 0°, no, yes, 0 kN/m3, yes]
  - {given: {has_added_pressure: no}, expect: {M_v_added: 0 kNm/m}}
