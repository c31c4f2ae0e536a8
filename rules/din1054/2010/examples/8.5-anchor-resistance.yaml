format: 2
code: din-2010
kind: anchor
origin: by hand from DIN 1054:2010-12, 8.5 and Tabelle A 2.3
examples:
  - element: {actions: [{kind: permanent, P: 300 kN}, {kind: variable, P: 100 kN}]}
    given: {R_a_k: 770 kN, E_p_k: 1400 kN, A_t: 600 mm2, f_t_k: 1770 N/mm2}
    vary: [anchor_type, f_y_k, head_resistance]
    expect: ["check:pull_out", P_p, P_p_limit, "check:anchor_head"]
    rows:
      - [grouted, 1570 N/mm2, "-", 0.792857, 610.5 kN, 849.6 kN, not_applicable]
      - [grouted, 1400 N/mm2, 1180 kN, "-", "-", 798 kN, 0.9]
      - [screw, "-", "-", 1.00909, 777 kN, "-", open]
      - [plate, "-", 1180 kN, 0.555, not_applicable, "-", 0.9]
