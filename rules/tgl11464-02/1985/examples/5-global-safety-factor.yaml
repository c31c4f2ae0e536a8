format: 2
code: tgl-1986
kind: footing
origin: TGL 11464/02, 2.2, 5.1 and Tabelle 4
examples:
  - vary: [material_factor_friction, material_factor_cohesion, material_factor_undrained, material_factor_weight]
    expect: [limit_state, eta_s]
    rows:
      - [1.2, "-", "-", "-", yes, 1]
      - ["-", 2, "-", "-", yes, 1]
      - ["-", "-", 1.5, "-", yes, 1]
      - ["-", "-", "-", 1.1, yes, 1]
  - given: {width: 3 m, length: 6 m}
    vary: [shape, e_b, e_l]
    expect: [kern_2]
    rows: [[rectangle, -0.9 m, 1 m, 0.9], [rectangle, 0.3 m, 2.2 m, 1.1], [circle, 0.3 m, 0.4 m, 0.56419]]
  - vary: [situation, with_special_load, n_short_term, on_firm_soil]
    expect: [eta_s, "remark:only_short_situation"]
    rows:
      - [BS-P, no, 1, no, 2.0, no]
      - [BS-P, no, 1, yes, 1.8, no]
      - [BS-P, no, 2, no, 1.8, no]
      - [BS-T, no, 0, yes, 1.65, yes]
      - [BS-P, yes, 0, no, 1.65, no]
      - [BS-A, no, 0, yes, 1.5, yes]
  - given: {present: yes}
    element:
      shape: rectangle
      actions:
        - {name: G, kind: permanent, V: 500 kN}
        - {name: stored goods, kind: variable, V: 50 kN, long_term: yes}
        - {name: Q1, kind: variable, V: 50 kN}
        - {name: Q2, kind: variable, H_b: 5 kN}
        - {name: Q3, kind: variable, H_l: 5 kN}
        - {name: Q4, kind: variable, M_b: 5 kNm}
        - {name: Q5, kind: variable, M_l: 5 kNm}
        - {name: nothing here, kind: variable, V: 0 kN}
        - {name: nor here, kind: variable, V: 0 kN}
    expect: {n_short_term: 5, with_special_load: no}
