format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {shape: strip}
    vary: [shape, M_l, offset_l]
    expect: ["refusal:moment_along_strip", "refusal:offset_along_strip"]
    rows: [[strip, 0 kNm, 0 m, no, no], [strip, 5 kNm, 0.1 m, yes, yes], [rectangle, 5 kNm, 0.1 m, no, no]]
  - given: {V: 100 kN, H_b: 20 kN}
    vary: [loads_at, base_tilt]
    expect: ["refusal:tilt_with_loads_on_top", V_i, H_b_i]
    rows:
      - [top, 0°, no, 100 kN, 20 kN]
      - [top, 10°, yes, "-", "-"]
      - [base, 10°, no, 101.95 kN, 2.3313 kN]
  - given: {shape: rectangle, thickness: 0.5 m, V: 100 kN, H_b: 10 kN, H_l: 20 kN, M_b: 1 kNm, M_l: 2 kNm}
    vary: [loads_at, offset_b, offset_l]
    expect: [M_b_i, M_l_i]
    rows:
      - [base, 0 m, 0 m, 1 kNm, 2 kNm]
      - [base, 0.2 m, 0.1 m, 21 kNm, 12 kNm]
      - [top, 0 m, 0 m, 6 kNm, 12 kNm]
  - given: {depth: 2 m, thickness: 0.5 m, A: 4 m2}
    vary: [backfill_height, min_embedment, water_table]
    expect: [h_E, h_w, F_buoyancy]
    rows:
      - ["-", "-", 0.5 m, 1.5 m, 0.5 m, 60 kN]
      - [0.2 m, 0.7 m, 0.5 m, 0.2 m, 0.5 m, 28 kN]
      - ["-", 0.7 m, 3 m, open, 0 m, "-"]
      - [1.5 m, "-", 3 m, 1.5 m, "-", "-"]
      - [1.6 m, "-", 3 m, open, "-", "-"]
  - given: {depth: 3 m, thickness: 0.5 m, backfill_height: 0 m, A: 4 m2}
    vary: [min_embedment, loads_at, water_table]
    expect: [F_basement]
    rows: [[0.5 m, top, 1 m, 60 kN], [3 m, top, 1 m, 0 kN], [0.5 m, base, 1 m, 0 kN], [0.5 m, top, none, 0 kN]]
  - given: {depth: 2 m}
    vary: [loads_at, water_table, t_w_highest]
    expect: ["remark:buoyancy_does_not_follow"]
    rows: [[base, 3 m, 1 m, yes], [top, 3 m, 1 m, no], [base, 3 m, 2.5 m, no], [base, 1 m, "-", no]]
  - {given: {shape: rectangle, width: 2 m, length: 3 m}, expect: {plan_area: 6 m2}}
  - {given: {shape: strip, width: 2 m}, expect: {plan_area: 2 m2}}
  - given: {depth: 3 m}
    vary: [min_embedment, loads_at, t_w_high]
    expect: ["axis:basement_water"]
    rows: [[0.5 m, top, 1 m, buoyancy full_head], [3 m, top, 1 m, buoyancy], [0.5 m, base, 1 m, buoyancy], [0.5 m, top, 3 m, buoyancy]]
