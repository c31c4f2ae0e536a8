format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - vary: [partner_is_placed, is_placed]
    expect: [is_compared]
    rows: [[yes, yes, yes], [no, yes, no], [no, no, yes]]
  - element: {position: {x: 1 m, y: 1 m}}
    given: {s_governing: 1 cm, s_partner: 2 cm}
    vary: [others]
    expect: [has_partners, distortion, s_difference_max]
    rows:
      - [[{position: {x: 4 m, y: 5 m}}, {position: {x: 11 m, y: 1 m}}], yes, 2 ‰, 1 cm]
      - [[], no, not_applicable, not_applicable]
  - others: [{position: {x: 4 m, y: 5 m}}]
    vary: [distortion_limit]
    expect: [has_partners]
    rows: [[2 ‰, yes], ["-", no]]
