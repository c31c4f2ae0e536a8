format: 1
code: din-1958
kind: raft
origin: by hand
examples:
  - given: {raft_tension_covered: yes}
    vary: [allow_tension, sigma_min_k]
    expect: ["check:base_tension"]
    rows: [[yes, -5 kN/m2, pass], [yes, 5 kN/m2, not_applicable]]
  - given: {s_max: 3 cm, s_mean: 2.5 cm}
    vary: [one_axis, method_used]
    expect: [s_i]
    rows: [[no, linear, 3 cm], [yes, rigid, 3.5 cm]]
  - given: {settlement_limit: 4 cm}
    vary: [method_used, method_allowed, s, profile_reaches]
    expect: ["check:settlement"]
    rows:
      - [linear, no, 2 cm, yes, 0.5]
      - [rigid, no, 2 cm, yes, not_applicable]
      - [rigid, yes, 2 cm, no, not_applicable]
      - [rigid, yes, 5 cm, no, 1.25]
      - [subgrade_reaction, yes, 2 cm, no, 0.5]
  - given: {settlement_limit: 4 cm, w_max: 0 kN/m2}
    vary: [method_used, has_moduli, s_layers, profile_reaches]
    expect: ["check:settlement_of_layers"]
    rows:
      - [subgrade_reaction, yes, 2 cm, yes, 0.5]
      - [subgrade_reaction, yes, 5 cm, no, 1.25]
      - [subgrade_reaction, no, 2 cm, yes, not_applicable]
      - [rigid, yes, 2 cm, yes, not_applicable]
  - given: {depth: 2 m}
    vary: [collapsible_soil, has_moduli, t_soft_ground]
    expect: [settles_further]
    rows: [[yes, yes, 0 m, yes], [no, no, 5 m, yes], [no, yes, 5 m, no], [no, no, 1 m, no]]
  - given: {raft_stability_verified: yes}
    vary: [w_max]
    expect: ["check:uplift_stated"]
    rows: [[10 kN/m2, pass], [0 kN/m2, not_applicable]]
  # On a thin layer, 200 kN/m² over the middle half settle by 2 cm. A rigid raft spreads them, and settles by half of that.
  - element:
      shape: beam
      length: 40 m
      width: 20 m
      thickness: 0.05 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      self_weight: no
      method: rigid
      loads: [{x: 20 m, length: 20 m, area_load: 200 kN/m2}]
    profile: {water_table: none, layers: [{bottom: 0.2 m, stiffness_modulus: 2 MN/m2}, {bottom: 9 m, incompressible: yes}]}
    expect: {s_i: 1 cm, trough: 2 cm}
    tolerance: 5 %
  - given: {settlement_limit: 4 cm, w_max: 0 kN/m2, method_used: subgrade_reaction, has_moduli: yes, s_layers: 5 cm, is_solved_on_layers: no}
    expect: {"check:settlement_of_layers": not_applicable}
