format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, formulas (2) to (5) and 4.9
examples:
  - given: {R_width: 100 kN, R_depth: 200 kN, R_cohesion: 400 kN, F_S: 50 kN}
    vary: [on_lower_layer]
    expect: [R_n]
    rows: [[no, 700 kN], [yes, 750 kN]]
  - given: {A_eff: 6 m2, b_fail: 2 m, aspect: 0.5, gamma_2: 18 kN/m3, surcharge: 20 kN/m2, tan_delta: 0, alpha: 0°, side: plain}
    vary: [phi, c]
    expect: [R_width, R_surcharge, R_cohesion]
    rows:
      - [30°, 0 kN/m2, 1622.65 kN, 3201.8 kN, 0 kN]
      - [0°, 50 kN/m2, 0 kN, 120 kN, 1773.85 kN]
