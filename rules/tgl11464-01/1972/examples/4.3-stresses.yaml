format: 1
code: tgl-1974
kind: footing
origin: Fröhlich's point load with the concentration factor 3, summed numerically over each area
examples:
  - given: {width: 2 m, x_P: 0.6 m, y_P: 0.8 m, z: 1.5 m}
    vary: [shape, length, inner_diameter]
    expect: [i_h]
    rows:
      - [rectangle, 3 m, "-", 0.178464]
      - [circle, "-", "-", 0.100541]
      - [ring, "-", 1 m, 0.0725783]
      - [strip, "-", "-", 0.448362]
  - given: {shape: rectangle, width: 2 m, length: 3 m, p_net: 100 kN/m2, x_P: 4 m, y_P: 0 m, z: 3 m}
    vary: [substitute_load]
    expect: [sigma_z_area, sigma_h_area]
    rows:
      - [area, 2.56479 kN/m2, 4.2929 kN/m2]
      - [point, 2.47518 kN/m2, 4.40032 kN/m2]
      - [line, 5.50039 kN/m2, 17.4179 kN/m2]
  - given: {p_net: 100 kN/m2, i_h: 0.2, sigma_h_footings: 3 kN/m2, sigma_h_loads: 4 kN/m2}
    vary: [with_neighbours]
    expect: [sigma_h_q]
    rows: [[no, 20 kN/m2], [yes, 27 kN/m2]]
  - element: {shape: circle, diameter: 2 m, depth: 0 m, loads_at: base, position: {x: 0 m, y: 0 m}, rigid: no}
    given: {t: 3 m}
    vary: [others]
    expect: [sigma_h_footings]
    rows:
      - [[], 0 kN/m2]
      - [[{position: {x: 4 m, y: 0 m}, actions: [{kind: permanent, V: 314.16 kN}]}], 2.28663 kN/m2]
  - given: {x_P: 0 m, y_P: 0 m, t: 4 m, load_depth: 1 m, load_x: 4 m, load_y: 2 m, load_pressure: 100 kN/m2, load_width: 2 m, load_length: 3 m}
    vary: [load_shape, t, load_force, load_per_length, load_end_pressure]
    expect: [sigma_h_load]
    rows:
      - [unlimited, 0.5 m, "-", "-", "-", 0 kN/m2]
      - [unlimited, "-", "-", "-", "-", 100 kN/m2]
      - [point, "-", 600 kN, "-", "-", 3.79532 kN/m2]
      - [line, "-", "-", 200 kN/m, "-", 17.4179 kN/m2]
      - [rectangle, "-", "-", "-", "-", 3.75346 kN/m2]
      - [rectangle, "-", "-", "-", 40 kN/m2, 1.50138 kN/m2]
  - given: {x_P: 0 m, y_P: 0 m, t: 4 m, load_depth: 1 m, load_shape: polygon, load_pressure: 100 kN/m2,
            load_outline: [[3 m, 0.5 m], [5 m, 0.5 m], [5 m, 3.5 m], [3 m, 3.5 m]]}
    expect: {sigma_h_load: 3.75346 kN/m2}
