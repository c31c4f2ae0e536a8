format: 1
element: footing
clauses:
  - clause: 6.5.2.2 A (9)
    title: {de: Grundbruch, en: Bearing}
    source: text
    check: bearing
    over: combination
    applies: &bearing_scope
      - holds: openings <= 20 % * A
        clause: 6.5.2.2 A (12)
        label: {de: Aussparungen höchstens 20 % der umrissenen Fläche, en: openings are 20 % of the outline at most}
      - holds: slope_is_known
        label: {de: Geländeneigung angegeben oder als waagerecht angesetzt, en: the ground's slope is given or taken as level}
    effect: V_d
    resistance: R_n_d
    unit: kN

  - clause: 6.5.2.2 A (9)
    title: {de: Bemessungswert des Grundbruchwiderstands, en: Design bearing resistance}
    source: text
    defines: R_n_d
    unit: kN
    formula: R_n_k / gamma_R_v

  - clause: 6.5.2.2 A (8)
    title: {de: Charakteristischer Grundbruchwiderstand, en: Characteristic bearing resistance}
    note:
      de: Bei einem Ring ist die Ringbreite maßgebend (A (11)), bei durchbrochener Sohle der Umriss (A (12)).
      en: For a ring its width governs (A (11)), for a base with openings its outline (A (12)).
    source: text
    defines: R_n_k
    unit: kN
    cases:
      - label: {de: mit Bodenreaktion an der Stirnseite, en: with the soil reaction on the face}
        when: face_reaction and H_k > 0 kN
        using:
          H_b_k: H_b_k * (1 - B_k / H_k)
          H_l_k: H_l_k * (1 - B_k / H_k)
          M_b_k: M_b_k - B_k * y_B * H_b_k / H_k
          M_l_k: M_l_k - B_k * y_B * H_l_k / H_k
        formula: R_n
      - {formula: R_n}

  - clause: 3.3.6 A (10)
    title: {de: Grundbruch im Anfangszustand, en: Undrained bearing}
    source: text
    check: bearing_undrained
    over: combination
    needed:
      - holds: undrained_in_figure
        label: {de: in der Grundbruchfigur kann Porenwasserüberdruck entstehen, en: excess pore pressure can arise in the failure figure}
    applies: *bearing_scope
    effect: V_d
    resistance: R_n_u_d
    unit: kN

  - clause: 6.5.2.2 A (9)
    title: {de: Bemessungswert des Grundbruchwiderstands im Anfangszustand, en: Design undrained bearing resistance}
    source: text
    defines: R_n_u_d
    unit: kN
    formula: R_n_u_k / gamma_R_v

  - clause: 3.3.6 A (10)
    title: {de: Grundbruchwiderstand im Anfangszustand, en: Undrained bearing resistance}
    source: text
    defines: R_n_u_k
    unit: kN
    using: {phi: 0°, c: c_u}
    formula: R_n_k

  - clause: 3.3.6 A (10)
    title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    note:
      de: Das gilt für jede Schicht mit c_u, und für bindige, organische oder nicht eingestufte, solange Porenwasserüberdruck nicht ausgeschlossen ist.
      en: This holds for every layer with c_u, and for cohesive, organic or unclassified ones unless excess pore pressure is ruled out.
    source: reading
    defines: is_undrained
    unit: flag
    formula: given(undrained_strength) or (not known(not excess_pore_pressure) and soil_class in ("cohesive", "organic", "other"))

  - clause: 3.3.6 A (10)
    title: {de: Die Schicht unter der Sohle ist im Anfangszustand undräniert, en: The layer under the base is undrained at first}
    source: text
    defines: base_is_undrained
    unit: flag
    at_depth: depth
    formula: is_undrained

  - clause: 3.3.6 A (10)
    title: {de: Tiefe der Grundbruchfigur im Anfangszustand, en: Depth of the failure figure in the undrained state}
    note:
      de: Unter einer dränierten Schicht zählt jede bindige Schicht, die deren Figur erreicht.
      en: Below a drained layer every cohesive layer counts that its figure reaches.
    source: reading
    defines: d_s_u
    unit: m
    cases:
      - {when: known(base_is_undrained), using: {phi: 0°}, formula: d_s}
      - {using: {phi: phi_base}, formula: d_s}

  - clause: 3.3.6 A (10)
    title: {de: Eine undränierte Schicht liegt in der Grundbruchfigur, en: An undrained layer lies in the failure figure}
    source: text
    defines: undrained_in_figure
    unit: flag
    first_of:
      - {when: not any_undrained_layer, formula: no}
      - {any: is_undrained, over: layers, between: [depth, depth + d_s_u]}

  - clause: 3.3.6 A (10)
    title: {de: Unter der Sohle kann eine undränierte Schicht liegen, en: An undrained layer may lie below the base}
    source: text
    defines: any_undrained_layer
    unit: flag
    any: not known(not is_undrained)
    over: layers
    between: [depth, "max(profile_bottom, depth + 1 cm)"]

  - clause: 3.3.6 A (10)
    title: {de: Alle Schichten der Figur sind undräniert, en: All layers of the figure are undrained}
    source: text
    defines: wholly_undrained
    unit: flag
    all: is_undrained
    over: layers
    between: [depth, depth + d_s_u]

  - clause: 3.3.6 A (8)
    title: {de: Undränierte Scherfestigkeit für den Grundbruch, en: Undrained strength for bearing}
    note:
      de: >-
        Gemittelt wird nur bei lotrechter Last über undränierten Schichten, von denen keine unter 2/3 des Mittels liegt; die
        Gleitlinie folgt sonst der weichen Schicht. In allen anderen Fällen gilt der kleinste Wert als untere Schranke.
      en: >-
        The mean is taken only for a vertical load on undrained layers of which none is below 2/3 of the mean, or the slip line
        would follow the soft one. In every other case the lowest value serves as a lower bound.
    source: reading
    defines: c_u
    unit: kN/m2
    first_of:
      - {when: depth + d_s_u <= base_layer_bottom, at_depth: depth, formula: undrained_strength}
      - label: {de: gemittelte Schichten, en: averaged layers}
        when: wholly_undrained and H_k == 0 kN and c_u_least >= 2 / 3 * c_u_mean
        formula: c_u_mean
      - label: {de: untere Schranke, en: lower bound}
        formula: c_u_least
        assumption:
          de: >-
            Im Anfangszustand ist die ganze Grundbruchfigur mit ihrer kleinsten undränierten Scherfestigkeit gerechnet; ein
            genaueres Verfahren kann mehr Widerstand ergeben.
          en: In the undrained state the whole failure figure is given its lowest undrained strength; a closer method may give more resistance.

  - title: {de: Nach der Gleitlinie gemittelte undränierte Scherfestigkeit, en: Undrained strength averaged along the slip line}
    source: secondary
    defines: c_u_mean
    symbol: c_u,m
    unit: kN/m2
    using: {phi: 0°}
    mean: undrained_strength
    weight: l_i
    over: layers
    between: [depth, depth + d_s_u]

  - title: {de: Kleinste undränierte Scherfestigkeit der Figur, en: Lowest undrained strength in the figure}
    source: statics
    defines: c_u_least
    symbol: c_u,min
    unit: kN/m2
    minimum: undrained_strength
    over: layers
    between: [depth, depth + d_s_u]
    where: is_undrained

  - title: {de: Eine weiche Schicht liegt bis vier Breiten unter der Sohle, en: A soft layer lies within four widths below the base}
    note:
      de: Die Tiefe von vier Breiten ist gewählt; die Norm nennt keine.
      en: The depth of four widths is a choice; the norm names none.
    source: reading
    defines: soft_layer_below
    unit: flag
    any: is_soft
    over: layers
    between: [base_layer_bottom, depth + 4 * b_B]

  - clause: 6.5.2.1 A (4)
    title:
      de: >-
        Unter der Gründungsschicht liegt eine weiche Schicht. Stehen Fundamente dicht beieinander oder wirken sie als Gruppe, ist
        der Grundbruch des Gesamtbauwerks gesondert zu beurteilen.
      en: >-
        A soft layer lies below the founding layer. Where footings stand close together or act as a group, the bearing failure of
        the whole structure must be judged separately.
    source: reading
    remark: soft_layer_below
    when: soft_layer_below

  - clause: 6.5.1
    title: {de: Gesamtstandsicherheit bei geneigtem Gelände, en: Overall stability on sloping ground}
    source: text
    check: slope_stability_stated
    statement: yes
    needed:
      - {holds: beta > 0°, label: {de: das Gelände ist geneigt, en: the ground slopes}}
    holds: slope_stability_verified

  - clause: 3.3.6 A (7)
    title: {de: Kohäsion eines breiigen oder wenig verdichteten Bodens ist angesetzt, en: Cohesion of a liquid or poorly compacted soil is counted}
    source: text
    defines: has_doubtful_cohesion
    unit: flag
    any: cohesion_is_doubtful
    over: layers
    between: [depth, t_zone]

  - clause: 3.3.6 A (7)
    title: {de: Besondere Untersuchung der Kohäsion, en: Special investigation of the cohesion}
    source: text
    check: cohesion_stated
    statement: yes
    needed:
      - holds: known(has_doubtful_cohesion)
        label:
          de: "die Kohäsion eines breiigen, sehr weichen oder wenig verdichteten Bodens ist angesetzt"
          en: "the cohesion of a liquid, very soft or poorly compacted soil is counted"
    holds: cohesion_investigated

  - clause: 3.3.6 A (6)
    title: {de: Ein reiner Sand oder Kies hat Kohäsion, en: A clean sand or gravel has cohesion}
    source: text
    defines: has_capillary_cohesion
    unit: flag
    any: known(cohesion > 0 kN/m2 and group in ("GE", "GW", "GI", "SE", "SW", "SI"))
    over: layers
    between: [depth, t_zone]

  - clause: 3.3.6 A (6)
    title: {de: Kapillarkohäsion, en: Capillary cohesion}
    source: text
    check: capillary_cohesion_stated
    statement: yes
    needed:
      - {holds: known(has_capillary_cohesion), label: {de: ein reiner Sand oder Kies hat Kohäsion, en: a clean sand or gravel has cohesion}}
    holds: capillary_cohesion_lasts
