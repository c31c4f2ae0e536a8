format: 1
code: din-2010
kind: embedded_wall
origin: by hand from the equilibrium of the beam, with Rankine's pressures
examples:
  - vary: [redistribution, has_actions]
    given: {redistribution_ratio: 1.5}
    expect: [n_redistributed, water_share]
    rows: [[classical, no, 0, 1], [rectangle, yes, 1, 0.5], [stepped, no, 1.5, 1]]
  - profile: &sand {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {type: sheet_piles, retained_height: 3 m, embedment: 3.6 m, wall_friction_angle: 0°, passive_friction_angle: 0°}
    origin: 108 kN/m act 2 m above the pivot and the reaction 1 m above it
    vary: [n_supports, passive_is_computable, upward_friction_angle]
    expect: [B_h_G, C_h_G]
    rows:
      - [0, yes, 0°, 216 kN/m, 108 kN/m]
      - [2, yes, 0°, open, open]
      - [0, no, 0°, open, open]
      - [0, yes, -10°, open, open]
  - profile: *sand
    element:
      {type: sheet_piles, retained_height: 6 m, embedment: 3 m, wall_friction_angle: 0°, passive_friction_angle: 0°, surcharge: 25 kN/m2,
       supports: [{type: strut, depth: 1 m}]}
    origin: moments about the strut; 243 kN/m act 5 m below it, 30 and 45 kN/m 3.5 m, and the reaction 7 m
    expect: {B_h_G: 188.571 kN/m, B_h_Q: 22.5 kN/m, A_h_G: 84.4286 kN/m, A_h_Q: 22.5 kN/m, A_support_k: 106.929 kN/m}
  - given:
      {B_h_G: 200 kN/m, B_h_E: 150 kN/m, B_h_Q: 20 kN/m, A_h_G: 100 kN/m, A_h_E: 60 kN/m, A_h_Q: 30 kN/m, C_h_G: 80 kN/m, C_h_E: 70 kN/m, C_h_Q: 10 kN/m}
    vary: [earth_pressure]
    expect: [B_h_beam_d, A_h_beam_d, C_h_beam_d]
    rows: [[active, 300 kN/m, 180 kN/m, 123 kN/m], [at_rest, 277.5 kN/m, 171 kN/m, 112.5 kN/m]]
