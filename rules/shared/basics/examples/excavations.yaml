format: 1
code: din-2010
kind: footing
origin: by hand; the failure figure of the strip is 4.29 m long
examples:
  - element: {shape: strip, width: 1 m, depth: 2 m, excavations: [{depth: 1 m, distance: 1 m}]}
    profile: {layers: [{bottom: 9 m, friction_angle: 30°, undrained_strength: 50 kN/m2}]}
    vary: [excavation_depth, excavation_distance, min_embedment]
    expect: [d, d_built, d_frost_least, "check:excavation_stated"]
    rows:
      - [1.6 m, 0.3 m, "-", 0.4 m, 2 m, 0.5 m, not_applicable]
      - [1.6 m, 4.4 m, 1.5 m, 1.5 m, 1.5 m, 1.5 m, not_applicable]
      - [2.5 m, 4.2 m, "-", 0 m, 2 m, 2 m, open]
      - [5 m, 5.9 m, "-", 2 m, 2 m, 2 m, open]
      - [5 m, 6.1 m, "-", 2 m, 2 m, 2 m, not_applicable]
