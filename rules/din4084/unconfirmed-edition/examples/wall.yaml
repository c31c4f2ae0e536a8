format: 1
code: din-2010
kind: wall
origin: by hand, with the factors of DIN 1054:2010-12 for BS-P
examples:
  - vary: [strip_kind, line_kind]
    expect: [gamma_strip_slip, gamma_line_slip]
    rows: [[permanent, variable, 1, 1.3], [variable, permanent, 1.3, 1]]
  - given: {permanent_surcharge: 5 kN/m2, p_live: 10 kN/m2, V_crest_G: 30 kN/m, V_crest_Q: 20 kN/m, crest_width: 0.5 m, profile_bottom: 12 m}
    vary: [wall_loads]
    expect: [p_load, x_load_start, x_load_end, "axis:wall_loads"]
    rows:
      - [permanent, 5 kN/m2, 0 m, 36 m, permanent live crest live_crest]
      - [live, 13 kN/m2, 0 m, 36 m, "-"]
      - [crest, 60 kN/m2, -0.5 m, 0 m, "-"]
      - [live_crest, 52 kN/m2, -0.5 m, 0 m, "-"]
  - given: {backfill_slope_length: 6 m, ground_slope_length: 4 m, profile_bottom: 12 m, t_w_front: 5 m}
    vary: [backfill_slope, ground_slope, level_ground]
    expect: [l_backfill, l_front, t_water_bottom]
    rows: [[15°, 10°, no, 6 m, 4 m, 12 m], [0°, "-", yes, 0 m, 0 m, 5 m], [0°, "-", no, 0 m, open, open]]
  - given: {height: 5 m, water_table: none, gamma: 20 kN/m3, cohesion: 0 kN/m2}
    vary: [profile]
    expect: ["check:other_mechanisms_stated"]
    rows:
      - [{layers: [{bottom: 9.5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 25°}]}, open]
      - [{layers: [{bottom: 10.5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 25°}]}, not_applicable]
      - [{layers: [{bottom: 7 m, friction_angle: 30°}, {bottom: 20 m, friction_angle: 35°}]}, not_applicable]
      - [{layers: [{bottom: 5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 29.8°}]}, open]
      - [{layers: [{bottom: 5 m, friction_angle: 35°}, {bottom: 20 m, friction_angle: 30°}]}, not_applicable]
      - [{layers: [{bottom: 3 m, friction_angle: 35°}, {bottom: 4 m, friction_angle: 25°}, {bottom: 20 m, friction_angle: 25°}]}, open]
      - [{layers: [{bottom: 2 m, friction_angle: 35°}, {bottom: 3 m, friction_angle: 25°}, {bottom: 20 m, friction_angle: 35°}]}, open]
      - [{layers: [{bottom: 2 m, friction_angle: 35°}, {bottom: 3 m, friction_angle: 29.8°}, {bottom: 20 m, friction_angle: 35°}]}, open]
      - [{layers: [{bottom: 2 m, friction_angle: 35°}, {bottom: 3 m, friction_angle: 29°}, {bottom: 20 m, friction_angle: 33°}]}, not_applicable]
      - [{layers: [{bottom: 2 m, friction_angle: 25°}, {bottom: 20 m, friction_angle: 35°}]}, not_applicable]
      # A fifth less than 100 · tan 30° is 46.2 kN/m².
      - [{layers: [{bottom: 3 m, friction_angle: 30°}, {bottom: 20 m, friction_angle: 30°, undrained_strength: 45 kN/m2}]}, open]
      - [{layers: [{bottom: 3 m, friction_angle: 30°}, {bottom: 20 m, friction_angle: 30°, undrained_strength: 47 kN/m2}]}, not_applicable]
  # A seam of clay that ends 0.2 m above the foot.
  - given: {height: 5 m, water_table: none, gamma: 20 kN/m3, cohesion: 0 kN/m2, friction_angle: 30°, is_weaker: yes}
    vary: [profile]
    expect: [has_weak_seam]
    rows:
      - [{layers: [{bottom: 4 m}, {bottom: 4.8 m, undrained_strength: 45 kN/m2}, {bottom: 20 m}]}, yes]
      - [{layers: [{bottom: 4 m}, {bottom: 4.8 m, undrained_strength: 47 kN/m2}, {bottom: 20 m}]}, no]
  - kind: embedded_wall
    profile: {water_table: none, layers: [{bottom: 10 m, unit_weight: 20 kN/m3, friction_angle: 0°, cohesion: 40 kN/m2}]}
    element: {retained_height: 5 m, embedment: 3 m}
    given: {A_h_G_k: 80 kN/m}
    origin: a separate search of circles below the foot, with φ = 0; an anchor holds nothing without both of its lengths
    tolerance: 0.5 %
    vary: [element]
    expect: ["check:overall_stability"]
    rows:
      - [{supports: [{type: strut, depth: 1 m}]}, 0.5402]
      - [{supports: [{type: anchor, depth: 1 m, length: 14 m}]}, 0.5626]
