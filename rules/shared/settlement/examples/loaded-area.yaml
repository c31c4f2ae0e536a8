format: 1
code: din-2010
kind: loaded_area
origin: by hand, and Steinbrenner's formula for the rectangle
examples:
  - given: {z: 1.5 m, x_P: 1 m, y_P: 1 m}
    vary: [outline]
    expect: [b_B, squareness, i_z, "refusal:no_area"]
    rows:
      - [[[0 m, 0 m], [2 m, 0 m], [2 m, 4 m], [0 m, 4 m]], 2 m, 0.5, 0.569635, no]
      - [[[0 m, 0 m], [6 m, 0 m], [6 m, 1 m], [1 m, 1 m], [1 m, 6 m], [0 m, 6 m]], 1.83333 m, 0.305556, "-", no]
      - [[[0 m, 0 m], [1 m, 1 m], [2 m, 2 m]], "-", "-", "-", yes]
  - {given: {b_B: 2 m, A: 3 m2}, expect: {squareness: 1}}
