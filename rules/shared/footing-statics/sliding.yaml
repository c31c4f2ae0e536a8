format: 2
element: footing
clauses:
  - title: {de: Sohlreibungswinkel, en: Base friction angle}
    source: statics
    defines: delta_k
    unit: °
    first_of:
      - {label: {de: eigens ermittelt, en: measured}, when: given(base_friction_angle), formula: base_friction_angle}
      - {when: construction == "precast_smooth", formula: 2 / 3 * phi_base}
      - {formula: "min(phi_base, 35°)"}
    examples:
      - {given: {phi_base: 37.5°}, expect: {delta_k: 35°}}
      - {given: {phi_base: 30°, construction: precast_smooth}, expect: {delta_k: 20°}}

  - title: {de: Bemessungswert der Horizontalkraft, en: Design horizontal force}
    source: statics
    defines: H_d_level
    symbol: H_d
    unit: kN
    using: {base_tilt: 0°}
    formula: H_d

  - title: {de: Tiefste untersuchte Gleitebene, en: Deepest plane of sliding examined}
    note:
      de: Ein Viertel der Breite und 0,50 m sind gewählt; DIN 1054 nennt keine Tiefe.
      en: A quarter of the width and 0.50 m are a choice; DIN 1054 names no depth.
    source: reading
    defines: t_plane
    symbol: t_G
    unit: m
    formula: min(depth + max(b_B / 4, 0.50 m), profile_bottom)

  - title: {de: Die Schicht kann schwächer sein als die Sohlfuge, en: The layer may be weaker than the joint}
    source: statics
    defines: is_weak_plane
    unit: flag
    formula: known(friction_angle < delta_k) or (layer_top > depth and given(undrained_strength))

  - title: {de: Eine solche Schicht liegt dicht unter der Sohle, en: Such a layer lies just below the base}
    source: statics
    defines: has_weak_plane
    unit: flag
    first_of:
      - {when: base_layer_bottom >= t_plane and not given(base_friction_angle), formula: no}
      - {any: is_weak_plane, over: layers, between: [depth, t_plane]}

  - title: {de: Wirksames Gewicht des mitgleitenden Bodens je Fläche, en: Effective weight per area of the soil that slides along}
    source: statics
    defines: g_plane
    symbol: g_G
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [depth, t_top]

  - title: {de: Kleinster Gleitwiderstand unter der Sohle, en: Least sliding resistance below the base}
    source: statics
    defines: R_plane_least
    symbol: R_d
    unit: kN
    using: {base_tilt: 0°}
    minimum: R_plane
    over: layers
    between: [depth, t_plane]
    where: is_weak_plane
