format: 1
code: din-2010
kind: embedded_wall
origin: by hand with Rankine's pressures
examples:
  - vary: [support_is_undrained, support_ratio, support_ratio_u]
    expect: [undrained_governs]
    rows: [[yes, 0.6, 0.7, yes], [yes, 0.7, 0.6, no], [no, 0.6, 0.7, no]]
  - given: {friction_angle: 30°, cohesion: 5 kN/m2, sigma_v: 100 kN/m2, undrained_strength: 40 kN/m2}
    vary: [is_undrained]
    expect: [e_ph_behind]
    rows: [[no, 317.321 kN/m2], [yes, 180 kN/m2]]
  - given: {support_is_undrained: yes, A_h_beam_d: 100 kN/m, A_h_found_d_u: 110 kN/m, M_beam_d: 150 kNm/m, M_found_d_u: 170 kNm/m}
    expect: {A_h_found_d: 110 kN/m, M_found_d: 170 kNm/m}
  - given: {E_ph_found: 420 kN/m, E_ph_C: 140 kN/m}
    vary: [E_ph_profile, B_found_d, is_fixed, C_found_d]
    expect: [embedment_reserve]
    rows:
      - [420 kN/m, 200 kN/m, yes, 80 kN/m, 1.25]
      - [420 kN/m, 200 kN/m, no, 80 kN/m, 1.5]
      - [420 kN/m, -5 kN/m, no, 80 kN/m, 0]
      - [0 kN/m, 200 kN/m, no, 80 kN/m, 0]
  - profile: {water_table: none, layers: [{bottom: 20 m, group: SE, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element:
      {type: sheet_piles, retained_height: 6 m, embedment: 3 m, wall_friction_angle: 0°, passive_friction_angle: 0°, supports: [{type: strut, depth: 1 m}]}
    origin: the root of 1.35 B = E_ph / 1.4, with B from the moments about the strut
    tolerance: 0.2 %
    expect: {d_required: 3.8896 m}
  - given: {profile_bottom: 12 m, retained_height: 6 m}
    vary: [has_actions, support_depth, passive_resistance, t_toe_least]
    expect: [d_least]
    rows:
      - [yes, "-", "-", 9 m, not_applicable]
      - [no, 2 m, "-", 9 m, not_applicable]
      - [no, "-", 300 kN/m, 9 m, not_applicable]
      - [no, "-", "-", 12 m, fails]
