format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, 6.5.3
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 400 kN, H_b: 100 kN}]}
    profile: &clay {water_table: none, layers: [{bottom: 9 m, group: TM, friction_angle: 25°, cohesion: 10 kN/m2, undrained_strength: 55 kN/m2}]}
    vary: [V, H_b]
    expect: ["check:sliding", "check:sliding_undrained", "check:sliding_through_soil"]
    rows:
      - [400 kN, 100 kN, 0.79615, 0.84375, not_applicable]  # 0.4 · V_k governs
      - [800 kN, 100 kN, 0.39807, 0.675, "-"]
      - [400 kN, 0 kN, not_applicable, not_applicable, "-"]
  - {given: {V_k_sliding: -10 kN, delta_k: 30°}, expect: {R_h_k: fails}}
  - given: {is_design_combination: yes, V_given: 600 kN, G_F: 50 kN, design_situation: BS-P}
    vary: [n_actions]
    expect: [V_k_sliding]
    rows: [[1, 450 kN], [0, open]]
  - element: *pad
    profile: *clay
    given: {base_tilt: 10°}
    vary: [V]
    expect: ["check:sliding_through_soil"]
    rows: [[300 kN, 0.82549], [800 kN, 0.675]]
  - element: *pad
    profile:
      water_table: none
      layers:
        - {bottom: 1.3 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 9 m, group: TM, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 10 kN/m2, undrained_strength: 55 kN/m2}
    vary: [V, H_b]
    expect: ["check:sliding_below_base"]
    rows: [[400 kN, 100 kN, 0.76419], [800 kN, 100 kN, 0.675], [400 kN, 0 kN, not_applicable]]
  - {given: {is_design_combination: no, V_k: 300 kN, F_basement: 100 kN, min_embedment: 0.5 m, depth: 3 m}, expect: {V_k_sliding: 200 kN}}
