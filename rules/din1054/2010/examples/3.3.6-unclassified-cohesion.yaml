format: 2
code: din-2010
kind: footing
origin: DIN 1054:2010-12, 3.3.6 A (6)
examples:
  - given: {depth: 1 m, t_zone: 4 m}
    vary: [group, cohesion, capillary_cohesion_lasts]
    expect: ["remark:capillary_cohesion_unknown"]
    rows: [["-", 2 kN/m2, "-", yes], ["-", 2 kN/m2, yes, no], ["-", 0 kN/m2, "-", no], [TM, 2 kN/m2, "-", no]]
