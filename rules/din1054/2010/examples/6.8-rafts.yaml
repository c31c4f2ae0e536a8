format: 1
code: din-2010
kind: raft
origin: by hand from DIN 1054:2010-12, 6.8 A (3), A 2.1.2 and A 6.1.2
examples:
  - given: {w_min: 27 kN/m2, w_max: 40 kN/m2}
    vary: [design_water]
    expect: [w_design]
    rows: [[low, 27 kN/m2], [favourable, 20 kN/m2], [high, 40 kN/m2]]
  - vary: [w_min, w_max]
    expect: ["axis:design_water"]
    rows: [[0 kN/m2, 0 kN/m2, low], [27 kN/m2, 40 kN/m2, low favourable high]]
  - vary: [n_variable_actions, is_solved]
    expect: [is_solved_for_design]
    rows: [[4, no, yes], [5, no, no]]
  - given: {method_used: linear, envelope: no, w_max: 0 kN/m2, width: 2 m, m_sagging: 100 kNm/m, m_hogging: -40 kNm/m, v_abs: 60 kN/m}
    vary: [shape]
    expect: [m_sagging_d_slab, m_sagging_d_beam, m_hogging_d_slab, m_hogging_d_beam, v_d_slab, v_d_beam]
    rows:
      - [slab, 135 kNm/m, not_applicable, -54 kNm/m, not_applicable, 81 kN/m, not_applicable]
      - [beam, not_applicable, 270 kNm, not_applicable, -108 kNm, not_applicable, 162 kN]
  - given: {method_used: linear, envelope: no, w_max: 0 kN/m2, M_stiffener: 1000 kNm, Q_stiffener: 200 kN}
    vary: [one_axis, in_panels]
    expect: [M_stiffener_d, Q_stiffener_d]
    rows: [[yes, no, 1350 kNm, 270 kN], [no, no, not_applicable, not_applicable]]
  - given: {depth: 2 m}
    vary: [shape, low_stiff_building, water_table, has_ordinary_load]
    expect: ["criterion:raft", "criterion:water_above_base", "criterion:ordinary_loads"]
    rows:
      - [slab, yes, 3 m, no, no, no, no]
      - [slab, yes, 2 m, yes, no, yes, yes]
      - [beam, yes, 3 m, no, yes, no, no]
  - vary: [V, l_i, b_i, line_load]
    expect: [has_ordinary_load, "criterion:very_high_load"]
    rows:
      - [260 kN, 2 m, 1 m, 0 kN/m, yes, no]
      - [250 kN, 2 m, 1 m, 0 kN/m, no, no]
      - [10500 kN, 2.1 m, 1 m, 0 kN/m, no, yes]
      - [0 kN, 5 m, 0 m, 105 kN/m, yes, no]
  - vary: [w_max]
    expect: ["criterion:deep_under_water"]
    rows: [[52 kN/m2, yes], [50 kN/m2, no]]
