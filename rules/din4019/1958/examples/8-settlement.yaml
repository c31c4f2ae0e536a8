format: 1
code: din-1958
kind: footing
origin: by hand from DIN 4019:1958, 8.3
examples:
  - profile: {layers: [{bottom: 5 m}]}
    vary: [depth]
    expect: [t_s]
    rows: [[1 m, 5 m], [6 m, open]]
  - given: {settlement_limit: 2 cm, sigma_v: 100 kN/m2, sigma_z_water: 5 kN/m2}
    vary: [s, ends_firm, sigma_z]
    expect: [profile_reaches]
    rows: [[1 cm, no, 15 kN/m2, yes], [1 cm, no, 16 kN/m2, open], [1 cm, yes, 16 kN/m2, yes], [3 cm, no, 16 kN/m2, yes]]
  - given: {s_structure: 2 cm, s_water: 0.5 cm}
    vary: [water_changes]
    expect: [s]
    rows: [[no, 2 cm], [yes, 2.5 cm]]
