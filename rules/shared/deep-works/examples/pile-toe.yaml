format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - vary: [has_compression, compression_basis, base_counts]
    expect: [rests_on_base]
    rows: [[yes, layers, yes, yes], [no, layers, yes, no], [yes, layers, no, no]]
  - given: {q_b_i: -1 kN/m2}  # in place of an unknown base resistance
    vary: [is_soft_ground, pile_shaft_friction, undrained_strength, q_c]
    expect: [bears_no_toe]
    rows:
      - [yes, "-", "-", "-", yes]
      - [no, 0 kN/m2, "-", "-", yes]
      - [no, 40 kN/m2, 95 kN/m2, "-", yes]
      - [no, 40 kN/m2, 105 kN/m2, "-", no]
      - [no, "-", "-", 7 MN/m2, yes]
      - [no, "-", "-", 8 MN/m2, no]
  # The toe stands 2 m deep in the bearing layer; the weak layer below it does not count.
  - profile:
      layers:
        - {bottom: 8 m, pile_base_resistance: 0 kN/m2}
        - {bottom: 20 m, pile_base_resistance: 3000 kN/m2}
        - {bottom: 25 m, pile_base_resistance: 0 kN/m2}
    given: {t_toe: 10 m, D_toe: 0.6 m}
    vary: [rests_on_base, base_is_averaged, q_b_toe, pile_embedment_justified]
    expect: ["check:embedment"]
    rows:
      - [yes, no, 3000 kN/m2, "-", 1.25]
      - [yes, yes, 0 kN/m2, "-", 1.25]
      - [yes, no, 0 kN/m2, "-", not_applicable]
      - [no, no, 3000 kN/m2, "-", not_applicable]
      - [yes, no, 3000 kN/m2, yes, not_applicable]
  - given: {t_toe: 10 m, D_toe: 0.6 m}
    vary: [q_b_i, q_b_toe, base_is_averaged]
    expect: [matches_toe, weaker_above_toe, weaker_below_toe]
    rows:
      - [3000 kN/m2, 3000 kN/m2, no, yes, no, no]
      - [2000 kN/m2, 3000 kN/m2, no, no, yes, yes]
      - [2000 kN/m2, 3000 kN/m2, yes, yes, no, no]
      - [0 kN/m2, 3000 kN/m2, yes, no, no, yes]
  - given: {weaker_above_toe: yes, pile_embedment_justified: yes}
    vary: [rests_on_base, base_is_averaged, q_b_toe]
    expect: ["check:embedment_stated"]
    rows:
      - [yes, no, 3000 kN/m2, pass]
      - [yes, no, 0 kN/m2, not_applicable]
      - [no, yes, 3000 kN/m2, not_applicable]
