format: 1
code: din-2010
kind: footing
origin: the formulas of DIN 4017 as others quote them, worked separately
examples:
  - given: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, gamma_1: 18 kN/m3, gamma_2: 11 kN/m3, V_k: 1000 kN, e_b: 0 m, e_l: 0 m}
    vary: [phi, c, H_b_k, H_l_k, ground_slope, base_tilt]
    expect: [R_n]
    rows:
      - [30°, 10 kN/m2, 0 kN, 0 kN, 0°, 0°, 6156.5 kN]
      - [30°, 10 kN/m2, 120 kN, 160 kN, 15°, 10°, 1973.8 kN]
      - [0°, 60 kN/m2, 0 kN, 0 kN, 0°, 0°, 2205.8 kN]
      - [0°, 60 kN/m2, 200 kN, 0 kN, 15°, 10°, 1514.4 kN]
      - [30°, 10 kN/m2, 0 kN, 0 kN, 30°, 0°, open]
  - {given: {phi: 30°, m: 2, tan_delta: 1.05}, expect: {i_d: fails, i_b: fails}}
  - {given: {phi: 0°, H_k: 0 kN, A_eff: 4 m2, c: 0 kN/m2}, expect: {i_c: 1}}
  - {given: {d: 2.5 m, b_B: 1 m}, expect: {d_calc: 2 m}}
