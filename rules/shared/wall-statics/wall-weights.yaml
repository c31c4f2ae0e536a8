format: 2
# Moments are taken about the middle of the base and are positive towards the front.
element: wall
clauses:
  - title: {de: Gewicht der Fußplatte, en: Weight of the slab}
    source: statics
    defines: G_slab
    show: step
    symbol: G_F
    unit: kN/m
    formula: gamma_wall * (base_width - b_back) * h_slab

  - title: {de: Gewicht der Wand unter der Krone, en: Weight of the wall under its crest}
    source: statics
    defines: G_stem
    show: step
    symbol: G_1
    unit: kN/m
    formula: gamma_wall * crest_width * h_stem

  - title: {de: Gewicht des luftseitigen Wandkeils, en: Weight of the batter}
    source: statics
    defines: G_batter
    show: step
    symbol: G_2
    unit: kN/m
    formula: gamma_wall * batter * h_stem^2 / 2

  - title: {de: Gewicht unter der geneigten Rückseite, en: Weight under the inclined back}
    source: statics
    defines: G_back
    symbol: G_3
    unit: kN/m
    formula: gamma_wall * b_back * height / 2

  - title: {de: Abstand der Kronenmitte vor der Sohlmitte, en: Distance of the crest's middle in front of the base's}
    source: statics
    defines: x_crest
    symbol: x_K
    unit: m
    formula: base_width / 2 - b_toe - b_stem + b_back + crest_width / 2

  - title: {de: Wirksames Bodengewicht auf dem erdseitigen Sporn, en: Effective weight of soil on the heel}
    source: statics
    defines: g_heel
    symbol: g_h
    unit: kN/m2
    sum: gamma_eff * h_i
    over: layers
    between: [0 m, h_stem]

  - title: {de: Boden und ständige Auflast auf dem erdseitigen Sporn, en: Soil and permanent load on the heel}
    source: statics
    defines: G_heel
    show: step
    symbol: G_h
    unit: kN/m
    cases:
      - {when: b_heel > 0 m, formula: (g_heel + permanent_surcharge) * b_heel + V_heel_G}
      - {formula: 0 kN/m}

  - title: {de: Böschungskeil über dem erdseitigen Sporn, en: Wedge of soil above the heel}
    source: statics
    defines: G_wedge
    symbol: G_β
    unit: kN/m
    cases:
      - {when: h_wedge > 0 m, formula: gamma_top * h_wedge * (b_heel - b_rising / 2)}
      - {formula: 0 kN/m}

  - title: {de: Breite der Böschung über dem erdseitigen Sporn, en: Width of the slope above the heel}
    source: statics
    defines: b_rising
    symbol: b_β
    unit: m
    formula: min(b_heel, l_rising)

  - title: {de: Wirksames Bodengewicht vor der Wand, en: Effective weight of soil in front of the wall}
    source: statics
    defines: g_front
    symbol: g_v
    unit: kN/m2
    sum: gamma_front * h_i
    over: layers
    between: [retained_height, h_stem]
    split_at: [t_w_front]

  - title: {de: Breite des Anzugs unter Gelände, en: Width of the buried batter}
    source: statics
    defines: b_buried
    symbol: b_e
    unit: m
    formula: batter * max(embedment - h_slab, 0 m)

  - title: {de: Gewicht der Wand mit dem Boden darauf, en: Weight of the wall with the soil on it}
    source: statics
    defines: G_wall
    show: step
    symbol: G_k
    unit: kN/m
    formula: G_slab + G_stem + G_batter + G_back + G_heel + G_wedge + g_front * (b_toe + b_buried / 2)
    examples:
      - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 20 kN/m3}]}
        element: {shape: cantilever, height: 4 m, embedment: 1 m, base_width: 3 m, crest_width: 0.4 m, toe: 0.6 m, base_thickness: 0.5 m, unit_weight: 25 kN/m3}
        expect: {G_wall: 218.5 kN/m, M_wall: -38.3 kNm/m}
        origin: 37.5 + 35 + 140 + 6; 35 · 0.7 − 140 · 0.5 + 6 · 1.2

  - title: {de: Moment des Wandkörpers, en: Moment of the wall's body}
    source: statics
    defines: M_body
    show: step
    symbol: M_B
    unit: kNm/m
    formula: >-
      G_stem * x_crest + G_batter * (base_width / 2 - b_toe - 2 / 3 * batter * h_stem) + G_slab * b_back / 2
      + G_back * (2 / 3 * b_back - base_width / 2)

  - title: {de: Moment des Bodens auf dem erdseitigen Sporn, en: Moment of the soil on the heel}
    source: statics
    defines: M_heel
    symbol: M_h
    unit: kNm/m
    formula: (G_heel - V_heel_G) * b_heel / 2 + M_heel_G + M_wedge - (G_heel + G_wedge) * base_width / 2

  - title: {de: Moment des Böschungskeils um die Hinterkante, en: Moment of the wedge above the heel about the back edge}
    source: statics
    defines: M_wedge
    symbol: M_β
    unit: kNm/m
    cases:
      - {when: h_wedge > 0 m, formula: gamma_top * h_wedge * (b_heel^2 - b_heel * b_rising + b_rising^2 / 3) / 2}
      - {formula: 0 kNm/m}

  - title: {de: Moment des Bodens vor der Wand, en: Moment of the soil in front of the wall}
    source: statics
    defines: M_front
    symbol: M_v
    unit: kNm/m
    formula: g_front * (b_toe * (base_width - b_toe) / 2 + b_buried / 2 * (base_width / 2 - b_toe - b_buried / 3))

  - title: {de: Moment der Gewichte, en: Moment of the weights}
    source: statics
    defines: M_wall
    show: step
    symbol: M_G,k
    unit: kNm/m
    formula: M_body + M_heel + M_front

  - title: {de: Wasserhöhe über der Sohle hinter der Wand, en: Height of water above the base behind the wall}
    source: statics
    defines: h_w_back
    symbol: h_w,h
    unit: m
    cases:
      - {when: water_table < height, formula: height - water_table}
      - {when: water_table >= height, formula: 0 m}

  - title: {de: Wasserhöhe über der Sohle vor der Wand, en: Height of water above the base in front of the wall}
    source: statics
    defines: h_w_front
    symbol: h_w,v
    unit: m
    cases:
      - {when: t_w_front < height, formula: height - t_w_front}
      - {when: t_w_front >= height, formula: 0 m}

  - title: {de: Wasserüberdruck, en: Net water thrust}
    source: statics
    defines: W_h
    show: step
    unit: kN/m
    formula: gamma_w * (h_w_back^2 - h_w_front^2) / 2

  - title: {de: "Sohlwasserdruck, geradlinig zwischen beiden Seiten", en: "Uplift, linear between the two sides"}
    source: statics
    defines: W_base
    symbol: W_S
    unit: kN/m
    formula: gamma_w * base_width * (h_w_back + h_w_front) / 2

  - title: {de: Wasser über dem erdseitigen Sporn, en: Water above the heel}
    source: statics
    defines: W_heel
    symbol: W_1
    unit: kN/m
    formula: gamma_w * b_heel * max(h_w_back - h_slab, 0 m)

  - title: {de: Wasserhöhe über dem luftseitigen Sporn, en: Height of water above the toe}
    source: statics
    defines: h_w_toe
    symbol: h_w,F
    unit: m
    formula: max(h_w_front - h_slab, 0 m)

  - title: {de: Wasser über dem luftseitigen Sporn, en: Water above the toe}
    source: statics
    defines: W_toe
    symbol: W_2
    unit: kN/m
    formula: gamma_w * b_toe * h_w_toe

  - title: {de: Wasser über dem Anzug, en: Water above the batter}
    source: statics
    defines: W_batter
    symbol: W_3
    unit: kN/m
    formula: gamma_w * batter * h_w_toe^2 / 2

  - title: {de: Wasser über der geneigten Rückseite, en: Water above the inclined back}
    source: statics
    defines: W_back
    symbol: W_4
    unit: kN/m
    formula: gamma_w * tan(alpha_back) * h_w_back^2 / 2

  - title: {de: Vertikalkraft des Wassers, en: Vertical force of the water}
    source: statics
    defines: W_v
    show: step
    unit: kN/m
    formula: W_heel + W_toe + W_batter + W_back - W_base

  - title: {de: Moment der Wasserauflast, en: Moment of the water's weight}
    source: statics
    defines: M_water_above
    symbol: M_W,o
    unit: kNm/m
    formula: >-
      W_heel * (b_heel - base_width) / 2 + W_toe * (base_width - b_toe) / 2 + W_batter * (base_width / 2 - b_toe - batter * h_w_toe / 3)
      + W_back * (h_w_back * tan(alpha_back) / 3 - base_width / 2)

  - title: {de: Moment des Wassers, en: Moment of the water}
    source: statics
    defines: M_water
    show: step
    symbol: M_W
    unit: kNm/m
    formula: gamma_w * ((h_w_back^3 - h_w_front^3) / 6 + (h_w_back - h_w_front) * base_width^2 / 12) + M_water_above
