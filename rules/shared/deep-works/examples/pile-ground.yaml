format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - vary: [diameter, side, base_diameter]
    expect: [U_s, A_b, D_toe, "refusal:round_and_square", "refusal:base_narrower_than_shaft"]
    rows:
      - [0.6 m, "-", "-", 1.88496 m, 0.282743 m2, 0.6 m, no, "-"]
      - ["-", 0.4 m, "-", 1.6 m, 0.16 m2, 0.4 m, no, "-"]
      - [0.6 m, "-", 1.4 m, "-", 1.53938 m2, 1.4 m, "-", no]
      - [0.6 m, 0.4 m, 0.3 m, "-", "-", "-", yes, yes]
  - {given: {head_depth: -3 m, length: 2 m}, expect: {"refusal:toe_above_ground": yes}}
  # A soft layer from 3 m to 6 m drags at a shaft of 1.6 m circumference.
  - profile:
      layers:
        - {bottom: 3 m, negative_skin_friction: 0 kN/m2}
        - {bottom: 6 m, negative_skin_friction: 20 kN/m2}
        - {bottom: 15 m, negative_skin_friction: 0 kN/m2}
        - {bottom: 20 m, negative_skin_friction: 10 kN/m2}
    given: {side: 0.4 m}
    vary: [head_depth, length, neutral_depth, drag_force]
    expect: [has_settling_layer, has_drag, t_bearing, F_n_k]
    rows:
      - [0 m, 12 m, "-", "-", yes, yes, 6 m, 96 kN]
      - [0 m, 12 m, 5 m, "-", yes, yes, 5 m, 64 kN]
      - [0 m, 12 m, "-", 150 kN, yes, yes, 6 m, 150 kN]
      - [0 m, 12 m, "-", 0 kN, yes, no, 0 m, 0 kN]
      - [7 m, 5 m, "-", "-", no, no, 7 m, 0 kN]
      - [0 m, 2 m, "-", "-", no, no, 0 m, 0 kN]
      - [7 m, 5 m, "-", 150 kN, no, yes, open, 150 kN]
  - given: {t_toe: 12 m}
    vary: [collapsible_soil, has_compression, t_soft_ground]
    expect: [settles_further]
    rows: [[yes, no, 0 m, yes], [no, yes, 15 m, yes], [no, yes, 8 m, no], [no, no, 15 m, no]]
  - vary: [diameter, side, pile_type, grouted]
    expect: [is_micropile]
    rows:
      - [0.29 m, "-", bored, "-", yes]
      - [0.31 m, "-", bored, "-", no]
      - [0.25 m, "-", driven, "-", no]
      - [0.31 m, "-", micropile, "-", yes]
      - ["-", 0.25 m, "-", yes, yes]
      - ["-", 0.25 m, "-", "-", no]
