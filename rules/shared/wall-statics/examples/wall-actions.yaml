format: 1
code: din-2010
kind: wall
origin: by hand, each force times its lever arm about the middle of the base
examples:
  - given:
      {height: 4 m, base_width: 3 m, b_heel: 2 m, x_crest: 0.7 m, G_wall: 200 kN/m, M_wall: -30 kNm/m, p_live: 15 kN/m2,
       E_h_G: 60 kN/m, E_v_G: 10 kN/m, M_h_G: 85 kNm/m, M_v_G: 0 kNm/m, E_h_Q: 8 kN/m, E_v_Q: 2 kN/m, M_h_Q: 16 kNm/m, M_v_Q: 0 kNm/m,
       W_h: 20 kN/m, W_v: -12 kN/m, M_water: 18 kNm/m, V_heel_Q: 10 kN/m, M_heel_Q: 5 kNm/m}
    element:
      crest_loads: [{kind: permanent, V: 30 kN/m, H: 2 kN/m, M: 3 kNm/m}, {kind: variable, V: 20 kN/m, H: 1 kN/m, M: 1.5 kNm/m}]
    vary: [actions]
    expect: [kind, V_i, H_b_i, M_b_i]
    rows:
      - [weight, permanent, 200 kN, 0 kN, -30 kNm]
      - [earth, permanent, 10 kN, 60 kN, 70 kNm]
      - [water, permanent, -12 kN, 20 kN, 18 kNm]
      - [crest, permanent, 30 kN, 2 kN, 32 kNm]
      - [live_earth, variable, 2 kN, 8 kN, 13 kNm]
      - [live_heel, variable, 40 kN, 0 kN, -25 kNm]
      - [live_crest, variable, 20 kN, 0 kN, 14 kNm]
      - [live_push, variable, 0 kN, 1 kN, 5.5 kNm]
  - vary: [actions, combination]
    expect: [psi]
    rows:
      - [weight, lasting, 1]
      - [live_heel, full, 1]
      - [live_earth, thrust, 1]
      - [live_earth, vertical, 0]
      - [live_crest, no_heel, 1]
      - [live_crest, thrust, 0]
      - [live_heel, vertical, 1]
      - [live_heel, no_heel, 0]
  - given: {height: 4 m}
    vary: [water_table, b_heel, p_live, element]
    expect: ["axis:actions", "axis:combination"]
    rows:
      - [none, 2 m, 0 kN/m2, {}, weight earth, lasting]
      - [2 m, 0 m, 20 kN/m2, {}, weight earth water live_earth, lasting thrust]
      - [none, 2 m, 5 kN/m2, {crest_loads: [{kind: permanent, V: 5 kN/m}]}, weight earth crest live_heel, lasting full]
      - [none, 0 m, 0 kN/m2, {crest_loads: [{kind: variable, V: 5 kN/m, H: 1 kN/m}]}, weight earth live_crest live_push, lasting thrust vertical full]
      - [none, 2 m, 5 kN/m2, {crest_loads: [{kind: variable, V: 5 kN/m, M: 1 kNm/m}]}, "-", lasting thrust no_heel vertical full]
