format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.7
examples:
  - element: {actions: [{kind: permanent, N: 1000 kN}, {kind: variable, H: 24 kN}]}
    given: {slender: yes, E_ph_k: 140 kN, B_Q_k: 24 kN}
    vary: [situation, head_depth, fully_embedded, B_G_k]
    expect: ["check:lateral_exemption", "check:lateral_head_force", "check:lateral_resistance"]
    rows:
      - [BS-P, 0 m, yes, 0 kN, 0.8, 0.36, 0.36]
      - [BS-T, 0 m, yes, 0 kN, 0.48, "-", "-"]
      - [BS-A, 0 m, yes, 0 kN, not_applicable, "-", "-"]
      - [BS-P, -1 m, yes, 0 kN, not_applicable, "-", "-"]
      - [BS-P, 0 m, yes, 100 kN, not_applicable, "-", 1.71]
  - vary: [H, M, special_features]
    expect: [lateral_by_force_alone]
    rows: [[20 kN, 0 kNm, "-", yes], [20 kN, 10 kNm, "-", no], [20 kN, 0 kNm, [pile_side_pressure], no]]
  - given: {has_lateral_load: yes, sigma_h_k: 120 kN/m2, e_ph_k: 200 kN/m2, y_k: 0.9 cm, E_s: 30 MN/m2}
    vary: [D_s, slender, modulus_from_tests]
    expect: ["check:lateral_diameter", "check:lateral_pressure", "check:lateral_displacement", k_s_min, k_s_max]
    rows:
      - [0.6 m, yes, no, 0.5, 0.6, 0.5, "-", "-"]
      - [1.0 m, yes, no, 0.3, 0.6, 0.45, "-", "-"]
      - [1.0 m, no, no, "-", not_applicable, not_applicable, "-", "-"]
      - [1.0 m, yes, yes, "-", "-", not_applicable, not_applicable, not_applicable]
  - profile: {layers: [{bottom: 4 m, stiffness_modulus: 6 MN/m2}, {bottom: 20 m, stiffness_modulus: 60 MN/m2}]}
    given: {has_lateral_load: yes, diameter: 0.6 m, length: 10 m}
    expect: {k_s_min: 10 MN/m3, k_s_max: 100 MN/m3}
