format: 1
code: din-2010
kind: footing
origin: by hand, and Terzaghi's series
examples:
  - vary: [settlement_time, loading_time]
    expect: [share_built]
    rows: [[25 d, 100 d, 0.25], [200 d, 100 d, 1], [25 d, "-", 1]]
  - vary: [group, consolidation_coefficient, time_curve, compression_index, consistency, I_C, fines_govern]
    expect: [consolidates]
    rows:
      - [SU, "-", "-", "-", "-", "-", "-", no]
      - [TM, "-", "-", "-", "-", "-", "-", yes]
      - [SU, 0.001 cm2/s, "-", "-", "-", "-", "-", yes]
      - [SU, "-", [[0 min, 0 %], [60 min, 100 %]], "-", "-", "-", "-", yes]
      - [SU, "-", "-", 0.1, "-", "-", "-", yes]
      - [SU, "-", "-", "-", stiff, "-", "-", yes]
      - [SU, "-", "-", "-", "-", 0.8, "-", yes]
      - [SU, "-", "-", "-", "-", "-", yes, yes]
  - given: {E_s: 5 MN/m2}
    vary: [permeability, consolidation_coefficient]
    expect: [c_v_layer]
    rows: [[1e-9 m/s, "-", 0.005 cm2/s], [1e-9 m/s, 0.002 cm2/s, 0.002 cm2/s]]
  - given: {depth: 1 m, t: 2 m, consolidation_coefficient: 1 m2/a, settlement_time: 2 a}
    profile: {layers: [{bottom: 5 m}]}
    vary: [drains_both_ways, loading_time]
    expect: [drainage_path, degree_1d]
    tolerance: 0.1 %
    rows: [[yes, "-", 2 m, 0.76395], [no, "-", 4 m, 0.398928], [yes, 1 a, 2 m, 0.673491]]
  # Under an even strain, 1 m of sand that has settled and 3 m of clay that is half way.
  - given: {depth: 1 m, b_B: 2 m, epsilon_z: 1 %, degree_1d: 50 %, s: 4 cm}
    profile: {layers: [{bottom: 2 m, group: SE}, {bottom: 5 m, group: TM}, {bottom: 9 m, group: SE, incompressible: yes}]}
    vary: [settlement_time, t_s]
    expect: [s_t]
    rows: [[1 a, 7 m, 2.5 cm], [1 a, 1 m, 4 cm], ["-", 7 m, not_applicable]]
