format: 1
code: din-2010
kind: embedded_wall
origin: by hand with Rankine's coefficient of 3 at 30°
examples:
  - given: {t_w_front: 6 m, gamma: 18 kN/m3, gamma_buoyant: 10 kN/m3, i_front: 0.3}
    vary: [t, flows_upwards, hydraulic_gradient]
    expect: [gamma_passive]
    rows: [[5 m, yes, "-", 18 kN/m3], [7 m, yes, "-", 7 kN/m3], [7 m, no, 0.3, 7 kN/m3], [7 m, no, "-", 10 kN/m3]]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 5 kN/m2}]}
    element: {retained_height: 5 m, embedment: 3 m, support_depth: 3 m, passive_friction_angle: 0°, subgrade: [{depth: 2 m}]}
    vary: [wall_type, situation, undrained_strength]
    expect: [E_ph_profile, e_ph_profile, E_ph_undrained]
    rows:
      - [sheet_piles, BS-P, "-", 321.962 kN/m, 137.321 kN/m2, 321.962 kN/m]
      - [sheet_piles, BS-P, 25 kN/m2, 240 kN/m, 90 kN/m2, 240 kN/m]
      - [soldier_piles, BS-P, "-", open, open, "-"]
      - [sheet_piles, BS-E, "-", open, open, "-"]
