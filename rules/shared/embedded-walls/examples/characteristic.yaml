format: 1
code: din-2010
kind: embedded_wall
origin: by hand from the vertical forces
examples:
  - given: {t_toe: 10 m, E_v_G: 50 kN/m, E_v_Q: 5 kN/m, A_h_G: 100 kN/m, A_h_Q: 20 kN/m, epsilon_A: 20°}
    vary: [wall_type, g_wall_given]
    expect: [g_wall, G_wall_least, V_found_d]
    rows:
      - [sheet_piles, "-", 2 kN/m2, 0 kN/m, 162.055 kN/m]
      - [sheet_piles, 1.2 kN/m2, 1.2 kN/m2, 12 kN/m, 151.255 kN/m]
      - [diaphragm, "-", open, 0 kN/m, open]
  - given: {B_h_G: 200 kN/m, B_h_Q: 30 kN/m, C_h_G: 60 kN/m, V_G_found: 80 kN/m, G_wall_least: 10 kN/m, passive_friction_angle: -20°}
    vary: [V_Q_found]
    expect: [B_h_k, V_k, B_pressing_k, "check:vertical_equilibrium"]
    rows: [[5 kN/m, 230 kN/m, 95 kN/m, 140 kN/m, 0.881191], [15 kN/m, 200 kN/m, 90 kN/m, 140 kN/m, 0.808823]]
  - element: {actions: [{kind: permanent, B_h: 150 kN/m, V: 60 kN/m}], supports: [{type: strut}]}
    expect:
      {B_h_k: 150 kN/m, V_k: 60 kN/m, B_pressing_k: 150 kN/m, A_found_k: not_applicable, M_found_k: not_applicable, beam_k: not_applicable,
       M_wall_d: not_applicable}
  - given: {support_is_undrained: no, M_beam: 120 kNm/m, M_beam_d: 165 kNm/m}
    expect: {A_found_k: not_applicable, M_wall_k: 120 kNm/m, M_wall_d: 165 kNm/m}
  - {given: {support_is_undrained: no, n_supports: 2}, expect: {beam_k: open}}
