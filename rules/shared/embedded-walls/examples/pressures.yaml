format: 1
code: din-2010
kind: embedded_wall
origin: by hand with Rankine's pressures
examples:
  - profile: {water_table: none, layers: [{bottom: 20 m, group: TM, unit_weight: 20 kN/m3, friction_angle: 20°}]}
    element: {retained_height: 5 m, embedment: 3 m, wall_friction_angle: 0°, permanent_surcharge: 10 kN/m2}
    given: {t_top: 0 m, t_bottom: 7 m}
    vary: [cohesion, undrained_strength]
    expect: [e_h_kink, e_h_kink_u]
    rows: [[10 kN/m2, 30 kN/m2, 11.1604 kN/m2, 30.2394 kN/m2], [0 kN/m2, "-", 4.90291 kN/m2, 4.90291 kN/m2]]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {type: sheet_piles, retained_height: 3 m, embedment: 3.6 m, wall_friction_angle: 0°, passive_friction_angle: 0°, surcharge: 10 kN/m2}
    origin: moments about the pivot at 6 m; the reaction acts 1 m above it
    vary: [earth_pressure]
    expect: [B_h_E, B_h_G]
    rows: [[at_rest, 324 kN/m, 414 kN/m], [active, 276 kN/m, 276 kN/m]] # with one factor for both, the soil's share is not taken apart
  - given: {e_ph_drained: 120 kN/m2, e_ph_undrained: 90 kN/m2, E_ph_drained: 300 kN/m, E_ph_undrained: 240 kN/m}
    vary: [front_is_undrained]
    expect: [e_ph_state, E_ph_state]
    rows: [[yes, 90 kN/m2, 240 kN/m], [no, 120 kN/m2, 300 kN/m]]
