format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 4.7 and Zu 4.7
examples:
  - vary: [shape, x_F]
    expect: [is_placed_pad, has_close_pad]
    rows: [[rectangle, 0 m, yes, no], [rectangle, "-", no, no], [strip, 0 m, no, no]]
  - element: &pad {shape: rectangle, width: 2 m, length: 3 m, position: {x: 0 m, y: 0 m}}
    vary: [others]
    expect: ["axis:grouping", group_is_irregular]
    rows:
      - [[{position: {x: 4.6 m, y: 0 m}}], row_b, no]
      - [[{position: {x: 4.7 m, y: 0 m}}], alone, no]
      - [[{position: {x: 0 m, y: 5 m}}], row_l, no]
      - [[{position: {x: 3 m, y: 4 m}}], whole, yes]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 0 m, y: 4 m}}], row_b row_l whole, no]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 0 m, y: 4 m}}, {position: {x: 3 m, y: 4 m}}], row_b row_l whole, no]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 3 m, y: 4 m}}], row_b whole, yes]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 0 m, y: 9 m}}, {position: {x: 9 m, y: 9 m}}], row_b, no]
      - [[{position: {x: 0 m, y: 4 m}}, {position: {x: 9 m, y: 0 m}}], row_l, no]
      - [[{position: {x: 3 m, y: 0 m}, length: 3.19 m}], row_b, no]
      - [[{position: {x: 3 m, y: 0.05 m}, length: 3.105 m}], row_b, yes]
      - [[{position: {x: 0 m, y: 4 m}, width: 2.19 m}], row_l, no]
      - [[{position: {x: 0.05 m, y: 4 m}, width: 2.105 m}], row_l, yes]
      - [[{position: {x: 3 m, y: 0 m, rotation: 90°}, width: 3 m, length: 2 m}], row_b, yes]
  - {element: *pad, others: [{position: {x: 3 m, y: 0 m}}], given: {base_tilt: 5°}, expect: {group_is_irregular: yes}}
  - element: {shape: rectangle, width: 2 m, length: 3 m, position: {x: 1 m, y: 1 m, rotation: 90°}}
    others: [{position: {x: 2 m, y: 5 m}, width: 1 m, length: 4 m}]
    expect: {x_pad: 4 m, y_pad: -1 m, gap_x: 1 m, gap_y: -1 m}
  - element: *pad
    others: [{position: {x: 3 m, y: 0 m}}, {position: {x: -4 m, y: 0 m}}, {position: {x: 0 m, y: 4 m}}, {position: {x: 0 m, y: -5 m}}]
    vary: [grouping]
    expect: &outline [x_low, x_high, y_low, y_high]
    rows:
      - [alone, -1 m, 1 m, -1.5 m, 1.5 m]
      - [row_b, -5 m, 4 m, -1.5 m, 1.5 m]
      - [row_l, -1 m, 1 m, -6.5 m, 5.5 m]
      - [whole, -5 m, 4 m, -6.5 m, 5.5 m]
  - element: *pad
    given: {grouping: whole}
    vary: [others]
    expect: *outline
    rows:
      - [[{position: {x: 3 m, y: 4 m}}, {position: {x: -9 m, y: 0 m}}], -1 m, 4 m, -1.5 m, 5.5 m]
      - [[{position: {x: -3 m, y: -4 m}}], -4 m, 1 m, -5.5 m, 1.5 m]
  - element:
      shape: rectangle
      loads_at: base
      actions:
        - {name: G, kind: permanent, V: 500 kN, H_b: 10 kN, M_l: 5 kNm}
        - {name: Z, kind: permanent, V: -20 kN}
        - {name: Q, kind: variable, V: 200 kN, H_l: -30 kN, M_b: -7 kNm}
        - {name: W, kind: variable, V: -50 kN, H_b: -15 kN, M_l: -6 kNm}
    vary: [braced]
    expect: [V_most, V_least, H_b_most, H_l_most, M_b_most, M_l_most]
    rows: [[no, 680 kN, 430 kN, 25 kN, 30 kN, 7 kNm, 11 kNm], [yes, 680 kN, 430 kN, 0 kN, 0 kN, 0 kNm, 0 kNm]]
  # The outline's centre is at (1.5 m, 2 m), and its base 0.5 m below this pad's.
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, position: {x: 0 m, y: 0 m}}
    others:
      - position: {x: 3 m, y: 4 m}
        depth: 1.5 m
        actions: [{name: G, kind: permanent, V: 400 kN, M_b: 20 kNm, M_l: 30 kNm}, {name: Q, kind: variable, V: 200 kN}]
    given: {grouping: whole, e_b: 0.1 m, e_l: 0.2 m, T_b: 40 kN, T_l: 20 kN}
    vary: [group_loading, V_d]
    expect: [V_group, e_b_group, e_l_group]
    rows:
      - [most, 400 kN, 1000 kN, 0.38 m, 0.52 m]
      - [least, 600 kN, 1000 kN, 0.24 m, 0.3 m]
      - [least, -400 kN, fails, "-", "-"]
  # Two pads of 2 m × 3 m are one of 3 m × 5 m.
  - element:
      {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, position: {x: 0 m, y: 0 m}, actions: [{kind: permanent, V: 900 kN}]}
    others: [{position: {x: 3 m, y: 0 m}}]
    given: {water_table: none, gamma: 18 kN/m3}
    vary: [group, friction_angle, cohesion, undrained_strength]
    expect: ["check:bearing_group"]
    rows:
      - [SE, 30°, 0 kN/m2, "-", 0.265443]
      - [TA, "-", "-", 60 kN/m2, 0.628232]
      - [TA, 25°, 20 kN/m2, 60 kN/m2, 0.628232]
      - [TA, 15°, 5 kN/m2, 200 kN/m2, 1.19169]
  # Only a strength that is called for counts: here the undrained one alone, and then the effective one alone.
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, position: {x: 0 m, y: 0 m}, actions: [{kind: permanent, V: 900 kN}]}
    others: [{position: {x: 3 m, y: 0 m}}]
    given: {water_table: none, gamma: 18 kN/m3, group: TA, friction_angle: 20°, cohesion: 10 kN/m2, grouping: row_b}
    vary: [base_has_effective_strength, undrained_in_figure, undrained_strength]
    expect: [R_group, N_group_checked]
    rows:
      - [no, yes, 200 kN/m2, 18471.2 kN, 3600 kN]
      - [yes, no, 20 kN/m2, 6393.03 kN, 3600 kN]
  # This pad's group covers ±3 m. The other's runs on if it both passes that outline and leaves a part of it out, by more than 1 mm.
  - element: *pad
    others: [{position: {x: 3 m, y: 0 m}}]
    given: {x_low_all: -3 m, x_high_all: 3 m, y_low_all: -3 m, y_high_all: 3 m, x_member: 0 m, y_member: 0 m}
    vary: [x_low_other, x_high_other, y_low_other, y_high_other, x_member]
    expect: [group_runs_on]
    rows:
      - [-3001.05 mm, 2998.95 mm, -3 m, 3 m, "-", yes]
      - [-2998.95 mm, 3001.05 mm, -3 m, 3 m, "-", yes]
      - [-3 m, 3 m, -3001.05 mm, 2998.95 mm, "-", yes]
      - [-3 m, 3 m, -2998.95 mm, 3001.05 mm, "-", yes]
      - [-4 m, 4 m, -4 m, 4 m, "-", no]
      - [-2 m, 2 m, -2 m, 2 m, "-", no]
      - [-3 m, 3 m, -3 m, 3 m, 4 m, no]
  - element: *pad
    vary: [others, footing_groups_verified]
    expect: ["check:group_stated"]
    rows:
      - [[{position: {x: 3 m, y: 0 m}}], "-", not_applicable]
      - [[{position: {x: 3 m, y: 4 m}}], "-", open]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 6 m, y: 0 m}}], "-", not_applicable]
      - [[{position: {x: 3 m, y: 0 m}}, {position: {x: 6 m, y: 0 m}}, {position: {x: -3 m, y: 0 m}}], yes, pass]
