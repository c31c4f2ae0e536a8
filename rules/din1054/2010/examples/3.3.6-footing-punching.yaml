format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, 3.3.6
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 400 kN}]}
    given: {R_punching_least: 1512 kN}
    vary: [has_deep_undrained_layer, deep_layer_governs, punching_verified]
    expect: ["check:punching"]
    rows: [[yes, no, "-", 0.5], [no, no, "-", not_applicable], [no, yes, yes, not_applicable]]
  - element: *pad
    given: {has_punchable_layer: yes}
    vary: [punching_is_ruled_out]
    expect: ["check:punching_stated"]
    rows: [[yes, not_applicable], [no, open]]
  - vary: [group, consistency]
    expect: [is_soft]
    rows: [[HN, stiff, yes], [TM, soft, yes], [TM, stiff, no]]
  - given: {aspect: 0.5, undrained_strength: 30 kN/m2, gamma_1: 18 kN/m3, d_calc: 1 m, design_situation: BS-P}
    expect: {sigma_spread: 134.05 kN/m2}
  - element: *pad
    vary: [group, cohesion]
    expect: ["check:capillary_cohesion_stated"]
    rows: [[SE, 2 kN/m2, open], [SE, 0 kN/m2, not_applicable], [TM, 2 kN/m2, not_applicable]]
