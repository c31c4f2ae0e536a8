format: 1
code: din-2010
kind: slope
origin: DIN 1054:2010-12, 3.3.6 and 11.5.1
examples:
  - given: {E_M: 800 kNm, R_M: 1000 kNm, E_M_u: 900 kNm, R_M_u: 1000 kNm, has_undrained_layer: yes}
    vary: [situation]
    expect: ["check:overall_stability", "check:overall_stability_undrained"]
    rows: [[BS-P, 0.8, 0.9], [BS-E, not_applicable, not_applicable]]
  - given: {slope_height: 5 m}
    vary: [profile]
    expect: [has_doubtful_cohesion]
    rows:
      - [{layers: [{bottom: 9.5 m, group: SE, cohesion: 0 kN/m2}, {bottom: 20 m, group: TM, consistency: liquid, cohesion: 2 kN/m2}]}, yes]
      - [{layers: [{bottom: 10.5 m, group: SE, cohesion: 0 kN/m2}, {bottom: 20 m, group: TM, consistency: liquid, cohesion: 2 kN/m2}]}, no]
  - vary: [group, cohesion, special_features]
    expect: ["check:capillary_cohesion_stated", "check:progressive_failure_stated"]
    rows:
      - [SE, 2 kN/m2, [brittle_clay], open, open]
      - [SE, 0 kN/m2, [flow_slide], not_applicable, open]
      - [TM, 5 kN/m2, [residual_strength], not_applicable, open]
      - [TM, 5 kN/m2, [], not_applicable, not_applicable]
  - vary: [group, cohesion, special_features, capillary_cohesion_lasts, progressive_failure_examined]
    expect: ["remark:capillary_cohesion_unknown", "remark:progressive_failure_unknown"]
    rows:
      - ["-", 2 kN/m2, "-", "-", "-", yes, yes]
      - ["-", 2 kN/m2, "-", yes, yes, no, no]
      - ["-", 0 kN/m2, [], "-", "-", no, no]
      - [TM, 2 kN/m2, [], "-", "-", no, no]
