format: 1
code: din-2010
kind: slope
origin: Culmann's wedge by hand; a vertical face gives Rankine's force
examples:
  - profile: {water_table: none, layers: [{bottom: 20 m, unit_weight: 20 kN/m3, friction_angle: 30°, cohesion: 2 kN/m2}]}
    element:
      surface: [[0 m, 0 m], [0 m, 6 m]]
      facing: yes
      reinforcement:
        - {type: nail, height: 2 m, facing_height: 2 m, facing_pressure: 12 kN/m2, length: 5 m, bond_length: 4 m}
        - {type: nail, height: 4 m, facing_height: 2 m, facing_pressure: 12 kN/m2, length: 5 m, bond_length: 3.5 m}
    vary: [facing, typed_forces_justified]
    expect: [E_face, "check:typed_facing_pressure", "check:typed_bond_length"]
    rows:
      - [yes, "-", 44.0957 kN/m, 0.734929, 0.963907]
      - [yes, yes, "-", not_applicable, not_applicable]
      - [no, "-", "-", not_applicable, not_applicable]
