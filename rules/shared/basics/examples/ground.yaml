format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - {profile: {layers: [{bottom: 5 m, group: SE}, {bottom: 6 m, group: rock}]}, expect: {ends_in_rock: yes, profile_bottom: 6 m}}
  - given: {gamma: 19 kN/m3}
    vary: [gamma_buoyant]
    expect: ["refusal:saturated_for_buoyant"]
    rows: [[11 kN/m3, no], [21 kN/m3, yes]]
