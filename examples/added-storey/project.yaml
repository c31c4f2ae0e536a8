# An office building of 1988 on six pads gets a further storey, and a stair tower on two new pads. All figures are made up.
#
#   normcheck import forces forces.csv --mapping mapping.yaml --into project.yaml --output storey.yaml
#   normcheck size storey.yaml --all --types 1 --output storey-sized.yaml
#   normcheck compare storey-sized.yaml --code tgl-1986 --stage Bestand --code din-2010 --stage Aufstockung
format: 1
project: {name: Aufstockung Bürohaus, number: 2026-052}
code: din-2010
distortion_limit: 1/500

stages: [{id: Bestand}, {id: Aufstockung}]

# The names are those of forces.csv.
load_cases:
  - {name: G, kind: permanent}
  - {name: Q, kind: variable, category: B}
  - {name: S, kind: variable, category: snow}
  - {name: G neu, kind: permanent, from_stage: Aufstockung}
  - {name: Q neu, kind: variable, category: B, from_stage: Aufstockung}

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
  # Only the TGL asks for these.
  heave_subsided: nein
  overconsolidated: nein

profiles:
  - id: B1
    water_table: 4,5 m
    layers:
      - name: Mittelsand
        bottom: 25 m
        group: SE
        unit_weight: 18,5 kN/m³
        buoyant_unit_weight: 10 kN/m³
        friction_angle: 32,5°
        cohesion: 0 kN/m²
        stiffness_modulus: 40 MN/m²

footings:
  # As built. `size --all` leaves them as they are.
  - {id: A1, width: 1.3 m, length: 1.3 m, keep_size: ja, added_settlement_limit: 5 mm}
  - {id: A2, width: 1.6 m, length: 1.6 m, keep_size: ja, added_settlement_limit: 5 mm}
  - {id: A3, width: 1.3 m, length: 1.3 m, keep_size: ja, added_settlement_limit: 5 mm}
  - {id: B1, width: 1.3 m, length: 1.3 m, keep_size: ja, added_settlement_limit: 5 mm}
  - {id: B2, width: 1.6 m, length: 1.6 m, keep_size: ja, added_settlement_limit: 5 mm}
  - {id: B3, width: 1.3 m, length: 1.3 m, keep_size: ja, added_settlement_limit: 5 mm}
  # The stair tower.
  - {id: N1, from_stage: Aufstockung}
  - {id: N2, from_stage: Aufstockung}
