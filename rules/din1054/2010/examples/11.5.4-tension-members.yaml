format: 1
code: din-2010
kind: slope
origin: DIN 1054:2010-12, Tabelle A 2.3
examples:
  - {vary: [member_type], expect: [gamma_a_member], rows: [[nail, 1.4], [flexible, 1.4], [anchor, 1.1]]}
