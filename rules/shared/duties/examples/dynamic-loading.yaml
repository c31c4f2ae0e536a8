format: 1
code: din-2010
kind: footing
origin: by hand from the clauses' notes
examples:
  - {kind: pile, given: {special_features: [heavy_cyclic_pile_loads]}, expect: {has_dynamic_feature: yes}}
  - {kind: anchor, given: {special_features: [untried_cyclic_anchor_loads]}, expect: {has_dynamic_feature: yes}}
  - vary: [static_loading, special_features, group, water_table]
    expect: [has_heavy_dynamic_loads, "remark:dynamic_loading", "check:dynamic_loading_stated"]
    rows:
      - [yes, [machine_foundation], SE, 2 m, yes, no, open]
      - [yes, [], TM, 2 m, no, no, not_applicable]
      - [no, "-", SE, 2 m, yes, yes, open]
      - [no, [], SE, 2 m, no, yes, not_applicable]
      - [no, [], TM, 2 m, yes, yes, open]
      - [no, [], TM, none, no, yes, not_applicable]
