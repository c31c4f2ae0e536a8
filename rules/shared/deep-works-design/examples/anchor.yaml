format: 2
code: din-2010
kind: anchor
origin: by hand from DIN 1054:2010-12, 8.5.4 and 8.7
examples:
  - vary: [test_resistances]
    expect: [R_a_k]
    rows: [[[820 kN, 780 kN, 800 kN], 780 kN], [[820 kN, 780 kN], not_applicable]]
  # The first anchor creeps by 2 mm at 750 kN; the others do not reach 2 mm under 800 kN.
  - element:
      suitability_tests:
        - {creep_line: [[1 mm, 700 kN], [3 mm, 800 kN]]}
        - {creep_line: [[0.5 mm, 600 kN], [1.5 mm, 800 kN]]}
        - {creep_line: [[0.4 mm, 600 kN], [1.2 mm, 800 kN]]}
    expect: {n_tests: 3, R_a_k: 750 kN}
  - given: {s_a: 30 mm, t_a: 2 min, t_b: 20 min}
    vary: [creep_rate, s_b]
    expect: [k_s]
    rows: [[0.8 mm, "-", 0.8 mm], ["-", 31.2 mm, 1.2 mm], [0.8 mm, 31.2 mm, 1.2 mm], ["-", "-", open]]
  - {given: {A_t: 600 mm2, f_y_k: 1500 N/mm2}, expect: {R_tendon_d: 782.609 kN}}
