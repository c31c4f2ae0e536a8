format: 1
code: din-1958
kind: raft
origin: by hand
examples:
  - {element: {variable_actions: [{load_case: 1}, {load_case: 2}]}, expect: {n_variable_actions: 2}}
  - vary: [n_variable_actions, is_worst, one_axis, in_panels, is_worst_for_stiffening, method_used]
    expect: [is_solved, is_solved_on_layers, is_solved_for_settlement]
    rows:
      - [4, no, no, no, no, rigid, yes, yes, yes]
      - [5, no, no, no, yes, rigid, no, no, no]
      - [5, yes, no, no, no, linear, yes, yes, yes]
      - [5, yes, no, no, no, rigid, yes, yes, yes]
      - [5, no, yes, no, yes, linear, yes, no, no]
      - [5, no, no, yes, no, linear, no, no, no]
  - given: {is_worst: no, is_solved_on_layers: yes}
    vary: [n_variable_actions, method_used]
    expect: [is_solved_for_settlement]
    rows: [[5, linear, yes], [5, rigid, no]]
  - given: {psi0: 0.7}
    vary: [with_psi]
    expect: [accompanying_share]
    rows: [[yes, 0.7], [no, 1]]
  - given: {mark_sagging: 2, mark_hogging: 3, mark_shear: 3, mark_pressure: 3, mark_lift: 0, mark_settlement: 5}
    vary: [combination_mark]
    expect: [is_worst]
    rows: [[2, yes], [4, no]]
  - {element: {variable_actions: [{load_case: 1}, {load_case: 2}]}, expect: {n_combinations: 5}, origin: "none, each alone, both with either leading"}
  - vary: [n_variable_actions, solve_all_combinations, n_combinations, allow_tension, contact_share_solved]
    expect: [is_screened, "check:governing_combination"]
    rows:
      - [4, "-", 33, no, 50 %, no, not_applicable]
      - [5, "-", 81, no, 95 %, yes, not_applicable]
      - [5, no, 81, no, 94 %, yes, open]
      - [5, "-", 81, yes, 50 %, yes, not_applicable]
      - [8, yes, 1025, no, 50 %, no, not_applicable]
      - [9, yes, 1026, no, 50 %, yes, open]
