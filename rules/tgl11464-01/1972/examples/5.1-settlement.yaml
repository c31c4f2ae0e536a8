format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, 5.1, with the integrals summed numerically
examples:
  # The notional stress is 100 · (0.6 − 0.3 / 3) = 50 kN/m². After heave, the excavated share of it meets the reloading modulus.
  - given: {p_net: 100 kN/m2, i_z: 0.6, i_h: 0.3, with_neighbours: no, E_first: 10 MN/m2, reloading_modulus: 25 MN/m2}
    vary: [overconsolidated, heave_subsided, sigma_v_base]
    expect: [epsilon_z]
    rows: [[no, no, 30 kN/m2, 0.5 %], [yes, no, 30 kN/m2, 0.2 %], [no, yes, 30 kN/m2, 0.41 %], [no, yes, 120 kN/m2, 0.2 %]]
  - given: {sigma_z_water: 30 kN/m2, E_s: 15 MN/m2}
    expect: {epsilon_water: 0.2 %}
  - given: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, t_s: 5 m, p_net: 200 kN/m2, deformation_modulus: 10 MN/m2}
    profile: {layers: [{bottom: 2 m, incompressible: yes}, {bottom: 20 m}]}
    expect: {s_P: 1.29153 cm}
    tolerance: 0.1 %
  # An even strain of 1 % in 2 m: the four quarters take the rows of Tabelle 1, or the parabola of Tafel 7, or Tabelle 3 below a cushion.
  - given: {shape: circle, width: 2 m, depth: 1 m, t_s: 3 m, epsilon_z: 1 %}
    profile: {layers: [{bottom: 2 m}, {bottom: 20 m}]}
    vary: [t_firm, on_cushion, layering_factor, shape]
    expect: [s_P]
    rows:
      - [none, no, "-", "-", 2 cm]
      - [3 m, no, "-", "-", 2.3 cm]
      - [none, yes, "-", "-", 1.45 cm]
      - [none, no, 0.7, strip, 1.6 cm]
  - {given: {shape: strip, width: 2 m, depth: 1 m, t_s: 3 m, t_firm: 3 m, epsilon_z: 1 %}, expect: {s_P: 2.225 cm}, origin: Tabelle 2}
  - given: {kappa_D: 0.6, s_structure: 2 cm, s_water: 0.5 cm}
    vary: [water_changes]
    expect: [s]
    rows: [[no, 1.2 cm], [yes, 1.7 cm]]
  - vary: [tilt_limit, ground_is_uneven, has_settling_moment]
    expect: [tilt_is_sought]
    rows: [[2 ‰, no, no, yes], ["-", yes, no, yes], ["-", no, yes, yes], ["-", no, no, no]]
