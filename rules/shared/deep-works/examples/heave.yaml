format: 2
code: din-2010
kind: heave
origin: by hand
examples:
  - vary: [seepage_force, residual_head, buoyant_weight, gamma_body]
    expect: ["refusal:seepage_force_twice", "refusal:buoyant_weight_twice"]
    rows: [[40 kN, 2 m, 80 kN, "-", yes, no], [40 kN, "-", 80 kN, 10 kN/m3, no, yes]]
