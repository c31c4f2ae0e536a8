format: 2
code: din-2010
kind: uplift
origin: DIN 1054:2010-12, A 10.1.1 A (8)
examples:
  - vary: [special_features, collapsible_soil]
    expect: [known_brittle]
    rows: [[[brittle_clay], no, yes], [[flow_slide], no, yes], ["-", yes, yes], ["-", no, no]]
