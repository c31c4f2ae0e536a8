format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {s: 2 cm}
    vary: [water_rises, water_sinks]
    expect: [s_worst_water]
    rows: [[yes, no, 2 cm], [no, yes, 2 cm], [no, no, not_applicable]]
  - given: {s: 2 cm, s_worst_water: 3 cm}
    vary: [water_rises, water_sinks]
    expect: [s_governing]
    rows: [[yes, no, 3 cm], [no, yes, 3 cm], [no, no, 2 cm]]
  - given: {s: 2 cm, t_s: 5 m, depth: 1 m, water_sinks: no}
    vary: [water_rises]
    expect: [z_worst_water]
    rows: [[yes, 4 m], [no, not_applicable]]
