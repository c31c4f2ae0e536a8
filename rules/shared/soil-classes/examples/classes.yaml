format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, A 3.1.2 to A 3.1.4 and 3.3.6 A (10)
examples:
  - vary: [group, fines_govern, consistency, organic_content]
    expect: [soil_class]
    rows:
      - [A, "-", "-", "-", other]
      - [rock, "-", "-", "-", rock]
      - [OU, "-", "-", "-", organic]
      - ["SU*", no, "-", "-", non_cohesive]
      - [ST, "-", stiff, "-", cohesive]
      - [SE, "-", "-", 3 %, non_cohesive]
      - [SE, "-", "-", 3.1 %, organic]
      - [TM, "-", "-", 5.1 %, organic]
  - vary: [group, undrained_strength, excess_pore_pressure]
    expect: [is_undrained]
    rows: [[SE, "-", "-", no], [TM, "-", "-", yes], [TM, "-", yes, yes], [TM, "-", no, no], [TM, 50 kN/m2, no, yes]]
