format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, 3.3.6 A (7), equation A (6.14) and the last line of Tabellen A 6.6 bis A 6.8
examples:
  - vary: [group, undrained_strength, compressive_strength]
    expect: [q_u, grade]
    rows:
      - [TM, 59 kN/m2, "-", 118 kN/m2, 0]
      - [TM, 60 kN/m2, "-", 120 kN/m2, 1]
      - [UL, 60 kN/m2, "-", 120 kN/m2, 0]
      - [UL, 40 kN/m2, 121 kN/m2, 121 kN/m2, 1]
      - [TM, "-", 300 kN/m2, "-", 2]
      - [TM, "-", 700 kN/m2, "-", 2]
      - [TM, "-", 701 kN/m2, "-", 3]
  - vary: [consistency, I_C, compressive_strength]
    expect: [grade]
    rows:
      - ["-", 0.74, "-", 0]
      - ["-", 0.75, "-", 1]
      - ["-", 1.01, "-", 2]
      - [soft, 0.8, 200 kN/m2, 0]
      - [stiff, "-", "-", 1]
      - [semi_firm, "-", "-", 2]
      - [hard, "-", "-", 3]
  - vary: [cohesion, consistency, group]
    expect: [cohesion_is_doubtful]
    rows: [[5 kN/m2, very_soft, TM, yes], [0 kN/m2, very_soft, TM, no], [5 kN/m2, soft, TM, no], [5 kN/m2, stiff, A, yes]]
