format: 1
code: din-1958
kind: raft
origin: by hand
examples:
  - given: {variable_raise: 1.2, psi0: 0.5}
    vary: [present, with_psi, leading]
    expect: [action_share]
    rows: [[no, yes, no, 0], [yes, yes, no, 0.6], [yes, yes, yes, 1.2], [yes, no, no, 1.2]]
  - element:
      variable_actions: [{load_case: 1}, {load_case: 2}, {load_case: 3}]
      loads: [{V: 100 kN}, {V: 20 kN, load_case: 1}, {V: 4 kN, load_case: 2}]
    given: {action_share: 0.5}
    vary: [tried_case]
    expect: [V_sum, "refusal:undeclared_load_case"]
    rows: [[0, 112 kN, no], [1, 122 kN, no]]
  - {element: {loads: [{V: 20 kN, load_case: 1}]}, expect: {"refusal:undeclared_load_case": yes, variable_raise: 1}}
  - given: {width: 2 m}
    vary: [shape, load_width, M_b, y]
    expect: ["refusal:load_across_beam"]
    rows:
      - [beam, 0 m, 0 kNm, 1 m, no]
      - [beam, 1 m, 0 kNm, 1 m, yes]
      - [beam, 0 m, 9 kNm, 1 m, yes]
      - [beam, 0 m, 0 kNm, 0.5 m, yes]
      - [slab, 1 m, 0 kNm, 1 m, no]
  - element: {loads: [{V: 0 kN}]}
    given: {length: 10 m, width: 4 m}
    vary: [shape, V, line_load, area_load, load_length, load_width]
    expect: [has_shapeless_load, l_i, b_i, V_i]
    rows:
      - [slab, 90 kN, "-", "-", "-", "-", no, 0 m, 0 m, 90 kN]
      - [slab, "-", "-", 10 kN/m2, "-", "-", no, 10 m, 4 m, 400 kN]
      - [slab, "-", "-", 10 kN/m2, 3 m, 2 m, no, 3 m, 2 m, 60 kN]
      - [slab, "-", "-", 10 kN/m2, 3 m, "-", yes, "-", "-", "-"]
      - [slab, "-", 10 kN/m, "-", "-", 3 m, no, 0 m, 3 m, 30 kN]
      - [slab, "-", 10 kN/m, "-", "-", "-", yes, "-", "-", "-"]
      - [slab, 90 kN, "-", 10 kN/m2, "-", "-", yes, "-", "-", "-"]
      - [beam, "-", 10 kN/m, 10 kN/m2, "-", "-", yes, "-", "-", "-"]
      - [beam, 90 kN, 10 kN/m, "-", "-", "-", yes, "-", "-", "-"]
      - [beam, "-", 10 kN/m, "-", "-", "-", no, 10 m, 4 m, 100 kN]
      - [beam, "-", 10 kN/m, "-", 3 m, "-", no, 3 m, 4 m, 30 kN]
      - [beam, "-", "-", 10 kN/m2, 3 m, "-", no, 3 m, 4 m, 120 kN]
      - [beam, 90 kN, "-", "-", "-", "-", no, 0 m, 4 m, 90 kN]
  - element: {loads: [{V: 0 kN}]}
    given: {length: 10 m, width: 4 m}
    vary: [shape, V, M_l, M_b, load_length, load_width, x, y]
    expect: [x_i, y_i]
    rows:
      - [slab, 90 kN, "-", "-", "-", "-", "-", "-", open, open]
      - [slab, 90 kN, "-", "-", 10 m, 4 m, "-", "-", 5 m, 2 m]
      - [slab, 0 kN, "-", "-", "-", "-", "-", "-", 5 m, 2 m]
      - [slab, 0 kN, "-", "-", "-", "-", 3 m, 1 m, 3 m, 1 m]
      - [slab, 0 kN, 9 kNm, "-", "-", "-", "-", "-", open, open]
      - [slab, 0 kN, "-", 9 kNm, "-", "-", "-", "-", open, open]
      - [beam, 90 kN, "-", "-", "-", "-", 3 m, "-", 3 m, 2 m]
  - given: {water_table: 3 m}
    vary: [highest_water_table, lowest_water_table, t_w_highest, t_w_lowest]
    expect: [t_w_top, t_w_bottom, "refusal:water_tables_out_of_order"]
    rows:
      - [2 m, 4 m, 1 m, 5 m, 1 m, 5 m, no]
      - [2 m, 4 m, "-", "-", 2 m, 4 m, no]
      - ["-", "-", 1 m, 5 m, 1 m, 5 m, "-"]
      - ["-", "-", "-", "-", 3 m, 3 m, "-"]
      - [3.5 m, 4 m, "-", "-", "-", "-", yes]
      - [2 m, 2.5 m, "-", "-", "-", "-", yes]
  - given: {depth: 4 m}
    vary: [water_table, highest_water_table]
    expect: [w_max, w_min, "axis:water"]
    rows:
      - [none, "-", 0 kN/m2, 0 kN/m2, low]
      - [3 m, "-", 10 kN/m2, 10 kN/m2, low]
      - [3 m, 1 m, 30 kN/m2, 10 kN/m2, low high]
      - [6 m, 5 m, 0 kN/m2, 0 kN/m2, low high]
  - element: {loads: [{V: 0 kN}]}
    vary: [load_H_l, load_H_b]
    expect: ["remark:horizontal_moment_left_out"]
    rows: [[0 kN, 0 kN, no], [50 kN, 0 kN, yes], [0 kN, -50 kN, yes]]
  - given: {w_min: 10 kN/m2, w_max: 30 kN/m2}
    vary: [water]
    expect: [w]
    rows: [[low, 10 kN/m2], [high, 30 kN/m2]]
  - element:
      shape: slab
      length: 10 m
      width: 4 m
      thickness: 0.4 m
      variable_actions: [{load_case: 1}]
      loads: [{x: 7 m, y: 3 m, V: 500 kN, H_l: 50 kN, H_b: 20 kN}, {x: 5 m, y: 2 m, V: 100 kN, load_case: 1}]
    given: {w_min: 5 kN/m2}
    vary: [self_weight]
    expect: [V_full, M_l_k, M_b_k]
    rows: [[yes, 800 kN, 1020 kNm, 508 kNm], [no, 400 kN, "-", "-"]]
