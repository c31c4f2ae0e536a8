# One slab under six columns. The rules choose a method, and the report sets every method that applies beside it.
# A beam under three columns and a cellar that is stiffened by walls follow.
format: 1
project: {name: Bürohaus am Kanal}
facts:
  level_ground: yes
  raft_in_building: yes
  raft_documents_complete: yes
  raft_section_verified: yes
  special_features: []
profiles:
  - id: B1
    water_table: 4 m
    layers:
      - name: Sand
        bottom: 6 m
        group: SW
        unit_weight: 19 kN/m3
        buoyant_unit_weight: 11 kN/m3
        friction_angle: 32.5°
        cohesion: 0 kN/m2
        stiffness_modulus: 45 MN/m2
      - name: Feinsand
        bottom: 25 m
        group: SU
        buoyant_unit_weight: 11 kN/m3
        friction_angle: 30°
        cohesion: 0 kN/m2
        stiffness_modulus: 25 MN/m2
rafts:
  - id: Platte
    shape: slab
    length: 18 m
    width: 12 m
    thickness: 0.6 m
    depth: 1.2 m
    elastic_modulus: 31000 MN/m2
    subgrade_modulus: 12 MN/m3
    allowable_pressure: 250 kN/m2
    settlement_limit: 3 cm
    variable_actions: [{name: Nutzlast, load_case: 1, psi0: 0.7}]
    loads:
      - {name: A1, x: 2.5 m, y: 2.5 m, V: 1500 kN}
      - {name: A2, x: 9 m, y: 2.5 m, V: 2200 kN}
      - {name: A3, x: 15.5 m, y: 2.5 m, V: 1500 kN}
      - {name: B1, x: 2.5 m, y: 9.5 m, V: 1500 kN}
      - {name: B2, x: 9 m, y: 9.5 m, V: 2200 kN}
      - {name: B3, x: 15.5 m, y: 9.5 m, V: 1500 kN, M_l: 200 kNm}
      - {name: Lager, x: 4.5 m, y: 6 m, length: 9 m, width: 12 m, area_load: 10 kN/m2, load_case: 1}
  - id: Balken
    shape: beam
    length: 16 m
    width: 1.6 m
    thickness: 0.7 m
    depth: 1.2 m
    elastic_modulus: 31000 MN/m2
    subgrade_modulus: 18 MN/m3
    allowable_pressure: 250 kN/m2
    settlement_limit: 3 cm
    variable_actions: [{name: Kran, load_case: 1}]
    loads:
      - {name: S1, x: 1.5 m, V: 700 kN}
      - {name: S2, x: 8 m, V: 1100 kN}
      - {name: S3, x: 14.5 m, V: 700 kN}
      - {name: Wand, line_load: 25 kN/m}
      - {name: Kran, x: 8 m, V: 250 kN, M_l: 150 kNm, load_case: 1}
  - id: Keller
    shape: slab
    length: 12 m
    width: 8 m
    thickness: 0.35 m
    depth: 3 m
    elastic_modulus: 31000 MN/m2
    rigid: yes
    stiffening: both
    walls_x: [0.15 m, 6 m, 11.85 m]
    walls_y: [0.15 m, 7.85 m]
    highest_water_table: 2 m
    allowable_pressure: 250 kN/m2
    settlement_limit: 3 cm
    loads:
      - {x: 0.15 m, width: 8 m, line_load: 160 kN/m}
      - {x: 6 m, width: 8 m, line_load: 260 kN/m}
      - {x: 11.85 m, width: 8 m, line_load: 160 kN/m}
      - {y: 0.15 m, length: 12 m, line_load: 120 kN/m}
      - {y: 7.85 m, length: 12 m, line_load: 120 kN/m}
