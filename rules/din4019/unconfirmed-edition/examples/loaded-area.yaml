format: 1
code: din-2010
kind: loaded_area
origin: by hand
examples:
  - vary: [settlement_limit, settles_further]
    expect: ["check:further_settlement_stated"]
    rows: [[2 cm, yes, open], [2 cm, no, not_applicable], ["-", yes, not_applicable]]
