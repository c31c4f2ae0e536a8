format: 2
code: din-2010
kind: pile
origin: by hand, from the bounds that the clauses state
examples:
  - given: {t_bearing: 0 m, t_toe: 10 m}
    vary: [pile_shaft_friction, undrained_strength, q_c, is_fine_soil, is_soft_ground]
    expect: [has_implausible_shaft]
    rows:
      - [130 kN/m2, 100 kN/m2, "-", yes, no, yes]
      - [120 kN/m2, 100 kN/m2, "-", yes, no, no]
      - [210 kN/m2, "-", 2 MN/m2, yes, no, yes]
      - [190 kN/m2, "-", 2 MN/m2, yes, no, no]
      - [210 kN/m2, "-", 5 MN/m2, no, no, yes]
      - [190 kN/m2, "-", 5 MN/m2, no, no, no]
      - [63 kN/m2, "-", "-", yes, yes, yes]
      - [57 kN/m2, "-", "-", yes, yes, no]
  - given: {t_toe: 10 m}
    vary: [pile_base_resistance, q_c, undrained_strength, compressive_strength, is_soft_ground]
    expect: [has_implausible_base]
    rows:
      - [9000 kN/m2, 8 MN/m2, "-", "-", no, yes]
      - [1550 kN/m2, "-", 100 kN/m2, "-", no, yes]
      - [7800 kN/m2, "-", "-", 1000 kN/m2, no, yes]
      - [840 kN/m2, "-", "-", "-", yes, yes]
      - [1400 kN/m2, 8 MN/m2, 100 kN/m2, 1000 kN/m2, no, no]
  - given: {typed_values_justified: yes}
    vary: [rests_on_layers, has_implausible_shaft, rests_on_base, has_implausible_base]
    expect: ["check:shaft_friction_fits", "check:base_resistance_fits"]
    rows: [[yes, yes, yes, no, pass, not_applicable], [yes, no, yes, yes, not_applicable, pass]]
  - given: {typed_values_justified: yes, F_n_layers: 100 kN}
    vary: [drag_force, neutral_depth, has_settling_layer]
    expect: ["check:drag_force_fits"]
    rows:
      - [90 kN, "-", yes, pass]
      - [96 kN, "-", yes, not_applicable]
      - ["-", 0 m, yes, pass]
      - [90 kN, "-", no, not_applicable]
      - ["-", "-", yes, not_applicable]
  - given: {friction_angle: 30°, sigma_v: 100 kN/m2, cohesion: 10 kN/m2, D_s: 0.6 m, t_toe: 10 m, L_Z: 10 m}
    vary: [undrained_strength]
    expect: [e_p_bound, e_p_bound_toe, E_p_bound]
    rows: [["-", 1003.92 kN/m2, 2007.85 kN/m2, 18070.6 kN], [50 kN/m2, 1419.62 kN/m2, "-", "-"]]
  - given: {typed_values_justified: yes, E_p_bound: 5000 kN, e_p_bound_toe: 900 kN/m2}
    vary: [E_ph_k, e_ph_k]
    expect: ["check:passive_resistance_fits"]
    rows: [[6000 kN, "-", pass], ["-", 1000 kN/m2, pass], [4000 kN, 800 kN/m2, not_applicable]]
  - given: {typed_values_justified: yes, phi_greatest: 32.5°, gamma_along_pile: 10 kN/m3, water_table: 3 m, t_toe: 12 m, L_Z: 10 m}
    vary: [tension_group, phi_attached, gamma_attached, L_dry]
    expect: ["check:attached_soil_fits"]
    rows:
      - [yes, 30°, 10.4 kN/m3, 0.5 m, not_applicable]
      - [yes, 35°, 10 kN/m3, 0 m, pass]
      - [yes, 30°, 11 kN/m3, 0 m, pass]
      - [yes, 30°, 10 kN/m3, 2 m, pass]
  - kind: anchor
    given: {typed_values_justified: yes, A_t: 600 mm2, f_t_k: 1770 N/mm2}
    vary: [R_a_k, is_soft_ground]
    expect: ["check:anchor_resistance_fits"]
    rows: [[900 kN, no, not_applicable], [1100 kN, no, pass], [900 kN, yes, pass]]
  - kind: uplift
    vary: [water_head, base_depth, water_table]
    expect: [h_w]
    rows: [[2 m, 5 m, 1 m, 4 m], [3 m, "-", 1 m, 3 m], ["-", 5 m, "-", 0 m]]
  # Under a head of 4 m, 100 m² take 4000 kN. A relief lowers that only while it works.
  - kind: uplift
    given: {typed_values_justified: yes}
    vary: [h_w, base_area, W_k, W_unrelieved]
    expect: ["check:water_force_fits"]
    rows:
      - [4 m, 100 m2, 4000 kN, "-", not_applicable]
      - [4 m, 100 m2, 3900 kN, "-", pass]
      - [4 m, "-", 0 kN, "-", pass]
      - [0 m, "-", 0 kN, "-", not_applicable]
      - [4 m, 100 m2, 1000 kN, 4000 kN, not_applicable]
      - [4 m, 100 m2, 1000 kN, 1500 kN, pass]
  - kind: uplift
    profile: {water_table: 3 m, layers: [{bottom: 2 m, buoyant_unit_weight: 12 kN/m3}, {bottom: 20 m, buoyant_unit_weight: 10 kN/m3}]}
    given: {typed_values_justified: yes, phi_greatest: 32.5°}
    vary: [delta_wall, phi_spur, phi_attached, gamma_attached_buoyant, cohesive_backfill, is_all_fine]
    expect: ["check:holding_soil_fits"]
    rows:
      - [20°, 30°, 30°, 10 kN/m3, no, no, not_applicable]
      - [35°, "-", "-", "-", "-", no, pass]
      - ["-", 35°, "-", "-", "-", no, pass]
      - ["-", "-", 35°, "-", "-", no, pass]
      - ["-", "-", "-", 11 kN/m3, "-", no, pass]
      - ["-", "-", "-", "-", no, yes, pass]
      - ["-", "-", "-", "-", yes, yes, not_applicable]
  - kind: heave
    given: {water_table: 2 m}
    vary: [group, relative_density, q_c, bottom]
    expect: [has_layer_prone_to_heave]
    rows:
      - [HN, "-", "-", 9 m, yes]
      - [UL, "-", "-", 9 m, yes]
      - [UL, "-", "-", 1 m, no]
      - [SE, 0.28, "-", 9 m, yes]
      - [SE, "-", 7 MN/m2, 9 m, yes]
      - [SE, 0.32, 8 MN/m2, 9 m, no]
      - [GW, 0.28, "-", 9 m, no]
  - kind: heave
    given: {typed_values_justified: yes, gamma_buoyant_greatest: 10 kN/m3}
    vary: [gamma_body, has_layer_prone_to_heave, favourable_ground, heave_soil]
    expect: ["check:heave_soil_fits"]
    rows:
      - [11 kN/m3, no, "-", "-", pass]
      - [10 kN/m3, yes, yes, "-", pass]
      - [10 kN/m3, yes, "-", gravel, pass]
      - [10 kN/m3, yes, "-", silt, not_applicable]
  - kind: heave
    given: {typed_values_justified: yes}
    vary: [S_k, S_unrelieved]
    expect: ["check:seepage_force_fits"]
    rows: [[0 kN, "-", pass], [40 kN, 30 kN, pass], [40 kN, 60 kN, not_applicable]]
