# A bored pile with no resistance typed in: shaft, base and settlement follow from the cone resistance by EA-Pfähle.
#   normcheck import gef examples/import/pile-sounding.gef --into examples/pile-from-sounding.yaml   gives these cone resistances
#   normcheck size examples/pile-from-sounding.yaml                                                  gives this length
format: 1
project: {name: Bohrpfahl nach Drucksondierung}
facts:
  special_features: []
  pile_values_justified: yes
  pile_material_verified: yes
profiles:
  - id: DS2
    water_table: 2 m
    layers:
      - {name: Auffüllung, bottom: 1.6 m, group: A, cone_resistance: 3 MN/m2}
      - {name: Klei, bottom: 6 m, group: OT, consistency: soft, cone_resistance: 0.6 MN/m2}
      - {name: Sand, bottom: 10 m, group: SE, cone_resistance: 10 MN/m2}
      - {name: Kiessand, bottom: 20 m, group: GW, cone_resistance: 18 MN/m2}
piles:
  - id: P1
    type: bored
    diameter: 0.9 m
    length: 14 m
    head_depth: 1 m
    settlement_limit: 1.5 cm
    actions:
      - {name: G, kind: permanent, N: 1700 kN}
      - {name: Q, kind: variable, N: 550 kN}
