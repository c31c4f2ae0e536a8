format: 1
code: din-2010
kind: footing
origin: 0.37 of each side from the centre, or 0.845 of the radius
examples:
  - given: {width: 4 m}
    vary: [shape, rigid, length, inner_diameter]
    expect: [x_P, y_P, x_section, y_section]
    rows:
      - [rectangle, yes, 6 m, "-", 1.48 m, 2.22 m, 1.48 m, 2.22 m]
      - [rectangle, no, 6 m, "-", 0 m, 0 m, 1.48 m, 2.22 m]
      - [strip, yes, "-", "-", 1.48 m, 0 m, 0 m, 0 m]
      - [circle, yes, "-", "-", 1.19501 m, 1.19501 m, 0 m, 0 m]
      - [ring, no, "-", 2 m, 1.06066 m, 1.06066 m, 0 m, 0 m]
