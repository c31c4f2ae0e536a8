format: 1
code: ec7-da3
kind: footing
origin: the formulas of Annex D as others quote them, worked separately
examples:
  - given: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, gamma_1: 18 kN/m3, gamma_2: 11 kN/m3, V_d: 1000 kN, e_b: 0 m, e_l: 0 m}
    vary: [phi, c, H_b_d, H_l_d, ground_slope, base_tilt]
    expect: [R_n]
    rows:
      - [30°, 10 kN/m2, 0 kN, 0 kN, 0°, 0°, 6156.5 kN]
      - [30°, 10 kN/m2, 120 kN, 160 kN, 0°, 10°, 3544.9 kN]
      - [30°, 10 kN/m2, 120 kN, 160 kN, 15°, 10°, 2135.4 kN]
      - [30°, 0 kN/m2, 1001 kN, 0 kN, 0°, 0°, fails]
      - [0°, 60 kN/m2, 0 kN, 0 kN, 0°, 0°, 2205.8 kN]
      - [0°, 60 kN/m2, 200 kN, 0 kN, 15°, 10°, 1514.5 kN]
      - [0°, 60 kN/m2, 361 kN, 0 kN, 0°, 0°, fails]
  - {given: {phi: 0°}, expect: {i_d: 1}}
  - element: &pad {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 1000 kN}]}
    profile: &clay
      water_table: none
      layers: [{bottom: 20 m, group: TM, unit_weight: 18 kN/m3, friction_angle: 25°, cohesion: 10 kN/m2, undrained_strength: 70 kN/m2}]
    vary: [base_friction_angle, openings, mobilised_passive_force]
    expect: ["check:bearing", "check:bearing_undrained"]
    rows:
      - ["-", "-", "-", 0.61557, 0.72732]
      - [12.5°, "-", "-", 0.61557, 0.72732]
      - [12°, "-", "-", not_applicable, not_applicable]
      - ["-", 0.5 m2, "-", not_applicable, not_applicable]
      - ["-", "-", 5 kN, not_applicable, not_applicable]
  # Without factors the eccentricity is 100 / 500 m, and the load's inclination 50 / 500.
  - element:
      {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, thickness: 1 m, loads_at: top, actions: [{kind: permanent, V: 350 kN, H_b: 50 kN, M_b: 50 kNm}]}
    profile: *clay
    expect: {R_n_k: 2453.6 kN, R_n_u_k: 1924.3 kN}
