format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, 6.6.2
examples:
  - given: {s: 2 cm}
    vary: [situation, settlement_limit]
    expect: ["check:settlement"]
    rows: [[BS-P, "-", open], [BS-A, "-", not_applicable], [BS-A, 4 cm, 0.5]]
  - vary: [has_partners, distortion_limit]
    expect: ["remark:distortion_not_limited"]
    rows: [[yes, "-", yes], [yes, 2 ‰, no], [no, "-", no]]
  - given: {settlement_limit: 2 cm, A: 4 m2, sigma_v_base: 20 kN/m2, p_net: 100 kN/m2}
    vary: [s, V_k_max, has_non_cohesive]
    expect: ["remark:regular_loads_on_sand"]
    rows: [[1.8 cm, 600 kN, yes, yes], [1.8 cm, 500 kN, yes, no], [2.1 cm, 600 kN, yes, no], [1.8 cm, 600 kN, no, no]]
