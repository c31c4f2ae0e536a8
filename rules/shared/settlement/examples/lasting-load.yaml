format: 1
code: tgl-1974
kind: footing
origin: by hand
examples:
  - given: {V_settlement: 1200 kN, A: 6 m2}
    vary: [openings]
    expect: [p_gross]
    rows: [[0 m2, 200 kN/m2], [1 m2, 240 kN/m2]]
