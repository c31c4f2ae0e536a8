format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, Tabellen A 6.5 bis A 6.8, and by hand from A 6.10.3.2 and A 6.10.3.3
examples:
  - vary: [d, grade_m]
    expect: [sigma_A65, sigma_A66, sigma_A67, sigma_A68]
    rows:
      - [0.5 m, 1, 180 kN/m2, 210 kN/m2, 170 kN/m2, 130 kN/m2]
      - [0.5 m, 2, 180 kN/m2, 310 kN/m2, 240 kN/m2, 200 kN/m2]
      - [0.5 m, 3, 180 kN/m2, 460 kN/m2, 390 kN/m2, 280 kN/m2]
      - [1.0 m, 1, 250 kN/m2, 250 kN/m2, 200 kN/m2, 150 kN/m2]
      - [1.0 m, 2, 250 kN/m2, 390 kN/m2, 290 kN/m2, 250 kN/m2]
      - [1.0 m, 3, 250 kN/m2, 530 kN/m2, 450 kN/m2, 340 kN/m2]
      - [1.5 m, 1, 310 kN/m2, 310 kN/m2, 220 kN/m2, 180 kN/m2]
      - [1.5 m, 2, 310 kN/m2, 460 kN/m2, 350 kN/m2, 290 kN/m2]
      - [1.5 m, 3, 310 kN/m2, 620 kN/m2, 500 kN/m2, 380 kN/m2]
      - [2.0 m, 1, 350 kN/m2, 350 kN/m2, 250 kN/m2, 210 kN/m2]
      - [2.0 m, 2, 350 kN/m2, 520 kN/m2, 390 kN/m2, 320 kN/m2]
      - [2.0 m, 3, 350 kN/m2, 700 kN/m2, 560 kN/m2, 420 kN/m2]
  - given: {depth: 1 m, b_B: 1 m, b_table: 1 m}
    vary: [group, consistency, compressive_strength, is_compact]
    expect: [sigma_cohesive]
    rows:
      - [UL, stiff, "-", no, 250 kN/m2]
      - ["SU*", semi_firm, "-", no, 390 kN/m2]
      - [TM, "-", 400 kN/m2, no, 290 kN/m2]
      - [TA, hard, "-", yes, 408 kN/m2]
      - [UA, stiff, "-", no, not_applicable]
  - vary: [b_B, b_table]
    expect: [cut_width]
    rows: [[0.5 m, 0.5 m, 1], [0.6 m, 0.45 m, not_applicable], [2.1 m, 2.1 m, 0.99], [5 m, 5 m, 0.7]]
  - {given: {simple_ground: yes, has_overrated_layer: no}, expect: {"remark:overrated_layer": no}}
