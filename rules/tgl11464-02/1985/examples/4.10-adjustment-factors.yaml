format: 2
code: tgl-1986
kind: footing
origin: TGL 11464/02, Tabelle 3 and 5.1
examples:
  - given: {t_plane: 1 m, is_averaged: no}
    vary: [limit_state, group, I_C, consistency, density_index]
    expect: [m_B, m_g, m_c]
    rows:
      - [no, SE, "-", "-", 0.5, 1, 1, 1]
      - [yes, SE, "-", "-", 0.5, 1, 0.85, 0.75]
      - [yes, TM, 0.75, "-", "-", 0.9, 0.9, 0.9]
      - [yes, TM, "-", hard, "-", 1, 1, 1]
      - [yes, OT, 1.05, "-", "-", 1, 1, 1]
  - given: {limit_state: yes, is_averaged: yes, depth: 1 m, h_mean: 1 m}
    profile: {layers: [{bottom: 1.5 m, group: TM, consistency_index: 0.75}, {bottom: 9 m, group: SE, density_index: 0.5}]}
    expect: {m_B: 0.9, m_g: 0.85, m_c: 0.75}
