format: 1
code: din-1958
kind: raft
origin: closed forms, and the clauses' own limits
examples:
  - vary: [pressure_limit, mesh_change]
    expect: [sigma_cap, settled_change, xi_k]
    rows: [[500 kN/m2, 2 %, 500 kN/m2, 2 %, 0.37], ["-", 2.1 %, 0 kN/m2, open, "-"]]
  - {given: {method_used: linear, envelope: no, w_max: 0 kN/m2, imbalance: 0.05 %}, expect: {"check:equilibrium": 0.5}}
  - given: {method_used: linear, envelope: no, w_max: 0 kN/m2}
    vary: [shear_change]
    expect: ["remark:shear_not_converged"]
    rows: [[2 %, no], [2.1 %, yes]]
  # A layer that is thin against the raft settles as in the oedometer, by σ · h / E_s, however stiff the raft is.
  - element:
      shape: beam
      length: 40 m
      width: 20 m
      thickness: 0.5 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      subgrade_modulus: 20 MN/m3
      self_weight: no
      loads: [{area_load: 100 kN/m2}]
    profile: {layers: [{bottom: 0.2 m, stiffness_modulus: 2 MN/m2}, {bottom: 9 m, incompressible: yes}]}
    given: {w: 0 kN/m2}
    vary: [way]
    expect: [s_mean]
    tolerance: 3 %
    rows: [[flexible, 1 cm], [rigid, 1 cm], [stiffness_modulus, 1 cm], [subgrade_reaction, 0.5 cm]]
  # With the same load gathered on the middle half, a flexible raft settles twice as much there, and a rigid one as before.
  - element:
      shape: beam
      length: 40 m
      width: 20 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      self_weight: no
      loads: [{x: 20 m, length: 20 m, area_load: 200 kN/m2}]
    profile: {layers: [{bottom: 0.2 m, stiffness_modulus: 2 MN/m2}, {bottom: 9 m, incompressible: yes}]}
    given: {w: 0 kN/m2}
    vary: [way, thickness, rigid]
    expect: [s_max]
    tolerance: 3 %
    rows: [[flexible, 15 m, no, 2 cm], [rigid, 0.5 m, no, 1 cm], [stiffness_modulus, 0.5 m, yes, 1 cm]]
  - element:
      shape: slab
      stiffening: both
      rigid: yes
      walls_x: [0 m, 10 m]
      walls_y: [0 m, 10 m]
      length: 10 m
      width: 10 m
      thickness: 0.5 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      self_weight: no
      loads: [{area_load: 100 kN/m2}]
    profile: {layers: [{bottom: 0.1 m, stiffness_modulus: 1 MN/m2}, {bottom: 9 m, incompressible: yes}]}
    given: {w: 0 kN/m2}
    vary: [way]
    expect: [sigma_max, s_mean]
    tolerance: 3 %
    rows: [[linear, 100 kN/m2, "-"], [rigid, "-", 1 cm]]
