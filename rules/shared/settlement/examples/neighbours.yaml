format: 1
code: din-2010
kind: footing
origin: Boussinesq's point load, summed numerically over each area
examples:
  - vary: [element, others]
    expect: [has_neighbours, "remark:not_placed"]
    rows:
      - [{position: {x: 0 m, y: 0 m}}, [{position: {x: 4 m, y: 0 m}}], yes, no]
      - [{position: {x: 0 m, y: 0 m}}, [], no, no]
      - [{depth: 1 m}, [{position: {x: 4 m, y: 0 m}}], no, yes]
      - [{neighbouring_loads: [{shape: unlimited, depth: 0 m, pressure: 10 kN/m2}]}, [], yes, no]
  - vary: [at_one_point, x_P, y_P]
    expect: ["axis:mirror"]
    rows:
      - [no, 1 m, 1 m, same across along opposite]
      - [no, 1 m, 0 m, same across]
      - [no, 0 m, 1 m, same along]
      - [yes, 1 m, 1 m, same]
  # A neighbour that lies across, seen from the four characteristic points.
  - element: {shape: rectangle, width: 2 m, length: 3 m, depth: 0 m, loads_at: base, position: {x: 0 m, y: 0 m}}
    given: {t: 3 m}
    vary: [others]
    expect: [sigma_z_N]
    rows:
      - [[], 0 kN/m2]
      - [[{position: {x: 4 m, y: 1 m, rotation: 90°}, actions: [{kind: permanent, V: 600 kN}]}], 2.89268 kN/m2]
  - given: {x_P: 0 m, y_P: 0 m, depth: 1 m, t: 4 m, load_depth: 1 m, load_x: 4 m, load_y: 2 m, load_pressure: 100 kN/m2, load_width: 2 m,
            load_length: 3 m, load_diameter: 4 m, load_inner_diameter: 2 m, load_force: 600 kN, load_per_length: 200 kN/m}
    vary: [load_shape, t, load_end_pressure]
    expect: [sigma_z_load]
    rows:
      - [unlimited, 0.5 m, "-", 0 kN/m2]
      - [unlimited, "-", "-", 100 kN/m2]
      - [point, "-", "-", 1.7079 kN/m2]
      - [line, "-", "-", 5.50039 kN/m2]
      - [rectangle, "-", "-", 1.84797 kN/m2]
      - [rectangle, "-", 40 kN/m2, 1.41919 kN/m2]
      - [strip, "-", "-", 5.9255 kN/m2]
      - [ring, "-", "-", 3.55722 kN/m2]
  - given: {x_P: 0 m, y_P: 0 m, depth: 1 m, t: 4 m, load_depth: 1 m, load_shape: polygon, load_pressure: 100 kN/m2,
            load_outline: [[3 m, 0.5 m], [5 m, 0.5 m], [5 m, 3.5 m], [3 m, 3.5 m]]}
    expect: {sigma_z_load: 1.84797 kN/m2}
  - given: {depth: 1 m, t: 3 m, load_depth: 1 m, load_force: 600 kN, load_per_length: 200 kN/m}
    vary: [load_shape, dx_load, dy_load]
    expect: [sigma_z_load]
    rows: [[point, 0 m, 0 m, open], [line, 0 m, 1 m, open], [point, 0 m, 1 m, 40.9975 kN/m2], [point, 1 m, 0 m, 40.9975 kN/m2]]
  - vary: [load_pressure, relief_counts]
    expect: [p_neighbour]
    rows: [[20 kN/m2, no, 20 kN/m2], [-20 kN/m2, yes, -20 kN/m2], [-20 kN/m2, no, 0 kN/m2]]
  # Each shape with its own entries.
  - element:
      neighbouring_loads:
        - {shape: point, depth: 0 m, x: 4 m, y: 1 m, force: 100 kN}
        - {shape: line, depth: 0 m, x: 4 m, rotation: 30°, line_load: 100 kN/m}
        - {shape: rectangle, depth: 0 m, x: 4 m, width: 1 m, length: 2 m, pressure: 50 kN/m2, end_pressure: 20 kN/m2}
        - {shape: strip, depth: 0 m, x: 4 m, width: 1 m, pressure: -50 kN/m2}
        - {shape: ring, depth: 0 m, x: 4 m, diameter: 2 m, inner_diameter: 1 m, pressure: 50 kN/m2}
        - {shape: polygon, depth: 0 m, outline: [[3 m, 0 m], [5 m, 0 m], [5 m, 3 m]], pressure: 50 kN/m2}
    expect: {"refusal:mismatched_load": no}
  - vary: [element]
    expect: ["refusal:mismatched_load"]
    rows:
      - [{neighbouring_loads: [{shape: line, depth: 0 m, force: 100 kN}]}, yes]
      - [{neighbouring_loads: [{shape: point, depth: 0 m, line_load: 100 kN/m}]}, yes]
      - [{neighbouring_loads: [{shape: point, depth: 0 m, pressure: 50 kN/m2}]}, yes]
      - [{neighbouring_loads: [{shape: unlimited, depth: 0 m, pressure: 50 kN/m2, end_pressure: 20 kN/m2}]}, yes]
      - [{neighbouring_loads: [{shape: strip, depth: 0 m, pressure: -50 kN/m2, end_pressure: 20 kN/m2}]}, yes]
      - [{neighbouring_loads: [{shape: circle, depth: 0 m, width: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: strip, depth: 0 m, length: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: strip, depth: 0 m, diameter: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: circle, depth: 0 m, diameter: 2 m, inner_diameter: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: ring, depth: 0 m, diameter: 2 m, inner_diameter: 2 m}]}, yes]
      - [{neighbouring_loads: [{shape: strip, depth: 0 m, outline: [[3 m, 0 m], [5 m, 0 m], [5 m, 3 m]]}]}, yes]
      - [{neighbouring_loads: [{shape: polygon, depth: 0 m, x: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: polygon, depth: 0 m, y: 1 m}]}, yes]
      - [{neighbouring_loads: [{shape: polygon, depth: 0 m, rotation: 30°}]}, yes]
  - vary: [load_outline]
    expect: ["refusal:broken_outline"]
    rows: [[[[3 m, 0 m], [5 m, 0 m], [5 m, 3 m]], no], [[[3 m, 0 m], [4 m, 0 m], [5 m, 0 m]], yes]]
