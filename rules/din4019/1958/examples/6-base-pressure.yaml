format: 1
code: din-1958
kind: footing
origin: by hand from DIN 4019:1958, 3.1 and 6
examples:
  - element: {shape: rectangle}
    vary: [element, with_unmarked_loads]
    expect: [psi_settlement, is_unmarked]
    rows:
      - [{actions: [{kind: permanent, V: 10 kN}]}, no, 1, no]
      - [{actions: [{kind: accidental, V: 10 kN, long_term: yes}]}, no, 0, no]
      - [{actions: [{kind: variable, V: 10 kN, long_term: yes}]}, no, 1, no]
      - [{actions: [{kind: variable, V: -10 kN, long_term: yes}]}, no, 0, no]
      - [{actions: [{kind: variable, V: -10 kN}]}, no, 0, no]
      - [{actions: [{kind: variable, V: 10 kN, long_term: no}]}, yes, 0, no]
      - [{actions: [{kind: variable, V: 10 kN, psi2: 0}]}, yes, 0, no]
      - [{actions: [{kind: variable, V: 10 kN, psi2: 0.3}]}, no, 0, yes]
      - [{actions: [{kind: variable, V: 10 kN}]}, yes, 1, yes]
  - given: {settlement_limit: 2 cm}
    vary: [has_unmarked_load, s, s_with_unmarked]
    expect: [loads_are_classed]
    rows: [[no, 1 cm, 3 cm, yes], [yes, 3 cm, 4 cm, yes], [yes, 1 cm, 2 cm, yes], [yes, 1 cm, 3 cm, open]]
  - given: {tilt_limit: 2 ‰}
    vary: [has_unmarked_load, tilt, tilt_with_unmarked]
    expect: [classed_for_tilt]
    rows: [[no, 1 ‰, 3 ‰, yes], [yes, 3 ‰, 4 ‰, yes], [yes, 1 ‰, 2 ‰, yes], [yes, 1 ‰, 3 ‰, open]]
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {s_governing: 2 cm}
    vary: [s_partner, s_upper, s_partner_upper]
    expect: [classed_for_distortion]
    rows: [[2 cm, 3 cm, 3 cm, yes], [2 cm, 3.1 cm, 2 cm, open], [2 cm, 2 cm, 3.1 cm, open], [4 cm, 2 cm, 5 cm, yes]]
