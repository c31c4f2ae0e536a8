format: 1
code: ec7-da2
kind: slope
origin: the recommended factor of EN 1997-1 for anchors
examples:
  - vary: [member_type, pull_out_factor]
    expect: [gamma_a_member]
    rows: [[anchor, "-", 1.1], [anchor, 1.3, 1.3], [nail, "-", open]]
