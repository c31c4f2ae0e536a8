format: 2
code: din-2010
kind: uplift
origin: by hand from DIN 1054:2010-12, A 10.1.1 A (7) and 9.5.1 A (11)
examples:
  - vary: [given_weight, plain_concrete, reinforced_concrete]
    expect: [G_stb_k]
    rows: [[900 kN, "-", "-", 900 kN], ["-", 10 m3, 100 m3, 2630 kN], [900 kN, 10 m3, "-", 1130 kN]]
  - vary: [earth_pressure_min, earth_pressure_upper, cohesive_backfill]
    expect: [E_ah_min]
    rows:
      - [300 kN, 900 kN, no, 300 kN]
      - ["-", 900 kN, no, 450 kN]
      - ["-", 900 kN, yes, 0 kN]
      - ["-", "-", yes, open]
  - given: {water_cohesion_justified: yes}
    vary: [C_k]
    expect: ["check:cohesion_justified"]
    rows: [[50 kN, pass], [0 kN, not_applicable]]
