format: 1
code: tgl-1974
kind: footing
origin: by hand from TGL 11464/01, its scope, 2.2 and 5.1.3
examples:
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰, tilt_limit: 2 ‰, settlement_limit: 2 cm}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {V_settlement: 500 kN, s: 1 cm, tilt: 1 ‰, distortion_of_pair: 1 ‰, deep_layers_are_known: yes, static_loading: yes}
    vary: [V_settlement, static_loading, collapsible_soil, deep_layers_are_known, s]
    expect: ["check:settlement", "check:tilt", "check:distortion"]
    rows:
      - ["-", "-", "-", "-", "-", 0.5, 0.5, 0.5]
      - [0 kN, "-", "-", "-", "-", not_applicable, not_applicable, not_applicable]
      - ["-", no, "-", "-", "-", not_applicable, not_applicable, not_applicable]
      - ["-", "-", yes, "-", "-", not_applicable, not_applicable, not_applicable]
      - ["-", "-", "-", no, "-", not_applicable, not_applicable, not_applicable]
      - ["-", "-", "-", no, 3 cm, 1.5, 0.5, 0.5]
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {V_settlement: 500 kN, distortion_of_pair: 1 ‰, deep_layers_are_known: yes, has_partners: yes, is_compared: no}
    expect: {"check:distortion": not_applicable}
  - {expect: {"remark:settlement_only": yes}}
  - {code: tgl-1986, expect: {"remark:settlement_only": no}}
  - given: {depth: 1 m}
    vary: [made_ground, group]
    expect: ["remark:fill_settles_by_itself"]
    rows: [[yes, SE, yes], [no, A, yes], [no, SE, no]]
