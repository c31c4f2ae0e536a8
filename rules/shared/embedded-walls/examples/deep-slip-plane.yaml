format: 1
code: din-2010
kind: embedded_wall
origin: Kranz's body by hand, with its two equations of equilibrium solved for the anchor's force
examples:
  - vary: [element]
    expect: [deep_plane_is_computed]
    rows:
      - [{supports: [{type: anchor, length: 14 m, free_length: 9 m}]}, yes]
      - [{supports: [{type: anchor, length: 14 m}]}, no]
      - [{supports: [{type: micropile, length: 14 m, free_length: 9 m}]}, no]
      - [{supports: [{type: anchor, length: 14 m, free_length: 9 m}], actions: [{kind: permanent, B_h: 90 kN/m}]}, no]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {type: sheet_piles, retained_height: 6 m, embedment: 3 m, wall_friction_angle: 0°, surcharge: 25 kN/m2}
    given: {t_deep_foot: 9 m, t_A: 1 m, epsilon_A: 20°, A_h_G: 80 kN/m, A_h_Q: 20 kN/m}
    vary: [deep_loading, l_deep]
    expect: [A_h_possible, A_h_deep_d]
    rows:
      - [permanent, 12 m, 424.651 kN/m, 108 kN/m]
      - [permanent, 7 m, 85.5652 kN/m, 108 kN/m]
      - [all, 7 m, 96.1247 kN/m, 138 kN/m]
  - {element: {supports: [{type: anchor, length: 14 m, free_length: 9 m}]}, expect: {l_deep: 11.5 m}}
  - given: {phi_deep: 30°, epsilon_A: 20°, E_2h: 250 kN/m, E_2v: 60 kN/m, E_1h: 20 kN/m, c_deep: 5 kN/m2, x_deep: 4 m, G_deep: 400 kN/m}
    vary: [theta_deep]
    expect: [A_h_possible]
    rows: [[59.5°, 96.7755 kN/m], [60.5°, fails]]
  - given: {phi_deep: 30°, theta_deep: 55°, E_2h: 250 kN/m, E_2v: 60 kN/m, E_1h: 20 kN/m, c_deep: 0 kN/m2, x_deep: 4 m, G_deep: 400 kN/m}
    vary: [epsilon_A]
    expect: [A_h_possible]
    rows: [[54°, 199.494 kN/m], [56°, open], [64.9°, open], [70°, open]]
