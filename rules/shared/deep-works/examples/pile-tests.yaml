format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - vary: [test_kind, test_direction, R_t_m]
    expect: ["refusal:dynamic_tension_tests", "refusal:tension_tests_twice"]
    rows:
      - [dynamic, tension, "-", yes, no]
      - [static, tension, [500 kN], no, yes]
      - [dynamic, compression, [500 kN], no, no]
  - vary: [test_kind, R_static_m, calibration, evaluation]
    expect: ["refusal:static_tests_with_dynamic_inputs"]
    rows:
      - [static, "-", "-", "-", no]
      - [static, [900 kN], "-", "-", yes]
      - [static, "-", same_site, "-", yes]
      - [static, "-", "-", direct, yes]
      - [dynamic, "-", "-", direct, no]
  - vary: [load_tests, test_kind, test_direction, R_t_m, is_micropile, length]
    expect: [compression_basis, tension_basis]
    rows:
      - [yes, dynamic, "-", "-", no, 12 m, dynamic, layers]
      - [yes, static, "-", "-", no, "-", static, static]
      - [yes, static, compression, "-", no, 12 m, static, layers]
      - [yes, static, compression, [500 kN], no, "-", static, static]
      - [yes, static, tension, "-", no, 12 m, layers, static]
      - [yes, static, tension, "-", yes, "-", static, static]
      - ["-", "-", "-", "-", no, "-", open, open]
  - given: {tension_basis: static, has_compression: yes}
    vary: [compression_basis, has_tension, R_t_m, is_micropile, test_direction]
    expect: [tests_hold_for_compression]
    rows:
      - [static, yes, "-", no, tension, no]
      - [layers, yes, "-", no, tension, yes]
      - [static, no, "-", no, tension, yes]
      - [static, yes, [500 kN], no, tension, yes]
      - [static, yes, "-", yes, tension, yes]
      - [static, yes, "-", no, compression, yes]
  - vary: [tension_basis, has_compression, R_t_m, test_direction]
    expect: [tests_hold_for_tension]
    rows:
      - [static, yes, "-", compression, no]
      - [layers, yes, "-", compression, yes]
      - [static, no, "-", compression, yes]
      - [static, yes, [500 kN], compression, yes]
      - [static, yes, "-", tension, yes]
  - vary: [has_compression, compression_basis, has_tension, tension_basis]
    expect: [rests_on_dynamic_tests, rests_on_layers]
    rows:
      - [yes, dynamic, no, layers, yes, no]
      - [no, dynamic, yes, layers, no, yes]
      - [yes, layers, no, static, no, yes]
      - [no, layers, yes, static, no, no]
  - given: {t_bottom: 8 m}
    vary: [is_fine_soil, pile_shaft_friction, is_soft_ground, t_clay_counts]
    expect: [is_bearing_clay]
    rows:
      - [yes, "-", no, 0 m, yes]
      - [yes, 20 kN/m2, yes, 0 m, yes]
      - [yes, 0 kN/m2, yes, 0 m, no]
      - [no, 20 kN/m2, no, 0 m, no]
      - [yes, "-", no, 9 m, no]
  - profile: {layers: [{bottom: 2 m, group: HN, pile_shaft_friction: 10 kN/m2}, {bottom: 5 m, group: TM}, {bottom: 20 m, group: SE}]}
    given: {t_bearing: 0 m, t_toe: 10 m}
    expect: {h_clay: 3 m}
  - given: {t_bearing: 0 m, t_toe: 10 m, R_b_layers: 400 kN}
    vary: [has_bearing_clay, R_s_layers, R_s_clay, h_clay]
    expect: [clay_governs]
    rows:
      - [no, 600 kN, 500 kN, 8 m, no]
      - [yes, 600 kN, 260 kN, 2 m, yes]
      - [yes, 600 kN, 240 kN, 8 m, no]
      - [yes, "-", "-", 5.2 m, yes]
      - [yes, "-", "-", 4.8 m, no]
