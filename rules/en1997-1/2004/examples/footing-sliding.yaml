format: 1
code: ec7-da3
kind: footing
origin: by hand, with γ_G = 1.35 on the thrust, γ_φ = γ_c = 1.25 and γ_cu = 1.4
examples:
  - element: &pad {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 400 kN, H_b: 100 kN}]}
    profile: &clay {water_table: none, layers: [{bottom: 9 m, group: TM, friction_angle: 25°, cohesion: 10 kN/m2, undrained_strength: 70 kN/m2}]}
    vary: [V, H_b, openings]
    expect: ["check:sliding", "check:sliding_undrained", "check:sliding_through_soil"]
    rows:
      - [400 kN, 100 kN, 0 m2, 0.90471, 0.84375, not_applicable]  # 0.4 · V_d governs
      - [800 kN, 100 kN, 0.4 m2, 0.45236, 0.75, "-"]
      - [400 kN, 0 kN, 0 m2, not_applicable, not_applicable, "-"]
  - element: *pad
    profile: *clay
    given: {base_tilt: 10°}
    vary: [V]
    expect: ["check:sliding_through_soil"]
    rows: [[300 kN, 0.93806], [800 kN, 0.675]]
  - given: {design_situation: BS-P, present: yes, psi: 1, G_F: 50 kN, V_given: 600 kN}
    vary: [kind, V, is_design_combination]
    expect: [V_d_low]
    rows: [[permanent, -20 kN, no, 23 kN], [variable, 100 kN, no, 150 kN], [permanent, 100 kN, no, 150 kN], [permanent, 100 kN, yes, 650 kN]]
  - given: {E_p_face: 28 kN/m, b_face: 2 m, k_a: 0.5, set_R: R2}
    vary: [face_reaction, embedment_stays, face_spacing]
    expect: [R_p_d]
    rows: [[no, yes, "-", 0 kN], [yes, no, "-", 0 kN], [yes, yes, 1 m, 20 kN], [yes, yes, "-", 40 kN]]
  - element: *pad
    profile:
      water_table: none
      layers:
        - {bottom: 1.3 m, group: SE, unit_weight: 20 kN/m3, friction_angle: 35°, cohesion: 0 kN/m2}
        - {bottom: 9 m, group: TM, unit_weight: 20 kN/m3, friction_angle: 20°, cohesion: 10 kN/m2, undrained_strength: 70 kN/m2}
    vary: [V, H_b]
    expect: ["check:sliding_below_base"]
    rows: [[400 kN, 100 kN, 0.8684], [800 kN, 100 kN, 0.675], [400 kN, 0 kN, not_applicable]]
  - {given: {V_d_low_sum: 300 kN, G_F: 50 kN, F_basement: 100 kN, min_embedment: 0.5 m, depth: 3 m}, expect: {V_d_low: 215 kN}}
