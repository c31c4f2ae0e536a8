format: 2
code: din-2010
kind: heave
origin: by hand, with the factors of amendment A2:2015 as secondary sources quote them
examples:
  - given: {S_k: 50 kN, buoyant_weight: 80 kN}
    vary: [situation, heave_soil]
    expect: [mu_heave_A2, "remark:heave_fails_under_A2"]
    rows: [[BS-P, gravel, 0.953947, no], [BS-T, gravel, 0.953947, no], [BS-P, silt, 1.25, yes]]
  - {given: {mu_heave_A2: 1.05}, expect: {"remark:heave_fails_under_A2": yes}}
  - {given: {has_factors_before_A2: no}, expect: {mu_heave_A2: not_applicable}}
