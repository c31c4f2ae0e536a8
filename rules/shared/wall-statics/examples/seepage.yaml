format: 1
code: din-2010
kind: embedded_wall
origin: by hand; Mandel's share α from tan πα − πα = π t / h
examples:
  - given: {retained_height: 6 m, embedment: 4 m, water_table: 2 m}
    profile: {layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, buoyant_unit_weight: 10 kN/m3}]}
    vary: [hydraulic_gradient, relies_on_drainage]
    expect: [flows_upwards, i_linear, i_front, s_heave, g_resisting]
    rows:
      - ["-", no, yes, 0.33333, 0.430297, 17.2119 kN/m2, 40 kN/m2]
      - [0.32, no, yes, "-", 0.32, 17.2119 kN/m2, "-"]
      - [0.31, no, yes, "-", 0.430297, 17.2119 kN/m2, "-"]
      - [0.1, yes, yes, "-", 0.1, 4 kN/m2, "-"]
  - given: {retained_height: 6 m, embedment: 4 m, water_table: 2 m}
    vary: [profile, hydraulic_gradient]
    expect: [flow_is_uniform, i_ground, i_front]
    rows:
      - [{layers: [{bottom: 20 m, group: TM}]}, 0.1, yes, 0.430297, 0.430297]
      - [{layers: [{bottom: 8 m, group: SE}, {bottom: 20 m, group: TM}]}, 0.1, no, 1, 0.1]
      - [{layers: [{bottom: 8 m, group: TM}, {bottom: 20 m, group: SE}]}, 0.1, no, 1, 1]
  - given: {retained_height: 6 m, embedment: 4 m, hydraulic_gradient: 0.05}
    vary: [water_table, front_water_table]
    expect: [flows_round, flows_upwards, i_front]
    rows: [[2 m, 11 m, yes, no, 0.05], [7 m, 7 m, no, no, 0.05], [11 m, 12 m, no, no, 0.05]]
