format: 1
code: din-2010
kind: wall
origin: by hand from the geometry
examples:
  - given: {height: 4 m, b_heel: 2 m}
    vary: [backfill_slope, backfill_slope_length]
    expect: [l_rising, h_wedge, has_backfill_surface, "refusal:backfill_twice"]
    rows:
      - [0°, "-", 0 m, 0 m, no, no]
      - [20°, 1 m, 1 m, 0.36397 m, no, no]
      - [20°, "-", 200 m, 0.72794 m, no, no]
  - given: {b_heel: 2 m, x_plane: 3 m}
    vary: [backfill_surface, backfill_slope]
    expect: [h_wedge, "refusal:backfill_runs_backwards", "refusal:backfill_twice"]
    rows:
      - [[[0 m, 0 m], [2 m, 1 m], [10 m, 1 m]], 0°, 0.5 m, no, no]
      - [[[0 m, 0 m], [2 m, 1 m], [1 m, 2 m]], 10°, "-", yes, yes]
  - given: {b_heel: 1 m}
    vary: [p_live, element]
    expect: [has_live_earth, "refusal:strip_load_off_the_ground", "refusal:line_load_off_the_ground"]
    rows:
      - [10 kN/m2, {strip_loads: [{kind: permanent, from: -1 m, to: 2 m, pressure: 20 kN/m2}]}, no, no, no]
      - [15 kN/m2, {strip_loads: [{kind: permanent, from: -2 m, to: 2 m, pressure: 20 kN/m2}]}, yes, yes, no]
      - [0 kN/m2, {strip_loads: [{kind: variable, from: 3 m, to: 2 m, pressure: 20 kN/m2}]}, yes, yes, no]
      - [0 kN/m2, {line_loads: [{kind: variable, at: -2 m, V: 20 kN/m}]}, yes, no, yes]
  - {given: {height: 4 m}, profile: {layers: [{bottom: 9 m, pore_pressure_ratio: 0.2}]}, expect: {has_pore_ratio: yes, e_h: open}}
