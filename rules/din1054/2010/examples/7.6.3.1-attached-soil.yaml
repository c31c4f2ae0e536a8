format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, A (7.12c)
examples:
  - given: {grid: [3 m, 4 m], phi_E: 30°, gamma_attached: 10 kN/m3}
    vary: [L_Z]
    expect: [G_E_k]
    rows: [[10 m, 682.872 kN], [4 m, 109.227 kN]]
