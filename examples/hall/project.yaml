# A hall on twelve pads, before its forces are imported and its footings sized. All figures are made up.
#
#   normcheck import forces forces.csv --mapping mapping.yaml --into project.yaml --output hall.yaml
#   normcheck size hall.yaml --all --types 3 --output hall-sized.yaml --schedule schedule.xlsx
#   normcheck check hall-sized.yaml --report hall.pdf
format: 1
project: {name: Werkhalle Ost, number: 2026-044}
code: din-2010
distortion_limit: 1/500

facts:
  level_ground: ja
  static_loading: ja
  excess_pore_pressure: nein
  collapsible_soil: nein
  settlement_sensitive: nein
  known_good_ground: ja
  seismic_check_required: nein
  neighbours_affected: nein
  special_features: []

profiles:
  - id: B1
    ground_level: 52,40 m NHN
    water_table: 49,20 m NHN
    highest_water_table: 50,30 m NHN
    layers:
      - name: Geschiebelehm
        bottom: 49,80 m NHN
        group: TL
        consistency: steif
        unit_weight: 20 kN/m³
        buoyant_unit_weight: 10 kN/m³
        friction_angle: 28°
        cohesion: 8 kN/m²
        undrained_strength: 120 kN/m²
        stiffness_modulus: 20 MN/m²
      - name: Sand
        bottom: 27,40 m NHN
        group: SE
        unit_weight: 19 kN/m³
        buoyant_unit_weight: 10 kN/m³
        friction_angle: 32,5°
        cohesion: 0 kN/m²
        stiffness_modulus: 60 MN/m²
