format: 1
code: ec7-da2
kind: embedded_wall
origin: by hand, with the recommended factors of EN 1997-1
examples:
  - given: {s_heave: 20 kN/m2, g_resisting: 40 kN/m2, support_is_undrained: no, M_beam_d: 150 kNm/m}
    vary: [is_analysed, flows_upwards]
    expect: ["check:heave", M_wall_d]
    rows: [[yes, yes, 0.75, 150 kNm/m], [no, yes, not_applicable, not_applicable]]
  - code: ec7-da3
    profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element:
      {type: sheet_piles, retained_height: 6 m, embedment: 3 m, wall_friction_angle: 0°, passive_friction_angle: 0°, supports: [{type: strut, depth: 1 m}]}
    origin: the characteristic forces take no factor; 243 kN/m act 5 m below the strut, and the reaction 7 m
    expect: {H_ground_k: 243 kN/m, B_ground_k: 173.571 kN/m, A_found_k: 69.4286 kN/m, E_ph_most_k: 243 kN/m}
  - code: ec7-da3
    profile: {water_table: none, layers: [{bottom: 20 m, group: TM, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 10 kN/m2}]}
    element:
      {type: sheet_piles, retained_height: 5 m, embedment: 3 m, wall_friction_angle: 0°, passive_friction_angle: 0°,
       supports: [{type: anchor, depth: 1 m, inclination: 20°}], subgrade: [{depth: 2 m}]}
    given: {undrained_strength: 35 kN/m2, support_is_undrained: no}
    origin: Rankine's pressures with the characteristic strength, and their moments about the anchor
    tolerance: 0.1 %
    expect:
      {H_ground_k: 251.76 kN/m, B_ground_k: 208.621 kN/m, B_h_k: 208.621 kN/m, B_pressing_k: 208.621 kN/m, A_ground_k: 43.1384 kN/m,
       A_h_G_k: 43.1384 kN/m, A_found_k: 45.907 kN/m, V_k: 15.7011 kN/m, M_found_k: 80.494 kNm/m, E_ph_most_k: 300 kN/m}
  - code: ec7-da3
    profile: {water_table: none, layers: [{bottom: 20 m, group: TM, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 10 kN/m2}]}
    element: {retained_height: 5 m, embedment: 3 m, passive_friction_angle: 0°, subgrade: [{depth: 2 m}]}
    vary: [undrained_strength]
    expect: [E_ph_most_k, e_ph_most_k]
    rows: [[20 kN/m2, 269.253 kN/m, 110.147 kN/m2], [60 kN/m2, 450 kN/m, 160 kN/m2]]
