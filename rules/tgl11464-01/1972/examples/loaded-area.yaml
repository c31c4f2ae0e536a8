format: 1
code: tgl-1974
kind: loaded_area
origin: Fröhlich's point load with the concentration factor 3, summed numerically
examples:
  - given: {outline: [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [0 m, 3 m]], z: 1.5 m}
    expect: {i_h: 0.18953, kappa_D: 1}
  - given: {x_P: 0 m, y_P: 0 m, t: 4 m, load_depth: 1 m, load_x: 4 m, load_shape: circle, load_pressure: 100 kN/m2, load_diameter: 2 m}
    expect: {sigma_h_load: 2.28663 kN/m2, sigma_z_load: 1.37719 kN/m2}
