format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {water_table: 2 m, lowered_water_table: 4 m, depth: 1 m}
    vary: [t]
    expect: [water_changes, sigma_z_water, t_water_full]
    rows: [[1 m, yes, 0 kN/m2, 4 m], [3 m, yes, 10 kN/m2, 4 m], [6 m, yes, 20 kN/m2, 4 m]]
  # Water that rises by 1 m adds its 10 kN/m² to the seal, less the 8 kN/m² that the soil loses.
  - given: {depth: 1 m, gamma: 19 kN/m3, gamma_buoyant: 11 kN/m3}
    profile: {water_table: 8 m, perched_water: {after: 2 m, before: 3 m, seal: 4 m}, layers: [{bottom: 4 m}, {bottom: 9 m}]}
    vary: [t]
    expect: [water_changes, sigma_z_water, t_water_full]
    rows: [[3.5 m, yes, 0 kN/m2, 4 m], [5 m, yes, 2 kN/m2, 4 m]]
  # (20 / 2 · 2 + 20 · 2) kN/m over 10 MN/m², down to the incompressible layer.
  - given: {depth: 1 m, b_B: 2 m, t_s_water: 8 m, E_s: 10 MN/m2}
    profile: {water_table: 2 m, layers: [{bottom: 6 m}, {bottom: 9 m, incompressible: yes}]}
    vary: [lowered_water_table]
    expect: [s_water, "refusal:lowering_upwards"]
    rows: [[4 m, 0.6 cm, no], ["-", not_applicable, no], [1 m, "-", yes]]
  - profile: {water_table: 8 m, layers: [{bottom: 4 m}, {bottom: 9 m}]}
    vary: [profile]
    expect: ["refusal:impossible_perched_water"]
    rows:
      - ["-", no]
      - [{perched_water: {after: 2 m, before: 3 m, seal: 4 m}}, no]
      - [{perched_water: {after: 3 m, before: 2 m, seal: 4 m}}, yes]
      - [{perched_water: {after: 2 m, before: 3 m, seal: 5 m}}, yes]
