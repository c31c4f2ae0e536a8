format: 1
code: din-2010
kind: raft
origin: by hand
examples:
  - given: {H_b_k: 30 kN, H_l_k: 40 kN}
    vary: [H_k, b_x_eff, b_y_eff]
    expect: [omega]
    rows: [[0 kN, 4 m, 10 m, 90°], [50 kN, 4 m, 10 m, 36.8699°], [50 kN, 10 m, 4 m, 53.1301°]]
  - given: {t_w_top: 1 m, t_w_bottom: 3 m}
    vary: [water]
    expect: [t_w]
    rows: [[high, 1 m], [low, 3 m]]
