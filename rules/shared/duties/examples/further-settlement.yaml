format: 1
code: din-2010
kind: footing
origin: by hand from the clauses' notes
examples:
  - vary: [group, fines_govern, consistency, I_C, undrained_strength]
    expect: [is_fine_soil, is_soft_ground]
    rows:
      - [HN, "-", "-", "-", "-", yes, yes]
      - [SU, "-", "-", "-", "-", no, no]
      - [SU, yes, "-", "-", "-", yes, no]
      - ["SU*", "-", "-", "-", "-", yes, no]
      - ["SU*", no, "-", "-", "-", no, no]
      - [SE, "-", stiff, "-", "-", no, no]
      - [A, "-", soft, "-", "-", yes, yes]
      - [A, "-", "-", 0.74, "-", yes, yes]
      - [A, "-", "-", 0.75, 25 kN/m2, yes, no]
      - [A, "-", "-", "-", 24 kN/m2, yes, yes]
  - vary: [organic_content, E_s, incompressible]
    expect: [t_soft_ground]
    profile: {layers: [{bottom: 6 m}]}
    rows: [[5 %, 3 MN/m2, no, 0 m], [5.1 %, 3 MN/m2, no, 6 m], [5 %, 2.9 MN/m2, no, 6 m], [5.1 %, 3 MN/m2, yes, 0 m]]
