format: 1
code: din-2010
kind: raft
origin: by hand
examples:
  - given: {depth: 2 m}
    vary: [layer_top, is_soft_ground, undrained_strength]
    expect: [has_weak_layer_below]
    rows: [[5 m, yes, "-", yes], [5 m, no, 80 kN/m2, yes], [5 m, no, "-", no]]
  - {given: {G_pressing: 1000 kN, gamma_B: 23 kN/m3, thickness: 0.5 m, A: 40 m2}, expect: {G_stb_k: 1460 kN}}
  - given: {length: 12 m, width: 6 m, V_k: 1000 kN, M_b_k: 500 kNm, w_max: 0 kN/m2}
    vary: [M_l_k]
    expect: [leaves_kern]
    rows: [[1000 kNm, no], [1100 kNm, yes]]
  - vary: [is_verified_apart, level_ground, leaves_kern, has_weak_layer_below, d, frost_protected]
    expect: [needs_stability_statement]
    rows:
      - [no, yes, no, no, 0.8 m, no, no]
      - [yes, yes, no, no, 0.8 m, no, yes]
      - [no, no, no, no, 0.8 m, no, yes]
      - [no, yes, yes, no, 0.8 m, no, yes]
      - [no, yes, no, yes, 0.8 m, no, yes]
      - [no, yes, no, no, 0.7 m, no, yes]
      - [no, yes, no, no, 0.7 m, yes, no]
