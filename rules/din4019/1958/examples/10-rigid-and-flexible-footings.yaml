format: 1
code: din-1958
kind: footing
origin: by hand from DIN 4019:1958, 10 and 11, with Tafel 1's formula integrated numerically
examples:
  - given: {width: 4 m}
    vary: [shape, inner_diameter]
    expect: [x_P]
    rows: [[ring, 2 m, 1.5 m], [circle, "-", 0 m]]
  - given: {s_P: 4 cm, s_rigid: 3 cm, s_rigid_alone: 2 cm, s_from_neighbours: 0.5 cm}
    vary: [rigid, shape, with_neighbours]
    expect: [s_structure]
    rows: [[no, rectangle, no, 4 cm], [yes, ring, no, 4 cm], [yes, rectangle, no, 3 cm], [yes, rectangle, yes, 2.5 cm]]
  - given: {s_P: 4 cm, s_end: 2 cm, s_quarter: 3 cm}
    vary: [squareness]
    expect: [s_rigid]
    rows: [[0.51, 3 cm], [0.5, 2.8 cm], [0.48, 2.8 cm]]
  - given: {depth: 1 m, t_s: 7 m, p_net: 200 kN/m2, E_s: 10 MN/m2}
    vary: [shape, width, length]
    expect: [s_end, s_quarter]
    tolerance: 0.1 %
    rows:
      - [rectangle, 2 m, 6 m, 2.87694 cm, 5.06873 cm]
      - [rectangle, 6 m, 2 m, 2.87694 cm, 5.06873 cm]
      - [strip, 2 m, "-", 2.9296 cm, 5.85921 cm]
  - given: {s_P_alone: 4 cm, s_rigid_alone: 3 cm}
    vary: [s_P]
    expect: [s_from_neighbours]
    rows: [[5 cm, 1 cm], [3 cm, -0.75 cm]]
