format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.5 and 7.6
examples:
  - vary: [n_piles, n_on_site]
    expect: [n_required]
    rows: [["-", 1, 2], ["-", 2, open], [20, 1, 2], [100, 1, 3], [101, 1, 4]]
  - given: {R_m: [900 kN, 900 kN, 900 kN], R_static_m: [900 kN]}
    vary: [tested_on_site, has_tension, R_t_m, test_kind, test_direction]
    expect: [n_on_site]
    rows:
      - [no, no, "-", static, "-", 0]
      - [yes, yes, [500 kN, 500 kN], static, "-", 2]
      - [yes, no, [500 kN, 500 kN], static, compression, 3]
      - [yes, yes, "-", static, compression, 0]
      - [yes, yes, "-", dynamic, "-", 0]
      - [yes, yes, "-", static, tension, 3]
      - [yes, no, "-", dynamic, "-", 1]
  - given: {n_required: 2, n_on_site: 4}
    vary: [is_micropile, has_compression, has_tension, rests_on_layers]
    expect: ["check:test_count"]
    rows:
      - [yes, yes, no, no, 0.5]
      - [yes, no, yes, yes, 0.5]
      - [yes, yes, no, yes, not_applicable]
      - [no, yes, no, no, not_applicable]
  - given: {pile_group_tested: yes}
    vary: [in_tension_group, is_micropile, F_t_k, l_b]
    expect: ["check:group_test"]
    rows:
      - [yes, yes, 720 kN, 1.4 m, pass]
      - [no, yes, 720 kN, 1.4 m, not_applicable]
      - [yes, yes, 700 kN, 1.4 m, not_applicable]
      - [yes, yes, 720 kN, 1.5 m, not_applicable]
  - element: {actions: [{kind: permanent, N: 100 kN}, {kind: variable, N: -400 kN}]}
    given: {R_m: [1000 kN], test_kind: static, applied_test_load: 1000 kN, grouted: no, has_drag: no}
    vary: [compression_basis, tension_basis, R_t_m]
    expect: [P_p_c, P_p_t, "check:test_load"]
    rows:
      - [static, layers, "-", 200.475 kN, not_applicable, 0.200475]
      - [layers, static, "-", not_applicable, 776.25 kN, 0.77625]
      - [static, static, [900 kN, 900 kN], "-", 718.75 kN, 0.200475]
  # In tension only: 1.5 · 400 · 1.15 · 1.25 = 862.5 kN.
  - element: {actions: [{kind: variable, N: -400 kN}]}
    given: {R_m: [1000 kN], R_t_m: [900 kN, 900 kN], test_kind: static, applied_test_load: 500 kN, grouted: no, has_drag: no}
    vary: [test_direction]
    expect: ["check:test_load", "remark:tension_test_load_unchecked"]
    rows: [["-", 1.725, no], [tension, 1.725, no], [compression, not_applicable, yes]]
  - {given: {applied_test_load: 1000 kN, test_kind: dynamic}, expect: {"check:test_load": not_applicable}}
  - given: {pile_tests_comparable: yes, test_piles_unharmed: yes, pile_tests_corrected_for_drag: yes}
    vary: [load_tests, tested_on_site, become_working_piles, has_drag, n_tests]
    expect: ["check:tests_comparable", "check:test_piles_reused", "check:tests_corrected_for_drag", "remark:uniform_test_area"]
    rows:
      - [yes, no, yes, yes, 2, pass, pass, pass, yes]
      - [yes, yes, no, no, 1, not_applicable, not_applicable, not_applicable, no]
  - given: {rests_on_layers: yes, pile_tests_waived: yes, situation: BS-T}
    vary: [is_micropile, has_tension, tension_basis]
    expect: ["check:tests_waived", "remark:full_excavation"]
    rows:
      - [yes, no, static, pass, no]
      - [yes, yes, static, pass, yes]
      - [no, yes, layers, pass, no]
      - [no, yes, static, not_applicable, no]
  - given: {pile_cyclic_resistance_verified: yes}
    vary: [under_earthquake, may_be_heavily_cycled]
    expect: ["check:cyclic_loading"]
    rows: [[yes, no, pass], [no, yes, pass], [no, no, not_applicable]]
