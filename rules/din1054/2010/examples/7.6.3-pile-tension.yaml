format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.6.3
examples:
  - element: {actions: [{kind: permanent, N: -200 kN}, {kind: permanent, N: 50 kN}, {kind: variable, N: -100 kN}]}
    given: {R_s_layers: 900 kN, R_m: [1242 kN], grouted: no, tests_hold_for_tension: yes}
    vary: [tension_basis, R_t_m]
    expect: [R_t_d, "check:tension"]
    rows:
      - [layers, "-", 600 kN, 0.616667]
      - [static, "-", 800 kN, 0.4625]
      - [static, [1150 kN, 1150 kN], 800 kN, 0.4625]
  - {given: {F_t_d_max: 0 kN}, expect: {R_t_k: not_applicable}}
  - vary: [grouted, is_micropile, inclination]
    expect: [eta_M]
    rows:
      - [no, yes, 80°, 1]
      - ["-", no, 80°, 1]
      - ["-", yes, 0°, 1]
      - [yes, no, 45°, 1]
      - [yes, no, 62.5°, 1.125]
      - [yes, no, 80°, 1.25]
  - element: {actions: [{kind: permanent, N: -200 kN}, {kind: permanent, N: 50 kN}, {kind: variable, N: -100 kN}]}
    given: {G_E_k: 350 kN, permanent_structure: yes}
    vary: [in_tension_group, T_k]
    expect: ["check:group_uplift", "check:group_uplift_without_shear", "remark:single_tension_pile"]
    rows:
      - [yes, 100 kN, 0.757895, 0.789474, no]
      - [yes, 0 kN, 0.947368, not_applicable, no]
      - [no, 100 kN, not_applicable, not_applicable, yes]
