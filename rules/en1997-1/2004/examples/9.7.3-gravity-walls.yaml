format: 1
code: ec7-da3
kind: wall
origin: by hand with Rankine's pressures
examples:
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 5 kN/m2, undrained_strength: 25 kN/m2}]}
    element: {shape: gravity, height: 4 m, wall_friction_angle: 0°, permanent_surcharge: 40 kN/m2}
    given: {t: 1 m}
    expect: {E_h_k: 145.073 kN/m, e_h_k: 22.4154 kN/m2, phi_e: 16.2343°, c_e: 4 kN/m2, c_u_e: 17.8571 kN/m2}
  - {vary: [psi], expect: [present], rows: [[0, no], [1, yes]]}
  - given: {height: 4 m}
    vary: [permanent_factors_differ, water_table, has_permanent_crest_load]
    expect: ["axis:reversal"]
    rows:
      - [no, 2 m, yes, alike]
      - [yes, 5 m, no, alike weight]
      - [yes, 2 m, no, alike weight earth water]
      - [yes, 5 m, yes, alike weight earth crest]
      - [yes, 2 m, yes, alike weight earth water crest weight_earth weight_water weight_crest]
  - given: {reversal: weight_water}
    vary: [actions]
    expect: [is_reversed]
    rows: [[weight, yes], [earth, no], [water, yes], [crest, no], [live_earth, no]]
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 5 kN/m2, undrained_strength: 25 kN/m2}]}
    element: {shape: gravity, height: 4 m, wall_friction_angle: 10°, permanent_surcharge: 40 kN/m2}
    given: {t: 3.5 m}
    expect: {e_h_k: 60 kN/m2, E_v_of_greatest: 20.473 kN/m}
