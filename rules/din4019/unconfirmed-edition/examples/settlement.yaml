format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {V_settlement: 1200 kN, A: 6 m2, sigma_v_base: 20 kN/m2}
    vary: [openings]
    expect: [p_net]
    rows: [[0 m2, 180 kN/m2], [1 m2, 220 kN/m2]]
  - given: {psi2: 0.3}
    vary: [kind]
    expect: [psi_settlement]
    rows: [[permanent, 1], [variable, 0.3]]
  - given: {width: 4 m}
    vary: [shape, inner_diameter, length]
    expect: [x_tilt, y_tilt]
    rows: [[circle, "-", "-", 1.69 m, 1.69 m], [ring, 2 m, "-", 1.5 m, 1.5 m], [rectangle, "-", 6 m, 1.48 m, 2.22 m]]
  # An added stress of 20 kN/m² is 20 % of the overburden at 5 m; with 20 kN/m² more from the groundwater, at 10 m.
  - given: {depth: 1 m, b_B: 2 m, sigma_z: 20 kN/m2, sigma_z_water: 20 kN/m2, gamma: 20 kN/m3, water_table: none, t_last_exceeded: 8 m}
    vary: [with_neighbours]
    expect: [t_s, t_s_water]
    tolerance: 0.1 %
    rows: [[no, 5 m, 10 m], [yes, 8 m, 10 m]]
  - given: {s_P: 2 cm, s_water: 0.5 cm}
    vary: [water_changes]
    expect: [s]
    rows: [[no, 2 cm], [yes, 2.5 cm]]
  - given: {share_built: 0.1, degree_1d: 20 %, degree_by_test: 30 %}
    vary: [consolidates, time_curve, consolidation_coefficient]
    expect: [degree_t]
    rows:
      - [no, "-", "-", 10 %]
      - [yes, [[0 min, 0 %], [60 min, 100 %]], 0.001 cm2/s, 20 %]
      - [yes, [[0 min, 0 %], [60 min, 100 %]], "-", 30 %]
