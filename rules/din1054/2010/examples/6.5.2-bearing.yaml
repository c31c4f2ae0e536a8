format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, 6.5.2.2, with the formula of DIN 4017 worked separately
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, thickness: 1 m, loads_at: base, actions: [{kind: permanent, V: 1000 kN}]}
    profile: &sand {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    vary: [openings]
    expect: ["check:bearing"]
    rows: [[1.2 m2, 0.43094], [1.25 m2, not_applicable]]
  - element: *pad
    profile: {water_table: none, layers: [{bottom: 20 m, group: TM, unit_weight: 18 kN/m3, undrained_strength: 80 kN/m2}]}
    vary: [openings]
    expect: ["check:bearing_undrained"]
    rows: [[0 m2, 0.6506], [1.25 m2, not_applicable]]
  # 50 kN on the face, at a height of 0.4 m, leave H = (30, 40) kN and M = (88, 84) kNm.
  - element: *pad
    profile: *sand
    given: {B_k: 50 kN, y_B: 0.4 m, M_b: 100 kNm, M_l: 100 kNm}
    vary: [face_reaction, H_b, H_l]
    expect: [R_n_k]
    rows:
      - [yes, 60 kN, 80 kN, 3308.7 kN]
      - [no, 60 kN, 80 kN, 2910.3 kN]
      - [yes, 0 kN, 0 kN, 3530.1 kN]
