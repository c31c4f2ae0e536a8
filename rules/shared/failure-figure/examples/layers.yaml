format: 1
code: din-2010
kind: footing
origin: the slip line drawn as a polygon and averaged separately; a strip 1 m wide and 1 m deep
examples:
  - element: &strip {shape: strip, width: 1 m, depth: 1 m, loads_at: base, actions: [{kind: permanent, V: 100 kN/m}]}
    profile:
      water_table: none
      layers:
        - {bottom: 1.7 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}
        - {bottom: 9 m, unit_weight: 20 kN/m3, friction_angle: 27°, cohesion: 10 kN/m2}
    expect: {phi: 28.12°, c: 6.3323 kN/m2, gamma_2: 18.757 kN/m3, may_average: yes}
  # A far stronger layer counts with 5° above the mean, and the mean with 5° above the founding layer.
  - element: *strip
    profile:
      water_table: none
      layers:
        - {bottom: 2.4 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}
        - {bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 45°, cohesion: 0 kN/m2}
    expect: {phi: 33.422°, may_average: no}
  - element: *strip
    profile:
      water_table: none
      layers:
        - {bottom: 1.2 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}
        - {bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 38°, cohesion: 0 kN/m2}
    expect: {phi: 35°}
  - given: {depth: 1 m, b_eff: 1 m, tan_delta: 0, phi_m: 30°, phi_base: 30°}
    vary: [friction_angle, tan_phi_m]
    expect: [may_average]
    rows: [[25°, 0.6, yes], [24.8°, 0.6, no], [30°, 0.705, no]]
  # Reduced to 5° above the mean, the gravel would carry less than the clay that is stronger by its cohesion.
  - element: *strip
    profile:
      water_table: none
      layers:
        - {bottom: 1.2 m, unit_weight: 18 kN/m3, friction_angle: 20°, cohesion: 40 kN/m2}
        - {bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 38°, cohesion: 0 kN/m2}
    expect: {phi: 20°, c: 40 kN/m2, R_n: 743.95 kN}
  - element: *strip
    profile: {layers: [{bottom: 9 m, unit_weight: 18 kN/m3, buoyant_unit_weight: 10 kN/m3, friction_angle: 30°}]}
    vary: [water_table]
    expect: [gamma_2, gamma_1]
    rows: [[0.5 m, 10 kN/m3, 14 kN/m3], [1.7 m, 14.724 kN/m3, 18 kN/m3], [3 m, 18 kN/m3, 18 kN/m3]]
  - element: *strip
    profile:
      water_table: none
      layers: [{bottom: 1.7 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}, {bottom: 2 m, group: rock}]
    expect: {phi: 30°, t_figure: 2 m, gamma_2: 18 kN/m3}
  - {given: {group: rock, friction_angle: 40°}, expect: {counts_for_bearing: yes}}
  - {vary: [phi, tan_delta], expect: [theta], rows: [[0°, 0.2, 45°], [30°, 0.2, 42.798°], [30°, 0.7, 1°]]}
