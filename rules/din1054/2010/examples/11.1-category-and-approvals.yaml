format: 1
code: din-2010
kind: slope
origin: DIN 1054:2010-12, A 11.1.1, A 11.1.2 and 11.4
examples:
  - kind: wall
    vary: [backfill_slope, has_backfill_surface, wall_body]
    expect: ["check:erosion_stated", "check:approval_stated"]
    rows: [[0°, no, blocks, not_applicable, not_applicable], [10°, no, gabions, open, open], [0°, yes, blocks, open, not_applicable]]
  - given: {slope_height: 4 m}
    vary: [structure, follows_din_4124, t_water_top, t_w_high]
    expect: ["criterion:ordinary_slope"]
    rows:
      - [excavation, yes, 6 m, 5 m, no]
      - [excavation, no, 6 m, 5 m, yes]
      - [excavation, yes, 3 m, 5 m, yes]
      - [excavation, yes, 6 m, 3 m, yes]
      - [slope, yes, 6 m, 5 m, yes]
      - [traffic_dam, no, 6 m, 5 m, no]
  - vary: [special_features, seismic_check_required, situation, slope_height]
    expect: ["criterion:hazardous_slip", "criterion:slip_in_earthquake", "criterion:high_slope"]
    rows:
      - [[], no, BS-P, 10 m, no, no, no]
      - [[flow_slide], yes, BS-P, 10.5 m, yes, yes, yes]
      - [[spatial_failure], no, BS-E, 5 m, yes, yes, no]
  - vary: [element]
    expect: ["check:approval_stated"]
    rows: [[{reinforcement: [{type: nail, height: 2 m}]}, open], [{reinforcement: [{type: anchor, height: 2 m}]}, not_applicable]]
