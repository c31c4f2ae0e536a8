format: 1
code: din-2010
kind: footing
origin: by hand; 500 + 0.3 · 200
examples:
  - element:
      {shape: rectangle, loads_at: base, actions: [{kind: permanent, V: 500 kN}, {kind: variable, V: 200 kN, psi2: 0.3}, {kind: variable, V: -50 kN}]}
    expect: {V_settlement: 560 kN}
  - given: {present: yes}
    vary: [kind, V]
    expect: [V_Q_lasting_sum, G_lifting, Q_lifting, A_lifting]
    rows:
      - [variable, 40 kN, 20 kN, 0 kN, 0 kN, 0 kN]
      - [variable, -40 kN, 0 kN, 0 kN, 40 kN, 0 kN]
      - [permanent, -40 kN, 0 kN, 40 kN, 0 kN, 0 kN]
      - [accidental, -40 kN, 0 kN, 0 kN, 0 kN, 40 kN]
      - [accidental, 40 kN, 0 kN, 0 kN, 0 kN, 0 kN]
  - {given: {present: no, kind: variable, V: -40 kN}, expect: {Q_lifting: 0 kN}}
