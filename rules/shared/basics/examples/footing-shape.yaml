format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - vary: [shape, width, length, diameter, inner_diameter]
    expect: [A, b_B, b_y, size_given, "refusal:length_without_rectangle", "refusal:diameter_without_circle", "refusal:impossible_ring"]
    rows:
      - [rectangle, 3 m, 2 m, "-", "-", 6 m2, 2 m, 2 m, 3 m, no, no, no]
      - [strip, 0.6 m, 9 m, "-", "-", 0.6 m2, 0.6 m, 1 m, 9 m, no, no, no]
      - [circle, 2 m, "-", "-", "-", 3.1416 m2, 2 m, 2 m, 2 m, no, no, no]
      - [circle, 2 m, "-", 2 m, "-", 3.1416 m2, 2 m, 2 m, 2 m, no, no, no]
      - [ring, "-", "-", 4 m, 3 m, 5.4978 m2, 0.5 m, 4 m, 4 m, no, "-", no]
      - [circle, 3 m, 2 m, 2 m, 1 m, 3.1416 m2, "-", "-", "-", yes, yes, yes]
      - [ring, "-", "-", 4 m, 4 m, "-", "-", "-", "-", "-", "-", yes]
      - [rectangle, 2 m, 2 m, 2 m, "-", "-", "-", "-", "-", "-", yes, "-"]
      - [circle, "-", "-", "-", "-", open, "-", "-", 0 m, "-", "-", "-"]
  - vary: [level_ground, ground_slope]
    expect: [slope_is_known]
    rows: [[no, "-", open], [no, 5°, yes], [yes, "-", yes]]
  - given: {depth: 1 m, A: 4 m2}
    vary: [min_embedment, openings]
    expect: ["refusal:embedment_beyond_depth", "refusal:openings_beyond_base"]
    rows: [[1 m, 1 m2, no, no], [1.1 m, 4 m2, yes, yes]]
