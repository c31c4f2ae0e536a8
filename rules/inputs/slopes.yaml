format: 2
elements:
  slope:
    key: slopes
    label: {de: Böschung, en: Slope}
    plural: {de: Böschungen und Dämme, en: Slopes and dams}
    per_run: yes
    needs_profile: yes
inputs:
  facts:
    erosion_protected: {type: flag, label: {de: Böschung gegen Erosion gesichert, en: The slope is protected against erosion}}
    firm_below_profile: {type: flag, label: {de: Unter dem Profil steht fester Baugrund an, en: Firm ground lies below the profile}}
    other_mechanisms_verified: {type: flag, label: {de: Gerade und zusammengesetzte Gleitflächen untersucht, en: Straight and composite slip surfaces examined}}
    capillary_cohesion_lasts: {type: flag, label: {de: Die Kohäsion nichtbindiger Schichten wirkt dauerhaft, en: The cohesion of non-cohesive layers lasts}}
    progressive_failure_examined: {type: flag, label: {de: Fortschreitendes Versagen geprüft, en: Progressive failure examined}}
    rock_slope_verified:
      type: flag
      label:
        de: Gleiten auf Trennflächen und Kippen von Felsblöcken nachgewiesen
        en: Sliding on joints and toppling of rock blocks verified
    earthquake_stability_verified:
      type: flag
      label:
        de: Standsicherheit von Wand oder Böschung bei Erdbeben nachgewiesen
        en: Seismic stability of the wall or slope verified
    system_approved:
      type: flag
      label:
        de: Verwendbarkeitsnachweis für Nägel oder Gabionen liegt vor
        en: The nails or gabions have a building authority's approval
    facing_verified:
      type: flag
      label:
        de: "Außenhaut für den Erddruck und die Kräfte der Zugglieder bemessen"
        en: "Facing designed for the earth pressure and the members' forces"
    reinforced_block_verified:
      type: flag
      label:
        de: Grundbruch und Gleiten des bewehrten Körpers nachgewiesen oder nachweislich entbehrlich
        en: Bearing and sliding of the reinforced block verified or shown to be unnecessary
    member_strains_compatible:
      type: flag
      label:
        de: Verformungen mit den Dehnungen der Zugglieder verträglich
        en: Deformations are compatible with the members' strains
    dam_bearing_verified:
      type: flag
      label:
        de: "Grundbruch des Damms im Anfangs-, Zwischen- und Endzustand nachgewiesen"
        en: "Bearing of the dam verified in its first, intermediate and final states"
    dam_seal_durable:
      type: flag
      label:
        de: Quellen und Schrumpfen der mineralischen Dichtung berücksichtigt
        en: Swelling and shrinking of the mineral seal allowed for
  layer:
    pore_pressure_ratio:
      name: r_u
      label: {de: Porenwasserdruckverhältnis, en: Pore pressure ratio}
      help: {de: "nur im Gleitkreis: u durch die totale Überlagerung", en: "only in the slip circle: u over the total overburden"}
      at_least: 0
      below: 1
  slope:
    surface:
      label: {de: Geländelinie, en: Surface}
      help: {de: "Paare aus x und Höhe; die Schichten zählen vom höchsten Punkt abwärts", en: "pairs of x and height; layers count down from the highest point"}
      type: points
      columns: [m, m]
      min_items: 2
      max_items: 2000
      required: yes
    structure:
      label: {de: Bauwerk, en: Structure}
      default: slope
      options:
        slope: {de: Böschung, en: slope}
        excavation: {de: Baugrubenböschung, en: excavation, also: [Baugrube]}
        hillside: {de: Eingriff in einen Hang, en: works in a hillside, also: [Hang]}
        traffic_dam: {de: Verkehrsdamm, en: traffic embankment}
        water_dam: {de: wasserbelasteter Damm, en: dam that holds water, also: [Deich, Staudamm]}
    water_line:
      label: {de: Wasserlinie, en: Water line}
      help:
        de: "Paare aus x und Höhe, an Stelle des Grundwasserstands; über dem Gelände ist sie freies Wasser"
        en: "pairs of x and height, in place of the water table; above the surface it is free water"
      type: points
      columns: [m, m]
      default: []
      max_items: 2000
    drained:
      name: relies_on_drainage
      type: flag
      default: no
      label: {de: Der Wasserstand setzt eine Dränung oder Dichtung voraus, en: The water level relies on a drain or a seal}
    impounded_height: {label: {de: Stauhöhe über dem luftseitigen Fuß, en: Water level above the dry-side toe}, symbol: h_S, unit: m, at_least: 0, at_most: 400}
    storage_volume: {label: {de: Stauvolumen, en: Storage volume}, symbol: V_S, unit: m3, at_least: 0, at_most: 1e12}
    mineral_seal: {type: flag, label: {de: Der Damm hat eine mineralische Dichtung, en: The dam has a mineral seal}}
    solidified: {type: flag, default: no, label: {de: Der Damm ist verfestigt, en: The dam is solidified}}
    surcharges:
      label: {de: Auflasten, en: Surcharges}
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Auflast, en: Surcharge}}
        kind:
          label: {de: Art, en: Kind}
          required: yes
          options: &kinds
            permanent: {de: ständig, en: permanent, also: [staendig]}
            variable: {de: veränderlich, en: variable, also: [veraenderlich]}
        from: {name: x_from, symbol: x_1, label: {de: von x, en: from x}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        to: {name: x_to, symbol: x_2, label: {de: bis x, en: to x}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        pressure: {symbol: p_k, label: {de: Flächenlast, en: Pressure}, unit: kN/m2, at_least: 0, at_most: 5000, required: yes}
    line_loads:
      label: {de: Linienlasten, en: Line loads}
      type: list
      default: []
      max_items: 50
      inputs:
        name: {type: text, label: {de: Linienlast, en: Line load}}
        kind: {name: line_kind, label: {de: Art, en: Kind}, required: yes, options: *kinds}
        at: {name: line_at, symbol: x, label: {de: bei x, en: at x}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        V: {name: V_line, symbol: V_k, label: {de: Vertikalkraft, en: Vertical force}, unit: kN/m, at_least: 0, at_most: 1e5, required: yes}
    boundaries:
      label: {de: Geneigte Schichtgrenzen, en: Sloping layer boundaries}
      help: {de: jede ersetzt die Unterkante einer Schicht des Profils, en: each replaces the bottom of a layer of the profile}
      type: list
      default: []
      max_items: 20
      inputs:
        layer:
          name: boundary_layer
          symbol: i
          label: {de: Nummer der Schicht von oben, en: Number of the layer from the top}
          at_least: 1
          at_most: 200
          whole: yes
          required: yes
        bottom:
          name: boundary_line
          label: {de: Unterkante, en: Bottom}
          help: {de: Paare aus x und Höhe, en: pairs of x and height}
          type: points
          columns: [m, m]
          min_items: 2
          max_items: 200
          required: yes
    tension_crack:
      label: {de: Zugriss, en: Tension crack}
      type: group
      inputs:
        depth:
          name: crack_depth
          symbol: z_c
          label: {de: Risstiefe, en: Depth of the crack}
          help: {de: sonst aus der Kohäsion der obersten Schicht, en: from the top layer's cohesion if left out}
          unit: m
          at_least: 0
          at_most: 50
        water_filled: {name: crack_filled, type: flag, default: yes, label: {de: Der Riss ist mit Wasser gefüllt, en: The crack is full of water}}
    least_loaded_depth:
      label: {de: Kleinste Dicke eines Gleitkörpers mit Auflast, en: Least thickness of a loaded sliding mass}
      help: {de: dünnere werden ohne Auflast untersucht, en: thinner ones are examined without surcharge}
      symbol: t_min
      unit: m
      at_least: 0
      at_most: 2
      default: 0.5 m
    circle:
      label: {de: Vorgegebener Gleitkreis, en: Given circle}
      help: {de: wird neben dem ungünstigsten berechnet, en: is computed beside the worst one}
      type: group
      inputs:
        x: {name: circle_x, symbol: x_M, label: {de: Mittelpunkt x, en: Centre x}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        height:
          name: circle_y
          symbol: y_M
          label: {de: Höhe des Mittelpunkts, en: Height of the centre}
          unit: m
          at_least: -1e4
          at_most: 1e4
          required: yes
        radius: {name: circle_radius, symbol: r, label: {de: Radius, en: Radius}, unit: m, above: 0, at_most: 1e4, required: yes}
    facing: {type: flag, default: no, label: {de: Eine Außenhaut hält die Köpfe der Zugglieder, en: A facing holds the members' heads}}
    greatest_member_angle:
      label: {de: Größter Winkel zwischen Zugglied und Gleitlinie, en: Greatest angle between a member and the slip line}
      help: {de: steiler geschnittene Zugglieder spannen sich nicht und zählen nicht, en: members cut more steeply are not stretched and do not count}
      symbol: ψ_max
      unit: °
      at_least: 0
      at_most: 90
      default: 75°
    reinforcement:
      label: {de: "Nägel, Bewehrung und Anker", en: "Nails, reinforcement and anchors"}
      type: list
      default: []
      max_items: 100
      inputs:
        name: {type: text, label: {de: Lage, en: Row}}
        type:
          name: member_type
          label: {de: Art, en: Type}
          required: yes
          options:
            nail: {de: Nagel, en: nail}
            flexible: {de: flexible Bewehrung, en: flexible reinforcement, also: [Geokunststoff, Geogitter, geosynthetic]}
            anchor: {de: Verpressanker, en: grouted anchor, also: [Anker]}
        height: {name: member_height, symbol: y, label: {de: Höhe des Kopfes, en: Height of the head}, unit: m, at_least: -1e4, at_most: 1e4, required: yes}
        length: {name: member_length, symbol: l, label: {de: Länge, en: Length}, unit: m, above: 0, at_most: 200}
        free_length: {symbol: l_f, label: {de: Freie Länge eines Ankers, en: Free length of an anchor}, unit: m, at_least: 0, at_most: 200}
        inclination:
          name: member_inclination
          symbol: ε
          label: {de: Neigung unter die Waagerechte, en: Inclination below the horizontal}
          unit: °
          at_least: 0
          at_most: 60
          default: 0°
        spacing:
          name: member_spacing
          symbol: a_h
          label: {de: Waagerechter Abstand, en: Horizontal spacing}
          help:
            de: "1 m bei einer Bahn, deren Kräfte je Meter Breite gelten"
            en: 1 m for a sheet whose forces are per metre of width
          unit: m
          at_least: 0.1
          at_most: 20
        pull_out_resistance:
          name: T_k
          symbol: "T_m,k"
          label: {de: Herausziehwiderstand je Meter Länge, en: Pull-out resistance per metre of length}
          unit: kN/m
          above: 0
          at_most: 5000
        tensile_resistance:
          name: R_t_k
          symbol: "R_t,k"
          label: {de: Zugfestigkeit, en: Tensile resistance}
          help: {de: bei Geokunststoffen die Langzeitfestigkeit, en: for geosynthetics the long-term strength}
          unit: kN
          above: 0
          at_most: 1e5
        material_factor:
          symbol: γ_M
          label: {de: Teilsicherheitsbeiwert des Materials, en: Partial factor of the material}
          help: {de: nötig bei flexibler Bewehrung, en: needed for flexible reinforcement}
          at_least: 1
          at_most: 5
        pull_out_factor:
          symbol: γ_a
          label: {de: Teilsicherheitsbeiwert gegen Herausziehen, en: Partial factor against pull-out}
          help: {de: "nur für Nägel und Bewehrung nach EN 1997-1", en: only for nails and reinforcement under EN 1997-1}
          at_least: 1
          at_most: 5
        facing_height: {symbol: a_v, label: {de: Zugeordnete Höhe der Außenhaut, en: Height of facing that it holds}, unit: m, above: 0, at_most: 20}
        facing_pressure:
          symbol: "e_g,k"
          label: {de: Ständiger Erddruck auf die Außenhaut, en: Permanent earth pressure on the facing}
          help: {de: in Richtung des Zugglieds, en: along the member}
          unit: kN/m2
          at_least: 0
          at_most: 900
        facing_pressure_variable:
          symbol: "e_q,k"
          label: {de: Veränderlicher Erddruck auf die Außenhaut, en: Variable earth pressure on the facing}
          unit: kN/m2
          at_least: 0
          at_most: 900
          default: 0 kN/m2
        bond_length:
          symbol: l_v
          label: {de: Verankerungslänge hinter dem aktiven Gleitkeil, en: Bond length behind the active wedge}
          unit: m
          at_least: 0
          at_most: 200
