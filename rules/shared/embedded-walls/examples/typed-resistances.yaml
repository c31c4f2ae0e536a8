format: 1
code: din-2010
kind: embedded_wall
origin: by hand, with the bounds that the clauses name; N_q is 18.401 at 30°
examples:
  - vary: [wall_type, g_wall_given]
    expect: [b_foot_most]
    rows: [[sheet_piles, 1.2 kN/m2, 0.3 m], [diaphragm, 20 kN/m2, 0.8 m], [bored_piles, "-", 1.5 m]]
  - given: {retained_height: 5 m, embedment: 3 m, sigma_v: 100 kN/m2, friction_angle: 30°, cohesion: 10 kN/m2}
    vary: [group, q_c, undrained_strength, compressive_strength]
    expect: [q_b_most, q_s_most]
    rows:
      - [SE, "-", "-", "-", 2785.91 kN/m2, 170 kN/m2]
      - [SE, 4 MN/m2, "-", "-", 4000 kN/m2, 160 kN/m2]
      - [TM, 1.5 MN/m2, "-", "-", 1500 kN/m2, 150 kN/m2]
      - [TM, "-", 100 kN/m2, "-", 1500 kN/m2, 125 kN/m2]
      - [HN, "-", "-", "-", 800 kN/m2, 60 kN/m2]
      - [rock, "-", "-", 5000 kN/m2, 37500 kN/m2, 900 kN/m2]
  - given: {wall_type: sheet_piles, embedment: 4 m, q_b_most: 1000 kN/m2, q_s_most: 60 kN/m2, shaft_area: 5.4 m2}
    vary: [base_resistance, base_resistance_tested, shaft_friction, typed_forces_justified]
    expect: ["check:typed_base_resistance", "check:typed_shaft_friction", "check:typed_shaft_area"]
    rows:
      - [150 kN/m, no, 90 kN/m2, "-", 0.5, 1.5, 0.75]
      - [900 kN/m, no, 90 kN/m2, yes, not_applicable, not_applicable, not_applicable]
      - [900 kN/m, yes, "-", "-", not_applicable, not_applicable, not_applicable]
      - [0 kN/m, no, "-", "-", not_applicable, "-", "-"]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {retained_height: 5 m, embedment: 3 m, passive_friction_angle: 0°, subgrade: [{depth: 1 m}, {depth: 2 m, passive_pressure: 207 kN/m2}]}
    vary: [wall_type, undrained_strength]
    expect: ["check:typed_passive_pressure"]
    rows: [[sheet_piles, "-", 1.5], [sheet_piles, 80 kN/m2, 0.9], [soldier_piles, "-", not_applicable]]
