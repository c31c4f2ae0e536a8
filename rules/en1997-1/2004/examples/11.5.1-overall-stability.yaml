format: 1
code: ec7-da2
kind: slope
origin: by hand, with the recommended factors of EN 1997-1
examples:
  - given: {E_M: 600 kNm, R_M: 1100 kNm, E_M_u: 700 kNm, R_M_u: 1100 kNm, has_undrained_layer: yes}
    vary: [situation]
    expect: ["check:overall_stability", "check:overall_stability_undrained", gamma_G_slip, gamma_Q_slip]
    rows: [[BS-P, 0.81, 0.945, 1, 1.1111], [BS-E, not_applicable, not_applicable, "-", "-"]]
  - {code: ec7-da3, expect: {gamma_E_slip: 1, gamma_G_slip: 1, gamma_Q_slip: 1.3}}
