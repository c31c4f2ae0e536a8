format: 1
code: din-2010
kind: footing
origin: DIN 1054:2010-12, A 2.1.2 and the criteria of the chapters that it names
examples:
  - vary: [known_good_ground, level_ground, situation]
    expect: ["criterion:ordinary_ground", "criterion:seismic_situation"]
    rows: [[yes, yes, BS-P, no, no], [yes, no, BS-E, yes, yes]]
  - vary: [special_features]
    expect: ["criterion:ordinary_works", "criterion:beyond_ordinary_works", "remark:beyond_ordinary_works"]
    rows:
      - [[service_trench], yes, no, no]
      - [[clean_spoil_tip], yes, no, no]
      - [[deep_trench], no, yes, yes]
  - vary: [special_features]
    expect: ["criterion:difficult_ground", "criterion:demanding_structure", "criterion:special_structure", "criterion:special_works"]
    rows:
      - [[creeping_soil, unusual_loads, tunnel_in_poor_ground, pressure_drilling], yes, yes, yes, yes]
      - [[brittle_clay, groundwater_change, offshore], yes, yes, yes, no]
      - [[soluble_rock, observational_method], yes, yes, no, no]
      - [[subsidence], yes, no, no, no]
      - [[flow_slide], yes, no, no, no]
  - vary: [special_features]
    expect: ["criterion:difficult_foundation", "criterion:difficult_piles"]
    rows:
      - [[demanding_bridge, pile_side_pressure], yes, yes]
      - [[tall_tower, post_grouted_piles], yes, yes]
      - [[beside_existing_building], yes, no]
      - [[piled_raft], yes, no]
  - vary: [category, group]
    expect: ["remark:doubtful_layer", "remark:duties_of_category_1", "remark:duties_of_category_2", "remark:duties_of_category_3"]
    rows:
      - [1, SE, no, yes, no, no]
      - [2, HN, yes, no, yes, no]
      - [3, HN, no, no, yes, yes]
  - given: {collapsible_soil: no}
    vary: [special_features]
    expect: ["remark:observation_without_warning"]
    rows: [[[observational_method], no], [[observational_method, flow_slide], yes], [[brittle_clay], no]]
  - element: &garage {shape: strip, width: 0.5 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 80 kN/m}]}
    given:
      {known_good_ground: yes, level_ground: yes, settlement_sensitive: no, seismic_check_required: no, neighbours_affected: no, simple_ground: yes,
       water_table: none}
    vary: [special_features]
    expect: [category]
    rows: [[[], 1], [[service_trench], 2], [[artesian_water], 3]]
