format: 1
code: din-1958
kind: raft
origin: by hand from DIN 4018:1957, 3 and 4
examples:
  - vary: [level_ground, special_features]
    expect: [irregular_ground]
    rows:
      - [yes, "-", no]
      - [no, "-", yes]
      - [yes, [irregular_strata], yes]
      - [yes, [raft_on_uneven_ground], yes]
  - given: {raft_in_building: yes}
    vary: [level_ground, irregular_ground, raft_disturbances_considered]
    expect: ["check:scope"]
    rows: [[yes, no, no, pass], [yes, yes, no, not_applicable], [yes, yes, yes, pass]]
  - given: {V_full: 20000 kN, length: 20 m, width: 10 m, depth: 1 m, t: 6 m}
    expect: {sigma_z: 50.1697 kN/m2}
    origin: Steinbrenner's corner formula, four times, at 0.37 of each side from the centre
  - given: {profile_bottom: 20 m, sigma_v: 200 kN/m2}
    vary: [t_ground, incompressible, sigma_z]
    expect: [profile_reaches]
    rows:
      - [15 m, no, 60 kN/m2, yes]
      - [20 m, yes, 60 kN/m2, yes]
      - [20 m, no, 40 kN/m2, yes]
      - [20 m, no, 42 kN/m2, open]
  - profile: {layers: [{bottom: 2 m, stiffness_modulus: 5 MN/m2}, {bottom: 8 m, stiffness_modulus: 30 MN/m2}, {bottom: 20 m, incompressible: yes}]}
    vary: [depth]
    expect: [has_moduli, E_s_least, ground_known]
    rows: [[3 m, yes, 30 MN/m2, yes], [9 m, no, "-", "-"]]
