format: 1
code: din-1958
kind: loaded_area
origin: DIN 4019:1958, 2
examples:
  - vary: [V_settlement]
    expect: [is_vertical_and_central]
    rows: [[100 kN, yes], [0 kN, no]]
