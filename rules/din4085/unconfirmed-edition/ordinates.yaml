format: 2
# The pressure on the wall's back, or on the vertical plane behind its heel, at the depth t below the crest.
element: [wall, embedded_wall]
clauses:
  - title: {de: Kleinster Reibungswinkel hinter der Wand, en: Least friction angle behind the wall}
    source: statics
    defines: phi_least
    symbol: min φ′_k
    unit: °
    minimum: friction_angle
    over: layers
    between: [0 m, height]

  - title: {de: Flachste aktive Gleitfläche unter der Böschung, en: Flattest active slip plane under the slope}
    source: statics
    defines: theta_flattest
    symbol: min ϑ_a
    unit: °
    formula: phi_least + atan(cos(phi_least) / (sin(phi_least) + sqrt(2 * sin(phi_least) * cos(backfill_slope) / sin(phi_least - backfill_slope))))

  - title: {de: Die Böschung reicht über den Gleitkeil hinaus, en: The slope reaches beyond the active wedge}
    source: statics
    defines: slope_is_endless
    unit: flag
    formula: >-
      backfill_slope > 0° and (not given(backfill_slope_length) or (backfill_slope < phi_least
      and l_rising - x_plane >= (height + h_wedge) * (1 + tan(alpha_back) * tan(theta_flattest)) / (tan(theta_flattest) - tan(backfill_slope))))

  - title: {de: Geländeneigung in den Beiwerten, en: Slope of the ground in the coefficients}
    note:
      de: Für gebrochenes Gelände gelten die Beiwerte des waagerechten, und seine Form kommt als Zusatzdruck hinzu.
      en: Broken ground takes the coefficients of level ground, and its shape adds a pressure of its own.
    source: reading
    defines: beta_a
    symbol: β_a
    unit: °
    show: helper
    cases:
      - {when: slope_is_endless, formula: backfill_slope}
      - {formula: 0°}

  - title: {de: Erddruckbeiwert aus Bodengewicht und Auflast, en: Coefficient of active pressure from weight and surcharge}
    source: secondary
    defines: K_agh
    cases:
      - when: beta_a <= phi_e and alpha_back == 0°
        formula: cos(phi_e)^2 / (1 + sqrt(sin(phi_e + delta_a) * sin(max(phi_e - beta_a, 0°)) / (cos(delta_a) * cos(beta_a))))^2
      - label: {de: geneigte Rückseite, en: inclined back}
        when: beta_a <= phi_e and alpha_back != 0°
        formula: >-
          cos(phi_e - alpha_back)^2 / (cos(alpha_back)
          * (1 + sqrt(sin(phi_e + delta_a) * sin(max(phi_e - beta_a, 0°)) / (cos(alpha_back + delta_a) * cos(alpha_back - beta_a)))))^2
      - open:
          de: Das Gelände hinter der Wand ist steiler als der Reibungswinkel einer Schicht. Dafür gilt der Erddruckbeiwert nicht.
          en: The ground behind the wall is steeper than a layer's friction angle. The coefficient does not hold there.
    examples:
      - {given: {phi_e: 30°, delta_a: 0°}, expect: {K_agh: 0.33333}, origin: tan²(45° − φ/2)}
      - {given: {phi_e: 30°, delta_a: 30°, backfill_slope: 30°}, expect: {K_agh: 0.75}, origin: cos²φ}
      - {given: {phi_e: 30°, delta_a: 20°, beta_a: 10°, alpha_back: 10°}, expect: {K_agh: 0.37896}, origin: a search for the worst wedge}
      - {given: {phi_e: 30°, delta_a: 20°, beta_a: 10°, alpha_back: -10°}, expect: {K_agh: 0.25777}, origin: a search for the worst wedge}
      - {given: {phi_e: 30°, delta_a: 0°, backfill_slope: 31°}, expect: {K_agh: open}}

  - title: {de: Erddruckbeiwert aus Kohäsion, en: Coefficient of active pressure from cohesion}
    note:
      de: Die Formel ist für waagerechtes Gelände belegt. Der Faktor cos β hält sie bei steigendem Gelände auf der sicheren Seite.
      en: The formula is confirmed for level ground. The factor cos β keeps it on the safe side where the ground rises.
    source: secondary
    defines: K_ach
    formula: 2 * cos(beta_a) * cos(phi_e) * cos(alpha_back + delta_a) / (1 + sin(phi_e + alpha_back + delta_a))
    examples:
      - {given: {phi_e: 30°, delta_a: 0°}, expect: {K_ach: 1.1547}, origin: 2 tan(45° − φ/2)}

  - title: {de: Erddruckneigungswinkel, en: Inclination of the earth pressure}
    note:
      de: Hinter einem Sporn wirkt der Erddruck auf eine lotrechte Ersatzwand, parallel zum Gelände oder wie angegeben, und höchstens unter 2/3 φ.
      en: Behind a heel the pressure acts on a vertical virtual wall, parallel to the ground or as given, and at 2/3 φ at most.
    source: reading
    defines: delta_a
    unit: °
    element: wall
    first_of:
      - label: {de: "Ersatzwand, wie angegeben", en: "virtual wall, as given"}
        when: b_heel > 0 m and given(heel_friction_angle)
        formula: min(heel_friction_angle * phi_e / max(friction_angle, 1°), 2 / 3 * phi_e)
      - {label: {de: Ersatzwand, en: virtual wall}, when: b_heel > 0 m, formula: "min(beta_mean, 2 / 3 * phi_e)"}
      - {formula: "min(delta_e, phi_e)"}

  - title: {de: Mittlere Geländeneigung hinter der Ersatzwand, en: Mean slope of the ground behind the virtual wall}
    source: statics
    defines: beta_mean
    symbol: β_m
    unit: °
    element: wall
    first_of:
      - {when: slope_is_endless, formula: backfill_slope}
      - when: has_backfill_surface
        formula: atan(min(earth.ground_height(backfill_surface, height), 2 * earth.ground_height(backfill_surface, height / 2)) / height)
      - {formula: "atan(min(max(l_rising - b_heel, 0 m) / height, 1) * tan(backfill_slope))"}

  - title: {de: Erddruckneigungswinkel, en: Inclination of the earth pressure}
    note:
      de: Fehlt der Winkel und werden nur angegebene Kräfte kontrolliert, ist der günstige Wert 2/3 φ angesetzt.
      en: To hold given forces against the ground, the favourable value 2/3 φ serves where none is given.
    source: reading
    defines: delta_a
    unit: °
    element: embedded_wall
    first_of:
      - {when: has_actions and not given(wall_friction_angle), formula: 2 / 3 * phi_e}
      - when: known(roughness == "smooth") and delta_e > 0°
        formula: 0°
        assumption: {de: An der glatten Wand ist „wall_friction_angle“ nicht angesetzt., en: On the smooth wall “wall_friction_angle” is not counted.}
      - when: known(roughness == "less_rough") and delta_e > phi_e / 2
        formula: phi_e / 2
        assumption:
          de: An der weniger rauen Wand ist der Erddruck höchstens um φ/2 geneigt.
          en: On the less rough wall the pressure is inclined by φ/2 at most.
      - {formula: "min(delta_e, phi_e)"}

  - title: {de: Beiwert des Mindesterddrucks, en: Coefficient of the minimum pressure}
    source: secondary
    defines: K_agh_min
    symbol: K*_agh
    using: {phi_e: 40°, delta_a: 40° * friction_ratio}
    formula: K_agh
    examples:
      - {given: {phi_e: 20°, delta_a: 0°}, expect: {K_agh_min: 0.21744}, origin: tan² 25°}

  - title: {de: Verhältnis von Neigungs- und Reibungswinkel, en: Inclination over friction angle}
    source: secondary
    defines: friction_ratio
    symbol: δ/φ
    cases:
      - {when: phi_e > 0°, formula: delta_a / phi_e}
      - {formula: 0}

  - title: {de: Ruhedruckbeiwert, en: Coefficient of pressure at rest}
    note:
      de: Nach Jaky, für geneigtes Gelände nach Franke. Das gilt nur für erstbelasteten Boden.
      en: After Jaky, and for sloping ground after Franke. It holds only for normally consolidated soil.
    source: secondary
    defines: K_0gh
    first_of:
      - {label: {de: eigens ermittelt, en: measured}, when: given(at_rest_coefficient), formula: at_rest_coefficient}
      - when: known(overconsolidated)
        open: {de: In überkonsolidiertem Boden ist der Ruhedruckbeiwert anzugeben., en: In overconsolidated soil the coefficient at rest must be given.}
        missing: [at_rest_coefficient]
      - {when: beta_a == 0°, formula: 1 - sin(phi_e)}
      - {formula: 1 - sin(phi_e) + (cos(phi_e) + sin(phi_e) - 1) * beta_a / phi_e}
    examples:
      - {given: {phi_e: 30°}, expect: {K_0gh: 0.5}}
      - {given: {phi_e: 30°, backfill_slope: 30°}, expect: {K_0gh: 0.86603}, origin: cos φ}

  - title: {de: Auflast hinter der Wand, en: Load behind the wall}
    source: statics
    defines: p_back
    symbol: p
    unit: kN/m2
    formula: permanent_surcharge + p_lasting

  - title: {de: Wirksame Vertikalspannung hinter der Wand, en: Effective vertical stress behind the wall}
    source: statics
    defines: sigma_back
    symbol: σ′_z
    unit: kN/m2
    first_of:
      - {when: h_wedge > 0 m, formula: sigma_v + p_back + gamma_top * h_wedge}
      - {label: {de: geneigte Rückseite, en: inclined back}, when: alpha_back != 0°, formula: sigma_v + p_back / (1 + tan(alpha_back) * tan(beta_a))}
      - {formula: sigma_v + p_back}

  - title: {de: Aktiver Erddruck, en: Active pressure}
    note:
      de: Der Mindesterddruck ist in jeder Tiefe verglichen, mit der Auflast.
      en: The minimum pressure is compared at every depth, with the surcharge.
    source: secondary
    defines: e_ah_drained
    symbol: e_ah
    unit: kN/m2
    cases:
      - {when: c_e <= 0 kN/m2, formula: K_agh * sigma_back}
      - when: c_e > 0 kN/m2
        greatest_of:
          - {label: {de: mit Kohäsion, en: with cohesion}, formula: K_agh * sigma_back - K_ach * c_e}
          - {label: {de: Mindesterddruck, en: minimum pressure}, formula: K_agh_min * sigma_back}

  - title: {de: Aktiver Erddruck im ungünstigeren Zustand, en: Active pressure in the worse state}
    note:
      de: Ist c_u angegeben, zählt auch der Anfangszustand mit φ_u = 0 und ohne Adhäsion; der Wasserdruck kommt gesondert hinzu.
      en: Where c_u is given, the undrained state with φ_u = 0 and no adhesion counts too; water pressure is added separately.
    source: reading
    defines: e_ah
    unit: kN/m2
    cases:
      - when: given(undrained_strength)
        greatest_of:
          - {label: {de: Endzustand, en: drained}, formula: e_ah_drained}
          - {label: {de: Anfangszustand, en: undrained}, formula: sigma_back - K_ach_u * c_u_e}
      - {formula: e_ah_drained}

  - title: {de: Erddruckbeiwert aus undränierter Scherfestigkeit, en: Coefficient of active pressure from undrained strength}
    source: statics
    defines: K_ach_u
    symbol: K_ach,u
    formula: 2 * cos(alpha_back) / (1 + sin(alpha_back))

  - title: {de: Erdruhedruck, en: Pressure at rest}
    note:
      de: Der Ruhedruck ist mindestens so groß wie der aktive Erddruck angesetzt.
      en: Pressure at rest is taken as no less than the active pressure.
    source: reading
    defines: e_0h
    unit: kN/m2
    formula: max(K_0gh * sigma_back, e_ah)

  - title: {de: Erddruck, en: Earth pressure}
    source: secondary
    defines: e_h
    unit: kN/m2
    first_of:
      - when: has_pore_ratio
        open:
          de: „pore_pressure_ratio“ gilt nur im Gleitkreis. Geben Sie das Wasser hinter der Wand als Wasserstand an.
          en: “pore_pressure_ratio” holds only in the slip circle. Give the water behind the wall as a water level.
      - {when: earth_pressure == "active", formula: e_ah}
      - {when: earth_pressure == "increased", formula: (1 - mu_0) * e_ah + mu_0 * e_0h}
      - {label: {de: Erdruhedruck, en: at rest}, formula: e_0h}

  - title: {de: Lotrechter Anteil des Erddrucks, en: Vertical share of the earth pressure}
    note:
      de: Der Ruhedruck wirkt parallel zum Gelände, doch nicht steiler als der aktive Erddruck.
      en: Pressure at rest acts parallel to the ground, but no more steeply than active pressure.
    source: reading
    defines: e_v
    unit: kN/m2
    cases:
      - {when: earth_pressure == "active", formula: e_ah_drained * tan(alpha_back + delta_a)}
      - formula: (1 - mu_0) * e_ah_drained * tan(alpha_back + delta_a) + mu_0 * (e_0h * tan(min(beta_a, delta_a)) + sigma_back * tan(alpha_back))

  - title: {de: "Spannung, bis zu der der Mindesterddruck gilt", en: Stress up to which the minimum pressure governs}
    source: statics
    defines: sigma_bend
    symbol: σ_K
    unit: kN/m2
    cases:
      - {when: c_e > 0 kN/m2 and K_agh > K_agh_min, formula: K_ach * c_e / (K_agh - K_agh_min)}
      - {formula: 0 kN/m2}

  - title: {de: "Tiefe, bis zu der der Mindesterddruck gilt", en: Depth down to which the minimum pressure governs}
    source: statics
    defines: t_bend
    symbol: t_K
    unit: m
    cases:
      - {when: c_e > 0 kN/m2, formula: t + (sigma_bend - sigma_back) / gamma_eff}
      - {formula: t_top}

  - title: {de: "Spannung, ab der der Anfangszustand gilt", en: Stress from which the undrained state governs}
    source: statics
    defines: sigma_bend_u
    symbol: σ_u
    unit: kN/m2
    greatest_of:
      - {label: {de: mit Kohäsion, en: with cohesion}, formula: (K_ach_u * c_u_e - K_ach * c_e) / (1 - K_agh)}
      - {label: {de: Mindesterddruck, en: minimum pressure}, when: c_e > 0 kN/m2, formula: K_ach_u * c_u_e / (1 - K_agh_min)}

  - title: {de: "Tiefe, ab der der Anfangszustand gilt", en: Depth from which the undrained state governs}
    source: statics
    defines: t_bend_u
    symbol: t_u
    unit: m
    cases:
      - {when: given(undrained_strength) and K_agh < 1, formula: t + (sigma_bend_u - sigma_back) / gamma_eff}
      - {formula: t_top}

  - title:
      de: „wall_friction_angle“ übersteigt den Reibungswinkel einer Schicht und ist dort auf ihn begrenzt.
      en: “wall_friction_angle” exceeds the friction angle of a layer, and is limited to it there.
    source: statics
    remark: wall_friction_limited
    when: b_heel == 0 m and given(wall_friction_angle) and wall_friction_angle > phi_least
