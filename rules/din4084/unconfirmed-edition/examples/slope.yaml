format: 1
code: din-2010
kind: slope
origin: by hand, with the factors of DIN 1054:2010-12 for BS-P
examples:
  - given: {pressure: 20 kN/m2, V_line: 50 kN/m}
    vary: [kind, line_kind]
    expect: [p_load, V_line_slip, mu_given]
    rows: [[permanent, permanent, 20 kN/m2, 50 kN/m, not_applicable], [variable, variable, 26 kN/m2, 65 kN/m, not_applicable]]
  - element: {tension_crack: {water_filled: no}}
    given: {gamma: 20 kN/m3, friction_angle: 30°, cohesion: 10 kN/m2, undrained_strength: 30 kN/m2}
    vary: [crack_depth, short_term]
    expect: [z_crack]
    rows: [[1.2 m, no, 1.2 m], ["-", no, 1.73205 m], ["-", yes, 3 m]]
  - profile: {water_table: none, layers: [{bottom: 3 m}, {bottom: 6 m}, {bottom: 12 m}]}
    element: {surface: [[0 m, 0 m], [10 m, 5 m]]}
    vary: [element]
    expect: ["refusal:boundary_of_no_layer", "refusal:boundaries_cross"]
    rows:
      - [{boundaries: [{layer: 1, bottom: [[0 m, 0 m], [10 m, 3 m]]}]}, no, no]
      - [{boundaries: [{layer: 1, bottom: [[0 m, -3 m], [10 m, 3 m]]}]}, no, yes]
      - [{boundaries: [{layer: 3, bottom: [[0 m, -6 m], [10 m, -5 m]]}]}, yes, "-"]
      - [{boundaries: [{layer: 1, bottom: [[0 m, 0 m], [10 m, 3 m]]}, {layer: 1, bottom: [[0 m, 0 m], [10 m, 2 m]]}]}, yes, "-"]
  - element: {surface: [[0 m, 0 m], [10 m, 5 m]]}
    vary: [water_line, structure, water_table]
    expect: [t_water_top, t_water_bottom, "check:water_line_lowered_stated"]
    rows:
      - [[[0 m, 0 m], [10 m, 3 m]], slope, 1.895 m, 2 m, 5 m, open]
      - [[[0 m, 0 m], [10 m, 3 m]], slope, 1.95 m, 2 m, 5 m, not_applicable]
      - ["-", water_dam, 2 m, open, 2 m, not_applicable]
      - ["-", slope, -1 m, -1 m, -1 m, not_applicable]
      - ["-", slope, 2 m, 2 m, 2 m, not_applicable]
      - ["-", slope, 8 m, 8 m, 8 m, not_applicable]
  - given: {facing_height: 1.5 m}
    vary: [facing, member_type, free_length]
    expect: [h_faced, l_free]
    rows: [[yes, nail, "-", 1.5 m, 0 m], [no, nail, 1 m, 0 m, 1 m], [no, anchor, "-", 0 m, open]]
  - vary: [element]
    expect: ["refusal:member_too_short", has_passive_members]
    rows:
      - [{reinforcement: [{type: anchor, height: 2 m, length: 10 m, free_length: 6 m, bond_length: 4 m}]}, no, no]
      - [{reinforcement: [{type: anchor, height: 2 m, length: 10 m, free_length: 10 m}]}, yes, no]
      - [{reinforcement: [{type: nail, height: 2 m, length: 5 m, bond_length: 6 m}]}, yes, yes]
  - given: {slope_height: 5 m}
    vary: [structure, impounded_height, group]
    expect: ["refusal:impounding_without_dam", has_rock_face]
    rows: [[slope, 2 m, rock, yes, yes], [water_dam, 2 m, SE, no, no]]
  - profile: {water_table: none, layers: [{bottom: 3 m}, {bottom: 12 m}]}
    element: {surface: [[0 m, 0 m], [10 m, 5 m]], circle: {x: 4 m, height: 10 m, radius: 12 m}}
    given: {gamma: 20 kN/m3, friction_angle: 0°, cohesion: 40 kN/m2}
    origin: with φ = 0, the moment of the weights over c_d r² times the arc; a variable load that helps is left out, and a dry crack holds no water
    tolerance: 0.5 %
    vary: [element]
    expect: [mu_given]
    rows:
      - [{boundaries: [{layer: 1, bottom: [[0 m, -1 m], [10 m, 3 m]]}]}, 0.479682]
      - [{surcharges: [{kind: variable, from: -2 m, to: 0 m, pressure: 20 kN/m2}]}, 0.479682]
      - [{line_loads: [{kind: permanent, at: -1 m, V: 40 kN/m}]}, 0.454546]
      - [{tension_crack: {depth: 2 m, water_filled: no}}, 0.504216]
