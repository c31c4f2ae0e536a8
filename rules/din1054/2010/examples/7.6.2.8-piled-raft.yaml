format: 2
code: din-2010
kind: piled_raft
origin: by hand from DIN 1054:2010-12, A (7.11)
examples:
  - element: {total_resistance: 280 MN, actions: [{kind: permanent, N: 100 MN}, {kind: variable, N: 20 MN}]}
    expect: {"check:total_resistance": 0.825}
