format: 1
code: din-2010
kind: slope
origin: by hand, with the factors of DIN 1054:2010-12 for BS-P
examples:
  - vary: [member_type, material_factor]
    expect: [gamma_M_member]
    rows: [[flexible, 1.1, 1.1], [nail, 1.1, 1.15], [nail, 1.3, 1.3], [nail, "-", 1.15]]
  - element:
      facing: yes
      reinforcement:
        - {type: nail, height: 2 m, spacing: 1.5 m, facing_height: 1.2 m, facing_pressure: 20 kN/m2, facing_pressure_variable: 2 kN/m2,
           bond_length: 3 m, pull_out_resistance: 28 kN/m, tensile_resistance: 230 kN}
    expect: {"check:member_pull_out": 0.9, "check:member_strength": 0.27}
  - given: {slope_height: 5 m, water_table: none, gamma: 20 kN/m3, cohesion: 0 kN/m2}
    vary: [profile]
    expect: [has_weak_layer]
    rows:
      - [{layers: [{bottom: 9.5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 25°}]}, yes]
      - [{layers: [{bottom: 10.5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 25°}]}, no]
      - [{layers: [{bottom: 4 m, friction_angle: 30°}, {bottom: 20 m, friction_angle: 35°}]}, no]
  - vary: [structure, is_reinforced, has_weak_layer]
    expect: ["check:other_mechanisms_stated", "check:dam_seepage_stated"]
    rows:
      - [hillside, no, no, open, not_applicable]
      - [slope, yes, no, open, not_applicable]
      - [slope, no, yes, open, not_applicable]
      - [water_dam, no, no, not_applicable, open]
  - {element: {circle: {x: 2 m, height: 9 m, radius: 9 m}}, given: {mu_circle: 0.8}, expect: {"check:given_circle": 0.8}}
  - given: {slope_height: 5 m, t_water_top: 1 m}
    vary: [structure, has_water_line, impounded_height]
    expect: ["remark:impounding_differs"]
    rows: [[water_dam, yes, 3.48 m, yes], [water_dam, yes, 3.6 m, no], [water_dam, no, 3 m, no], [slope, yes, 3 m, no]]
  - given: {slope_height: 5 m}
    vary: [profile, rock_slope_verified]
    expect: ["remark:rock_face_unknown"]
    rows:
      - [{layers: [{bottom: 4 m, group: SE}, {bottom: 20 m}]}, "-", yes]
      - [{layers: [{bottom: 4 m, group: SE}, {bottom: 20 m}]}, yes, no]
      - [{layers: [{bottom: 4 m, group: rock}, {bottom: 20 m}]}, "-", no]
      - [{layers: [{bottom: 6 m, group: SE}, {bottom: 20 m}]}, "-", no]
