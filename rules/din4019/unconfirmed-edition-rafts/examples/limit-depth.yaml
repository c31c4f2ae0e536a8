format: 1
code: din-2010
kind: raft
origin: by hand
examples:
  # An added stress of 20 kN/m² is 20 % of the overburden at 5 m.
  - given: {depth: 1 m, width: 10 m, length: 20 m, gamma: 20 kN/m3, water_table: none, group: SE}
    vary: [ends_incompressible, sigma_z]
    expect: [t_ground]
    tolerance: 0.1 %
    rows: [[no, 20 kN/m2, 5 m], [yes, 20 kN/m2, 5 m], [no, 2 kN/m2, 2 m]]
