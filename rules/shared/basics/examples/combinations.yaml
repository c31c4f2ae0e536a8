format: 1
code: din-2010
kind: pile
origin: by hand
examples:
  - element: &loads {actions: [{kind: permanent, N: 500 kN}, {kind: variable, N: 100 kN}, {kind: variable, N: 50 kN}]}
    expect: {n_actions: 3, n_Q: 2}
  # A variable action that pulls may be absent, and one that presses leads: 1.35 · 500 + 1.5 · 100.
  - element: {actions: [{kind: permanent, N: 500 kN}, {kind: variable, N: 100 kN}, {kind: variable, N: -50 kN}]}
    given: {R_c_d: 1000 kN}
    expect: {"check:compression": 0.825}
  - {vary: [n_Q], expect: ["refusal:too_many_variable_actions"], rows: [[150, no], [151, yes]]}
  - {kind: footing, code: din-1958, expect: {has_companion_for_bearing: no}}
