format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, 3.1.2, 3.3 and 5.1.2
examples:
  - given: {E_secant: 6 MN/m2}
    vary: [deformation_modulus, E_s, compression_index, stiffness_coefficient, compression_curve]
    expect: [E_first]
    rows:
      - [8 MN/m2, 30 MN/m2, "-", "-", "-", 8 MN/m2]
      - ["-", 30 MN/m2, 0.3, "-", "-", 4 MN/m2]
      - ["-", 30 MN/m2, "-", 20, "-", 20 MN/m2]
      - ["-", "-", "-", 20, "-", 4 MN/m2]
      - ["-", "-", "-", "-", [[0 kN/m2, 0 %], [500 kN/m2, 5 %]], 4 MN/m2]
  # The middle of the layer below the base is 3 m deep, where σ_v = 60 kN/m².
  - given: {depth: 1 m, t: 2 m, i_z: 0.5, stiffness_coefficient: 20, gamma: 20 kN/m3}
    profile: {water_table: none, layers: [{bottom: 5 m}]}
    vary: [p_net]
    expect: [E_secant]
    rows: [[120 kN/m2, 1731.23 kN/m2], [0 kN/m2, 1209.97 kN/m2]]
  - element: {shape: rectangle}
    vary: [element]
    expect: [psi_settlement]
    rows:
      - [{actions: [{kind: permanent, V: -10 kN}]}, 1]
      - [{actions: [{kind: accidental, V: 10 kN}]}, 0]
      - [{actions: [{kind: variable, V: -10 kN, long_term: yes}]}, 0]
      - [{actions: [{kind: variable, V: 10 kN, long_term: yes, psi2: 0.3}]}, 1]
      - [{actions: [{kind: variable, V: 10 kN, psi2: 0.3}]}, 0.3]
      - [{actions: [{kind: variable, V: 10 kN}]}, 1]
  - given: {distant_loads_concentrated: yes, b_x: 2 m}
    vary: [distant_loads_concentrated, shape, b_y, x_P, y_P, length]
    expect: [substitute_load]
    rows:
      - [no, circle, 2 m, 9 m, 0 m, "-", area]
      - [yes, rectangle, 3 m, 2.9 m, 0 m, "-", area]
      - [yes, rectangle, 2.9 m, 3.1 m, 0 m, "-", point]
      - [yes, strip, 1 m, 2.9 m, 0 m, "-", area]
      - [yes, strip, 1 m, 3.1 m, 0 m, 20 m, area]
      - [yes, ring, 2 m, 9 m, 0 m, "-", area]
  - vary: [lowered_water_table, lowered_before]
    expect: [water_falls]
    rows: [[4 m, "-", yes], [4 m, yes, no], ["-", "-", no]]
  - given: {gamma: 19 kN/m3, gamma_buoyant: 11 kN/m3, grain_unit_weight: 26.5 kN/m3, void_ratio: 0.6}
    vary: [residual_water_content]
    expect: [gamma_gained, gamma_lost]
    rows: [["-", 1 Mp/m3, 8 kN/m3], [6 %, 7.24375 kN/m3, 7.24375 kN/m3]]
  - {given: {p_gross: 200 kN/m2, depth: 0 m}, expect: {p_net: 200 kN/m2}}
  - given: {E_first: 8 MN/m2}
    vary: [reloading_modulus]
    expect: [E_reloading]
    rows: [[24 MN/m2, 24 MN/m2], ["-", 8 MN/m2]]
