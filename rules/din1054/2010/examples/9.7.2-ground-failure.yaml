format: 1
code: din-2010
kind: embedded_wall
origin: by hand from DIN 1054:2010-12, A (9.5)
examples:
  - given: {E_ph_k: 420 kN/m, B_found_d: 270 kN/m}
    vary: [element]
    expect: ["check:earth_support"]
    rows:
      - [{}, 0.9]
      - [{actions: [{kind: permanent, B_h: 100 kN/m}, {kind: variable, B_h: 30 kN/m}]}, 0.6]
      - [{actions: [{kind: permanent, B_h: -100 kN/m}]}, not_applicable]
