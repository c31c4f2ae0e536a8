format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, formulas (11) to (24)
examples:
  - origin: Tabelle 5
    given: {side: braced_shallow, on_lower_layer: no}
    vary: [phi]
    expect: [N_b0, N_d0, N_c0, bracing_factor]
    tolerance: 0.5 %
    rows: [[10°, 0.46, 2.47, 8.34, 1.14], [20°, 2.04, 6.40, 14.8, 1.37], [40°, 45.9, 64.2, 75.3, 2.28]]
  - {given: {side: plain, on_lower_layer: no, phi: 30°}, expect: {bracing_factor: 1}}
  - origin: Tabelle 6
    given: {phi: 35°}
    vary: [tan_delta]
    expect: [i_b, i_d, i_c]
    tolerance: 0.006
    rows: [[0.176327, 0.48, 0.67, 0.64], [0.36397, 0.20, 0.41, 0.38]]
  # Where a bracket reaches zero, no resistance is left.
  - given: {phi: 35°}
    vary: [tan_delta]
    expect: [i_b, i_d, i_c]
    tolerance: 0.0001
    rows: [[1.4, 0, 0, 0.00092], [1.45, 0, fails, 0.00044], [1.65, 0, fails, 0], [1.72, 0, fails, fails], [1.8, fails, fails, fails]]
  - vary: [base_tilt, on_lower_layer, is_round, T_b]
    expect: [alpha]
    rows:
      - [0°, no, yes, -5 kN, 0°]
      - [10°, yes, no, 5 kN, 0°]
      - [10°, no, no, 5 kN, 10°]
      - [10°, no, yes, 5 kN, not_applicable]
      - [10°, no, no, -5 kN, not_applicable]
  - origin: Tabellen 7 and 8
    vary: [phi, alpha]
    expect: [xi_b, xi_d, xi_c]
    tolerance: 0.006
    rows: [[30°, 0°, 1, 1, 1], [5°, 20°, 1.16, 1.03, 1.03], [30°, 10°, 0.76, 0.92, 0.92], [45°, 20°, 0.42, 0.75, 0.75]]
  - origin: Tabelle 9
    given: {phi: 0°}
    vary: [alpha, shear_ratio]
    expect: [i_xi_c, i_c, xi_c, i_d]
    tolerance: 0.006
    rows:
      - [0°, 0.4, 0.90, 0.90, 1, 1]
      - [20°, 0, 0.92, 1, 0.92, 1]
      - [20°, 0.8, 0.65, 0.74, "-", 1]
      - [15°, 1, 0.41, 0.50, "-", 1]
      - [0°, 1.05, fails, fails, "-", 1]
  - given: {eta_s: 2, V_check: 500 kN, A_eff: 4 m2, alpha: 20°}
    vary: [tan_delta, c]
    expect: [shear_ratio]
    rows: [[0.1, 50 kN/m2, 0.469846], [0, 0 kN/m2, 0], [0.1, 0 kN/m2, fails]]
  - {given: {aspect: 0.5, phi: 30°}, expect: {nu_b: 0.875, nu_d: 1.45, nu_c: 1.15}}
