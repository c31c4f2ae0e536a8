# The table's load cases have the names of the project's, so they need no mapping. Its forces press down.
format: 1
element: footing
support_column: Stütze
case_column: Lastfall
columns:
  V: {column: N, unit: kN, sign: same}
position:
  x: {column: X, unit: m, sign: same}
  y: {column: Y, unit: m, sign: same}
defaults: {shape: rectangle, depth: 1.2 m, thickness: 0.6 m, loads_at: top, settlement_limit: 3 cm}
