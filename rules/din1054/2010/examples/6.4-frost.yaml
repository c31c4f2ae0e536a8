format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, 6.4 A (2)
examples:
  - element: {shape: strip, width: 1 m}
    vary: [depth, min_embedment, frost_protected]
    expect: ["check:frost_depth", "remark:frost_under_basement"]
    rows:
      - [1 m, "-", no, 0.8, no]
      - [0.8 m, 0.5 m, no, 1.6, yes]
      - [2.5 m, 0.8 m, no, 1, no]
      - [2.5 m, 0.5 m, yes, not_applicable, no]
