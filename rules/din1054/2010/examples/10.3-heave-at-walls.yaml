format: 2
code: din-2010
kind: embedded_wall
origin: by hand from DIN 1054:2010-12, 10.3 and Tabelle A 2.1
examples:
  - given: {is_analysed: yes, s_heave: 19 kN/m2, g_resisting: 40 kN/m2}
    vary: [flows_upwards, favourable_ground]
    expect: ["check:heave"]
    rows: [[yes, yes, 0.675], [yes, no, 0.9], [no, yes, not_applicable]]
