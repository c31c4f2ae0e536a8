format: 1
code: tgl-1986
kind: footing
origin: by hand from the amendment to 5.1.3
examples:
  - {expect: {limit_ratio: 0.20}}
  # The criteria end at 4 m. An added stress of 13 kN/m² is a tenth of the overburden at 6.5 m.
  - given: {t_criteria: 4 m, b_B: 2 m, sigma_z: 13 kN/m2, gamma: 20 kN/m3, water_table: none, deformation_modulus: 5 MN/m2}
    profile: {layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, group: HZ}, {bottom: 20 m, group: SE}]}
    vary: [profile, deformation_modulus]
    expect: [t_s]
    tolerance: 0.1 %
    rows:
      - ["-", 5 MN/m2, 7 m]
      - ["-", 5.1 MN/m2, 6.5 m]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, group: HZ, incompressible: yes}]}, "-", 4 m]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, consistency_index: 0.25}]}, "-", 7 m]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, consistency_index: 0.26}]}, "-", 4 m]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 7 m, consistency: very_soft}]}, "-", 7 m]
      - [{layers: [{bottom: 3 m, group: SE}, {bottom: 7 m, consistency_index: 0.4}]}, 6 MN/m2, 7 m]
  - vary: [group, consistency, I_C]
    expect: [is_liquid_or_organic]
    rows: [[OT, soft, 0.6, yes], [TM, liquid, 0.3, yes], [TM, very_soft, 0.3, no]]
  - vary: [layering_factor]
    expect: [n_circle]
    rows: [[0.95, 2], [1.05, 3]]
