format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - given: {R_b_layers: 1000 kN, A_b: 0.5 m2}
    vary: [has_compression, compression_basis, base_counts]
    expect: [q_b_counted]
    rows:
      - [yes, layers, yes, 2000 kN/m2]
      - [no, layers, yes, not_applicable]
      - [yes, layers, no, not_applicable]
