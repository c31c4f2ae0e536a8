format: 1
code: din-2010
kind: wall
origin: DIN 1054:2010-12, 9.3.2.3 A (1a)
examples:
  - given: {height: 4 m}
    vary: [water_table, t_w_highest, t_w_lowest]
    expect: ["remark:both_water_levels"]
    rows: [[3 m, "-", "-", yes], [5 m, "-", "-", no], [3 m, 2 m, "-", no], [3 m, "-", 5 m, no]]
