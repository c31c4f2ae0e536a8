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
