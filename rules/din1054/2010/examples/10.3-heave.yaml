format: 2
code: din-2010
kind: heave
origin: by hand from DIN 1054:2010-12, 10.3 and Tabelle A 2.1
examples:
  - vary: [favourable_ground, heave_soil, filter_thickness]
    expect: [gamma_H, "refusal:soil_not_favourable"]
    rows:
      - [yes, "-", 0 m, 1.35, "-"]
      - ["-", gravel, 0 m, 1.35, no]
      - [no, gravel, 0 m, 1.80, no]
      - ["-", silt, 0.3 m, 1.35, "-"]
      - ["-", silt, 0.28 m, 1.80, "-"]
      - [yes, silt, 0 m, "-", yes]
  - given: {S_k: 50 kN, buoyant_weight: 80 kN, S_unrelieved: 70 kN, water_cohesion_justified: yes}
    vary: [heave_soil, C_k]
    expect: ["check:heave", "check:heave_unrelieved", "check:cohesion_justified", "remark:stiff_clay"]
    rows:
      - [stiff_clay, 20 kN, 0.710526, 0.884211, pass, yes]
      - [gravel, 20 kN, 0.888158, 1.10526, not_applicable, no]
      - [stiff_clay, 0 kN, 0.888158, "-", not_applicable, yes]
