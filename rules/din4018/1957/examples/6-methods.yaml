format: 1
code: din-1958
kind: raft
origin: by hand from DIN 4018:1957, 6 to 6.3
examples:
  - given: {length: 10 m, width: 4 m}
    vary: [V_k, M_l_k, M_b_k, allow_tension]
    expect: [sigma_m]
    rows:
      - [2400 kN, 2400 kNm, 1200 kNm, yes, 100 kN/m2]
      - [0 kN, 0 kNm, 0 kNm, no, not_applicable]
      - [-9 kN, 0 kNm, 0 kNm, yes, not_applicable]
      - [-9 kN, 0 kNm, 0 kNm, no, fails]
      - [100 kN, 500 kNm, 0 kNm, no, fails]
      - [100 kN, 0 kNm, 200 kNm, no, fails]
      - [100 kN, 480 kNm, 190 kNm, no, 1250 kN/m2]
  - given: {shape: slab, length: 10 m, width: 4 m, load_length: 1 m, load_width: 1 m}
    vary: [x, y]
    expect: [loads_on_raft]
    rows: [[9.5 m, 3.5 m, yes], [9.6 m, 2 m, no], [5 m, 3.6 m, no]]
  - vary: [method, allows_rigid, allows_flexible, ground_known, allows_subgrade_reaction]
    expect: [method_used]
    rows:
      - [linear, yes, no, no, no, linear]
      - ["-", yes, yes, yes, yes, rigid]
      - ["-", no, yes, yes, yes, flexible]
      - ["-", no, no, yes, yes, stiffness_modulus]
      - ["-", no, no, no, yes, subgrade_reaction]
      - ["-", no, no, no, no, linear]
  - given: {length: 10 m}
    vary: [x_i, l_i]
    expect: [middle_share]
    rows: [[3 m, 2 m, 0.75], [7 m, 2 m, 0.75], [2.6 m, 0 m, 1], [2.4 m, 0 m, 0], [7.6 m, 0 m, 0]]
  - given: {V_down: 100 kN, method_used: linear, raft_central_loads_considered: no}
    vary: [system, V_middle_l, V_middle_b]
    expect: ["check:method_linear"]
    rows:
      - [slab, 60 kN, 60 kN, pass]
      - [slab, 62 kN, 0 kN, not_applicable]
      - [slab, 0 kN, 62 kN, not_applicable]
      - [along_width, 62 kN, 0 kN, pass]
      - [along_length, 0 kN, 62 kN, pass]
  - profile: {layers: [{bottom: 4 m, stiffness_modulus: 40 MN/m2}, {bottom: 8 m, stiffness_modulus: 50 MN/m2}, {bottom: 20 m, incompressible: yes}]}
    given: {depth: 1 m, l_max: 10 m, method_used: rigid}
    vary: [is_rigid, E_s_upper]
    expect: [allows_rigid, "check:method_rigid"]
    rows: [[yes, "-", yes, pass], [yes, 51 MN/m2, no, not_applicable], [no, "-", no, not_applicable]]
  - given: {l_i: 2 m, method_used: flexible, trough: 1 cm}
    vary: [rigid, stiffening, b_i, M_l, M_b, sag]
    expect: [allows_flexible, "check:method_flexible"]
    rows:
      - [no, unstiffened, 2 m, 0 kNm, 0 kNm, 0.9 cm, yes, pass]
      - [no, unstiffened, 2 m, 0 kNm, 0 kNm, 0.8 cm, no, not_applicable]
      - [yes, unstiffened, 2 m, 0 kNm, 0 kNm, 1 cm, no, "-"]
      - [no, unstiffened, 0 m, 0 kNm, 0 kNm, 1 cm, no, "-"]
      - [no, unstiffened, 2 m, 0 kNm, 9 kNm, 1 cm, no, "-"]
