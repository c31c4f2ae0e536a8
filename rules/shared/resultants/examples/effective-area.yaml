format: 1
code: din-2010
kind: footing
origin: by hand; a lens is two segments of the circle
examples:
  - given: {shape: rectangle, width: 2 m, length: 3 m, H_b_k: 10 kN, H_l_k: 0 kN}
    vary: [e_b, e_l]
    expect: [A_eff, b_eff, aspect, omega]
    rows:
      - [0.2 m, -0.5 m, 3.2 m2, 1.6 m, 0.8, 90°]
      - [0 m, 1.4 m, 0.4 m2, 0.2 m, 0.1, 0°]
      - [-0.95 m, 0 m, 0.3 m2, 0.1 m, "-", "-"]
      - [1 m, 0 m, fails, "-", "-", "-"]
      - [0 m, 1.5 m, fails, "-", "-", "-"]
  - given: {shape: circle, diameter: 4 m, H_b_k: 30 kN, H_l_k: 40 kN, e_l: 0 m}
    vary: [e_b]
    expect: [A_eff, b_eff, omega]
    rows:
      - [0 m, 12.566 m2, 3.5449 m, 90°]
      - [0.6 m, 7.8394 m2, 2.3984 m, 36.87°]
      - [2 m, "-", fails, "-"]
  - given: {shape: ring, diameter: 4 m, inner_diameter: 2 m, H_b_k: 0 kN, H_l_k: 40 kN}
    vary: [e]
    expect: [A_eff, b_eff, aspect, omega]
    rows: [[0.25 m, 6.732 m2, 1 m, 0, 90°], [0.7 m, open, "-", "-", "-"], [2 m, fails, "-", "-", "-"]]
  - {given: {shape: strip, width: 2 m, e_b: 0 m, e_l: 0 m, H_b_k: 10 kN, H_l_k: 0 kN}, expect: {omega: 90°, aspect: 0}}
