format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, Tabelle A 7.1 and 7.6.2.4 A (8)
examples:
  - vary: [R_m, stiff_structure]
    expect: [R_static_k]
    rows:
      - [[2000 kN, 2100 kN], no, 1640 kN]
      - [[2000 kN, 2100 kN], yes, 1804 kN]
      - [[1500 kN, 2500 kN], yes, 1434.78 kN]
      - [[2000 kN, 2000 kN, 2000 kN, 2000 kN], yes, 2000 kN]
      - [[1500 kN, 2500 kN, 2600 kN], yes, 1500 kN]
  - vary: [R_static_m, R_dynamic_k, pile_dynamic_result_justified]
    expect: [R_tests_k]
    rows:
      - ["-", 1800 kN, "-", 1800 kN]
      - [[2025 kN], 1800 kN, "-", 1500 kN]
      - [[2025 kN], 1800 kN, yes, 1800 kN]
      - [[2025 kN], 1200 kN, yes, 1500 kN]
