format: 2
code: ec7-da2
kind: anchor
origin: by hand from EN 1997-1:2004, Tables A.3, A.12 and A.13
examples:
  - element: {actions: [{kind: permanent, P: 300 kN}, {kind: variable, P: 100 kN}]}
    given: {R_a_k: 770 kN, E_p_k: 1400 kN, anchor_acceptance_tested: yes, anchor_tests_comparable: yes, tested_on_site: no}
    vary: [anchor_type, situation, set_M]
    expect: ["check:pull_out", "check:acceptance_tests", "check:tests_comparable"]
    rows:
      - [grouted, BS-P, M1, 0.792857, pass, pass]
      - [grouted, BS-A, M1, 0.528571, "-", "-"]
      - [plate, BS-P, M1, 0.555, not_applicable, not_applicable]
      - [plate, BS-P, M2, not_applicable, "-", "-"]
