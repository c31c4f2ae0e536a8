format: 1
code: din-2010
kind: slope
origin: DIN 1054:2010-12, A 12.1.1, A 12.1.2, 12.2 and 12.3
examples:
  - given: {special_features: [], storage_volume: 100000 m3}
    vary: [structure, slope_height, impounded_height]
    expect: [within_dam_scope, "criterion:ordinary_dam", "criterion:high_impounding"]
    rows:
      - [traffic_dam, 3 m, 0 m, yes, no, no]
      - [traffic_dam, 3.1 m, 0 m, yes, yes, no]
      - [water_dam, 4 m, 2 m, yes, no, no]
      - [water_dam, 4 m, 2.1 m, yes, yes, no]
      - [water_dam, 6 m, 4.1 m, yes, yes, yes]
      - [slope, 6 m, 5 m, yes, no, no]
  - given: {impounded_height: 2 m}
    vary: [structure, storage_volume, special_features]
    expect: ["criterion:high_impounding", "criterion:difficult_dam"]
    rows:
      - [water_dam, 101000 m3, [], yes, no]
      - [water_dam, 5000 m3, [dam_of_high_hazard], yes, no]
      - [traffic_dam, 0 m3, [dam_on_steep_ground], no, yes]
      - [traffic_dam, 0 m3, [dam_on_weak_ground], no, yes]
      - [traffic_dam, 0 m3, [dam_settles_structure], no, yes]
      - [traffic_dam, 0 m3, [dam_on_improved_ground], no, yes]
  - given: {mineral_seal: yes}
    vary: [structure, solidified, is_reinforced, firm_throughout]
    expect: ["check:dam_bearing_stated", "check:dam_seal_stated"]
    rows:
      - [traffic_dam, yes, no, no, open, not_applicable]
      - [water_dam, no, yes, no, open, open]
      - [traffic_dam, no, no, no, not_applicable, not_applicable]
      - [traffic_dam, yes, no, yes, not_applicable, not_applicable]
