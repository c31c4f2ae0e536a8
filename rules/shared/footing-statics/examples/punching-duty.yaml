format: 1
code: din-2010
kind: footing
origin: by hand from the clauses' notes; the lower layer begins 4.2 m below the base
examples:
  - profile: &deep
      water_table: none
      layers:
        - {bottom: 5.2 m, group: SE, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 9 m, group: TM, friction_angle: 20°, cohesion: 0 kN/m2, undrained_strength: 20 kN/m2}
    given: {depth: 1 m, t_undrained: 3 m, t_reach: 3 m, R_ground: 900 kN}
    vary: [b_B, R_punching_layer, t_undrained, t_reach]
    expect: [has_punchable_layer, has_deep_undrained_layer, deep_layer_governs]
    rows:
      - [1 m, 800 kN, "-", "-", no, no, no]
      - [1.1 m, 800 kN, "-", "-", yes, yes, yes]
      - [1.1 m, 950 kN, "-", "-", yes, yes, no]
      - [1.1 m, 800 kN, 6 m, 6 m, yes, no, no]
  - profile:
      layers:
        - {bottom: 2 m, group: SE, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 5.2 m, group: SE, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 9 m, group: TM, friction_angle: 20°, cohesion: 0 kN/m2, undrained_strength: 20 kN/m2}
    given: {depth: 1 m, b_B: 1 m, t_reach: 3 m, R_ground: 900 kN, R_punching_layer: 800 kN}
    expect: {has_punchable_layer: no, deep_layer_governs: no, spread_is_carried: yes}
  # A soft layer that only continues the one above asks for nothing.
  - profile: &soft
      layers:
        - {bottom: 2 m, group: TM, consistency: soft, friction_angle: 22°, cohesion: 5 kN/m2}
        - {bottom: 4 m, group: TM, consistency: soft, friction_angle: 22°, cohesion: 5 kN/m2}
        - {bottom: 5 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 5 kN/m2}
        - {bottom: 6 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 2 kN/m2}
        - {bottom: 7 m, group: TM, consistency: stiff, friction_angle: 20°, cohesion: 2 kN/m2}
        - {bottom: 8 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 2 kN/m2}
        - {bottom: 9 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 2 kN/m2, undrained_strength: 30 kN/m2}
        - {bottom: 10 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 2 kN/m2, undrained_strength: 30 kN/m2}
        - {bottom: 11 m, group: TM, consistency: soft, friction_angle: 20°, cohesion: 2 kN/m2}
    given: {depth: 1 m}
    vary: [t]
    expect: [is_punchable]
    rows: [[1 m, no], [2 m, no], [4 m, yes], [5 m, yes], [6 m, no], [7 m, yes], [8 m, yes], [9 m, no], [10 m, yes]]
  - profile: *deep
    given: {depth: 1 m, b_B: 1.1 m, t_reach: 3 m, A_spread: 10 m2, sigma_spread: 100 kN/m2, R_punching_deep: 1260 kN, design_situation: BS-P}
    vary: [V_d, has_deep_undrained_layer, deep_layer_governs, R_punching_layer]
    expect: [R_punching_least, punching_is_ruled_out]
    rows:
      - [850 kN, yes, no, 1120 kN, 1260 kN, yes]
      - [950 kN, yes, no, 1120 kN, 1260 kN, no]
      - [850 kN, yes, yes, 1120 kN, 1120 kN, no]
      - [950 kN, no, yes, 1300 kN, 1300 kN, yes]
      - [1050 kN, no, yes, 1300 kN, 1300 kN, no]
  # A soft layer without c_u lies within four widths, and the clay begins 4.2 m below the base.
  - profile:
      layers:
        - {bottom: 3 m, group: SE, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 5.2 m, group: TM, consistency: soft, friction_angle: 22°, cohesion: 5 kN/m2}
        - {bottom: 9 m, group: TM, friction_angle: 20°, cohesion: 0 kN/m2, undrained_strength: 20 kN/m2}
    given: {depth: 1 m, t_undrained: 2.5 m}
    vary: [b_B]
    expect: [has_punchable_layer, has_deep_undrained_layer]
    rows: [[1 m, yes, no], [1.1 m, yes, yes]]
