format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - element: {shape: rectangle, loads_at: base, actions: [{kind: permanent, V: 500 kN, H_b: 30 kN, H_l: 40 kN, M_b: 60 kNm, M_l: 80 kNm}]}
    expect: {V_k: 500 kN, H_k: 50 kN, tan_delta: 0.1, e_b: 0.12 m, e_l: 0.16 m, e: 0.2 m}
  - vary: [V_k, H_k, M_b_k, M_l_k]
    expect: [tan_delta, e_b, e_l]
    rows:
      - [0 kN, 0 kN, 0 kNm, 0 kNm, 0, 0 m, 0 m]
      - [0 kN, 5 kN, 5 kNm, 5 kNm, fails, fails, fails]
