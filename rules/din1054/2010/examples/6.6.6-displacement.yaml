format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, A 6.6.6; 2/3 · 150 + 90/3 = 130 kN
examples:
  - element: {shape: rectangle, actions: [{kind: permanent, V: 400 kN}]}
    given: {R_h_k: 150 kN, R_p_k: 90 kN}
    vary: [face_reaction, firm_ground, H_k]
    expect: ["check:displacement"]
    rows:
      - [yes, yes, 130 kN, pass]
      - [yes, yes, 131 kN, open]
      - [yes, no, 10 kN, open]
      - [yes, no, 0 kN, pass]
      - [no, no, 131 kN, pass]
