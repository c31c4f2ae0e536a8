format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - vary: [profile]
    expect: [t_unyielding]
    rows:
      - [{water_table: none, layers: [{bottom: 5 m}, {bottom: 8 m, incompressible: yes}]}, 5 m]
      - [{water_table: none, layers: [{bottom: 5 m}, {bottom: 8 m, incompressible: yes, unit_weight: 22 kN/m3}]}, 8 m]
      - [{water_table: none, layers: [{bottom: 5 m}, {bottom: 8 m, group: rock, deformation_modulus: 100 MN/m2}]}, 8 m]
      - [{water_table: none, layers: [{bottom: 8 m, group: SE}]}, none]
  - given: {depth: 1 m, b_B: 2 m, sigma_z: 20 kN/m2, gamma: 20 kN/m3}
    profile: {water_table: none, layers: [{bottom: 9 m}]}
    expect: {t_last_exceeded: 5 m}
    tolerance: 0.1 %
  - vary: [group, organic_content, consistency, I_C]
    expect: [is_organic, is_very_soft]
    rows:
      - [HZ, "-", "-", "-", yes, yes]
      - [TM, 5.2 %, "-", "-", yes, yes]
      - [TM, 5 %, soft, 0.5, no, no]
      - [TM, "-", very_soft, "-", no, yes]
      - [TM, "-", "-", 0.49, no, yes]
