format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, formulas (2) to (5) and (32)
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 900 kN}]}
    given: {water_table: none, gamma: 18 kN/m3}
    vary: [group, friction_angle, cohesion, undrained_strength]
    expect: ["check:bearing", "check:bearing_undrained"]
    rows:
      - [SE, 30°, 0 kN/m2, "-", 0.380945, not_applicable]
      - [TA, "-", "-", 60 kN/m2, not_applicable, 0.772808]
      - [TA, 25°, 20 kN/m2, 60 kN/m2, 0.329631, 0.772808]
      - [TA, 15°, 5 kN/m2, 200 kN/m2, 1.58892, 0.23962]
  # The clay lies below the failure zone.
  - element: *pad
    given: {water_table: none, gamma: 18 kN/m3}
    profile: {layers: [{bottom: 9 m, group: SE, friction_angle: 30°, cohesion: 0 kN/m2}, {bottom: 20 m, group: TA, undrained_strength: 60 kN/m2}]}
    expect: {"check:bearing_undrained": not_applicable}
  # Leaning both ways: the check along L̄ governs.
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 900 kN, H_b: 45 kN, H_l: 180 kN}]}
    given: {water_table: none, gamma: 18 kN/m3, group: SE, friction_angle: 30°, cohesion: 0 kN/m2}
    expect: {"check:bearing": 0.596824}
  - element: *pad
    given: {water_table: none, gamma: 18 kN/m3, group: TA, friction_angle: 25°, cohesion: 20 kN/m2, undrained_strength: 60 kN/m2}
    vary: [static_loading, group, openings, mobilised_passive_force]
    expect: ["check:bearing", "check:bearing_undrained"]
    rows:
      - [yes, "-", 1.2 m2, "-", pass, pass]
      - [yes, "-", 1.25 m2, "-", not_applicable, not_applicable]
      - [no, "-", "-", "-", not_applicable, not_applicable]
      - [yes, rock, "-", "-", not_applicable, not_applicable]
      - [yes, "-", "-", 20 kN, not_applicable, not_applicable]
  - element: *pad
    given: {e_b: 0.6 m}
    vary: [limit_state]
    expect: ["check:eccentricity_total", "check:overturning"]
    rows: [[no, 0.9, not_applicable], [yes, not_applicable, not_applicable]]
  # The standard works from the actions: a combination in design values takes no part.
  - element:
      shape: rectangle
      width: 2 m
      length: 3 m
      depth: 1 m
      loads_at: base
      position: {x: 0 m, y: 0 m}
      actions: [{kind: permanent, V: 900 kN}]
      design_actions: [{name: D, V: 5000 kN, H_b: 2000 kN, M_b: 3000 kNm}]
    others: [{position: {x: 3 m, y: 0 m}}]
    given: {water_table: none, gamma: 18 kN/m3, group: TA, friction_angle: 25°, cohesion: 20 kN/m2, undrained_strength: 60 kN/m2}
    expect:
      "check:bearing": 0.329631
      "check:bearing_undrained": 0.772808
      "check:bearing_group": 0.628232
      "check:eccentricity_total": 0
      "check:sliding_stated": not_applicable
  - vary: [situation, has_seismic_action]
    expect: [earthquake_is_computed]
    rows: [[BS-P, no, no], [BS-P, yes, yes], [BS-E, no, yes]]
