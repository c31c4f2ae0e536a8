format: 2
elements:
  wall:
    key: walls
    label: {de: Stützwand, en: Retaining wall}
    plural: {de: Stützwände, en: Retaining walls}
    per_run: yes
    needs_profile: yes
  embedded_wall:
    key: embedded_walls
    label: {de: Bodengestützte Wand, en: Embedded wall}
    plural: {de: Bodengestützte Wände, en: Embedded walls}
    per_run: yes
    needs_profile: yes
inputs:
  facts:
    wall_sections_verified:
      type: flag
      label:
        de: "Innere Bemessung der Wand nach der Bauartnorm geführt"
        en: "The wall's sections are designed to their material's norm"
    wall_joints_verified: {type: flag, label: {de: Gleiten in den Lagerfugen nachgewiesen, en: Sliding in the bed joints verified}}
    front_ground_secured:
      type: flag
      label:
        de: Abgrabung und Kolk vor der Wand ausgeschlossen oder eingerechnet
        en: Digging and scour in front of the wall ruled out or allowed for
    wall_drainage_assured:
      type: flag
      label:
        de: "Dränung dauerhaft wirksam, oder überwacht und ihr Ausfall in BS-A nachgewiesen"
        en: "Drainage lasts, or is monitored and its failure verified in BS-A"
    water_regime_unharmed: {type: flag, label: {de: Die Wand ändert den Wasserhaushalt nicht schädlich, en: The wall does no harm to the ground's water regime}}
    seepage_verified:
      type: flag
      label:
        de: "Durchströmung untersucht: hydraulischer Grundbruch, Erosion, Piping"
        en: "Seepage examined: heave, erosion, piping"
    deep_slip_plane_verified: {type: flag, label: {de: Standsicherheit in der tiefen Gleitfuge nachgewiesen, en: Stability in the deep slip plane verified}}
    slurry_trench_verified: {type: flag, label: {de: Flüssigkeitsgestützter Schlitz nach DIN 4126 nachgewiesen, en: Slurry trench verified to DIN 4126}}
    deformations_verified:
      type: flag
      label:
        de: Verformungen von Wand oder Böschung gesondert nachgewiesen
        en: Deformations of the wall or slope verified separately
    raised_deformation_demands:
      type: flag
      label:
        de: Erhöhte Ansprüche an die Verformungen von Wand oder Böschung
        en: Raised demands on the deformations of the wall or slope
    typed_forces_justified:
      type: flag
      label:
        de: Die angegebenen Kräfte von Wand oder Außenhaut sind begründet, auch wo sie vom Baugrund abweichen
        en: The given forces of the wall or facing are justified, also where they depart from the ground
    follows_eab: {type: flag, label: {de: Die Regelungen der EAB sind beachtet, en: The rules of the EAB are observed}}
    follows_din_4124:
      type: flag
      label:
        de: "Böschung, Normverbau oder Grabenverbaugerät nach DIN 4124"
        en: "Slope, standard shoring or trench box to DIN 4124"
  wall:
    shape:
      name: wall_shape
      label: {de: Bauform, en: Shape}
      required: yes
      options:
        gravity: {de: Gewichtsstützwand, en: gravity wall, also: [Schwergewichtswand, Schwergewichtsmauer]}
        cantilever: {de: Winkelstützwand, en: cantilever wall, also: [Winkelstützmauer]}
    height:
      label: {de: Wandhöhe, en: Height}
      help: {de: von der Sohle bis zur Krone, en: from the base to the crest}
      symbol: h
      unit: m
      at_least: 0.2
      at_most: 50
    embedment:
      label: {de: Einbindetiefe, en: Embedment}
      help: {de: von der Sohle bis zum Gelände vor der Wand, en: from the base to the ground in front}
      symbol: d
      unit: m
      at_least: 0
      at_most: 30
    base_width: {label: {de: Sohlbreite, en: Width of the base}, symbol: b, unit: m, at_least: 0.1, at_most: 50}
    crest_width: {label: {de: Kronenbreite, en: Width of the crest}, symbol: b_K, unit: m, at_least: 0.05, at_most: 50}
    stem_width:
      label: {de: Wanddicke über der Fußplatte, en: Stem's thickness above the slab}
      help: {de: nur bei einer Winkelstützwand; sonst wie die Krone, en: only for a cantilever wall; as the crest if left out}
      symbol: b_W
      unit: m
      at_least: 0.05
      at_most: 20
    toe: {label: {de: Luftseitiger Sporn, en: Toe}, symbol: b_v, unit: m, at_least: 0, at_most: 30}
    base_thickness: {label: {de: Dicke der Fußplatte, en: Thickness of the base slab}, symbol: h_F, unit: m, above: 0, at_most: 10}
    unit_weight: {name: gamma_wall, symbol: γ_B, label: {de: Wichte der Wand, en: Unit weight of the wall}, unit: kN/m3, at_least: 10, at_most: 35}
    body:
      name: wall_body
      label: {de: Wandkörper, en: Body}
      default: monolithic
      options:
        monolithic: {de: monolithisch, en: monolithic}
        blocks: {de: Blöcke oder Fertigelemente, en: blocks or precast units, also: [Raumgitter]}
        gabions: {de: Gabionen, en: gabions}
    back_inclination:
      label: {de: Neigung der Rückseite gegen das Lot, en: Inclination of the back to the vertical}
      help: {de: "nur bei einer Gewichtsstützwand; positiv, wenn Boden auf ihr liegt", en: only for a gravity wall; positive where soil rests on it}
      symbol: α_W
      unit: °
      at_least: -20
      at_most: 30
    heel_friction_angle:
      label: {de: Erddruckneigungswinkel an der Ersatzwand, en: Friction angle on the heel's virtual back}
      help: {de: sonst parallel zum Gelände; höchstens 2/3 φ, en: parallel to the ground if left out; 2/3 φ at most}
      symbol: δ_E
      unit: °
      at_least: 0
      at_most: 35
    wall_friction_angle:
      label: {de: Erddruckneigungswinkel, en: Wall friction angle}
      help: {de: an der Rückseite einer Gewichtsstützwand, en: on the back of a gravity wall}
      symbol: "δ_a,k"
      unit: °
      at_least: 0
      at_most: 45
    earth_pressure: &earth_pressure
      label: {de: Erddruckansatz, en: Earth pressure}
      default: active
      options:
        active: {de: aktiv, en: active}
        increased: {de: erhöht aktiv, en: increased active, also: [erhöht, increased_active]}
        at_rest: {de: Erdruhedruck, en: at rest, also: [Ruhedruck]}
    at_rest_share: &at_rest_share
      label: {de: Ruhedruckanteil des erhöhten aktiven Erddrucks, en: Share of at-rest pressure in the increased active pressure}
      symbol: μ
      unit: "%"
      at_least: 0
      at_most: 100
    at_rest_coefficient: &at_rest_coefficient
      label: {de: Eigens ermittelter Ruhedruckbeiwert, en: Measured coefficient at rest}
      symbol: K_0
      at_least: 0.2
      at_most: 4
    compaction_pressure:
      label: {de: Verdichtungserddruck, en: Compaction pressure}
      help:
        de: "nach DIN 4085, je nach Gerät und Nachgiebigkeit der Wand"
        en: "from DIN 4085, by the plant and how the wall yields"
      symbol: e_vh
      unit: kN/m2
      at_least: 0
      at_most: 100
      default: 0 kN/m2
    compaction_depth:
      label: {de: Wirkungstiefe des Verdichtungserddrucks, en: Depth to which the compaction pressure acts}
      help: {de: sonst die ganze Wandhöhe, en: the whole height if left out}
      symbol: z_a
      unit: m
      level: yes
      above: 0
      at_most: 50
    surcharge:
      name: p_live
      label: {de: Großflächige Nutzlast hinter der Wand, en: Wide live load behind the wall}
      symbol: p_k
      unit: kN/m2
      at_least: 0
      at_most: 900
      default: 0 kN/m2
    permanent_surcharge: &permanent_surcharge
      label: {de: Großflächige ständige Auflast hinter der Wand, en: Wide permanent load behind the wall}
      symbol: g_k
      unit: kN/m2
      at_least: 0
      at_most: 900
      default: 0 kN/m2
    backfill_slope: &backfill_slope
      label: {de: Geländeneigung hinter der Wand, en: Slope behind the wall}
      help: {de: von der Krone aus steigend, en: rising from the crest}
      symbol: β_a
      unit: °
      at_least: 0
      below: 45
      default: 0°
    backfill_slope_length: &backfill_slope_length
      label: {de: Länge der Böschung hinter der Wand, en: Length of the slope behind the wall}
      help: {de: waagerecht gemessen, en: measured horizontally}
      symbol: l_a
      unit: m
      above: 0
      at_most: 500
    backfill_surface: &backfill_surface
      label: {de: Geländelinie hinter der Wand, en: Ground behind the wall}
      help:
        de: Paare aus Abstand und Höhe, vom Kopf der Erddruckebene aus; dahinter waagerecht
        en: pairs of distance and height, from the top of the plane of the earth pressure; level beyond
      type: points
      columns: [m, m]
      at_least: -100
      at_most: 5000
      default: []
      max_items: 200
    strip_loads: &strip_loads
      label: {de: Streifenlasten hinter der Wand, en: Strip loads behind the wall}
      help: &distances
        de: Abstände vom Kopf der Erddruckebene; auf dem erdseitigen Sporn negativ
        en: distances from the top of the plane of the earth pressure; negative on the heel
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Last, en: Load}}
        kind:
          name: strip_kind
          label: {de: Art, en: Kind}
          required: yes
          options: &kinds
            permanent: {de: ständig, en: permanent, also: [staendig]}
            variable: {de: veränderlich, en: variable, also: [veraenderlich]}
        from: {name: strip_from, symbol: a_1, label: {de: Beginn der Last, en: Start of the load}, unit: m, at_least: -50, at_most: 900, required: yes}
        to: {name: strip_to, symbol: a_2, label: {de: Ende der Last, en: End of the load}, unit: m, at_least: -50, at_most: 5000, required: yes}
        pressure: {name: q_strip, symbol: q_k, label: {de: Flächenlast, en: Pressure}, unit: kN/m2, at_least: 0, at_most: 5000, required: yes}
    line_loads: &line_loads
      label: {de: Linienlasten hinter der Wand, en: Line loads behind the wall}
      help: *distances
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Last, en: Load}}
        kind: {name: line_kind, label: {de: Art, en: Kind}, required: yes, options: *kinds}
        at: {name: line_at, symbol: a, label: {de: Abstand, en: Distance}, unit: m, at_least: -50, at_most: 900, required: yes}
        V: {name: V_line, symbol: V_k, label: {de: Vertikalkraft, en: Vertical force}, unit: kN/m, at_least: 0, at_most: 1e5, default: 0}
        H: {name: H_line, symbol: H_k, label: {de: Horizontalkraft zur Wand, en: Force towards the wall}, unit: kN/m, at_least: 0, at_most: 1e5, default: 0}
    ground_slope:
      label: {de: Geländeneigung vor der Wand, en: Slope in front of the wall}
      help: {de: von der Wand weg fallend, en: falling away from the wall}
      symbol: β
      unit: °
      at_least: 0
      below: 45
    ground_slope_length:
      label: {de: Länge der Böschung vor der Wand, en: Length of the slope in front of the wall}
      help: {de: waagerecht gemessen, en: measured horizontally}
      symbol: l_p
      unit: m
      above: 0
      at_most: 500
    front_water_table: &front_water
      label: {de: Wasserstand vor der Wand, en: Water level in front of the wall}
      help:
        de: "unter der Krone; sonst wie dahinter, doch höchstens bis zum Gelände"
        en: "below the crest; if left out, as behind the wall but no higher than the ground"
      symbol: t_w,v
      unit: m
      level: yes
      at_least: 0
      at_most: 500
    drained: &drained
      name: relies_on_drainage
      type: flag
      default: no
      label: {de: Der Wasserstand setzt eine Dränung oder Dichtung voraus, en: The water level relies on a drain or a seal}
    construction:
      label: {de: Herstellung der Sohle, en: Construction of the base}
      default: cast_in_place
      options:
        cast_in_place: {de: Ortbeton, en: cast in place}
        precast_on_mortar: {de: Fertigteil im Mörtelbett, en: precast on mortar}
        precast_smooth: {de: glattes Fertigteil, en: smooth precast}
    base_friction_angle: {label: {de: Eigens ermittelter Sohlreibungswinkel, en: Measured base friction angle}, symbol: δ_S, unit: °, at_least: 0, at_most: 45}
    face_reaction:
      name: counts_front_soil
      type: flag
      default: no
      label: {de: Bodenreaktion vor der Wand ansetzen, en: Count the soil reaction in front of the wall}
    crest_loads:
      label: {de: Lasten auf der Krone, en: Loads on the crest}
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Einwirkung, en: Action}}
        kind:
          name: crest_kind
          label: {de: Art, en: Kind}
          required: yes
          options: *kinds
        V:
          name: V_crest
          symbol: V_K
          label: {de: Vertikalkraft in Kronenmitte, en: Vertical force at the crest's middle}
          unit: kN/m
          at_least: 0
          at_most: 1e5
          default: 0
        H:
          name: H_crest
          symbol: H_K
          label: {de: Horizontalkraft zur Luftseite, en: Horizontal force to the front}
          unit: kN/m
          at_least: 0
          at_most: 1e5
          default: 0
        M: {name: M_crest, symbol: M_K, label: {de: Moment zur Luftseite, en: Moment to the front}, unit: kNm/m, at_least: 0, at_most: 1e5, default: 0}
  embedded_wall:
    type:
      name: wall_type
      label: {de: Wandart, en: Type of wall}
      options:
        sheet_piles: {de: Spundwand, en: sheet piles}
        soldier_piles: {de: Trägerbohlwand, en: soldier piles}
        bored_piles: {de: Bohrpfahlwand, en: bored piles}
        diaphragm: {de: Schlitzwand, en: diaphragm wall}
    retained_height: {label: {de: Geländesprung, en: Retained height}, symbol: h, unit: m, at_least: 0.2, at_most: 80}
    embedment: {label: {de: Einbindetiefe, en: Embedment}, symbol: d, unit: m, at_least: 0.1, at_most: 80}
    surcharge:
      name: p_live
      label: {de: Großflächige Nutzlast hinter der Wand, en: Wide live load behind the wall}
      symbol: p_k
      unit: kN/m2
      at_least: 0
      at_most: 900
    permanent_surcharge: *permanent_surcharge
    backfill_slope: *backfill_slope
    backfill_slope_length: *backfill_slope_length
    backfill_surface: *backfill_surface
    strip_loads: *strip_loads
    line_loads: *line_loads
    wall_friction_angle: {label: {de: Erddruckneigungswinkel, en: Wall friction angle}, symbol: "δ_a,k", unit: °, at_least: 0, at_most: 45}
    earth_support:
      name: foot_support
      label: {de: Auflagerung im Boden, en: Support in the ground}
      help: {de: sonst frei bei einer gestützten Wand und eingespannt bei jeder anderen, en: "if left out, free for a supported wall and fixed for any other"}
      options:
        free: {de: frei aufgelagert, en: free, also: [frei]}
        fixed: {de: eingespannt, en: fixed}
    redistribution:
      label: {de: Erddruckumlagerung über der Baugrubensohle, en: Redistribution above the excavation}
      default: classical
      options:
        classical: {de: keine, en: classical, also: [none, klassisch]}
        rectangle: {de: Rechteck, en: rectangle, also: [rectangular]}
        stepped: {de: zwei Rechtecke, en: two steps, also: [abgestuft]}
    redistribution_ratio:
      label: {de: Obere durch untere Ordinate der zwei Rechtecke, en: Upper over lower ordinate of the two steps}
      symbol: e_ho/e_hu
      at_least: 0.5
      at_most: 3
    self_weight:
      name: g_wall_given
      label: {de: Eigengewicht je Wandfläche, en: Self-weight per area of wall}
      symbol: g_W
      unit: kN/m2
      at_least: 0
      at_most: 90
    favourable_ground:
      type: flag
      default: no
      label: {de: Günstiger Baugrund für den hydraulischen Grundbruch, en: Favourable ground for hydraulic heave}
      help:
        de: Kies, mindestens mitteldichter Sand über 0,2 mm oder mindestens steifer Ton
        en: gravel, sand above 0.2 mm that is at least medium dense, or clay that is at least stiff
    at_rest_coefficient: *at_rest_coefficient
    roughness:
      label: {de: Wandbeschaffenheit, en: Roughness}
      options:
        toothed: {de: verzahnt, en: toothed}
        rough: {de: rau, en: rough}
        less_rough: {de: weniger rau, en: less rough}
        smooth: {de: glatt, en: smooth}
    earth_pressure: *earth_pressure
    at_rest_share: *at_rest_share
    front_water_table: *front_water
    drained: *drained
    hydraulic_gradient: {label: {de: Aufwärts gerichtetes Gefälle vor dem Wandfuß, en: Upward gradient in front of the toe}, symbol: i, at_least: 0, at_most: 3}
    passive_resistance:
      label: {de: Erdwiderstand, en: Passive resistance}
      help:
        de: "Horizontalkomponente, charakteristisch; sonst aus dem Profil über „support_depth“"
        en: "horizontal and characteristic; if left out, from the profile over “support_depth”"
      symbol: "E_ph,k"
      unit: kN/m
      at_least: 0
      at_most: 1e6
    passive_resistance_M2:
      label: {de: Erdwiderstand mit abgeminderter Scherfestigkeit, en: Passive resistance with factored strength}
      help: &m2 {de: "nur für EN 1997-1, DA1 und DA3", en: "only for EN 1997-1, DA1 and DA3"}
      symbol: "E_ph,M2"
      unit: kN/m
      at_least: 0
      at_most: 1e6
    support_depth:
      label: {de: Tiefe des Erdauflagers, en: Depth of the earth support}
      help:
        de: "unter der Baugrubensohle: bei freier Auflagerung die Einbindetiefe, bei Einspannung bis zum Drehpunkt"
        en: "below the excavation: the embedment for a free support, down to the pivot for a fixed one"
      symbol: t_0
      unit: m
      above: 0
      at_most: 80
    passive_friction_angle:
      label: {de: Neigungswinkel des Erdwiderstands, en: Inclination of the passive resistance}
      help: {de: 0 oder negativ, en: 0 or negative}
      symbol: "δ_p,k"
      unit: °
      at_least: -45
      at_most: 0
    passive_adjustment:
      label: {de: Anpassungsfaktor des Erdwiderstands, en: Adjustment factor of the passive resistance}
      help: {de: "unter 1, wenn der Fuß sich wenig verschieben darf", en: below 1 if the toe may move only a little}
      symbol: η
      above: 0
      at_most: 1
      default: 1
    upward_friction_angle:
      label: {de: Negativer Neigungswinkel des Erddrucks, en: Negative inclination of the earth pressure}
      help: {de: "dann enthält „V“ keinen Anteil des Erddrucks", en: "“V” then holds no share of the earth pressure"}
      symbol: "δ_a,k"
      unit: °
      at_least: -45
      at_most: 0
      default: 0°
    support_friction_angle:
      label: {de: Neigungswinkel der Auflagerkraft gegen Versinken, en: Inclination of the support force against sinking}
      help: {de: 0 oder negativ; sonst der größte zulässige, en: 0 or negative; the greatest allowed if left out}
      symbol: "δ_B,k"
      unit: °
      at_least: -45
      at_most: 0
    shaft_friction:
      label: {de: Mantelreibung auf der Innenseite, en: Shaft friction on the inner side}
      help: {de: an Stelle der Reibung aus der Auflagerkraft, en: in place of the friction from the support force}
      symbol: "q_s,k"
      unit: kN/m2
      at_least: 0
      at_most: 900
    shaft_area: {label: {de: Mantelfläche auf der Innenseite, en: Shaft area on the inner side}, symbol: A_s, unit: m2, per_run: yes, above: 0, at_most: 300}
    base_resistance: {label: {de: Fußwiderstand, en: Base resistance}, symbol: "R_b,k", unit: kN/m, at_least: 0, at_most: 1e6, default: 0}
    base_resistance_tested: {type: flag, default: no, label: {de: Fußwiderstand aus Probebelastungen, en: Base resistance from load tests}}
    stage:
      label: {de: Bauzustand, en: Stage}
      default: full_excavation
      options:
        advancing: {de: Vorbauzustand, en: advancing}
        full_excavation: {de: Vollaushub, en: full excavation}
        dismantling: {de: Rückbauzustand, en: dismantling}
    actions:
      label: {de: Einwirkungen, en: Actions}
      help:
        de: "charakteristische Kräfte aus Ihrer eigenen Statik, je Meter; ohne sie wird die Wand berechnet"
        en: "characteristic forces from your own analysis, per metre; without them the wall is analysed"
      type: list
      default: []
      max_items: 200
      inputs:
        name: {type: text, label: {de: Einwirkung, en: Action}}
        kind: {label: {de: Art, en: Kind}, required: yes, options: *kinds}
        from_earth_pressure:
          type: flag
          default: no
          label: {de: Erddruck aus Bodeneigengewicht, en: earth pressure from the soil's own weight}
          help:
            de: erhält bei Ruhedruck dessen Teilsicherheitsbeiwert
            en: takes the partial factor of at-rest pressure where that acts
        B_h:
          label: {de: Auflagerkraft im Boden, en: Support force in the ground}
          help:
            de: "positiv, wenn der Boden vor der Wand gedrückt wird"
            en: positive where the soil in front of the wall is pressed
          unit: kN/m
          at_least: -1e6
          at_most: 1e6
        V:
          label: {de: Vertikalkraft am Wandfuß, en: Vertical force at the toe}
          help:
            de: "Eigengewicht, Erddruck, Auflasten und geneigte Anker"
            en: "self-weight, earth pressure, loads and raked anchors"
          unit: kN/m
          at_least: -1e6
          at_most: 1e6
        E_ah:
          label: {de: Erddruckkraft, en: Earth pressure force}
          help: {de: nur bei negativem Neigungswinkel, en: only with a negative inclination}
          unit: kN/m
          at_least: 0
          at_most: 1e6
        B_h_M2:
          symbol: "B_h,M2"
          label: {de: Auflagerkraft mit abgeminderter Scherfestigkeit, en: Support force with factored strength}
          help: *m2
          unit: kN/m
          at_least: -1e6
          at_most: 1e6
        V_M2:
          label: {de: Vertikalkraft mit abgeminderter Scherfestigkeit, en: Vertical force with factored strength}
          help: *m2
          unit: kN/m
          at_least: -1e6
          at_most: 1e6
        psi0: {label: {de: Kombinationsbeiwert, en: Combination factor}, symbol: ψ_0, at_least: 0, at_most: 1, default: 0.8}
    supports:
      label: {de: Steifen und Anker, en: Struts and anchors}
      help: {de: "Kräfte je Meter Wand, in Richtung der Achse", en: "forces per metre of wall, along the axis"}
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Lage, en: Row}}
        type:
          name: support_type
          label: {de: Art, en: Type}
          required: yes
          options:
            strut: {de: Steife, en: strut}
            anchor: {de: Verpressanker, en: grouted anchor, also: [Anker]}
            micropile: {de: Mikropfahl, en: micropile}
        depth: {name: t_support, symbol: t_A, label: {de: Tiefe unter der Krone, en: Depth below the crest}, unit: m, level: yes, at_least: 0, at_most: 80}
        inclination:
          name: support_inclination
          symbol: ε
          label: {de: Neigung unter die Waagerechte, en: Inclination below the horizontal}
          unit: °
          at_least: 0
          at_most: 60
          default: 0°
        length: {name: anchor_length, symbol: l, label: {de: Länge eines Ankers, en: Length of an anchor}, unit: m, above: 0, at_most: 200}
        free_length:
          name: anchor_free_length
          symbol: l_f
          label: {de: Freie Länge eines Ankers, en: Free length of an anchor}
          unit: m
          at_least: 0
          at_most: 200
        spacing: {name: support_spacing, symbol: a, label: {de: Abstand, en: Spacing}, unit: m, at_least: 0.1, at_most: 50}
        permanent: {name: A_G, symbol: "A_G,k", label: {de: Ständige Kraft, en: Permanent force}, unit: kN/m, at_least: 0, at_most: 1e5}
        from_earth_pressure:
          name: A_E
          symbol: "A_E,k"
          label: {de: davon aus Erddruck des Bodeneigengewichts, en: of which from the pressure of the soil's own weight}
          unit: kN/m
          at_least: 0
          at_most: 1e5
          default: 0
        variable: {name: A_Q, symbol: "A_Q,rep", label: {de: Veränderliche Kraft, en: Variable force}, unit: kN/m, at_least: 0, at_most: 1e5, default: 0}
        permanent_M2:
          name: A_G_M2
          symbol: "A_G,M2"
          label: {de: Ständige Kraft mit abgeminderter Scherfestigkeit, en: Permanent force with factored strength}
          help: *m2
          unit: kN/m
          at_least: 0
          at_most: 1e5
        variable_M2:
          name: A_Q_M2
          symbol: "A_Q,M2"
          label: {de: Veränderliche Kraft mit abgeminderter Scherfestigkeit, en: Variable force with factored strength}
          help: *m2
          unit: kN/m
          at_least: 0
          at_most: 1e5
        design_resistance:
          name: R_support
          symbol: R_d
          label: {de: Bemessungswiderstand einer Steife oder eines Ankers, en: Design resistance of one strut or anchor}
          help: {de: der kleinere aus Bauteil und Herausziehen, en: the lesser of the member's and the pull-out resistance}
          unit: kN
          above: 0
          at_most: 1e6
    subgrade:
      label: {de: Bettungsspannungen, en: Subgrade reactions}
      help: {de: nur bei verformungsabhängiger Bodenreaktion, en: only where the soil reaction depends on displacement}
      type: list
      default: []
      max_items: 500
      inputs:
        depth:
          name: z_subgrade
          symbol: z
          label: {de: Tiefe unter der Baugrubensohle, en: Depth below the excavation}
          unit: m
          at_least: 0
          at_most: 80
          required: yes
        stress: {name: sigma_h_given, symbol: "σ_h,k", label: {de: Bettungsspannung, en: Reaction}, unit: kN/m2, at_least: 0, at_most: 1e5}
        modulus: {name: k_s_wall, symbol: "k_s,k", label: {de: Bettungsmodul, en: Subgrade modulus}, unit: MN/m3, at_least: 0, at_most: 5000}
        displacement: {name: s_h, label: {de: Waagerechte Verschiebung, en: Horizontal displacement}, unit: mm, at_least: 0, at_most: 900}
        passive_pressure:
          name: e_ph_given
          symbol: "e_ph,k"
          label: {de: Passiver Erddruck, en: Passive pressure}
          help: {de: sonst aus dem Profil, en: from the profile if left out}
          unit: kN/m2
          at_least: 0
          at_most: 1e5
