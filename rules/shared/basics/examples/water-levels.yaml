format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - vary: [water_table, t_w_highest, t_w_lowest]
    expect: [water_rises, water_sinks, t_w_high, t_w_low, "refusal:highest_water_too_deep", "refusal:lowest_water_too_high"]
    rows:
      - [3 m, "-", "-", no, no, 3 m, 3 m, no, no]
      - [3 m, 2 m, 4 m, yes, yes, 2 m, 4 m, no, no]
      - [3 m, 4 m, "-", no, no, "-", "-", yes, no]
      - [3 m, 2 m, 2.5 m, yes, no, "-", "-", no, yes]
      - [none, 2 m, 4 m, yes, no, "-", "-", no, no]
      - [none, 2 m, 1 m, yes, no, "-", "-", no, yes]
