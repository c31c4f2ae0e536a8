format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - element: {shape: rectangle, loads_at: base}
    vary: [element]
    expect: [M_b_lasting, M_l_lasting, has_settling_moment]
    rows:
      - [{actions: [{name: G, kind: permanent, M_b: 30 kNm}, {name: Q, kind: variable, M_b: -20 kNm, psi2: 0.5}]}, 30 kNm, 0 kNm, yes]
      - [{actions: [{name: G, kind: permanent, M_l: 30 kNm}, {name: Q, kind: variable, M_l: -20 kNm, psi2: 0.5}]}, 0 kNm, 30 kNm, yes]
      - [{actions: [{name: G, kind: permanent, M_b: -30 kNm}, {name: Q, kind: variable, M_b: -20 kNm, M_l: -8 kNm, psi2: 0.5}]}, -40 kNm, -4 kNm, yes]
      - [{actions: [{name: G, kind: permanent, V: 30 kN}, {name: A, kind: accidental, M_b: 20 kNm, M_l: 20 kNm}]}, 0 kNm, 0 kNm, no]
  - element: {shape: rectangle, loads_at: base, actions: [{kind: permanent, M_b: 30 kNm, M_l: -10 kNm}], design_actions: [{name: D, V: 900 kN}]}
    expect: {M_b_lasting_min: 30 kNm, M_l_lasting_max: -10 kNm}
  - given: {M_b_lasting: 90 kNm, M_l_lasting: -120 kNm}
    vary: [shape, width, length, inner_diameter, V_settlement]
    expect: [p_M_b, p_M_l, leaves_kern]
    rows:
      - [rectangle, 2 m, 3 m, "-", 520 kN, 45 kN/m2, -40 kN/m2, no]
      - [rectangle, 2 m, 3 m, "-", 500 kN, 45 kN/m2, -40 kN/m2, yes]
      - [ring, 6 m, "-", 4 m, 140 kN, 5.28884 kN/m2, -7.05179 kN/m2, no]
      - [ring, 6 m, "-", 4 m, 137 kN, 5.28884 kN/m2, -7.05179 kN/m2, yes]
  - element: {shape: rectangle, width: 3 m, length: 3 m, loads_at: base} # the kern ends at 0.5 m
    vary: [element]
    expect: [joint_gapes]
    rows:
      - [{actions: [{name: G, kind: permanent, V: 200 kN, M_b: 99 kNm}, {name: Q, kind: variable, V: 400 kN, psi2: 0.5}]}, no]
      - [{actions: [{name: G, kind: permanent, V: 200 kN, M_b: 101 kNm}, {name: Q, kind: variable, V: 400 kN, psi2: 0.5}]}, yes]
      - [{actions: [{name: G, kind: permanent, V: 200 kN}, {name: Q, kind: variable, V: 400 kN, M_l: 380 kNm, psi2: 0.5}]}, no]
      - [{actions: [{name: G, kind: permanent, V: 200 kN}, {name: Q, kind: variable, V: 400 kN, M_l: 420 kNm, psi2: 0.5}]}, yes]
      - [{actions: [{name: G, kind: permanent, V: 200 kN, M_l: 80 kNm}, {name: Q, kind: variable, V: -100 kN, psi2: 0.5}]}, yes]
  - element: {shape: rectangle, width: 3 m, length: 3 m, loads_at: base, actions: [{name: G, kind: permanent, V: 300 kN, M_b: 101 kNm}]}
    vary: [F_basement]
    expect: [joint_gapes]
    rows: [[95 kN, no], [100 kN, yes]]
