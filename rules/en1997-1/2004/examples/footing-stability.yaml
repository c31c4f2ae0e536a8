format: 1
code: ec7-da2
kind: footing
origin: by hand, with the factors of EQU and UPL
examples:
  # The block weighs 100 kN, and under water its buoyancy is 40 kN.
  - element:
      {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, thickness: 1 m, loads_at: top,
       actions: [{kind: permanent, V: 200 kN}, {kind: variable, V: -20 kN, M_b: 100 kNm}]}
    vary: [water_table, loads_at, situation]
    expect: ["check:overturning", "check:overturning_buoyant", "check:uplift"]
    rows:
      - [0 m, top, BS-P, 0.76923, 0.82963, 0.25926]
      - [2 m, top, BS-A, 0.28, not_applicable, not_applicable]
      - [0 m, base, BS-P, 1, not_applicable, not_applicable]
  - given: {width: 2 m, e_b: 0.3 m, e_l: 0.4 m}
    vary: [shape, length]
    expect: [kern_2]
    rows: [[rectangle, 2 m, 0.75], [circle, "-", 0.83333]]
  - given: {s: 2 cm}
    vary: [situation, settlement_limit]
    expect: ["check:settlement"]
    rows: [[BS-P, "-", open], [BS-A, "-", not_applicable], [BS-A, 4 cm, 0.5]]
  # Only a partner that is compared counts. 1 cm in 5 m is 2 ‰.
  - element: {position: {x: 1 m, y: 1 m}}
    others: [{position: {x: 4 m, y: 5 m}}]
    given: {s_governing: 1 cm, s_partner: 2 cm, distortion_limit: 2.5 ‰}
    vary: [has_partners, is_compared]
    expect: ["check:distortion"]
    rows: [[yes, yes, 0.8], [yes, no, not_applicable], [no, yes, not_applicable]]
