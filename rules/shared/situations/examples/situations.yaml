format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, 2.2 A (4) and 2.4.7.3.2 A (1d)
examples:
  - given: {present: yes}
    vary: [kind, present]
    expect: [design_situation]
    rows: [[permanent, yes, BS-P], [accidental, yes, BS-A], [seismic, yes, BS-E], [seismic, no, BS-P]]
  - given: {psi0: 0.7, psi1: 0.5, psi2: 0.3}
    vary: [kind, present, leading, design_situation]
    expect: [psi]
    rows:
      - [variable, no, no, BS-P, 0]
      - [permanent, yes, no, BS-P, 1]
      - [variable, yes, yes, BS-T, 1]
      - [variable, yes, no, BS-P, 0.7]
      - [variable, yes, yes, BS-A, 0.5]
      - [variable, yes, no, BS-A, 0.3]
      - [variable, yes, yes, BS-E, 0.3]
  - {element: {shape: rectangle, design_actions: [{V: 900 kN}]}, expect: {has_rare_actions: no}}
