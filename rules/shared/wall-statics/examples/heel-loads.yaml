format: 1
code: din-2010
kind: wall
origin: by hand, each force on the heel times its distance from the back edge
examples:
  - element:
      strip_loads:
        - {kind: permanent, from: -1.5 m, to: -0.5 m, pressure: 20 kN/m2}
        - {kind: variable, from: -2 m, to: 3 m, pressure: 15 kN/m2}
        - {kind: permanent, from: 1 m, to: 3 m, pressure: 50 kN/m2}
      line_loads:
        - {kind: permanent, at: -0.8 m, V: 10 kN/m}
        - {kind: variable, at: -1.2 m, V: 25 kN/m}
        - {kind: variable, at: 2 m, V: 40 kN/m}
    expect: {V_heel_G: 30 kN/m, M_heel_G: 28 kNm/m, V_heel_Q: 55 kN/m, M_heel_Q: 60 kNm/m}
