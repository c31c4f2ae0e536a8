# A gravity wall and a cutting. Layers count down from the highest ground. Both stay open until the duties that
# cannot be computed are confirmed under `facts`; retaining-works.yaml shows how.
format: 1
project: {name: Geländesprung}
profiles:
  - id: Hinterfüllung
    water_table: none
    layers: [{name: Kiessand, bottom: 15 m, group: GW, unit_weight: 19 kN/m3, friction_angle: 35°, cohesion: 0 kN/m2}]
  - id: Einschnitt
    water_table: none
    layers: [{name: Schluff, bottom: 25 m, group: UL, unit_weight: 20 kN/m3, friction_angle: 27.5°, cohesion: 8 kN/m2}]
walls:
  - id: W1
    profile: Hinterfüllung
    shape: gravity
    height: 3.8 m # base to crest; the back is vertical
    embedment: 0.8 m
    base_width: 2.0 m
    crest_width: 0.6 m
    unit_weight: 24 kN/m3
    wall_friction_angle: 23.3°
    surcharge: 10 kN/m2
slopes:
  - id: B1
    profile: Einschnitt
    surface: [[0 m, 0 m], [15 m, 0 m], [31 m, 8 m], [50 m, 8 m]] # x and height
