format: 1
code: din-2010
kind: footing
origin: Boussinesq's point load, summed numerically over the area and the depth
examples:
  - given: &pad {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, t_s: 5 m, p_net: 200 kN/m2, V_settlement: 1320 kN, E_s: 10 MN/m2}
    vary: [x_sought, y_sought, has_inclined_boundaries, s_inclined, has_settling_moment]
    expect: [s_flexible]
    tolerance: 0.1 %
    rows:
      - [1 m, 1.5 m, no, 1 cm, no, 1.51578 cm]
      - [1 m, 1.5 m, yes, 1 cm, no, 2.51578 cm]
  # A point load at the level of the base, 3 m from the centre along x and 2 m along y.
  - given: *pad
    element: {loads_at: base, actions: [{kind: permanent, V: 1320 kN}], neighbouring_loads: [{shape: point, depth: 1 m, x: 3 m, y: 2 m, force: 2000 kN}]}
    expect: {tilt_b: 2.26235 ‰, tilt_l: 1.50824 ‰, tilt: 2.71901 ‰}
    tolerance: 0.2 %
  # A variable moment that would right the footing may be absent, so the neighbour's tilt stays whole.
  - given: *pad
    element:
      loads_at: base
      actions: [{name: G, kind: permanent, V: 1320 kN}, {name: Q, kind: variable, M_b: -20 kNm, M_l: -40 kNm, psi2: 0.8}]
      neighbouring_loads: [{shape: point, depth: 1 m, x: 3 m, y: 2 m, force: 2000 kN}]
    expect: {tilt: 2.71901 ‰}
    tolerance: 0.2 %
  - given: {s_flexible: 1 cm}
    vary: [x_section, y_section]
    expect: [s_section_b, s_section_l]
    rows: [[0 m, 0 m, 1 cm, 1 cm]]
  - given: {s_plus_b: 3 cm, s_minus_b: 1 cm, s_plus_l: 1 cm, s_minus_l: 4 cm, x_tilt: 1 m, y_tilt: 2 m}
    vary: [has_ends, is_round, ground_is_uneven, M_b_lasting, M_l_lasting]
    expect: [tilt_b, tilt_l]
    rows:
      - [yes, no, no, 0 kNm, 0 kNm, 0, 0]
      - [yes, no, no, 10 kNm, 0 kNm, 10 ‰, 0]
      - [no, yes, no, 0 kNm, 10 kNm, 0, -7.5 ‰]
      - [no, no, yes, 0 kNm, 0 kNm, 10 ‰, 0]
  - given: {M_b_lasting_max: 10 kNm, M_l_lasting_max: 10 kNm, tilt_limit: 2 ‰, tilt_b: 3 ‰, tilt_l: -4 ‰, tilt_b_other: -6 ‰, tilt_l_other: 1 ‰}
    vary: [ground_is_uneven, M_b_lasting_min, M_l_lasting_min, tilt_b_other, tilt_l_other]
    expect: [tilt]
    rows:
      - [no, 0 kNm, 0 kNm, "-", "-", 5 ‰]
      - [yes, 10 kNm, 10 kNm, "-", "-", 5 ‰]
      - [yes, 0 kNm, 10 kNm, "-", "-", 7.2111 ‰]
      - [yes, 10 kNm, 0 kNm, 1 ‰, 6 ‰, 6.7082 ‰]
  - given: {tilt_b: 3 ‰, tilt_l: -4 ‰, moment_may_right: no}
    vary: [tilt_limit, has_neighbours, has_inclined_boundaries]
    expect: [tilt]
    rows: [[2 ‰, no, no, 5 ‰], ["-", no, yes, 5 ‰], ["-", no, no, not_applicable]]
  # The boundary at 3 m between E_s = 5 and 20 MN/m², under an even stress of 100 kN/m²: 1.5 % more strain in the wedge.
  - given: {depth: 1 m, y_P: 0 m, sigma_z: 100 kN/m2}
    element: {inclined_boundaries: [{depth: 3 m, fall_b: 10 %}]}
    profile: {layers: [{bottom: 2 m, stiffness_modulus: 9 MN/m2}, {bottom: 3 m, stiffness_modulus: 5 MN/m2}, {bottom: 4 m, stiffness_modulus: 20 MN/m2}]}
    vary: [x_P, t_s, depth]
    expect: [s_inclined]
    rows:
      - [2 m, 4 m, "-", 0.3 cm]
      - [-2 m, 4 m, "-", -0.3 cm]
      - [2 m, 2.5 m, "-", 0 cm]
      - [10 m, 4 m, "-", 1.5 cm]
      - [-10 m, 4 m, "-", -1.5 cm]
      - [10010.5 mm, 4 m, "-", open]
      - [-10010.5 mm, 4 m, "-", open]
      - [-2 m, 4 m, 2.905 m, open]
      - [-2 m, 4 m, 2.895 m, -0.3 cm]
  - given: {depth: 1 m, t_s: 4 m, x_P: 2 m, y_P: 0 m, sigma_z: 100 kN/m2}
    element: {inclined_boundaries: [{depth: 3 m, fall_b: 10 %}]}
    vary: [profile]
    expect: [s_inclined, "refusal:stray_boundary"]
    rows:
      - [{layers: [{bottom: 3 m, stiffness_modulus: 5 MN/m2}, {bottom: 9 m, incompressible: yes}]}, 0.4 cm, no]
      - [{layers: [{bottom: 9 m}]}, "-", yes]
  - given: {width: 4 m}
    vary: [shape, length, inner_diameter, point_x, point_y]
    expect: [point_is_on_footing]
    rows:
      - [rectangle, 6 m, "-", -2 m, 3 m, yes]
      - [rectangle, 6 m, "-", 2.1 m, 0 m, no]
      - [rectangle, 6 m, "-", 0 m, 3.1 m, no]
      - [strip, "-", "-", 1 m, 9 m, yes]
      - [ring, "-", 2 m, 1.2 m, 1.6 m, yes]
      - [ring, "-", 2 m, 0.5 m, 0.5 m, no]
      - [ring, "-", 2 m, 1.5 m, 1.5 m, no]
  - element: {shape: rectangle, width: 2 m, length: 3 m, settlement_points: [{x: 1 m, y: 1 m}, {x: 5 m}]}
    given: {s: 2 cm, tilt_b: 2 ‰, tilt_l: 1 ‰, s_flexible: 0.4 cm, s_water: 0.1 cm}
    vary: [rigid, water_changes]
    expect: [s_points_max, s_points_min]
    rows: [[yes, no, 2.3 cm, 0.4 cm], [no, yes, 0.5 cm, 0.5 cm]]
  - {expect: {s_points_max: not_applicable, s_points_min: not_applicable}}
