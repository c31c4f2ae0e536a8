format: 2
code: din-2010
kind: pile
origin: by hand from DIN 1054:2010-12, 7.3.1, 7.6.1.1 and 7.6.4
examples:
  - given: {s_pile: 1.5 cm, s_heave: 0.5 cm}
    vary: [settlement_limit, heave_limit]
    expect: ["check:settlement", "check:pile_heave"]
    rows: [[2 cm, "-", 0.75, not_applicable], ["-", 1 cm, not_applicable, 0.5]]
  - vary: [s_pile, F_c_k, D_s]
    expect: [c_pile, "remark:beyond_service_range"]
    rows:
      - [2.1 cm, 1050 kN, 0.4 m, 50 MN/m, yes]
      - [3.6 cm, 0 kN, 1 m, not_applicable, yes]
      - [3.4 cm, "-", 1 m, "-", no]
  - given: {has_compression: yes, pile_neighbours_verified: yes}
    vary: [neighbours_affected]
    expect: ["check:neighbours"]
    rows: [[yes, pass], [no, not_applicable]]
