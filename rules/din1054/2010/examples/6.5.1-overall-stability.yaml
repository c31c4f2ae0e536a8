format: 1
code: din-2010
kind: footing
origin: by hand; the soft layer begins 4.2 m below the base
examples:
  - profile: {layers: [{bottom: 5.2 m, group: SE}, {bottom: 9 m, group: HN}]}
    given: {depth: 1 m}
    vary: [b_B]
    expect: [soft_layer_below]
    rows: [[1 m, no], [1.1 m, yes]]
