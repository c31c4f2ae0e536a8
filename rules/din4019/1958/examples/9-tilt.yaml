format: 1
code: din-1958
kind: footing
origin: the middles of the sides
examples:
  - {given: {shape: rectangle, width: 2 m, length: 3 m}, expect: {x_tilt: 1 m, y_tilt: 1.5 m}}
