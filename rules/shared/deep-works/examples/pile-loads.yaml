format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - element:
      actions:
        - {kind: permanent, N: 500 kN}
        - {kind: permanent, N: -200 kN}
        - {kind: variable, N: 150 kN}
        - {kind: variable, N: -400 kN}
        - {kind: accidental, N: 900 kN}
    given: {F_n_k: 50 kN}
    expect: {F_c_G_k: 500 kN, F_t_G_k: 200 kN, F_c_k: 500 kN, F_t_k: 100 kN, n_Z: 1, has_head_moment: no, has_lateral_load: no}
  - element: {actions: [{kind: permanent, N: -50 kN}, {kind: variable, N: 150 kN}, {kind: variable, N: -400 kN}]}
    vary: [present]
    expect: [Q_dst]
    rows: [[yes, 400 kN], [no, 0 kN]]
  - vary: [H, M, B_G_k, B_Q_k, special_features]
    expect: [has_lateral_load]
    rows:
      - [20 kN, 0 kNm, "-", "-", "-", yes]
      - [0 kN, 20 kNm, "-", "-", "-", yes]
      - [0 kN, 0 kNm, 20 kN, "-", "-", yes]
      - [0 kN, 0 kNm, "-", 20 kN, "-", yes]
      - [0 kN, 0 kNm, "-", "-", [pile_side_pressure], yes]
  - given: {F_c_k: 500 kN, F_t_k: 250 kN}
    vary: [load_settlement, load_heave]
    expect: [s_read, s_heave]
    rows:
      - [[[0 kN, 0 cm], [1000 kN, 2 cm]], "-", 1 cm, not_applicable]
      - ["-", [[0 kN, 0 cm], [1000 kN, 2 cm]], not_applicable, 0.5 cm]
  - vary: [F_c_k, F_t_k, settlement_limit, heave_limit]
    expect: [displacement_not_computed]
    rows:
      - [500 kN, 0 kN, "-", "-", yes]
      - [500 kN, 0 kN, 2 cm, "-", no]
      - [0 kN, 200 kN, "-", "-", yes]
      - [0 kN, 200 kN, "-", 1 cm, no]
      - [0 kN, 0 kN, "-", "-", no]
  - vary: [tension_group, has_tension, n_piles, special_features, pile_group_uplift_verified]
    expect: [in_tension_group]
    rows:
      - [yes, no, "-", "-", "-", yes]
      - ["-", yes, 2, "-", "-", yes]
      - ["-", yes, 1, "-", "-", no]
      - ["-", yes, "-", [tension_pile_group], "-", yes]
      - ["-", no, 2, "-", "-", no]
      - ["-", yes, 2, "-", yes, no]
  - given: {pile_serviceability_verified: yes}
    vary: [n_piles, has_compression, settlement_limit]
    expect: ["check:group_settlement", "remark:compression_group"]
    rows:
      - [2, yes, 2 cm, pass, yes]
      - [1, yes, 2 cm, not_applicable, no]
      - [2, yes, "-", not_applicable, yes]
      - [2, no, 2 cm, not_applicable, no]
