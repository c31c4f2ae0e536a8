format: 1
code: din-2010
kind: footing
origin: by hand; 1.1 · M against 0.9 · V · a
examples:
  - element: {shape: rectangle, width: 2 m, length: 4 m, loads_at: base, actions: [{kind: permanent, V: 110 kN, M_b: -45 kNm}]}
    expect: {"check:overturning": 0.5}
  - element: {shape: rectangle, width: 2 m, length: 4 m, loads_at: base, actions: [{kind: permanent, V: 110 kN, M_l: 45 kNm}]}
    expect: {"check:overturning": 0.25}
  - element: {shape: rectangle, width: 2 m, length: 4 m, loads_at: base, actions: [{kind: permanent, V: 110 kN, M_l: -45 kNm}]}
    expect: {"check:overturning": 0.25}
  - element: {shape: circle, diameter: 2 m, loads_at: base, actions: [{kind: permanent, V: 110 kN, M_b: -27 kNm, M_l: 36 kNm}]}
    expect: {"check:overturning": 0.5}
  - given: {edge: rim, M_b_i: 30 kNm, M_l_i: 40 kNm}
    vary: [M_b_k, M_l_k]
    expect: [M_edge]
    rows: [[10 kNm, 0 kNm, 30 kNm], [0 kNm, 0 kNm, 50 kNm]]
  - given: {loads_at: base}
    vary: [shape, M_b, M_l]
    expect: ["axis:edge"]
    rows: [[rectangle, 10 kNm, 0 kNm, plus_b], [rectangle, -10 kNm, 10 kNm, plus_b minus_b plus_l], [circle, -10 kNm, -10 kNm, rim]]
