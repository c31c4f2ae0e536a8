format: 1
code: ec7-da3
kind: footing
origin: by hand; tan φ′_d = tan 30° / 1.25
examples:
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, thickness: 1 m}
    profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°}]}
    vary: [ground_slope, face_spacing]
    expect: [E_p_face, y_B, a_cr_face, k_a]
    rows:
      - [0°, 1 m, 21.998 kN/m, 0.33333 m, 2.3779 m, 0.66422]
      - [10°, 3 m, 0 kN/m, 0 m, "-", 1]
  - given: {b_x: 3 m, b_y: 2 m}
    vary: [shape, H_b_d, H_l_d]
    expect: [b_face]
    rows: [[strip, 10 kN, 0 kN, 2 m], [rectangle, 0 kN, 10 kN, 3 m], [rectangle, 10 kN, 10 kN, 2 m], [strip, 10 kN, 10 kN, 0 m]]
  - vary: [embedment_stays, min_embedment]
    expect: ["remark:surcharge_may_go"]
    rows: [[no, "-", yes], [no, 0.5 m, no]]
