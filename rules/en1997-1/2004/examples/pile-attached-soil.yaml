format: 2
code: ec7-da2
kind: pile
origin: by hand, with tan φ divided by 1.25
examples:
  - given: {grid: [3 m, 4 m], phi_attached: 30°, gamma_attached: 10 kN/m3}
    vary: [L_Z]
    expect: [G_E_k]
    rows: [[10 m, 766.987 kN], [4 m, 87.3813 kN]]
