format: 1
code: ec7-da2
kind: footing
origin: by hand from the clause's note
examples:
  - element: {shape: strip, width: 1 m}
    vary: [depth, frost_free_depth, frost_protected]
    expect: ["check:frost_depth"]
    rows: [[0.8 m, "-", no, 1], [0.7 m, "-", no, open], [1 m, 0.5 m, no, 0.5], [0.7 m, "-", yes, not_applicable]]
