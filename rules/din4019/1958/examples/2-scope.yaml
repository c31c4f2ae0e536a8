format: 1
code: din-1958
kind: footing
origin: by hand from DIN 4019:1958, 2
examples:
  - element: {position: {x: 0 m, y: 0 m}, distortion_limit: 2 ‰, tilt_limit: 2 ‰, settlement_limit: 2 cm}
    others: [{position: {x: 5 m, y: 0 m}}]
    given: {is_vertical_and_central: yes, profile_reaches: yes, loads_are_classed: yes, classed_for_tilt: yes, classed_for_distortion: yes,
            s: 1 cm, tilt: 1 ‰, distortion_of_pair: 1 ‰}
    vary: [static_loading, collapsible_soil, is_compared, has_partners]
    expect: ["check:settlement", "check:tilt", "check:distortion"]
    rows:
      - [yes, "-", "-", "-", 0.5, 0.5, 0.5]
      - [no, "-", "-", "-", not_applicable, not_applicable, not_applicable]
      - [yes, yes, "-", "-", not_applicable, not_applicable, not_applicable]
      - [yes, "-", no, yes, "-", "-", not_applicable]
  - element: {shape: rectangle, loads_at: base}
    vary: [element]
    expect: [is_vertical_and_central]
    rows:
      - [{actions: [{name: G, kind: permanent, V: 500 kN}, {name: W, kind: variable, H_b: 20 kN, M_l: 20 kNm}]}, yes]
      - [{actions: [{kind: permanent, V: -500 kN}]}, no]
      - [{actions: [{kind: permanent, V: 500 kN, M_b: 20 kNm}]}, no]
      - [{actions: [{kind: permanent, V: 500 kN, H_b: 20 kN}]}, no]
      - [{actions: [{kind: permanent, V: 500 kN, H_l: 20 kN}]}, no]
