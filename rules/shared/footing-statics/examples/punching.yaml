format: 1
code: din-2010
kind: footing
origin: Meyerhof and Hanna's formula and the charts as others reproduce them, worked separately
examples:
  - given: {q_friction: 100 kN/m2}
    vary: [q_weak, phi_state]
    expect: [K_punching]
    rows:
      - [0 kN/m2, 20°, 0.9]
      - [0 kN/m2, 25°, 0.9]
      - [0 kN/m2, 30°, 1.2]
      - [0 kN/m2, 35°, 1.6]
      - [0 kN/m2, 40°, 2.3]
      - [0 kN/m2, 45°, 3.4]
      - [20 kN/m2, 20°, 1.6]
      - [20 kN/m2, 25°, 1.9]
      - [20 kN/m2, 30°, 2.3]
      - [20 kN/m2, 35°, 3.1]
      - [20 kN/m2, 40°, 4.4]
      - [20 kN/m2, 45°, 6.1]
      - [40 kN/m2, 20°, 2.5]
      - [40 kN/m2, 25°, 2.9]
      - [40 kN/m2, 30°, 3.8]
      - [40 kN/m2, 35°, 5.2]
      - [40 kN/m2, 40°, 7.3]
      - [40 kN/m2, 45°, 11.1]
      - [100 kN/m2, 20°, 3.3]
      - [100 kN/m2, 25°, 4.4]
      - [100 kN/m2, 30°, 6.1]
      - [100 kN/m2, 35°, 8.4]
      - [100 kN/m2, 40°, 12.2]
      - [100 kN/m2, 45°, 21.2]
  - given: {q_surface: 100 kN/m2}
    vary: [q_weak]
    expect: [adhesion_share]
    rows: [[10 kN/m2, 0.71], [50 kN/m2, 0.94], [70 kN/m2, 0.985]]
  - {given: {phi_state: 47°, gamma: 20 kN/m3, b_B: 1 m}, expect: {q_friction: 2627.4 kN/m2}}
  # A pad of 2 m by 4 m under tan δ = 0.1, with 1 m of sand over the clay.
  - element: {shape: rectangle, width: 2 m, length: 4 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 1000 kN, H_b: 100 kN}]}
    profile:
      water_table: none
      layers:
        - {bottom: 2 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 12 m, group: TM, unit_weight: 18 kN/m3, friction_angle: 22°, cohesion: 5 kN/m2, undrained_strength: 40 kN/m2}
    given: {t: 2 m}
    vary: [in_undrained_state]
    expect: [A_spread, R_lower_layer, F_punching, R_punching_layer]
    rows:
      - [yes, 15 m2, 2019 kN, 777.16 kN, 2652.2 kN]
      - [no, 15 m2, 3421.9 kN, 638.5 kN, 3916.4 kN]
