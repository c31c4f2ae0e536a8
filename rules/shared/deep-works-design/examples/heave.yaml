format: 2
code: din-2010
kind: heave
origin: by hand from DIN 1054:2010-12, 10.3 A (1d)
examples:
  - given: {wall_embedment: 4 m}
    vary: [seepage_force, residual_head]
    expect: [S_k]
    rows: [[35 kN, "-", 35 kN], ["-", 1.5 m, 30 kN], [35 kN, 1.5 m, 35 kN]]
  - vary: [buoyant_weight, wall_embedment, gamma_body, filter_thickness, gamma_filter]
    expect: [G_buoyant_k]
    rows:
      - [70 kN, 4 m, "-", "-", "-", 70 kN]
      - ["-", 4 m, 10 kN/m3, "-", "-", 80 kN]
      - ["-", 4 m, 10 kN/m3, 0.5 m, 18 kN/m3, 98 kN]
