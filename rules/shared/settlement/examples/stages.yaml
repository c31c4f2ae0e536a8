format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {s_added: 1 mm, added_settlement_limit: 2 mm}
    vary: [stage_number]
    expect: ["check:added_settlement"]
    rows: [[0, not_applicable], [1, not_applicable], [3, 0.5]]
