format: 2
code: tgl-1986
kind: footing
origin: by hand from the notes of the clauses
examples:
  # With η_s = 2 the base holds 900 · tan 30° / 2 = 259.8 kN, or 6 · 60 / 2 = 180 kN undrained.
  - element: &pad {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 900 kN}]}
    given: {cohesion: 0 kN/m2}
    vary: [group, friction_angle, undrained_strength, T]
    expect: ["check:sliding_stated"]
    rows:
      - [SE, 30°, "-", 255 kN, not_applicable]
      - [SE, 30°, "-", 265 kN, open]
      - [SE, "-", "-", 0 kN, not_applicable]
      - [TA, "-", 60 kN/m2, 175 kN, not_applicable]
      - [TA, "-", 60 kN/m2, 185 kN, open]
  - given: {depth: 1 m, t: 3 m}
    profile: {layers: [{bottom: 2 m}, {bottom: 9 m}]}
    vary: [t, undrained_strength, consistency, I_C, group]
    expect: [is_punchable]
    rows:
      - [1.5 m, 30 kN/m2, "-", "-", "-", no]
      - [3 m, 30 kN/m2, "-", "-", "-", yes]
      - [3 m, "-", soft, "-", "-", yes]
      - [3 m, "-", "-", 0.74, "-", yes]
      - [3 m, "-", stiff, 0.75, TM, no]
      - [3 m, "-", "-", "-", HZ, yes]
  - vary: [has_punchable_layer, punching_verified]
    expect: ["remark:punching_not_examined"]
    rows: [[yes, "-", yes], [yes, yes, no], [no, "-", no]]
  # At 2 m below the base 2 · 900 kN spread over 4 m × 5 m are 90 kN/m². The clay carries 5.14 · 1.2 · c_u + 18, so it needs c_u = 11.67 kN/m².
  - element: *pad
    given: {water_table: none, gamma: 18 kN/m3}
    vary: [profile, V_d]
    expect: ["check:punching_stated"]
    rows:
      - [{layers: [{bottom: 3 m}, {bottom: 20 m, undrained_strength: 11.5 kN/m2}]}, "-", open]
      - [{layers: [{bottom: 3 m}, {bottom: 20 m, undrained_strength: 11.8 kN/m2}]}, "-", not_applicable]
      - [{layers: [{bottom: 3 m, undrained_strength: 50 kN/m2}, {bottom: 20 m, undrained_strength: 11.5 kN/m2}]}, "-", open]
      - [{layers: [{bottom: 3 m, undrained_strength: 11 kN/m2}, {bottom: 20 m, undrained_strength: 11.5 kN/m2}]}, "-", not_applicable]
      - [{layers: [{bottom: 8.9 m, consistency: stiff}, {bottom: 20 m, undrained_strength: 10 kN/m2}]}, 9000 kN, open]
      - [{layers: [{bottom: 3 m}, {bottom: 9.1 m, consistency: soft}, {bottom: 20 m, undrained_strength: 10 kN/m2}]}, 9000 kN, not_applicable]
  - element: {shape: rectangle, loads_at: base}
    vary: [element]
    expect: ["check:lift_off_stated"]
    rows:
      - [{actions: [{name: G, kind: permanent, V: 200 kN}, {name: W, kind: variable, V: -100 kN}]}, not_applicable]
      - [{actions: [{name: G, kind: permanent, V: 200 kN}, {name: W, kind: variable, V: -101 kN}]}, open]
      - [{actions: [{name: G, kind: permanent, V: 200 kN}]}, not_applicable]
  - element: *pad
    given: {water_table: none, gamma: 18 kN/m3, is_characteristic: no, V_lifting: 800 kN, V_d: 100 kN, spread_overloads: yes, has_punchable_layer: yes}
    expect: {"check:punching_stated": not_applicable, "check:lift_off_stated": not_applicable}
