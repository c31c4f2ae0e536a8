format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, 5.1.6 and 5.2.2
examples:
  - given: {width: 4 m}
    vary: [shape, rigid, inner_diameter, length]
    expect: [r_K, x_tilt, y_tilt]
    rows:
      - [circle, yes, "-", "-", 1.69 m, 1.69 m, 1.69 m]
      - [circle, no, "-", "-", 1.69 m, 2 m, 2 m]
      - [ring, yes, 3 m, "-", 1.5 m, 1.75 m, 1.75 m]
      - [ring, no, 3 m, "-", 1.75 m, 2 m, 2 m]
      - [rectangle, yes, "-", 6 m, "-", 2 m, 3 m]
  - given: {s_P: 2 cm, s_plus_b: 3 cm, s_middle_b: 2.5 cm, s_minus_b: 0.8 cm, s_plus_l: 2.4 cm, s_middle_l: 2.1 cm, s_minus_l: 0.6 cm, p_M_b: -30 kN/m2}
    vary: [has_settling_moment, joint_gapes, rigid, is_round, p_M_l]
    expect: [s_structure]
    rows:
      - [no, no, yes, no, 0 kN/m2, 2 cm]
      - [yes, yes, yes, no, 0 kN/m2, open]
      - [yes, no, no, no, 0 kN/m2, 2 cm]
      - [yes, no, yes, yes, 0 kN/m2, 2 cm]
      - [yes, no, yes, no, 20 kN/m2, 2.3 cm]
      - [yes, no, yes, no, 40 kN/m2, 1.9 cm]
