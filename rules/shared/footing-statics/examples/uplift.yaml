format: 1
code: din-2010
kind: footing
origin: by hand; under a dry basement the whole head of 2 m lifts
examples:
  - given: {depth: 3 m, water_table: 1 m, A: 4 m2, thickness: 0.5 m, backfill_height: 0 m}
    vary: [min_embedment]
    expect: [F_uplift]
    rows: [[0.5 m, 80 kN], [3 m, 20 kN]]
