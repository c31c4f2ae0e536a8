format: 1
code: din-2010
kind: embedded_wall
origin: DIN 1054:2010-12, 9.5
examples:
  - kind: wall
    vary: [on_rock, earth_pressure, compaction_pressure]
    expect: ["remark:wall_on_rock", "remark:compaction_given"]
    rows: [[yes, active, 0 kN/m2, yes, no], [yes, at_rest, 25 kN/m2, no, yes]]
  - vary: [is_analysed, has_supports, redistribution]
    expect: ["remark:not_redistributed"]
    rows: [[yes, yes, classical, yes], [no, yes, classical, no], [yes, yes, rectangle, no]]
  - given: {E_ph_found: 300 kN/m, E_ph_profile: 280 kN/m}
    vary: [is_analysed, passive_resistance, support_depth]
    expect: [E_ph_k]
    rows: [[yes, "-", "-", 300 kN/m], [yes, 250 kN/m, 2 m, 250 kN/m], [no, "-", 2 m, 280 kN/m], [no, "-", "-", open]]
