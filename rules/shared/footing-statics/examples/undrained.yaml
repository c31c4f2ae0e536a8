format: 1
code: din-2010
kind: footing
origin: by hand; at φ = 0 the slip line is a quarter circle between two straight lines
examples:
  - element: &strip {shape: strip, width: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 100 kN/m}]}
    profile: {layers: [{bottom: 1.5 m, group: TM, undrained_strength: 80 kN/m2}, {bottom: 9 m, group: TM, undrained_strength: 40 kN/m2}]}
    expect: {d_s_u: 1.4142 m, c_u: 51.202 kN/m2, undrained_in_figure: yes, wholly_undrained: yes}
  - element: *strip
    profile: {layers: [{bottom: 1.5 m, group: TM, undrained_strength: 40 kN/m2}, {bottom: 9 m, group: SE}]}
    expect: {c_u: 40 kN/m2}
  - element: *strip
    profile: {layers: [{bottom: 3 m, group: SE, friction_angle: 30°}, {bottom: 9 m, group: TM, undrained_strength: 40 kN/m2}]}
    vary: [width]
    expect: [c_u, undrained_in_figure]
    rows: [[2 m, 40 kN/m2, yes], [1 m, "-", no]]
  - {given: {depth: 1 m, group: SE}, expect: {any_undrained_layer: no, undrained_in_figure: no}}
