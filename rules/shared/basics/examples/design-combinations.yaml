format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - element: {shape: rectangle, loads_at: top, thickness: 0.5 m, design_actions: [{V: 900 kN, H_b: 30 kN, H_l: 40 kN, M_b: 10 kNm, M_l: 20 kNm}]}
    given: {is_taken: yes, is_design_combination: yes, G_F: 100 kN}
    expect: {V_k: 1000 kN, H_k: 50 kN, M_b_k: 25 kNm, M_l_k: 40 kNm, is_characteristic: open, "refusal:design_moment_along_strip": no}
  - vary: [is_design_combination, n_actions]
    expect: [is_characteristic]
    rows: [[no, 2, yes], [yes, 2, no]]
  - given: {shape: strip}
    vary: [M_l_design]
    expect: ["refusal:design_moment_along_strip"]
    rows: [[0 kNm, no], [5 kNm, yes]]
