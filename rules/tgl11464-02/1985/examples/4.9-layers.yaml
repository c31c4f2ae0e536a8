format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 4.9 and formula (33)
examples:
  - origin: Tabelle 10
    given: {b_fail: 1 m}
    vary: [phi, tan_delta]
    expect: [h_cr]
    tolerance: 0.006 m
    rows: [[5°, 0, 0.79 m], [20°, 0.267949, 0.45 m], [45°, 0.36397, 1.45 m], [20°, 0.466308, 0 m]]
  - {given: {phi: 0°, shear_ratio: 0.6}, expect: {phi_aux: 63.4349°}}
  - vary: [n_weaker]
    expect: ["axis:stratum"]
    rows: [[0, upper], [1, upper lower]]
  - given: {t_plane: 1 m, depth: 1 m, h_cr: 2 m, is_averaged: no, gamma: 18 kN/m3, gamma_buoyant: 10 kN/m3}
    vary: [water_table]
    expect: [gamma_2]
    rows: [[0.5 m, 10 kN/m3], [1.5 m, 12 kN/m3], [4 m, 18 kN/m3]]
  # Fall 2: 0.4 m of silt over sand, averaged over 0.35 h_cr. With weaker ground below nothing is averaged.
  - element: &strip {shape: strip, width: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 300 kN/m}]}
    given: {water_table: none, group: UL, gamma: 18 kN/m3, stratum: upper}
    profile: {layers: [{bottom: 1.4 m, friction_angle: 25°, cohesion: 8 kN/m2}, {bottom: 20 m, friction_angle: 35°, cohesion: 0 kN/m2}]}
    expect: {h_mean: 0.942679 m, phi: 31.0041°, c: 3.39458 kN/m2, gamma_2: 18 kN/m3}
  - given: {depth: 1 m, h_mean: 1 m, V_d: 100 kN, A_eff: 1 m2, phi_1: 0°, c_1: 50 kN/m2, c_m: 10 kN/m2}
    vary: [base_layer_bottom, tan_phi_m]
    expect: [stronger_below]
    rows: [[1.9 m, 0.41, yes], [1.9 m, 0.39, no], [2 m, 0.41, no]]
  # Fall 1: 1 m of sand over silt.
  - element: *strip
    given: {water_table: none, group: UL, gamma: 18 kN/m3}
    profile: {layers: [{bottom: 2 m, friction_angle: 35°, cohesion: 0 kN/m2}, {bottom: 20 m, friction_angle: 22°, cohesion: 5 kN/m2}]}
    vary: [stratum]
    expect: [h_reach, t_plane, V_check, R_n, "check:bearing"]
    rows:
      - [upper, 3.80782 m, 1 m, 300 kN, 2565.21 kN, "-"]
      - [lower, 3.80782 m, 2 m, 336 kN, 951.296 kN, "-"]
      - ["-", "-", "-", "-", "-", 0.706405]
  # Of two weaker layers the deeper one governs here.
  - element: *strip
    given: {water_table: none, group: UL, gamma: 18 kN/m3, cohesion: 0 kN/m2}
    profile: {layers: [{bottom: 2 m, friction_angle: 35°}, {bottom: 3 m, friction_angle: 33°}, {bottom: 20 m, friction_angle: 15°}]}
    expect: {n_weaker: 2, t_lower: 3 m}
  # Neither an equal layer nor the water table is a weaker layer's top.
  - given: {depth: 1 m, h_reach: 4 m, phi_upper: 30°, c_upper: 10 kN/m2, uses_c_u: no, friction_angle: 30°, group: UL}
    profile: {water_table: 2.5 m, layers: [{bottom: 2 m, cohesion: 10 kN/m2}, {bottom: 3 m, cohesion: 10 kN/m2}, {bottom: 20 m, cohesion: 5 kN/m2}]}
    expect: {t_lower: 3 m}
  - given: {depth: 1 m, h_reach: 4 m, phi_upper: 30°, c_upper: 10 kN/m2, uses_c_u: no, friction_angle: 30°, group: UL, lower_reserve: 1}
    profile:
      water_table: 2.5 m
      layers: [{bottom: 2 m}, {bottom: 3 m, cohesion: 10 kN/m2}, {bottom: 4 m, cohesion: 5 kN/m2}, {bottom: 20 m, cohesion: 5 kN/m2}]
    expect: {n_weaker: 2, t_lower: 3 m}
  - given: {depth: 1 m, h_reach: 3 m, phi_upper: 30°, c_upper: 10 kN/m2, uses_c_u: no}
    profile: {water_table: 3 m, layers: [{bottom: 2 m}, {bottom: 20 m}]}
    vary: [friction_angle, cohesion, group]
    expect: [n_weaker]
    rows: [[29°, 20 kN/m2, UL, 1], [35°, 9 kN/m2, UL, 1], [30°, 10 kN/m2, UL, 0], [29°, 9 kN/m2, rock, 0]]
  - given: {tan_phi_above: 0.5, gamma_above: 18 kN/m3, h_above: 1.5 m, g_1: 20 kN/m2, g_side: 5 kN/m2, c_above: 4 kN/m2}
    expect: {f_S: 58.2 kN/m}
  - given: {f_S: 10 kN/m, b_eff: 1 m}
    vary: [shape, h_above, a_eff]
    expect: [F_S]
    rows: [[strip, 10 cm, "-", 0 kN], [strip, 10.5 cm, "-", 10 kN], [rectangle, 1 m, 4.8 m, 58 kN]]
