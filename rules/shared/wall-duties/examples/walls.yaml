format: 1
code: din-2010
kind: wall
origin: the rule's own conditions
examples:
  - {vary: [wall_body], expect: ["check:joints_stated"], rows: [[monolithic, not_applicable], [blocks, open]]}
