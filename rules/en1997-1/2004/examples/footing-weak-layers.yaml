format: 1
code: ec7-da3
kind: footing
origin: by hand from the clauses' notes
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 400 kN}]}
    given: {R_punching_least: 1080 kN}
    vary: [has_deep_undrained_layer, deep_layer_governs, punching_verified]
    expect: ["check:punching"]
    rows: [[yes, no, "-", 0.5], [no, no, "-", not_applicable], [no, yes, yes, not_applicable]]
  - element: *pad
    given: {has_punchable_layer: yes}
    vary: [punching_is_ruled_out]
    expect: ["check:punching_stated"]
    rows: [[yes, not_applicable], [no, open]]
  - vary: [group, consistency, I_C]
    expect: [is_soft]
    rows: [[HN, "-", "-", yes], [TM, soft, "-", yes], [TM, "-", 0.74, yes], [TM, "-", 0.75, no]]
  - given: {aspect: 0.5, undrained_strength: 42 kN/m2, gamma_1: 18 kN/m3, d_calc: 1 m}
    expect: {sigma_spread: 187.67 kN/m2}
