format: 1
code: din-1958
kind: raft
origin: DIN 4018:1957, 6.4; along the stiffening the pressure is that of 6.2, which needs the ground's moduli
examples:
  - element: {shape: slab, stiffening: along_length, length: 8 m, width: 4 m, thickness: 0.6 m, depth: 1 m, loads: [{area_load: 100 kN/m2}]}
    given: {way: subgrade_reaction, k_s: 20 MN/m3, elastic_modulus: 30000 MN/m2, w: 0 kN/m2}
    expect: {stiffener_solution: open}
