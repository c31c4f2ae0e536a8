format: 2
code: ec7-uk
kind: uplift
origin: the UK national annex, as secondary sources quote it
examples:
  - {given: {W_k: 900 kN, given_weight: 1200 kN}, expect: {"check:uplift": 0.916667, gamma_cu_UPL: 1}}
  - {given: {Q_dst: 50 kN, C_k: 50 kN, uk_uplift_variable: 1.6, uk_uplift_cohesion: 1.3}, expect: {gamma_Q_dst_UPL: 1.6, gamma_cu_UPL: 1.3}}
  - kind: footing
    given: {uk_uplift_variable: 1.6}
    vary: [Q_lifting]
    expect: [gamma_Q_dst_UPL]
    rows: [[50 kN, 1.6], [0 kN, 0]]
