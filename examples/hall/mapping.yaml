# What the columns and load cases of forces.csv mean. It gives the forces on the supports, with Z up.
# X runs along the footings' width and Y along their length.
format: 1
element: footing
support_column: Lager
case_column: Lastfall
columns:
  V: {column: PZ, unit: kN, sign: opposite}
  H_b: {column: PX, unit: kN, sign: same}
  H_l: {column: PY, unit: kN, sign: same}
  M_b: {column: MY, unit: kNm, sign: same}
  M_l: {column: MX, unit: kNm, sign: opposite}
position:
  x: {column: X, unit: m, sign: same}
  y: {column: Y, unit: m, sign: same}
load_cases:
  - {case: LF1, action: G, kind: permanent}
  - {case: LF2, action: G, kind: permanent}
  - {case: LF3, action: Q, kind: variable, category: E}
  - {case: LF4, action: S, kind: variable, category: snow}
  - {case: LF5, action: W+x, kind: variable, category: wind, exclusive: Wind}
  - {case: LF6, action: W-x, kind: variable, category: wind, exclusive: Wind}
  - {case: LF7, action: W+y, kind: variable, category: wind, exclusive: Wind}
  - {case: LF8, action: W-y, kind: variable, category: wind, exclusive: Wind}
  - {case: LF9, action: K1, kind: variable, category: other, exclusive: Kran}
  - {case: LF10, action: K2, kind: variable, category: other, exclusive: Kran}
defaults:
  shape: rectangle
  depth: 51,20 m NHN
  thickness: 0,70 m
  loads_at: top
  settlement_limit: 2 cm
