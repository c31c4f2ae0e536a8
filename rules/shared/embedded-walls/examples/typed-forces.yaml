format: 1
code: din-2010
kind: embedded_wall
origin: by hand, with the margins that the clauses name
examples:
  - element:
      actions: [{kind: permanent, B_h: 150 kN/m}, {kind: permanent, B_h: -10 kN/m}, {kind: variable, B_h: 20 kN/m}, {kind: variable, B_h: -5 kN/m}]
    expect: {B_typed: 160 kN/m}
  - given: {height: 8 m}
    vary: [water_table, t_w_front]
    expect: [W_net]
    rows: [[2 m, 5 m, 135 kN/m], [9 m, 9 m, 0 kN/m]]
  - given: {B_typed: 160 kN/m, A_typed: 80 kN/m, H_ground_k: 250 kN/m, B_ground_k: 200 kN/m, A_ground_k: 100 kN/m, passive_is_computable: yes}
    vary: [has_actions, has_supports, n_supports, typed_forces_justified]
    expect: ["check:typed_equilibrium", "check:typed_earth_support", "check:typed_support_force"]
    rows:
      - [yes, yes, 1, "-", 0.9375, 0.875, 0.875]
      - [yes, no, 0, no, 0.9375, 1.0625, not_applicable]
      - [yes, yes, 2, no, 0.9375, not_applicable, not_applicable]
      - [yes, yes, 1, yes, 0.9375, not_applicable, not_applicable]
      - [no, yes, 1, no, not_applicable, not_applicable, not_applicable]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {retained_height: 5 m, embedment: 3 m, passive_friction_angle: 0°, passive_resistance: 300 kN/m}
    vary: [support_depth, undrained_strength]
    expect: ["check:typed_passive_resistance"]
    rows: [["-", "-", 0.966184], [2 m, "-", 2.17391], ["-", 50 kN/m2, 0.668896]]
  - element:
      retained_height: 5 m
      embedment: 3 m
      self_weight: 2.5 kN/m2
      actions: [{kind: permanent, V: 110 kN/m}, {kind: permanent, V: -20 kN/m}, {kind: variable, V: 10 kN/m}, {kind: variable, V: -5 kN/m}]
      supports: [{type: anchor, inclination: 30°, permanent: 100 kN/m, variable: 20 kN/m}, {type: strut, inclination: 30°, permanent: 50 kN/m}]
    given: {E_v: 70 kN/m}
    vary: [wall_friction_angle, upward_friction_angle, typed_forces_justified]
    expect: ["check:typed_vertical_force", "remark:typed_vertical_force_unchecked"]
    rows:
      - [20°, "-", "-", 1.05, no]
      - ["-", "-", "-", 0.56, yes]
      - [20°, -10°, "-", 0.56, no]
      - ["-", -10°, "-", 0.56, no]
      - ["-", "-", yes, not_applicable, no]
  - {element: {actions: [{kind: permanent, V: 0 kN/m}]}, expect: {"check:typed_vertical_force": not_applicable}}
  # The bound is 1.3 · (70 + 20 + 10) = 130 kN/m, and 39 kN/m without the earth pressure, which then lifts with 20 kN/m.
  - element: {actions: [{kind: permanent, V: 200 kN/m}]}
    given: {E_v: 70 kN/m, A_v_typed: 20 kN/m, G_wall_least: 10 kN/m}
    vary: [B_v_k, V_k, upward_friction_angle, typed_forces_justified]
    expect: ["check:typed_vertical_excess_stated"]
    rows:
      - [129 kN/m, 200 kN/m, "-", "-", not_applicable]
      - [131 kN/m, 200 kN/m, "-", "-", open]
      - [131 kN/m, 200 kN/m, "-", yes, pass]
      - [201 kN/m, 200 kN/m, "-", "-", not_applicable]
      - [18 kN/m, 180 kN/m, -10°, "-", not_applicable]
      - [20 kN/m, 180 kN/m, -10°, "-", open]
