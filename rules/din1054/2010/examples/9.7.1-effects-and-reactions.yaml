format: 1
code: din-2010
kind: embedded_wall
origin: by hand from DIN 1054:2010-12, A 9.7.1.3 and Tabelle A 2.1
examples:
  - kind: wall
    given: {E_h_soil: 60 kN/m, E_h_G: 90 kN/m}
    vary: [actions, earth_pressure]
    expect: [gamma_F]
    rows: [[earth, at_rest, 1.25], [earth, active, 1.35], [water, at_rest, 1.35], [live_earth, at_rest, 1.5]]
  - vary: [kind, earth_pressure, from_earth_pressure]
    expect: [gamma_F]
    rows: [[variable, at_rest, yes, 1.5], [permanent, at_rest, yes, 1.2], [permanent, at_rest, no, 1.35], [permanent, active, yes, 1.35]]
  - given: {support_type: anchor, support_inclination: 20°, A_h_found_d: 120 kN/m, A_E: 60 kN/m, A_Q: 10 kN/m}
    vary: [has_actions, A_G, earth_pressure]
    expect: [A_d]
    rows: [[no, "-", active, 127.701 kN/m], [no, 100 kN/m, active, 150 kN/m], [yes, 100 kN/m, at_rest, 141 kN/m], [yes, "-", active, open]]
