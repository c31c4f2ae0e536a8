format: 2
code: din-2010
kind: anchor
origin: by hand
examples:
  - vary: [f_y_k, f_t_k]
    expect: ["refusal:yield_above_strength"]
    rows: [[1570 N/mm2, 1770 N/mm2, no], [1770 N/mm2, 1570 N/mm2, yes]]
  - vary: [test_resistances, n_creep_lines]
    expect: [n_tests, "refusal:suitability_tests_twice"]
    rows: [[[800 kN, 820 kN], 0, 2, no], [[800 kN, 820 kN], 3, 2, yes], ["-", 3, 3, no], ["-", 0, open, no]]
  - vary: [t_a, t_b, s_a, s_b]
    expect: ["refusal:readings_out_of_order"]
    rows:
      - [2 min, 5 min, 30 mm, 31 mm, no]
      - [5 min, 2 min, 30 mm, 31 mm, yes]
      - [2 min, 5 min, 31 mm, 30 mm, yes]
