# An anchored sheet pile wall for an excavation. No force is typed in: the wall is analysed from the ground.
format: 1
project: {name: Baugrube Nord}
facts:
  special_features: []
  seismic_check_required: no
  neighbours_affected: no
  static_loading: yes
  collapsible_soil: no
  raised_deformation_demands: no
  follows_eab: yes
  wall_sections_verified: yes # for the bending moment that the check reports
  front_ground_secured: yes
  water_regime_unharmed: yes
  seepage_verified: yes
profiles:
  - id: B1
    water_table: 4 m # depths count from the wall's crest
    layers:
      - {name: Kiessand, bottom: 3 m, group: GW, relative_density: 0.5, unit_weight: 20 kN/m3, friction_angle: 35°, cohesion: 0 kN/m2}
      - name: Sand
        bottom: 25 m
        group: SE
        relative_density: 0.5
        unit_weight: 18 kN/m3
        buoyant_unit_weight: 10 kN/m3
        friction_angle: 32.5°
        cohesion: 0 kN/m2
embedded_walls:
  - id: Verbau
    situation: BS-T
    type: sheet_piles
    roughness: toothed
    retained_height: 6 m
    embedment: 4 m
    earth_support: free
    wall_friction_angle: 21°
    passive_friction_angle: -20°
    front_water_table: 6.5 m
    redistribution: rectangle
    surcharge: 10 kN/m2
    strip_loads: [{name: Bagger, kind: variable, from: 1 m, to: 3 m, pressure: 40 kN/m2}]
    self_weight: 1.2 kN/m2
    base_resistance: 150 kN/m
    supports:
      - {name: Lage 1, type: anchor, depth: 1.5 m, inclination: 20°, length: 14 m, free_length: 9 m, spacing: 2.4 m, design_resistance: 600 kN}
