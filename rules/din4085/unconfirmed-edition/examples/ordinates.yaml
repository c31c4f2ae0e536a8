format: 1
code: din-2010
kind: wall
origin: Rankine's closed forms, or a search for the worst plane wedge
examples:
  - given: {height: 4 m, phi_least: 30°, b_heel: 0 m}
    vary: [backfill_slope, backfill_slope_length, back_inclination]
    expect: [slope_is_endless, beta_a, ground_is_broken]
    origin: the wedge with δ = φ reaches 4.40971 m, and 5.32337 m behind a back of 10°
    rows:
      - [0°, "-", 0°, no, 0°, no]
      - [15°, "-", 0°, yes, 15°, no]
      - [15°, 4.44 m, 0°, yes, 15°, no]
      - [15°, 4.38 m, 0°, no, 0°, yes]
      - [15°, 5.35 m, 10°, yes, 15°, no]
      - [15°, 5.29 m, 10°, no, 0°, yes]
      - [35°, 50 m, 0°, no, 0°, yes]
  - {given: {phi_least: 30°, backfill_slope: 15°}, expect: {theta_flattest: 49.601°}}
  - given: {phi_e: 30°, friction_angle: 30°, wall_friction_angle: 20°, height: 4 m, phi_least: 30°}
    vary: [b_heel, heel_friction_angle, backfill_slope, backfill_slope_length]
    expect: [delta_a]
    rows:
      - [0 m, 10°, 0°, "-", 20°]
      - [2 m, 10°, 0°, "-", 10°]
      - [2 m, 25°, 0°, "-", 20°]
      - [2 m, "-", 15°, "-", 15°]
      - [2 m, "-", 25°, "-", 20°]
      - [2 m, "-", 15°, 4 m, 7.63074°]
      - [2 m, "-", 15°, 6.5 m, 15°]
  - given: {height: 4 m, b_heel: 2 m}
    vary: [backfill_surface]
    expect: [beta_mean]
    rows:
      - [[[0 m, 0 m], [2 m, 1 m], [9 m, 1 m]], 14.0362°]
      - [[[0 m, 0 m], [1 m, 0 m], [5 m, 2 m]], 14.0362°]
  - kind: embedded_wall
    given: {friction_angle: 30°}
    vary: [has_actions, wall_friction_angle, roughness]
    expect: [delta_a]
    rows:
      - [yes, "-", rough, 20°]
      - [yes, 18°, rough, 18°]
      - [no, 18°, smooth, 0°]
      - [no, 18°, less_rough, 15°]
      - [no, 14°, less_rough, 14°]
  - {given: {phi_e: 24°, delta_a: 16°}, expect: {K_agh_min: 0.178591}}
  - {given: {phi_e: 0°, delta_a: 0°}, expect: {friction_ratio: 0, K_agh: 1}}
  - given: {phi_e: 30°}
    vary: [at_rest_coefficient, overconsolidated, beta_a]
    expect: [K_0gh]
    rows: [[0.8, yes, 0°, 0.8], ["-", yes, 0°, open], ["-", no, 15°, 0.683013]]
  - given: {sigma_v: 40 kN/m2, p_back: 10 kN/m2, gamma_top: 20 kN/m3, beta_a: 15°}
    vary: [h_wedge, alpha_back]
    expect: [sigma_back]
    rows: [[0.5 m, 0°, 60 kN/m2], [0 m, 10°, 49.5488 kN/m2], [0 m, 0°, 50 kN/m2]]
  - given: {friction_angle: 20°, delta_a: 0°, has_pore_ratio: no}
    vary: [sigma_back, cohesion, undrained_strength]
    expect: [e_h]
    rows:
      - [100 kN/m2, 0 kN/m2, "-", 49.0291 kN/m2]
      - [100 kN/m2, 10 kN/m2, "-", 35.0249 kN/m2]
      - [30 kN/m2, 10 kN/m2, "-", 6.52328 kN/m2]
      - [100 kN/m2, 10 kN/m2, 20 kN/m2, 60 kN/m2]
  - {given: {alpha_back: 10°}, expect: {K_ach_u: 1.6782}}
  - given: {friction_angle: 30°, cohesion: 0 kN/m2, delta_a: 20°, beta_a: 10°, alpha_back: 5°, sigma_back: 100 kN/m2, has_pore_ratio: no}
    vary: [earth_pressure, at_rest_share]
    expect: [e_h, e_v]
    rows:
      - [active, "-", 34.9589 kN/m2, 16.3016 kN/m2]
      - [increased, 25 %, 41.7694 kN/m2, 17.1553 kN/m2]
      - [at_rest, "-", 62.2008 kN/m2, 19.7166 kN/m2]
  - given: {delta_a: 0°, height: 6 m, b_heel: 0 m, water_table: none, gamma: 20 kN/m3, t_top: 0 m}
    vary: [friction_angle, cohesion, undrained_strength]
    expect: [sigma_bend, t_bend, t_bend_u]
    origin: the depths at which two of the straight lines of pressure cross
    rows:
      - [20°, 10 kN/m2, 30 kN/m2, 51.3259 kN/m2, 2.56629 m, 4.51197 m]
      - [20°, 10 kN/m2, 12 kN/m2, "-", "-", 1.53343 m]
      - [20°, 0 kN/m2, "-", 0 kN/m2, 0 m, 0 m]
      - [42°, 10 kN/m2, "-", 0 kN/m2, "-", "-"]
      - [0°, 10 kN/m2, 30 kN/m2, "-", "-", 0 m]
      - [1°, 0 kN/m2, 30 kN/m2, "-", "-", 87.448 m]
  - given: {phi_least: 25°}
    vary: [b_heel, wall_friction_angle]
    expect: ["remark:wall_friction_limited"]
    rows: [[0 m, 28°, yes], [0 m, 20°, no], [1 m, 28°, no]]
