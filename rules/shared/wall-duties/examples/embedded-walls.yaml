format: 1
code: din-2010
kind: embedded_wall
origin: by hand, with γ_R,e = 1.4
examples:
  - given: {C_found_d: 90 kN/m, E_ph_C: 140 kN/m}
    vary: [is_analysed, is_fixed]
    expect: ["check:counter_force"]
    rows: [[yes, yes, 0.9], [yes, no, not_applicable]]
  - given: {e_ph_profile: 100 kN/m2}
    vary: [element]
    expect: ["check:subgrade_reaction"]
    rows:
      - [{subgrade: [{depth: 1 m, stress: 60 kN/m2}]}, 0.6]
      - [{subgrade: [{depth: 1 m, modulus: 10 MN/m3, displacement: 4 mm, passive_pressure: 80 kN/m2}]}, 0.5]
  - given: {B_h_k: 100 kN/m, delta_p_limit: 25°}
    vary: [passive_friction_angle, V_k]
    expect: ["check:vertical_equilibrium", "check:passive_inclination"]
    rows: [[-20°, 50 kN/m, 0.72794, 0.8], [0°, 50 kN/m, not_applicable, not_applicable], [0°, -5 kN/m, fail, not_applicable]]
  - given: {is_anchored: yes}
    vary: [deep_plane_is_computed, body_is_undrained, wall_type]
    expect: ["check:deep_slip_plane_stated", "check:slurry_trench_stated"]
    rows: [[yes, no, sheet_piles, not_applicable, not_applicable], [yes, yes, diaphragm, open, open], [no, no, sheet_piles, open, not_applicable]]
  - given: {V: 80 kN/m, E_ah: 100 kN/m}
    vary: [upward_friction_angle]
    expect: [V_net]
    rows: [[-10°, 62.3673 kN/m], [0°, 80 kN/m]]
