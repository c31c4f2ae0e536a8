format: 1
code: din-2010
kind: slope
origin: by hand, with the factor 1.25 on the strength
examples:
  - given: {friction_angle: 25°, cohesion: 10 kN/m2, undrained_strength: 50 kN/m2}
    vary: [short_term, is_undrained, r_u]
    expect: [phi_slip, c_slip, r_u_slip]
    rows: [[yes, yes, 0.2, 0°, 40 kN/m2, 0.2], [yes, no, "-", 20.4578°, 8 kN/m2, 0], [no, yes, "-", 20.4578°, 8 kN/m2, 0]]
  - given: {gamma: 18 kN/m3, gamma_buoyant: 10 kN/m3, t_bottom: 4 m, profile_bottom: 12 m}
    vary: [t_water_top, has_boundaries]
    expect: [gamma_saturated]
    rows: [[3 m, no, 20 kN/m3], [6 m, no, 18 kN/m3], [6 m, yes, 20 kN/m3], [15 m, yes, 18 kN/m3]]
  - given: {gamma_saturated: 20 kN/m3, t_top: 4 m}
    vary: [gamma, t_water_bottom, has_boundaries]
    expect: [gamma_moist]
    rows: [[18 kN/m3, 3 m, no, 18 kN/m3], ["-", 3 m, no, 20 kN/m3], ["-", 5 m, no, open], ["-", 3 m, yes, open]]
  - given: {profile_bottom: 20 m}
    vary: [circle_is_searched, clearance, has_undrained_layer, clearance_u]
    expect: [profile_confines]
    rows:
      - [yes, 1.9 m, no, 5 m, yes]
      - [yes, 5 m, yes, 1.9 m, yes]
      - [yes, 5 m, no, 1.9 m, no]
      - [yes, 2.1 m, yes, 2.1 m, no]
      - [no, 1 m, yes, 1 m, no]
  - given: {phi_above: 30°, tau_above: 100 kN/m2}
    vary: [friction_angle, tau_top]
    expect: [is_weaker]
    rows: [[24.8°, 100 kN/m2, yes], [25°, 81 kN/m2, no], [30°, 79 kN/m2, yes]]
  - given: {friction_angle: 30°, cohesion: 5 kN/m2, sigma_v: 100 kN/m2}
    vary: [undrained_strength]
    expect: [tau_f]
    rows: [["-", 62.735 kN/m2], [40 kN/m2, 40 kN/m2]]
  - vary: [circle_is_searched, cohesion, undrained_strength, has_crack]
    expect: ["remark:no_tension_crack"]
    rows:
      - [yes, 5 kN/m2, "-", no, yes]
      - [yes, 0 kN/m2, 40 kN/m2, no, yes]
      - [yes, 0 kN/m2, "-", no, no]
      - [yes, 5 kN/m2, "-", yes, no]
      - [no, 5 kN/m2, "-", no, no]
