format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, A 6.10.4 and A 6.10.5
examples:
  - given: {width: 2 m, rock_resistance: 2000 kN/m2}
    vary: [shape, length, settlement_limit]
    expect: [sigma_rock]
    rows:
      - [rectangle, 2 m, 2 cm, 2000 kN/m2]
      - [rectangle, 2 m, "-", 2000 kN/m2]
      - [rectangle, 3 m, "-", not_applicable]
      - [circle, "-", "-", not_applicable]
  - given: {depth: 1 m, b_B: 1 m}
    vary: [group, made_ground, D_Pr, D_Pr_min]
    expect: [fill_is_compacted]
    rows:
      - [TL, yes, 100 %, 97 %, yes]
      - [TL, yes, 99 %, 97 %, no]
      - [TL, yes, 100 %, 96 %, no]
      - [TL, no, "-", "-", yes]
      - [SE, yes, "-", "-", yes]
