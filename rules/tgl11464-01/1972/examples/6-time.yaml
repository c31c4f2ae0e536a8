format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, 6
examples:
  - given: {depth: 1 m, t: 2 m, degree_quick: 10 %, degree_spatial: 20 %, degree_1d: 30 %}
    profile: {layers: [{bottom: 5 m}]}
    vary: [consolidates, settles_quickly, t_s]
    expect: [degree_t]
    rows: [[no, no, 4 m, 10 %], [yes, yes, 4 m, 10 %], [yes, no, 4 m, 20 %], [yes, no, 6 m, 30 %]]
  - given: {p_gross: 2 kp/cm2}
    vary: [overconsolidated, plasticity_index, I_C, loading_time]
    expect: [settles_quickly]
    rows:
      - [yes, 20 %, 0.75, 2 months, yes]
      - [no, 20 %, 0.75, 2 months, no]
      - [yes, 21 %, 0.75, 2 months, no]
      - [yes, 20 %, 0.74, 2 months, no]
      - [yes, 20 %, 0.75, 1.9 months, no]
  - given: {group: SE, loading_time: 100 d}
    vary: [time]
    expect: [degree_quick]
    rows: [[50 d, 42.5 %], [101 d, 100 %]]
  - given: {E_first: 5 MN/m2}
    vary: [permeability, consolidation_coefficient]
    expect: [c_v_layer]
    rows: [[1e-9 m/s, "-", 0.005 cm2/s], [1e-9 m/s, 0.002 cm2/s, 0.002 cm2/s]]
  - vary: [base_drains]
    expect: [base_is_sealed]
    rows: [[yes, 0], [no, 1]]
  - origin: the closed solution of the diffusion equation under a drained surface, averaged down to 2 B or 4 R
    given: {base_drains: yes, c_v_layer: 1 m2/a, time: 1 a, width: 4 m}
    vary: [shape, length, inner_diameter]
    expect: [degree_spatial]
    tolerance: 1.5 %
    rows:
      - [strip, "-", "-", 0.343989]
      - [circle, "-", "-", 0.564221]
      - [rectangle, 5.9 m, "-", 0.45145]
      - [rectangle, 6.1 m, "-", 0.343989]
      - [ring, "-", 2 m, 0.823375]
