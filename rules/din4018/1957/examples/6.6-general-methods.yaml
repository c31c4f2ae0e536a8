format: 1
code: din-1958
kind: raft
origin: by hand from DIN 4018:1957, 6.6
examples:
  - {given: {D: 80 MNm2/m, k_s: 20 MN/m3, l_min: 6.5 m}, expect: {L_e: 2 m, is_long: yes}}
  - given: {L_e: 2 m}
    vary: [system, l_i, b_i]
    expect: [is_single]
    rows: [[beam, 1 m, 3 m, yes], [beam, 3 m, 1 m, no], [along_width, 1 m, 3 m, no], [slab, 3 m, 1 m, yes]]
  - element:
      variable_actions: [{load_case: 1}, {load_case: 2}]
      loads:
        - {V: 100 kN}
        - {V: 100 kN, length: 3 m}
        - {V: 10 kN, load_case: 1}
        - {V: 10 kN, load_case: 1}
        - {V: 10 kN, load_case: 1, length: 3 m}
        - {V: 10 kN, load_case: 2}
    given: {shape: beam, length: 10 m, width: 2 m, L_e: 2 m}
    expect: {n_permanent: 1, n_variable: 2, V_single: 130 kN, n_few: 4.1831, few_single_loads: yes}
  - {given: {system: slab, length: 10 m, width: 4 m, L_e: 2 m}, expect: {n_few: 9.50919}}
  - given: {V_down: 100 kN, n_variable: 0, n_few: 4}
    vary: [V_single, n_permanent]
    expect: [few_single_loads]
    rows: [[50 kN, 4, yes], [50 kN, 5, no]]
  - vary: [rigid, stiffening, system, EI_l, EI_b]
    expect: [loads_can_move]
    rows:
      - [no, unstiffened, slab, "-", "-", yes]
      - [yes, unstiffened, slab, "-", "-", no]
      - [no, unstiffened, slab, 900 MNm2, "-", no]
      - [no, unstiffened, slab, "-", 900 MNm2, no]
      - [no, along_length, along_width, 900 MNm2, "-", yes]
      - [no, along_width, along_length, "-", 900 MNm2, yes]
  - given: {method_used: subgrade_reaction}
    vary: [loads_can_move, is_long, few_single_loads]
    expect: [allows_subgrade_reaction, "check:method_subgrade_reaction"]
    rows: [[yes, yes, yes, yes, pass], [no, yes, yes, no, not_applicable], [yes, yes, no, no, not_applicable]]
  - given: {system: slab, envelope: no, allows_linear: no, allows_rigid: yes, allows_flexible: yes, allows_subgrade_reaction: yes, ground_known: yes}
    vary: [method_used]
    expect: ["axis:way", method_allowed, "check:method_stiffness_modulus", "remark:finite_slab", "remark:no_limiting_cases"]
    rows:
      - [linear, linear, no, not_applicable, no, yes]
      - [rigid, rigid, yes, "-", "-", "-"]
      - [flexible, flexible, yes, "-", "-", "-"]
      - [subgrade_reaction, subgrade_reaction, yes, "-", "-", "-"]
      - [stiffness_modulus, stiffness_modulus, yes, pass, yes, "-"]
  - given: {method_used: linear, envelope: yes, allows_rigid: yes, allows_flexible: yes, allows_subgrade_reaction: yes, ground_known: yes}
    expect: {"axis:way": linear rigid flexible subgrade_reaction stiffness_modulus, "remark:no_limiting_cases": no}
