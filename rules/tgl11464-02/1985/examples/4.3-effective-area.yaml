format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 4.3, 4.5 and 4.8
examples:
  - given: {width: 2 m, length: 3 m, T_b: -30 kN, T_l: 40 kN, V_d: 200 kN, side: plain, on_lower_layer: no}
    vary: [shape, e_b, e_l, direction]
    expect: [A_eff, b_eff, b_fail, T_across, T_along, tan_delta]
    rows:
      - [rectangle, -0.2 m, 0.25 m, across, 4 m2, 1.6 m, 1.6 m, 30 kN, 40 kN, 0.15]
      - [rectangle, -0.2 m, 0.25 m, along, 4 m2, 1.6 m, 2.5 m, 30 kN, 40 kN, 0.2]
      - [rectangle, 0 m, 0.75 m, across, 3 m2, 1.5 m, 1.5 m, 40 kN, 30 kN, 0.2]
      - [strip, 0.2 m, 0 m, along, 1.6 m2, 1.6 m, 1.6 m, 30 kN, 40 kN, 0.2]
      - [strip, 0.95 m, 0 m, across, 0.1 m2, 0.1 m, "-", "-", "-", "-"]
      - [strip, 1 m, 0 m, across, fails, "-", "-", "-", "-", "-"]
      - [circle, 0 m, 0 m, across, 3.1416 m2, 1.7725 m, "-", 50 kN, 0 kN, 0.25]
      - [circle, 0.3 m, 0.4 m, across, 1.22837 m2, 0.886227 m, "-", 14 kN, 48 kN, 0.07]
  - {given: {b_x: 2 m, e_b: 0.2 m, base_tilt: 10°}, expect: {b_x_eff: 1.57569 m}}
  - origin: Tabelle 11
    given: {shape: circle, radius: 1 m}
    vary: [e]
    expect: [A_eff]
    tolerance: 0.005 m2
    rows: [[0.1 m, 2.74 m2], [0.4 m, 1.59 m2], [0.8 m, 0.33 m2]]
  - {given: {shape: circle, radius: 2 m, e: 0.6 m}, expect: {A_eff: 7.84 m2}, tolerance: 0.2 %, origin: Tabelle 11}
  - {given: {T: 50 kN, side: vertical}, expect: {tan_delta_base: 0}}
  # The base leans by 10°; the lower layer takes the inclination against the vertical.
  - element: {shape: strip, width: 2 m, loads_at: base, base_tilt: 10°, actions: [{kind: permanent, V: 100 kN/m, H_b: 30 kN/m}]}
    vary: [on_lower_layer]
    expect: [tan_delta]
    rows: [[yes, 0.3], [no, 0.11746]]
  - vary: [T_along]
    expect: ["axis:direction"]
    rows: [[0 kN, across], [5 kN, across along]]
  - given: {depth: 2 m}
    vary: [is_case_c, may_push_uphill, braced, d]
    expect: ["axis:side"]
    rows:
      - [no, no, no, 1 m, plain]
      - [no, yes, no, 1 m, plain vertical]
      - [yes, no, no, 1 m, vertical inclined_deep]
      - [no, no, yes, 1 m, braced_deep braced_shallow]
      - [no, no, yes, 2 m, plain]
  - given: {T_b: 10 kN, T_l: 20 kN, e_b: 0.1 m, e_l: 0.2 m}
    vary: [low_side, direction, width_is_shorter]
    expect: [fails_across_low_side, T_to_low_side, e_to_low_side]
    rows:
      - [plus_b, across, yes, yes, 10 kN, 0.1 m]
      - [minus_b, along, no, yes, -10 kN, -0.1 m]
      - [plus_b, across, no, no, "-", "-"]
      - [plus_b, along, yes, no, "-", "-"]
      - [plus_l, along, yes, yes, 20 kN, 0.2 m]
      - [minus_l, across, no, yes, -20 kN, -0.2 m]
      - [plus_l, along, no, no, "-", "-"]
      - [plus_l, across, yes, no, "-", "-"]
  - given: {depth: 2 m}
    vary: [d, is_round, fails_across_low_side, T_to_low_side, e_to_low_side]
    expect: [is_case_c]
    rows:
      - [1 m, no, yes, -10 kN, 0.1 m, yes]
      - [2 m, no, yes, -10 kN, 0.1 m, no]
      - [1 m, yes, yes, -10 kN, 0.1 m, no]
      - [1 m, no, no, -10 kN, 0.1 m, no]
      - [1 m, no, yes, 10 kN, 0.1 m, no]
      - [1 m, no, yes, -10 kN, -0.1 m, no]
  - vary: [beta, T, direction, fails_across_low_side, T_to_low_side]
    expect: [may_push_uphill]
    rows:
      - [10°, 10 kN, across, yes, -10 kN, yes]
      - [10°, 10 kN, across, "-", "-", yes]
      - [10°, 10 kN, across, yes, 10 kN, no]
      - [10°, 10 kN, along, yes, -10 kN, no]
      - [10°, 0 kN, across, yes, 0 kN, no]
      - [0°, 10 kN, across, yes, -10 kN, no]
  - element: {shape: strip, width: 2 m, depth: 2 m, min_embedment: 1 m, loads_at: base, actions: [{kind: permanent, V: 300 kN/m}]}
    given: {phi_upper: 30°, any_undrained_layer: no}
    vary: [braced]
    expect: [X_bracing]
    rows: [[yes, 288.675 kN], [no, not_applicable]]
  - element: {shape: strip, depth: 2 m, min_embedment: 1 m, loads_at: base, actions: [{kind: permanent, V: 300 kN/m}], design_actions: [{name: D, V: 420 kN/m}]}
    given: {phi_upper: 30°, any_undrained_layer: no, braced: yes}
    expect: {X_bracing: 288.675 kN}
