format: 1
code: din-2010
kind: footing
origin: Boussinesq's point load, summed numerically over each area
examples:
  - given: {width: 2 m, x_P: 0.6 m, y_P: 0.3 m, z: 1.5 m}
    vary: [shape, length, inner_diameter]
    expect: [i_z, i_M_b, i_M_l, squareness, b_overall]
    rows:
      - [rectangle, 4 m, "-", 0.536948, 0.12208, 0.0644027, 0.5, 2 m]
      - [strip, 8 m, "-", 0.576325, "-", "-", 0.25, 2 m]
      - [strip, "-", "-", 0.581288, 0.126353, "-", 0, 2 m]
      - [circle, "-", "-", 0.339228, 0.0690046, 0.0345023, 1, 2 m]
      - [ring, "-", 1 m, 0.238815, 0.0625962, 0.0312981, 1, 2 m]
  - {given: {shape: rectangle, width: 4 m, length: 2 m}, expect: {b_overall: 2 m}}
  - given: {p_net: 100 kN/m2, i_z: 0.5, i_M_b: 0.2, i_M_l: 0.1, sigma_z_N: 7 kN/m2, has_settling_moment: yes, joint_gapes: no}
    vary: [with_neighbours, at_one_point, p_M_b, p_M_l, joint_gapes]
    expect: [sigma_z]
    rows:
      - [no, no, 20 kN/m2, 10 kN/m2, "-", 50 kN/m2]
      - [no, yes, 20 kN/m2, 10 kN/m2, "-", 55 kN/m2]
      - [no, yes, 20 kN/m2, 0 kN/m2, "-", 54 kN/m2]
      - [no, yes, 0 kN/m2, 10 kN/m2, "-", 51 kN/m2]
      - [no, yes, 20 kN/m2, 10 kN/m2, yes, open]
      - [yes, no, 20 kN/m2, 10 kN/m2, "-", 57 kN/m2]
      - [yes, yes, 20 kN/m2, 10 kN/m2, "-", 62 kN/m2]
  - given: {depth: 1 m, t_s: 5 m, b_B: 2 m, epsilon_z: 1 %}
    profile: {layers: [{bottom: 2 m, incompressible: yes}, {bottom: 9 m}]}
    expect: {s_P: 3 cm}
  - given: {sigma_v: 100 kN/m2, sigma_z: 100 kN/m2, void_ratio: 1}
    vary: [E_s, stiffness_coefficient, compression_index, compression_curve]
    expect: [epsilon_confined]
    rows:
      - [10 MN/m2, 20, "-", "-", 1 %]
      - ["-", 20, "-", "-", 3.46574 %]
      - [10 MN/m2, "-", 0.3, "-", 4.51545 %]
      - [10 MN/m2, "-", 0.3, [[0 kN/m2, 0 %], [400 kN/m2, 8 %]], 2 %]
