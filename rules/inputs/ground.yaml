format: 2
inputs:
  profile:
    water_table:
      label: {de: Grundwasserstand unter Gelände, en: Water table below ground}
      help: {de: "„none“ oder „kein“: kein Grundwasser", en: "“none”: there is no groundwater"}
      symbol: t_w
      level: yes
      unit: m
      at_least: -50
      at_most: 500
      none_is_infinite: yes
    highest_water_table:
      name: t_w_highest
      label: {de: Höchster Grundwasserstand unter Gelände, en: Highest water table below ground}
      help: &worst {de: Jeder Nachweis gilt für den ungünstigsten Stand., en: Each check takes the worst level.}
      symbol: t_w,HGW
      unit: m
      level: yes
      at_least: -50
      at_most: 500
    lowest_water_table:
      name: t_w_lowest
      label: {de: Niedrigster Grundwasserstand unter Gelände, en: Lowest water table below ground}
      help: *worst
      symbol: t_w,NGW
      unit: m
      level: yes
      at_least: -50
      at_most: 500
      none_is_infinite: yes
    water_unit_weight:
      {name: gamma_w, label: {de: Wichte des Wassers, en: Unit weight of water}, unit: kN/m3, at_least: 9.5, at_most: 13, default: 10 kN/m3}
  layer:
    name: {type: text, label: {de: Schicht, en: Layer}}
    bottom: {label: {de: Unterkante unter Gelände, en: Bottom below ground}, symbol: t_UK, unit: m, level: yes, above: 0, at_most: 500, required: yes}
    group:
      label: {de: Bodengruppe, en: Soil group}
      help: {de: "nach DIN 18196; A für eine Auffüllung unbekannter Art, Fels für Festgestein", en: "by DIN 18196; A for fill of unknown kind, rock for rock"}
      options:
        "GE": {de: "GE", en: "GE"}
        "GW": {de: "GW", en: "GW"}
        "GI": {de: "GI", en: "GI"}
        "SE": {de: "SE", en: "SE"}
        "SW": {de: "SW", en: "SW"}
        "SI": {de: "SI", en: "SI"}
        "GU": {de: "GU", en: "GU"}
        "GT": {de: "GT", en: "GT"}
        "SU": {de: "SU", en: "SU"}
        "ST": {de: "ST", en: "ST"}
        "GU*": {de: "GU*", en: "GU*"}
        "GT*": {de: "GT*", en: "GT*"}
        "SU*": {de: "SU*", en: "SU*"}
        "ST*": {de: "ST*", en: "ST*"}
        "UL": {de: "UL", en: "UL"}
        "UM": {de: "UM", en: "UM"}
        "UA": {de: "UA", en: "UA"}
        "TL": {de: "TL", en: "TL"}
        "TM": {de: "TM", en: "TM"}
        "TA": {de: "TA", en: "TA"}
        "OU": {de: "OU", en: "OU"}
        "OT": {de: "OT", en: "OT"}
        "OH": {de: "OH", en: "OH"}
        "OK": {de: "OK", en: "OK"}
        "HN": {de: "HN", en: "HN"}
        "HZ": {de: "HZ", en: "HZ"}
        "F": {de: "F", en: "F"}
        A: {de: A, en: A, also: [Auffüllung]}
        rock: {de: Fels, en: rock}
    unit_weight: {name: gamma, label: {de: Wichte, en: Unit weight}, unit: kN/m3, above: 0, at_most: 35}
    buoyant_unit_weight: {name: gamma_buoyant, symbol: γ′, label: {de: Wichte unter Auftrieb, en: Buoyant unit weight}, unit: kN/m3, above: 0, at_most: 25}
    friction_angle: {label: {de: Reibungswinkel, en: Friction angle}, symbol: φ′_k, unit: °, at_least: 0, at_most: 50}
    cohesion: {label: {de: Kohäsion, en: Cohesion}, symbol: c′_k, unit: kN/m2, at_least: 0, at_most: 900}
    undrained_strength: {label: {de: Undränierte Scherfestigkeit, en: Undrained strength}, symbol: "c_u,k", unit: kN/m2, above: 0, at_most: 2000}
    stiffness_modulus: {name: E_s, label: {de: Steifemodul, en: Stiffness modulus}, unit: MN/m2, at_least: 0.05, at_most: 50000}
    compression_curve:
      label: {de: Drucksetzungslinie, en: Compression curve}
      help: {de: Paare aus Spannung und bezogener Setzung, en: Pairs of stress and strain}
      type: points
      columns: [kN/m2, "%"]
      at_least: 0
      ascending: yes
      min_items: 2
    incompressible: {label: {de: unzusammendrückbar, en: incompressible}, type: flag, default: no}
    uniformity: {name: U, label: {de: Ungleichförmigkeitszahl, en: Uniformity coefficient}, at_least: 1, at_most: 900}
    cone_resistance: {name: q_c, label: {de: Spitzenwiderstand der Drucksonde, en: Cone resistance}, unit: MN/m2, at_least: 0, at_most: 150}
    relative_density: {label: {de: Lagerungsdichte, en: Relative density}, symbol: D, at_least: 0, at_most: 1.2}
    compaction: {name: D_Pr, label: {de: Verdichtungsgrad im Mittel, en: Mean degree of compaction}, unit: "%", at_least: 50, at_most: 115}
    compaction_min: {name: D_Pr_min, label: {de: Kleinster Verdichtungsgrad, en: Lowest degree of compaction}, unit: "%", at_least: 50, at_most: 115}
    consistency:
      label: {de: Konsistenz, en: Consistency}
      options:
        liquid: {de: breiig, en: liquid, also: [flüssig, pasty]}
        very_soft: {de: sehr weich, en: very soft}
        soft: {de: weich, en: soft}
        stiff: {de: steif, en: stiff}
        semi_firm: {de: halbfest, en: semi-firm, also: [very stiff, very_stiff, semi-solid, semi_solid]}
        hard: {de: fest, en: hard, also: [solid]}
    consistency_index: {name: I_C, label: {de: Konsistenzzahl, en: Consistency index}, at_least: -1, at_most: 3}
    compressive_strength: {label: {de: Einaxiale Druckfestigkeit, en: Unconfined compressive strength}, symbol: "q_u,k", unit: kN/m2, above: 0, at_most: 500000}
    fines_govern:
      label: {de: Feinkorn bestimmt das Verhalten, en: Fines govern the behaviour}
      help: {de: nur für gemischtkörnige Böden, en: only for mixed-grained soils}
      type: flag
    organic_content: {label: {de: Glühverlust, en: Loss on ignition}, symbol: V_gl, unit: "%", at_least: 0, at_most: 100}
    made_ground: {label: {de: künstlich hergestellt, en: made ground}, type: flag, default: no}
