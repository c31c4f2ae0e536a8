format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 3.3, 4.8 and 5.1
examples:
  - vary: [present]
    expect: [psi]
    rows: [[yes, 1], [no, 0]]
  - given: {load_factor: 1.2, load_factor_low: 0.9, self_weight_factor: 1.15, self_weight_factor_low: 0.85}
    vary: [limit_state, kind, is_favourable, permanent_role]
    expect: [gamma_F, gamma_self_weight]
    rows:
      - [no, permanent, yes, lower, 1, 1]
      - [yes, permanent, yes, lower, 0.9, 0.85]
      - [yes, permanent, no, upper, 1.2, 1.15]
      - [yes, variable, yes, lower, 1.2, 0.85]
  - given: {shape: rectangle, V_d: 1000 kN, H_b_d: 60 kN, H_l_d: 80 kN, M_b_d: 200 kNm, M_l_d: 300 kNm, y_B: 0.4 m}
    vary: [braced, E_support]
    expect: [T_b, T_l, T, e_b, e_l]
    rows:
      - [no, 0 kN, 60 kN, 80 kN, 100 kN, 0.2 m, 0.3 m]
      - [no, 25 kN, 45 kN, 60 kN, 75 kN, 0.194 m, 0.292 m]
      - [yes, 0 kN, 0 kN, 0 kN, 0 kN, 0 m, 0 m]
  - vary: [shape, V_d, H_d, M_b_d, M_l_d]
    expect: [e_b, e_l]
    rows:
      - [rectangle, 0 kN, 0 kN, 0 kNm, 0 kNm, 0 m, 0 m]
      - [rectangle, 0 kN, 10 kN, 0 kNm, 0 kNm, fails, fails]
      - [rectangle, 0 kN, 0 kN, 10 kNm, 10 kNm, fails, fails]
      - [rectangle, -10 kN, 0 kN, 0 kNm, 0 kNm, fails, fails]
      - [strip, 100 kN, 0 kN, 10 kNm, 10 kNm, 0.1 m, 0 m]
  # Half of 60 kN/m on a face of 2 m, where the embedment is at most 4 B̄_0 or more than 2 B.
  - given: {face_reaction: yes, face_may_support: yes, H_d: 100 kN, b_B: 2 m, E_p_face: 60 kN/m, b_face: 2 m, d: 1 m, b_eff_0: 0.5 m}
    vary: [face_reaction, face_may_support, H_d, d]
    expect: [E_support, "remark:face_not_counted"]
    rows:
      - [no, yes, 100 kN, 1 m, 0 kN, no]
      - [no, no, 100 kN, 1 m, 0 kN, no]
      - [yes, no, 100 kN, 1 m, 0 kN, yes]
      - [yes, yes, 40 kN, 1 m, 40 kN, no]
      - [yes, yes, 100 kN, 2 m, 60 kN, no]
      - [yes, yes, 100 kN, 2.1 m, 0 kN, no]
      - [yes, yes, 100 kN, 4 m, 0 kN, no]
      - [yes, yes, 100 kN, 4.1 m, 60 kN, no]
  - given: {depth: 1 m, d: 1 m, thickness: 0.6 m}
    vary: [D_Pr, embedment_stays]
    expect: [face_may_support]
    rows: [[95 %, yes, yes], [94 %, yes, no], [95 %, no, no], ["-", yes, no]]
  - given: {at_rest_ratio: 0.1}
    vary: [limit_state, face_displacement_ratio]
    expect: [passive_share]
    rows: [[yes, "-", 1], [no, "-", 0.5], [no, 0.105, 0.5], [no, 0.09, 0.46]]
