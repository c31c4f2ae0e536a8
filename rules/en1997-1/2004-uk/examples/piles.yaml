format: 2
code: ec7-uk
kind: pile
origin: the UK national annex, as secondary sources quote it
examples:
  - given: {uk_driven_total: 1.9, uk_driven_tension: 2.1}  # the user's, and not the annex's
    vary: [set_R_pile, pile_type, pile_serviceability_tested]
    expect: [gamma_b, gamma_s, gamma_t, gamma_st]
    rows:
      - [R1, bored, no, 1.0, 1.0, 1.0, 1.0]
      - [R1, driven, no, 1.0, 1.0, 1.0, 1.0]
      - [R4, bored, no, 2.0, 1.6, 2.0, 2.0]
      - [R4, cfa, yes, 1.7, 1.4, 1.7, 1.7]
      - [R4, driven, no, 1.7, 1.5, 1.9, 2.1]
      - [R4, driven, yes, 1.5, 1.3, 1.9, 2.1]
  - vary: [pile_calculation_tested]
    expect: [xi_layers]
    rows: [[no, 1.4], [yes, 1.2]]
