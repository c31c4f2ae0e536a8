format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 3.1, 4 and 5.2
examples:
  - vary: [any_undrained_layer]
    expect: ["axis:drainage"]
    rows: [[yes, drained undrained], [no, drained]]
  - vary: [liquid_limit, plasticity_index, group, undrained_strength]
    expect: [is_highly_cohesive]
    rows:
      - [36 %, 21 %, TL, "-", yes]
      - [35 %, 25 %, TM, "-", no]
      - [36 %, "-", TM, "-", yes]
      - ["-", 21 %, TM, "-", yes]
      - ["-", "-", "-", 50 kN/m2, yes]
      - ["-", "-", TL, 50 kN/m2, no]
      - ["-", "-", SE, "-", no]
      - ["-", "-", "-", "-", open]
  - given: {t_drained: 100 d}
    vary: [group, preloaded, long_standing, rapid_loading, excess_pore_pressure, loading_time]
    expect: [is_undrained]
    rows:
      - [TA, "-", "-", "-", "-", "-", yes]
      - [TA, yes, no, "-", "-", "-", no]
      - [TA, no, yes, "-", "-", "-", no]
      - [TA, "-", "-", "-", "-", 99 d, yes]
      - [TA, "-", "-", "-", "-", 100 d, no]
      - [TL, "-", "-", "-", "-", "-", no]
      - [TL, "-", "-", yes, no, "-", yes]
      - [TL, "-", "-", no, yes, "-", yes]
      - [SE, "-", "-", yes, yes, "-", no]
      - [rock, "-", "-", yes, yes, "-", no]
  # 8 · 2² · 10 / (10000 · 1e-9) s, and half of it where the failure zone, 2.41 m deep, reaches a layer ten times as permeable.
  - given: {b_B: 2 m, depth: 1 m, t: 1.5 m, E_s: 15 MN/m2}
    vary: [profile]
    expect: [t_drained]
    rows:
      - [{layers: [{bottom: 2.40 m, permeability: 1e-9 m/s}, {bottom: 9 m, permeability: 1.05e-8 m/s}]}, 16000000 s]
      - [{layers: [{bottom: 2.45 m, permeability: 1e-9 m/s}, {bottom: 9 m, permeability: 1.05e-8 m/s}]}, 32000000 s]
      - [{layers: [{bottom: 2.40 m, permeability: 1e-9 m/s}, {bottom: 9 m, permeability: 9e-9 m/s}]}, 32000000 s]
  - {given: {deformation_modulus: 8 MN/m2, E_s: 15 MN/m2}, expect: {E_0_layer: 8 MN/m2}}
  - given: {depth: 1 m}
    vary: [drainage, is_undrained, friction_angle]
    expect: [uses_c_u, base_has_effective_strength]
    rows:
      - [undrained, yes, 20°, yes, yes]
      - [undrained, no, 20°, no, yes]
      - [drained, yes, 20°, no, yes]
      - [drained, yes, "-", yes, no]
      - [drained, no, "-", no, yes]
  - given: {depth: 1 m, drainage: undrained}
    profile: {layers: [{bottom: 3 m, group: SE}, {bottom: 9 m, group: TA}]}
    vary: [depth, h_reach]
    expect: [undrained_in_figure]
    rows: [[1 m, 1.9 m, no], [1 m, 2.1 m, yes], [3 m, "-", yes]]
  - given: {friction_angle: 30°, cohesion: 10 kN/m2, undrained_friction_angle: 5°, undrained_strength: 60 kN/m2, gamma_eff: 19.8 kN/m3}
    vary: [uses_c_u, profile]
    expect: [phi_i, c_i, gamma_i]
    rows:
      - [no, "-", 30°, 10 kN/m2, 19.8 kN/m3]
      - [yes, "-", 5°, 60 kN/m2, 19.8 kN/m3]
      - [no, {material_factor_friction: 1.2, material_factor_cohesion: 2, material_factor_weight: 1.1}, 25.6934°, 5 kN/m2, 18 kN/m3]
      - [yes, {material_factor_friction: 1.2, material_factor_undrained: 1.5}, 4.1699°, 40 kN/m2, open]
  - {given: {uses_c_u: no, cohesion: 0 kN/m2, material_factor_friction: 1.2}, expect: {c_i: 0 kN/m2}}
  - given: {depth: 1 m, t_plane: 1 m, is_averaged: no}
    vary: [group, I_C, consistency]
    expect: [is_firm, on_firm_soil]
    rows:
      - [TM, 1.05, "-", yes, yes]
      - [TM, 1.0, semi_firm, no, no]
      - [TM, "-", semi_firm, yes, yes]
      - [TM, "-", stiff, no, no]
      - [OT, 1.05, "-", no, no]
  - given: {depth: 1 m, is_averaged: yes}
    profile: {layers: [{bottom: 1.5 m, group: TM, consistency: hard}, {bottom: 9 m, group: SE}]}
    vary: [h_mean]
    expect: [on_firm_soil]
    rows: [[0.4 m, yes], [0.6 m, no]]
  - given: {depth: 1 m}
    vary: [group, undrained_strength]
    expect: ["remark:undrained_strength_unused"]
    rows: [[TL, 50 kN/m2, yes], [TA, 50 kN/m2, no], [TL, "-", no]]
