format: 1
# Weak layers and buoyancy are treated as under DIN 1054, with the Eurocode's factors.
element: footing
clauses:
  - title: {de: Gleiten im Boden dicht unter der Sohle, en: Sliding in the soil just below the base}
    source: reading
    check: sliding_below_base
    same_as: din1054-2010
    over: &design_rows [combination, design_case, permanent_role, reversal]
    where: is_distinct

  - title: {de: Gleitwiderstand an der Oberkante der Schicht, en: Sliding resistance at the top of the layer}
    note:
      de: Es zählt das Gewicht des mitgleitenden Bodens; die Kohäsion wirkt nur auf der wirksamen Fläche.
      en: The weight of the soil that slides along counts; cohesion acts on the effective area only.
    source: reading
    defines: R_plane
    symbol: R_d,i
    unit: kN
    least_of:
      - label: {de: Endzustand, en: drained}
        formula: ((V_d_low + g_plane * A) * tan(friction_angle) / gamma_phi + A_eff * cohesion / gamma_c) / gamma_R_h
      - label: {de: Anfangszustand, en: undrained}
        when: given(undrained_strength)
        formula: A_eff * undrained_strength / (gamma_cu * gamma_R_h)

  - title: {de: Durchstanzen in eine weiche Schicht, en: Punching into a soft layer}
    source: reading
    check: punching_stated
    same_as: din1054-2010
    over: *design_rows
    where: is_distinct

  - title: {de: Grundbruchspannung der Schicht im Anfangszustand, en: Undrained bearing pressure of the layer}
    note:
      de: Die Schicht trägt wie unter einer Ersatzsohle mit φ_u = 0. Als Auflast zählt nur der Boden über der wirklichen Sohle.
      en: The layer carries as under a substitute base with φ_u = 0. Only the soil above the real base counts as surcharge.
    source: reading
    defines: sigma_spread
    symbol: σ_R,d
    unit: kN/m2
    formula: ((pi + 2) * (1 + 0.2 * aspect) * undrained_strength / gamma_cu + gamma_1 * d_calc) / gamma_R_v

  - title: {de: Die Schicht ist weich oder organisch, en: The layer is soft or organic}
    note:
      de: Als weich gilt eine Konsistenz unter steif.
      en: A consistency below stiff is taken as soft.
    source: reading
    defines: is_soft
    unit: flag
    formula: known(soil_class == "organic") or known(consistency in ("liquid", "very_soft", "soft")) or known(I_C < 0.75)

  - {title: {de: Tiefste untersuchte Gleitebene, en: Deepest plane of sliding examined}, source: reading, defines: t_plane, same_as: din1054-2010}
  - title: {de: Die Schicht kann schwächer sein als die Sohlfuge, en: The layer may be weaker than the joint}
    source: statics
    defines: is_weak_plane
    same_as: din1054-2010
  - title: {de: Eine solche Schicht liegt dicht unter der Sohle, en: Such a layer lies just below the base}
    source: statics
    defines: has_weak_plane
    same_as: din1054-2010
  - title: {de: Wirksames Gewicht des mitgleitenden Bodens je Fläche, en: Effective weight per area of the soil that slides along}
    source: statics
    defines: g_plane
    same_as: din1054-2010
  - title: {de: Kleinster Gleitwiderstand unter der Sohle, en: Least sliding resistance below the base}
    source: statics
    defines: R_plane_least
    same_as: din1054-2010
  - title: {de: Die Schicht liegt tiefer und ist weich oder undräniert, en: The layer lies deeper and is soft or undrained}
    source: statics
    defines: is_punchable
    same_as: din1054-2010
  - title:
      de: Eine solche Schicht liegt bis vier Breiten unter der Sohle
      en: Such a layer lies within four widths below the base
    source: reading
    defines: has_punchable_layer
    same_as: din1054-2010
  - title: {de: Jede dieser Schichten trägt die ausgebreitete Last, en: Each of these layers carries the spread load}
    source: reading
    defines: spread_is_carried
    same_as: din1054-2010
  - title: {de: Belastete Fläche an der Oberkante der Schicht, en: Loaded area at the top of the layer}
    source: reading
    defines: A_spread
    same_as: din1054-2010
  - {title: {de: Mittlere undränierte Scherfestigkeit, en: Mean undrained strength}, source: reading, defines: c_u_mean, same_as: din1054-2010}
  - {title: {de: Kleinste undränierte Scherfestigkeit, en: Lowest undrained strength}, source: statics, defines: c_u_least, same_as: din1054-2010}

  - title: {de: Kippen und Abheben unter Auftrieb (EQU), en: Overturning and lifting under buoyancy (EQU)}
    source: reading
    check: overturning_buoyant
    same_as: din1054-2010
    where: actions_are_factored
