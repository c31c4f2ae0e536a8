format: 1
code: ec7-da3
kind: footing
origin: by hand, with the sets A1 and A2 of Annex A
examples:
  - vary: [design_situation, kind, geotechnical, is_favourable, permanent_role]
    expect: [gamma_F, gamma_self_weight, gamma_dst]
    rows:
      - [BS-A, variable, no, no, upper, 1, 1, 1]
      - [BS-P, variable, yes, no, upper, 1.3, 1.35, 1.5]
      - [BS-P, variable, no, no, lower, 1.5, 1, 1.5]
      - [BS-P, permanent, yes, yes, lower, 1, 1, 1.1]
      - [BS-P, permanent, no, yes, lower, 1, 1, 1.1]
      - [BS-P, permanent, yes, no, upper, 1, 1.35, 1.1]
      - [BS-P, permanent, no, no, upper, 1.35, 1.35, 1.1]
  - vary: [design_situation, set_A, set_A_geo]
    expect: [permanent_factors_differ]
    rows: [[BS-P, A1, A2, yes], [BS-P, A2, A2, no], [BS-A, A1, A1, no]]
  - vary: [V_d, H_d, M_b_d, M_l_d]
    expect: [tan_delta, e_b, e_l]
    rows:
      - [500 kN, 50 kN, 60 kNm, 80 kNm, 0.1, 0.12 m, 0.16 m]
      - [0 kN, 0 kN, 0 kNm, 0 kNm, 0, 0 m, 0 m]
      - [0 kN, 5 kN, 5 kNm, 5 kNm, fails, fails, fails]
