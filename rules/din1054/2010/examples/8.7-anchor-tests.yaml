format: 2
code: din-2010
kind: anchor
origin: by hand from DIN 1054:2010-12, 8.7, 8.8 and Tabelle A 8.1
examples:
  - given: {n_tests: 4, anchor_acceptance_tested: yes, situation: BS-T}
    vary: [anchor_type]
    expect: ["check:test_count", "check:acceptance_tests", "check:acceptance_settled", "remark:full_excavation"]
    rows:
      - [grouted, 0.75, pass, not_applicable, yes]
      - [plate, not_applicable, not_applicable, not_applicable, no]
      - [rock_bolt, 0.75, not_applicable, pass, no]
  - vary: [anchor_type, tested_on_site, permanent_anchor, anchor_tests_comparable]
    expect: ["check:tests_comparable"]
    rows:
      - [grouted, yes, no, yes, not_applicable]
      - [grouted, no, no, yes, pass]
      - [grouted, no, yes, yes, fail]
      - [screw, no, no, yes, fail]
  - vary: [anchor_type, P_k_max, anchor_spacing, in_group, anchor_group_tested]
    expect: ["check:group_test"]
    rows:
      - [grouted, 720 kN, 1.4 m, no, yes, pass]
      - [grouted, 720 kN, 1.4 m, yes, no, fail]
      - [grouted, 720 kN, 1.5 m, yes, no, not_applicable]
      - [grouted, 720 kN, "-", yes, yes, pass]
      - [grouted, 700 kN, 1.4 m, yes, no, not_applicable]
