format: 1
code: din-2010
kind: footing
origin: by hand; K_p = 3 gives 27 kN/m on a face 1 m high
examples:
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, thickness: 1 m}
    profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°}]}
    given: {face_reaction: yes, H_b_k: 100 kN, H_l_k: 0 kN, design_situation: BS-P}
    vary: [face_reaction, embedment_stays, ground_slope, face_spacing, k_a, H_b_k]
    expect: [R_p_k, B_k, R_p_d]
    rows:
      - [yes, yes, "-", "-", "-", "-", 81 kN, 40.5 kN, 57.857 kN]
      - [yes, yes, "-", "-", "-", 30 kN, 81 kN, 30 kN, "-"]
      - [yes, yes, "-", 1 m, 0.5, "-", 40.5 kN, "-", "-"]
      - [yes, yes, 10°, "-", "-", "-", 0 kN, "-", "-"]
      - [yes, no, "-", "-", "-", "-", 0 kN, "-", "-"]
      - [no, yes, "-", "-", "-", "-", 0 kN, "-", 0 kN]
  - given: {b_x: 3 m, b_y: 2 m}
    vary: [shape, H_b_k, H_l_k]
    expect: [b_face]
    rows: [[rectangle, 0 kN, 10 kN, 3 m], [rectangle, 10 kN, 10 kN, 2 m], [strip, 10 kN, 10 kN, 0 m]]
