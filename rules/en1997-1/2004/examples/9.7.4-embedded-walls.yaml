format: 1
code: ec7-da1
kind: embedded_wall
origin: by hand, with the recommended factors of EN 1997-1
examples:
  - given: {passive_resistance: 300 kN/m, passive_resistance_M2: 220 kN/m, B_found_d: 198 kN/m, V_found_d: 50 kN/m, R_side_d: 100 kN/m}
    vary: [element]
    expect: ["check:earth_support", "check:sinking", "check:typed_factored_support"]
    rows:
      - [{}, 0.9, 0.5, not_applicable]
      - [{actions: [{kind: permanent, B_h: 100 kN/m, B_h_M2: 132 kN/m, V: 60 kN/m, V_M2: 70 kN/m}]}, 0.6, 0.81, 0.757576]
      - [{actions: [{kind: permanent, B_h: -50 kN/m, B_h_M2: -40 kN/m, V: 40 kN/m, V_M2: 60 kN/m}]}, not_applicable, 0.6, "-"]
  - {vary: [kind, design_case], expect: [gamma_F], rows: [[permanent, DA1_1, 1.35], [variable, DA1_1, 1.5], [variable, DA1_2, 1.3]]}
  - given: {E_ph_found: 300 kN/m, E_ph_profile: 280 kN/m}
    vary: [set_M, is_analysed, passive_resistance, passive_resistance_M2, support_depth]
    expect: [E_ph_i]
    rows:
      - [M1, yes, "-", 200 kN/m, "-", 300 kN/m]
      - [M2, yes, 250 kN/m, "-", "-", 300 kN/m]
      - [M1, yes, 250 kN/m, "-", 2 m, 250 kN/m]
      - [M2, yes, "-", 200 kN/m, 2 m, 200 kN/m]
      - [M1, no, "-", "-", 2 m, 280 kN/m]
      - [M2, no, "-", "-", 2 m, 280 kN/m]
      - [M1, no, "-", 200 kN/m, "-", open]
      - [M2, no, 250 kN/m, "-", "-", open]
  - code: ec7-da3
    profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 5 kN/m2}]}
    element: {type: sheet_piles, retained_height: 5 m, embedment: 3 m, passive_friction_angle: 0°, subgrade: [{depth: 2 m}]}
    vary: [undrained_strength]
    expect: [e_ph_k]
    rows: [["-", 137.321 kN/m2], [25 kN/m2, 90 kN/m2]]
  - code: ec7-da3
    given: {shaft_area: 3 m2, B_pressing_k: 100 kN/m, support_friction_angle: -20°, phi_support: 30°}
    vary: [shaft_friction]
    expect: [R_side_d]
    rows: [[28 kN/m2, 60 kN/m], ["-", 29.1176 kN/m]]
  - given: {support_type: strut, A_h_found_d: 90 kN/m}
    vary: [design_case, is_analysed, A_G, A_Q, A_G_M2, A_Q_M2]
    expect: [A_d]
    rows:
      - [DA1_1, yes, "-", "-", 120 kN/m, "-", 90 kN/m]
      - [DA1_1, yes, 100 kN/m, 10 kN/m, "-", "-", 150 kN/m]
      - [DA1_2, yes, 100 kN/m, 0 kN/m, 120 kN/m, "-", 120 kN/m]
      - [DA1_2, yes, 100 kN/m, 0 kN/m, 120 kN/m, 20 kN/m, 146 kN/m]
      - [DA1_1, no, 100 kN/m, 10 kN/m, 120 kN/m, 20 kN/m, 150 kN/m]
      - [DA1_2, no, 100 kN/m, 0 kN/m, 120 kN/m, 20 kN/m, 146 kN/m]
      - [DA1_2, no, 100 kN/m, 10 kN/m, 120 kN/m, "-", open]
      - [DA1_2, no, 100 kN/m, 0 kN/m, 120 kN/m, "-", 120 kN/m]
  - element:
      actions: [{kind: permanent, B_h_M2: 150 kN/m}, {kind: permanent, B_h_M2: -10 kN/m}, {kind: variable, B_h_M2: 20 kN/m}, {kind: variable, B_h_M2: -5 kN/m}]
    expect: {B_typed_M2: 160 kN/m}
  - code: ec7-da3
    given: {E_ph_most_d: 200 kN/m}
    vary: [passive_resistance_M2, typed_forces_justified]
    expect: ["check:typed_factored_resistance"]
    rows: [[207 kN/m, "-", 0.9], [300 kN/m, yes, not_applicable], ["-", "-", not_applicable]]
  - {code: ec7-da2, element: {actions: [{kind: permanent, B_h: 100 kN/m}]}, expect: {"check:typed_factored_support": not_applicable}}
  - given: {phi_support: 30°}
    vary: [roughness]
    expect: [delta_p_limit]
    rows: [[smooth, 0°], [less_rough, 15°], [rough, 30°], ["-", 30°]]
