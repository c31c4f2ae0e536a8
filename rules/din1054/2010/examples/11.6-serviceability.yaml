format: 1
code: din-2010
kind: slope
origin: DIN 1054:2010-12, 11.6 A (4)
examples:
  - vary: [situation, firm_throughout, raised_deformation_demands]
    expect: ["check:deformations_stated"]
    rows: [[BS-P, yes, no, not_applicable], [BS-T, yes, no, open], [BS-P, no, no, open], [BS-P, yes, yes, open]]
