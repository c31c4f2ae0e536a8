format: 1
code: tgl-1974
kind: footing
origin: TGL 11464/01, Tabellen 1 to 3 and the formulas of Tafel 7
examples:
  - given: {kappa_S_strip: 1.2, kappa_S_circle: 1.4}
    vary: [squareness]
    expect: [kappa_S]
    rows: [[0, 1.2], [0.25, 1.25], [1, 1.4]]
  - given: {depth: 1 m, t_first_bottom: 2 m, b_overall: 4 m}
    vary: [t_firm, layering_factor]
    expect: [h_interface, h_relative]
    rows:
      - [none, "-", 1 m, 0.5]
      - [none, 1.05, open, "-"]
      - [4 m, "-", 3 m, 1.5]
      - [4 m, 1.05, 3 m, 1.5]
      - [4 m, 0.95, 1 m, 0.5]
  - given: {depth: 1 m}
    profile:
      layers: [{bottom: 2 m, deformation_modulus: 80 MN/m2}, {bottom: 4 m, deformation_modulus: 8 MN/m2}, {bottom: 9 m, deformation_modulus: 8.2 MN/m2}]
    vary: [t_s, with_neighbours]
    expect: [on_cushion]
    rows: [[4 m, no, yes], [4 m, yes, no], [5 m, no, no], [2 m, no, no]]
  - given: {layering_factor: 0.6, h_interface: 2 m}
    vary: [z]
    expect: [kappa_S_circle, kappa_S_strip]
    rows: [[1 m, 0.95, 0.9], [3 m, 0.6, 0.6]]
  - given: {t_firm: 5 m}
    vary: [z_relative, h_relative]
    expect: [kappa_S_circle, kappa_S_strip]
    rows: [
      [0.25, 0.5, 1, 1], [0.25, 1, 1, 1], [0.25, 2, 1, 1], [0.25, 3, 1, 1], [0.25, 4, 1, 1], [0.25, 5, "-", 1],
      [0.26, 0.5, 1.02, 1.02], [0.26, 1, 1.1, 1.05], [0.26, 2, 1.05, 1.05], [0.26, 3, 1.05, 1.05], [0.26, 4, 1.05, 1.05], [0.26, 5, "-", 1.05],
      [0.51, 0.5, 1.05, 1.05], [0.51, 1, 1.15, 1.1], [0.51, 2, 1.15, 1.1], [0.51, 3, 1.15, 1.1], [0.51, 4, 1.1, 1.1], [0.51, 5, "-", 1.1],
      [0.76, 0.5, 1.15, 1.05], [0.76, 1, 1.35, 1.2], [0.76, 2, 1.4, 1.3], [0.76, 3, 1.4, 1.3], [0.76, 4, 1.4, 1.25], [0.76, 5, "-", 1.25],
    ]
  - given: {t_firm: none}
    vary: [z_relative, h_relative]
    expect: [kappa_S_circle, kappa_S_strip]
    rows:
      - [1.05, 0.24, 1, 1]
      - [1.05, 0.25, 0.85, 0.95]
      - [1.05, 0.5, 0.70, 0.85]
      - [1.05, 1, 0.45, 0.65]
      - [1.05, 1.5, 0.40, 0.55]
      - [1.05, 4, 0.40, 0.55]
      - [1.05, 4.2, 1, 1]
      - [0.95, 1, 1, 1]
  # Beyond the tables the correction rises from 1 at the base.
  - given: {t_firm: 6.2 m, h_interface: 5.2 m, b_overall: 2 m, z_relative: 0.9}
    vary: [z]
    expect: [kappa_S_circle, kappa_S_strip]
    rows: [[0 m, 1, 1]]
  - {given: {t_firm: 5.2 m, h_interface: 4.2 m, b_overall: 2 m, z_relative: 0.9, z: 0 m}, expect: {kappa_S_circle: 1}}
  - origin: the elastic layer on a rigid, rough base at constant volume (Biot), by Hankel's and Fourier's transform
    given: {t_firm: 7 m, h_interface: 6 m, b_overall: 2 m}
    vary: [z]
    expect: [kappa_S_circle, kappa_S_strip]
    tolerance: 0.1 %
    rows: [[3 m, 1.07003, 1.07128], [6 m, 1.56025, 1.28511]]
