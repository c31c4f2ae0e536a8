format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.6.2.4 to 7.6.2.6 and Tabelle A 7.2
examples:
  - vary: [n_tests]
    expect: [xi_0_5, xi_0_6]
    rows:
      - [1, not_applicable, not_applicable]
      - [2, 1.60, 1.50]
      - [5, 1.50, 1.35]
      - [10, 1.45, 1.30]
      - [15, 1.42, 1.25]
      - [20, 1.40, 1.25]
  - given: {n_tests: 2}
    vary: [calibration, evaluation, stiff_structure]
    expect: [xi_5, xi_6]
    rows:
      - [same_site, direct, no, 1.60, 1.50]
      - [comparable_site, signal_matching, no, 1.445, 1.36]
      - [experience, wave_equation, no, 2.1, 1.995]
      - [same_site, driving_formula_measured, yes, 1.60, 1.50]
      - [same_site, driving_formula, no, 1.92, 1.80]
      - [experience, direct, no, not_applicable, not_applicable]
  - given: {t_bearing: 0 m, t_toe: 10 m}
    vary: [group, water_table, length]
    expect: [toe_in_clay, toe_in_saturated_clay, shaft_in_saturated_clay]
    rows: [[TM, 3 m, 10 m, yes, yes, yes], [TM, 12 m, "-", yes, no, no], [SE, 3 m, 10 m, no, no, no]]
  - vary: [toe_in_saturated_clay, toe_in_clay, shaft_in_saturated_clay, saturated_clay_governs, clay_governs, only_granular_ground, test_soil, calibration]
    expect: [soil_admits_dynamic_tests]
    rows:
      - [yes, yes, yes, no, no, no, cohesive, same_site, no]
      - [no, yes, no, no, no, no, non_cohesive, same_site, no]
      - [no, yes, no, no, yes, no, cohesive, same_site, yes]
      - [no, yes, no, no, yes, no, cohesive, comparable_site, no]
      - [no, no, yes, no, no, no, cohesive, same_site, no]
      - [no, no, yes, no, no, no, non_cohesive, experience, yes]
      - [no, no, yes, yes, yes, no, non_cohesive, same_site, no]
      - [no, no, no, no, yes, no, non_cohesive, same_site, no]
      - [no, no, no, no, no, yes, "-", experience, yes]
      - [no, no, no, no, no, yes, saturated_cohesive, same_site, no]
  - given: {R_m: [2400 kN, 2400 kN], calibration: same_site, evaluation: direct}
    vary: [soil_admits_dynamic_tests]
    expect: [R_dynamic_k]
    rows: [[yes, 1500 kN], [no, not_applicable]]
  # Beside static tests of 1500 kN, dynamic tests count only where they give more and that is justified.
  - given: {rests_on_dynamic_tests: yes, R_static_beside: 1500 kN, soil_admits_dynamic_tests: yes, pile_driving_formula_justified: yes, pile_set_measured: yes}
    vary: [evaluation, R_static_m, pile_dynamic_result_justified, R_dynamic_k]
    expect: ["check:dynamic_test_soil", "check:driving_formula", "check:wave_equation"]
    rows:
      - [driving_formula, "-", "-", 1800 kN, pass, pass, not_applicable]
      - [driving_formula, [2025 kN], yes, 1800 kN, pass, pass, not_applicable]
      - [driving_formula, [2025 kN], yes, 1200 kN, not_applicable, not_applicable, not_applicable]
      - [wave_equation, "-", "-", 1800 kN, pass, not_applicable, pass]
      - [wave_equation, [2025 kN], yes, 1800 kN, pass, not_applicable, pass]
      - [wave_equation, [2025 kN], yes, 1200 kN, not_applicable, not_applicable, not_applicable]
  - given: {rests_on_dynamic_tests: yes, pile_dynamic_result_justified: yes}
    vary: [calibration, R_static_m]
    expect: ["check:dynamic_above_static"]
    rows: [[same_site, "-", pass], [same_site, [2025 kN], not_applicable]]
