format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, 5.1.3
examples:
  # An added stress of 10 kN/m² is a tenth of the overburden at 5 m.
  - given: {depth: 1 m, b_overall: 1.5 m, b_B: 1.5 m, sigma_z: 10 kN/m2, gamma: 20 kN/m3, water_table: none, group: SE}
    vary: [width_limits, t_firm, t_unyielding, with_neighbours, b_overall]
    expect: [t_s, t_sought]
    tolerance: 0.1 %
    rows:
      - [no, none, none, no, "-", 5 m, "-"]
      - [no, none, none, yes, "-", 5 m, "-"]
      - [yes, none, none, no, "-", 4 m, 4 m]
      - [yes, none, none, no, 3 m, 5 m, 7 m]
      - [no, 3 m, none, no, "-", 3 m, 3 m]
      - [no, 6 m, 3.5 m, no, "-", 3.5 m, 3.5 m]
  # Beside neighbours the stress may grow again, so the search starts where it was last exceeded.
  - given: {depth: 1 m, b_B: 1.5 m, sigma_z: 10 kN/m2, gamma: 20 kN/m3, water_table: none, t_sought: none, t_last_exceeded: 8 m}
    vary: [with_neighbours]
    expect: [t_stress]
    tolerance: 0.1 %
    rows: [[no, 5 m], [yes, 8 m]]
  - given: {depth: 1 m, b_overall: 2 m}
    vary: [profile]
    expect: [t_firm]
    rows:
      - [{layers: [{bottom: 2 m, deformation_modulus: 5 MN/m2}, {bottom: 9 m, deformation_modulus: 50 MN/m2}]}, 2 m]
      - [{layers: [{bottom: 2 m, deformation_modulus: 5 MN/m2}, {bottom: 9 m, deformation_modulus: 49 MN/m2}]}, none]
      - [{layers: [{bottom: 1.9 m, deformation_modulus: 5 MN/m2}, {bottom: 9 m, deformation_modulus: 50 MN/m2}], water_table: 3 m}, none]
      - [{layers: [{bottom: 1.5 m, deformation_modulus: 5 MN/m2}, {bottom: 9 m, incompressible: yes}]}, 1.5 m]
  # Neither a thin soft band nor a thin hard one ends the calculation.
  - given: {depth: 1 m, b_overall: 2 m}
    profile:
      layers:
        - {bottom: 2.9 m, deformation_modulus: 20 MN/m2}
        - {bottom: 3 m, deformation_modulus: 2 MN/m2}
        - {bottom: 4 m, deformation_modulus: 300 MN/m2}
        - {bottom: 9 m, deformation_modulus: 40 MN/m2}
    expect: {t_firm: none}
  - given: {depth: 1 m, t_top: 3 m}
    profile: {layers: [{bottom: 2 m, deformation_modulus: 20 MN/m2}, {bottom: 3 m, deformation_modulus: 5 MN/m2}, {bottom: 9 m, deformation_modulus: 60 MN/m2}]}
    expect: {E_above: 5 MN/m2, compliance_above: 0.125 m2/MN, E_least_below: 60 MN/m2}
  - given: {t_criteria: 4 m}
    vary: [profile]
    expect: [t_s]
    rows:
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, group: HZ}, {bottom: 20 m, group: SE}]}, 7 m]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, group: HZ, incompressible: yes}, {bottom: 20 m, group: SE}]}, 4 m]
  - given: {t_s: 4 m}
    vary: [incompressible, group, I_C, consistency]
    expect: [deep_layers_are_known]
    rows:
      - [yes, TM, "-", "-", yes]
      - [no, HZ, "-", "-", yes]
      - [no, TM, 0.8, "-", yes]
      - [no, SE, "-", "-", yes]
      - [no, TM, "-", stiff, yes]
      - [no, TM, "-", "-", open]
  - given: {t_s: 4 m, t_water_full: 3 m, t_firm: none, t_unyielding: none, b_B: 2 m, sigma_z_water: 20 kN/m2, gamma: 20 kN/m3, water_table: none}
    expect: {t_s_water: 10 m}
    tolerance: 0.1 %
