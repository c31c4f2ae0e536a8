format: 1
code: din-2010
kind: footing
origin: by hand from the clauses' notes
examples:
  - {given: {base_friction_angle: 28°}, expect: {delta_k: 28°}}
  - {given: {depth: 1 m}, vary: [b_B], expect: [t_plane], rows: [[1 m, 1.5 m], [4 m, 2 m]]}
  - given: {depth: 1 m, b_B: 1 m, friction_angle: 30°, undrained_strength: 50 kN/m2}
    vary: [base_friction_angle]
    expect: [has_weak_plane]
    rows: [["-", no], [28°, no], [32°, yes]]
  - {given: {d: 1 m, depth: 1 m, ground_slope: 20°}, expect: {d_frost_least: 0.93969 m, "check:slope_stability_stated": open}}
