format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, A 6.6.5
examples:
  - element:
      {shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, loads_at: base,
       actions: [{kind: permanent, V: 500 kN, M_b: 50 kNm, M_l: 75 kNm}, {kind: variable, M_b: 150 kNm, M_l: 150 kNm}]}
    vary: [group]
    expect: ["check:eccentricity_permanent", "check:eccentricity_total"]
    rows: [[SE, 0.6, 0.75], [rock, not_applicable, 0.75]]
  - given: {diameter: 4 m, e: 0.4 m}
    vary: [shape, inner_diameter]
    expect: [kern_1, kern_2]
    rows: [[circle, "-", 0.8, 0.33898], [ring, 3 m, 0.512, 0.28715]]
  - given: {shape: rectangle, loads_at: base}
    vary: [M_b, M_l, firm_ground]
    expect: ["remark:rotation_on_weak_ground"]
    rows: [[10 kNm, 0 kNm, no, yes], [0 kNm, 0 kNm, no, no], [10 kNm, 0 kNm, yes, no]]
