format: 2
elements:
  raft:
    key: rafts
    label: {de: Flächengründung, en: Raft}
    plural: {de: Flächengründungen, en: Rafts}
inputs:
  facts:
    raft_in_building:
      type: flag
      label:
        de: "Flächengründung eines Hauses, Industriebaus, Speichers oder Behälters mit vorwiegend senkrechten Lasten"
        en: "Raft of a house, factory, store or tank with mainly vertical loads"
    raft_disturbances_considered:
      type: flag
      label: {de: Störzonen unter der Flächengründung sind berücksichtigt, en: Disturbed zones under the raft are allowed for}
    raft_documents_complete:
      type: flag
      label:
        de: "Bauliche Unterlagen, Lastfälle, Nachbarbauten und Baugrundaufschlüsse zur Flächengründung liegen vor"
        en: "The raft's structure, load cases, neighbours and ground exploration are documented"
    raft_central_loads_considered:
      type: flag
      label:
        de: Lastverdichtung in der Mitte der Flächengründung ist eigens erwogen
        en: Loads gathered in the middle of the raft were considered
    raft_tension_covered:
      type: flag
      label:
        de: Rechnerischer Zug unter der Flächengründung ist durch Auflast oder Anker gedeckt
        en: Calculated tension under the raft is covered by weight or anchors
    raft_uplift_verified:
      type: flag
      label:
        de: Aufschwimmen der Flächengründung mit Reibung oder Verankerung gesondert nachgewiesen
        en: "Uplift of the raft verified separately, with friction or anchors"
    raft_section_verified: {type: flag, label: {de: Die Flächengründung ist für ihre Schnittgrößen bemessen, en: The raft is designed for its section forces}}
    raft_stability_verified:
      type: flag
      label:
        de: "Grundbruch, Gleiten, Kippen, Aufschwimmen und Frostsicherheit der Flächengründung sind gesondert nachgewiesen"
        en: "Bearing, sliding, overturning, uplift and frost safety of the raft are verified separately"
  raft:
    shape:
      label: {de: Form, en: Shape}
      required: yes
      options:
        beam: {de: Balken, en: beam, also: [Gründungsbalken]}
        slab: {de: Platte, en: slab, also: [Gründungsplatte]}
    method:
      label: {de: Berechnungsverfahren, en: Method}
      help: {de: Ohne Angabe wählen die Regeln., en: "If it is left out, the rules choose."}
      options:
        linear: {de: geradliniger Sohldruck, en: linear pressure, also: [geradlinig, Spannungstrapez]}
        rigid: {de: starres Bauwerk, en: rigid structure, also: [starr, Boussinesq]}
        flexible: {de: schlaffes Bauwerk, en: flexible structure, also: [schlaff]}
        subgrade_reaction: {de: Bettungszifferverfahren, en: subgrade reaction, also: [Bettungsmodulverfahren]}
        stiffness_modulus: {de: Steifezifferverfahren, en: stiffness modulus, also: [Steifemodulverfahren]}
    envelope: {label: {de: Grenzfälle des Sohldrucks mitrechnen, en: Include the limiting cases of the pressure}, type: flag, default: yes}
    length: {label: {de: Länge, en: Length}, symbol: l, unit: m, at_least: 0.5, at_most: 500, required: yes}
    width: {label: {de: Breite, en: Width}, symbol: b, unit: m, at_least: 0.1, at_most: 500, required: yes}
    thickness: {label: {de: Dicke, en: Thickness}, symbol: h, unit: m, at_least: 0.05, at_most: 20}
    depth: {label: {de: Gründungstiefe, en: Depth of the base}, symbol: t_S, unit: m, at_least: 0, at_most: 100, level: yes}
    min_embedment:
      label: {de: Kleinste Einbindetiefe, en: Least embedment}
      help: {de: wenn kleiner als die Gründungstiefe, en: if less than the depth}
      symbol: d_min
      unit: m
      at_least: 0
      at_most: 100
    base_friction_angle: {label: {de: Eigens ermittelter Sohlreibungswinkel, en: Measured base friction angle}, symbol: δ_S, unit: °, at_least: 0, at_most: 45}
    elastic_modulus:
      label: {de: Elastizitätsmodul des Baustoffs, en: Elastic modulus of the material}
      symbol: E_b
      unit: MN/m2
      at_least: 500
      at_most: 250000
    poisson_ratio: {label: {de: Querdehnzahl des Baustoffs, en: Poisson's ratio of the material}, symbol: ν, at_least: 0, below: 0.5, default: 0.2}
    self_weight: {label: {de: Eigengewicht hinzurechnen, en: Add the self-weight}, type: flag, default: yes}
    concrete_unit_weight:
      name: gamma_B
      label: {de: Wichte des Baustoffs, en: Unit weight of the material}
      unit: kN/m3
      at_least: 12
      at_most: 80
      default: 25 kN/m3
    subgrade_modulus: {name: k_s, label: {de: Bettungsmodul, en: Subgrade modulus}, unit: MN/m3, at_least: 0.05, at_most: 20000}
    allow_tension: {label: {de: Zug in der Sohlfuge zulassen, en: Allow tension in the base}, type: flag, default: no}
    solve_all_combinations:
      type: flag
      label: {de: Jede Kombination lösen, en: Solve every combination}
      help: {de: "zählt erst über vier veränderlichen Einwirkungen, und dauert länger", en: "counts only above four variable actions, and takes longer"}
    rigid: {label: {de: Gesamtbauwerk von vornherein starr, en: The whole structure is rigid from the outset}, type: flag, default: no}
    low_stiff_building:
      label:
        de: Bauwerk hat höchstens zwei Geschosse und ist gut ausgesteift
        en: The structure has two storeys at most and is well stiffened
      help: {de: nur für die Geotechnische Kategorie, en: for the geotechnical category only}
      type: flag
      default: no
    stiffening:
      label: {de: Aussteifung durch Wände, en: Stiffening by walls}
      default: unstiffened
      options:
        unstiffened: {de: keine, en: none}
        along_length: {de: in Längsrichtung, en: along the length, also: [längs]}
        along_width: {de: in Querrichtung, en: along the width, also: [quer]}
        both: {de: in beiden Richtungen, en: along both axes, also: [zweiachsig]}
    walls_x: {label: {de: Lage x der Querwände, en: Places x of the cross walls}, type: series, unit: m, at_least: 0, at_most: 500, min_items: 2, max_items: 30}
    walls_y:
      label: {de: Lage y der Längswände, en: Places y of the longitudinal walls}
      type: series
      unit: m
      at_least: 0
      at_most: 500
      min_items: 2
      max_items: 30
    superstructure_stiffness_l:
      name: EI_l
      label: {de: Biegesteifigkeit der Aufbauten in Längsrichtung, en: Bending stiffness of the superstructure along the length}
      unit: MNm2
      at_least: 0
      at_most: 1e10
      default: 0
    superstructure_stiffness_b:
      name: EI_b
      label: {de: Biegesteifigkeit der Aufbauten in Querrichtung, en: Bending stiffness of the superstructure along the width}
      unit: MNm2
      at_least: 0
      at_most: 1e10
      default: 0
    highest_water_table:
      label: {de: Höchster Grundwasserstand unter Gelände, en: Highest water table below ground}
      symbol: "t_w,max"
      unit: m
      level: yes
      at_least: -50
      at_most: 500
    lowest_water_table:
      label: {de: Niedrigster Grundwasserstand unter Gelände, en: Lowest water table below ground}
      symbol: "t_w,min"
      unit: m
      level: yes
      at_least: -50
      at_most: 500
      none_is_infinite: yes
    allowable_pressure:
      label: {de: Zulässiger mittlerer Sohldruck, en: Allowable mean pressure}
      help: {de: für charakteristische Lasten, en: for characteristic loads}
      symbol: σ_zul
      unit: kN/m2
      above: 0
      at_most: 20000
    pressure_limit:
      label: {de: Sohldruck beim Plastifizieren, en: Pressure at which the ground yields}
      help: {de: Spitzen darüber werden umgelagert., en: Peaks above it are redistributed.}
      symbol: σ_pl
      unit: kN/m2
      above: 0
      at_most: 50000
    peak_ratio:
      label:
        de: Größtes Verhältnis der Randspitze zum übrigen Sohldruck
        en: Greatest ratio of an edge peak to the other pressure
      help: {de: gilt ohne pressure_limit, en: counts without a pressure_limit}
      symbol: κ_R
      at_least: 1.1
      at_most: 20
      default: 2
    settlement_limit: {label: {de: Zulässige Setzung, en: Settlement limit}, symbol: s_zul, unit: cm, above: 0, at_most: 200}
    variable_actions:
      label: {de: Veränderliche Einwirkungen, en: Variable actions}
      type: list
      default: []
      max_items: 200
      inputs:
        name: {type: text, label: {de: Einwirkung, en: Action}}
        load_case: {name: action_case, label: {de: Lastfall, en: Load case}, symbol: LF_Q, whole: yes, at_least: 1, at_most: 999, required: yes}
        psi0: {label: {de: Kombinationsbeiwert, en: Combination factor}, symbol: ψ_0, at_least: 0, at_most: 1, default: 0.8}
        group_number: {label: {de: Nummer der Ausschlussgruppe, en: Number of the exclusive group}, supplied: exclusive}
    loads:
      label: {de: Lasten, en: Loads}
      type: list
      min_items: 1
      max_items: 500
      inputs:
        name: {type: text, label: {de: Last, en: Load}}
        load_case:
          label: {de: Lastfall, en: Load case}
          help:
            de: "0: ständig; sonst der einer veränderlichen Einwirkung"
            en: "0: permanent; otherwise that of a variable action"
          symbol: LF
          whole: yes
          at_least: 0
          at_most: 999
          default: 0
        x:
          label: {de: Lastmitte in Längsrichtung, en: Centre along the length}
          help: {de: von einer Ecke aus, en: from one corner}
          unit: m
          at_least: -1000
          at_most: 1000
        y: {label: {de: Lastmitte in Breitenrichtung, en: Centre along the width}, unit: m, at_least: -1000, at_most: 1000}
        length: {name: load_length, label: {de: Länge der Last, en: Length of the load}, symbol: a_l, unit: m, at_least: 0, at_most: 500, default: 0}
        width: {name: load_width, label: {de: Breite der Last, en: Width of the load}, symbol: a_b, unit: m, at_least: 0, at_most: 500, default: 0}
        V: {label: {de: Vertikalkraft, en: Vertical force}, unit: kN, at_least: -1e7, at_most: 1e7, default: 0}
        line_load:
          label: {de: Linienlast, en: Line load}
          help: {de: "auf einer Platte längs der größeren Seite der Last", en: "on a slab, along the greater side of the load"}
          symbol: q_L
          unit: kN/m
          at_least: -1e5
          at_most: 1e5
          default: 0
        area_load:
          label: {de: Flächenlast, en: Area load}
          help: {de: ohne Abmessungen auf der ganzen Gründung, en: "without sides, on the whole raft"}
          symbol: q_A
          unit: kN/m2
          at_least: -1e4
          at_most: 1e4
          default: 0
        H_l: {name: load_H_l, label: {de: Kraft in Längsrichtung, en: Force along the length}, symbol: H_l, unit: kN, at_least: -1e7, at_most: 1e7, default: 0}
        H_b: {name: load_H_b, label: {de: Kraft in Breitenrichtung, en: Force along the width}, symbol: H_b, unit: kN, at_least: -1e7, at_most: 1e7, default: 0}
        M_l: {label: {de: Moment in Längsrichtung, en: Moment along the length}, unit: kNm, at_least: -1e8, at_most: 1e8, default: 0}
        M_b: {label: {de: Moment in Breitenrichtung, en: Moment along the width}, unit: kNm, at_least: -1e8, at_most: 1e8, default: 0}
