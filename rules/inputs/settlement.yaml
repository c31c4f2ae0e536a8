format: 2
inputs:
  facts:
    heave_subsided: {type: flag, label: {de: Hebungen aus dem Aushub sind abgeklungen, en: Heave from the excavation has subsided}}
    overconsolidated: {type: flag, label: {de: Baugrund ist überkonsolidiert, en: The ground is overconsolidated}}
    lowered_before: {type: flag, label: {de: Das Grundwasser war schon früher ebenso tief abgesenkt, en: The groundwater has been lowered as far before}}
    further_settlement_verified:
      type: flag
      label:
        de: Sackung und Setzung weicher Schichten in der Tiefe gesondert nachgewiesen
        en: Collapse and the settlement of soft layers at depth verified separately
    distant_loads_concentrated:
      label: {de: Entfernte Nachbarflächen als Einzel- oder Linienlast ansetzen, en: Take distant neighbouring areas as point or line loads}
      help: {de: "nur nach TGL, um eine alte Berechnung nachzuvollziehen", en: "only under TGL, to retrace an old calculation"}
      type: flag
      default: no
  profile:
    lowered_water_table:
      label: {de: Abgesenkter Grundwasserstand unter Gelände, en: Lowered water table below ground}
      help: {de: zählt nur für die Setzung, en: counts only for the settlement}
      symbol: t_w,2
      unit: m
      level: yes
      at_least: 0
      at_most: 500
    perched_water:
      label: {de: Grundwasseranstieg über einer stauenden Schicht, en: Rise of the water above a sealing layer}
      help: {de: zählt nur für die Setzung, en: counts only for the settlement}
      type: group
      inputs:
        before:
          name: perched_before
          label: {de: Wasserstand vor dem Anstieg, en: Water level before the rise}
          symbol: z_1
          unit: m
          level: yes
          at_least: 0
          at_most: 500
          required: yes
        after:
          name: perched_after
          label: {de: Wasserstand nach dem Anstieg, en: Water level after the rise}
          symbol: z_2
          unit: m
          level: yes
          at_least: 0
          at_most: 500
          required: yes
        seal:
          name: perched_seal
          label: {de: Oberkante der stauenden Schicht, en: Top of the sealing layer}
          symbol: t_St
          unit: m
          level: yes
          above: 0
          at_most: 500
          required: yes
  layer:
    stiffness_coefficient:
      label: {de: Steifebeiwert, en: Stiffness coefficient}
      help: {de: "Steifemodul durch Spannung, für die halblogarithmische Gerade", en: "stiffness modulus over stress, for the semi-logarithmic line"}
      symbol: v
      at_least: 1
      at_most: 5000
    compression_index:
      label: {de: Kompressionsbeiwert, en: Compression index}
      help: {de: "mit der Porenzahl; geht dem Steifemodul vor", en: "with the void ratio; it goes before the stiffness modulus"}
      symbol: C_c
      above: 0
      at_most: 20
    swelling_index: {label: {de: Schwellbeiwert, en: Swelling index}, symbol: C_s, above: 0, at_most: 5}
    preconsolidation_stress: {label: {de: Vorbelastungsspannung, en: Preconsolidation stress}, symbol: σ′_p, unit: kN/m2, above: 0, at_most: 50000}
    deformation_modulus: {label: {de: Verformungsmodul nach TGL, en: Deformation modulus under TGL}, symbol: E_0, unit: MN/m2, at_least: 0.05, at_most: 50000}
    reloading_modulus:
      label: {de: Verformungsmodul für Wiederbelastung nach TGL, en: Deformation modulus for reloading under TGL}
      symbol: "E_0,w"
      unit: MN/m2
      at_least: 0.05
      at_most: 50000
    residual_water_content:
      label: {de: Wassergehalt nach einer Absenkung, en: Water content after a lowering}
      symbol: w
      unit: "%"
      at_least: 0
      at_most: 900
    void_ratio: {label: {de: Porenzahl, en: Void ratio}, symbol: e_n, above: 0, at_most: 25}
    grain_unit_weight: {label: {de: Kornwichte, en: Unit weight of the grains}, symbol: γ_s, unit: kN/m3, at_least: 10, at_most: 50}
    consolidation_coefficient: {label: {de: Konsolidierungsbeiwert, en: Coefficient of consolidation}, symbol: c_v, unit: cm2/s, above: 0, at_most: 100}
    drains_both_ways: {type: flag, default: yes, label: {de: entwässert nach oben und unten, en: drains upwards and downwards}}
    time_curve:
      label: {de: Zeitsetzungslinie des Versuchs, en: Time-settlement curve of the test}
      help: {de: Paare aus Zeit und Anteil an der Endsetzung, en: Pairs of time and share of the final settlement}
      type: points
      columns: [min, "%"]
      at_least: 0
      ascending: yes
      min_items: 2
    sample_height: {label: {de: Probenhöhe im Versuch, en: Height of the sample}, symbol: h_1, unit: cm, at_least: 0.5, at_most: 50}
  footing:
    position:
      label: {de: Lage im Grundriss, en: Position in plan}
      help: {de: Fundamente mit Lage beeinflussen einander in der Setzung., en: Footings with a position influence each other's settlement.}
      type: group
      inputs:
        x: {name: x_F, label: {de: x der Fundamentmitte, en: x of the centre}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        y: {name: y_F, label: {de: y der Fundamentmitte, en: y of the centre}, unit: m, at_least: -1e8, at_most: 1e8, required: yes}
        rotation:
          name: omega_F
          label: {de: Winkel von der x-Achse zur Breite, en: Angle from the x axis to the width}
          unit: °
          at_least: -360
          at_most: 360
          default: 0°
    tilt_limit:
      label: {de: Zulässige Schiefstellung, en: Tilt limit}
      help: {de: "1/500 ist 2 ‰", en: "1/500 is 2 ‰"}
      symbol: "tan α_zul"
      unit: ‰
      above: 0
      at_most: 100
    settlement_time: &settlement_time
      label: {de: Zeitpunkt der gesuchten Setzung, en: Time of the settlement sought}
      help: {de: seit Beginn der Belastung, en: since loading began}
      symbol: t_B
      unit: d
      above: 0
      at_most: 365250
    base_drains: &base_drains {type: flag, default: no, label: {de: Die Sohle ist wasserdurchlässig, en: The base is permeable}}
    sunk_in_contact:
      label: {de: Der Gründungskörper berührt ständig den umgebenden Baugrund, en: The foundation stays in contact with the ground around it}
      help: {de: "Brunnen, Senkkasten oder Pfahlgruppe; zählt nur nach TGL", en: "well, caisson or pile group; counts only under TGL"}
      type: flag
    layering_factor:
      label: {de: Korrekturwert der Schichtung in der Schichtgrenze, en: Correction for layering at the interface}
      help: {de: "abgelesen aus TGL 11464/01, Tafel 7", en: "read from TGL 11464/01, Chart 7"}
      symbol: κ_S,h
      at_least: 0.1
      at_most: 2
    settlement_points: &settlement_points
      label: {de: Setzungspunkte, en: Settlement points}
      help:
        de: "in Höhe der Sohle, von der Fundamentmitte aus mit x in Breitenrichtung, bei einer Lastfläche wie ihr Umriss"
        en: "at the level of the base, from a footing's centre with x along the width, for a loaded area as its outline"
      type: list
      default: []
      max_items: 200
      inputs:
        name: {type: text, label: {de: Punkt, en: Point}}
        x: {name: point_x, label: {de: x des Punkts, en: x of the point}, symbol: x, unit: m, at_least: -5000, at_most: 5000, required: yes}
        y: {name: point_y, label: {de: y des Punkts, en: y of the point}, symbol: y, unit: m, at_least: -5000, at_most: 5000, default: 0}
    inclined_boundaries:
      label: {de: Geneigte Schichtgrenzen, en: Inclined layer boundaries}
      help: {de: zählen nur für Schiefstellung und Setzungspunkte, en: count only for the tilt and the settlement points}
      type: list
      default: []
      max_items: 20
      inputs:
        depth:
          name: boundary_depth
          label: {de: Tiefe der Schichtgrenze unter der Fundamentmitte, en: Depth of the boundary under the centre}
          symbol: t_G
          unit: m
          above: 0
          at_most: 500
          required: yes
          level: yes
        fall_b: {label: {de: Gefälle in Breitenrichtung, en: Fall along the width}, symbol: n_b, unit: "%", at_least: -100, at_most: 100, default: 0}
        fall_l: {label: {de: Gefälle in Längsrichtung, en: Fall along the length}, symbol: n_l, unit: "%", at_least: -100, at_most: 100, default: 0}
    neighbouring_loads: &neighbouring_loads
      label: {de: Nachbarlasten, en: Neighbouring loads}
      help:
        de: "lange wirkende Lasten, Koordinaten wie die der Setzungspunkte; zählen nur für die Setzung"
        en: "lasting loads, in the coordinates of the settlement points; they count only for the settlement"
      type: list
      staged: yes
      default: []
      max_items: 200
      inputs:
        name: {type: text, label: {de: Nachbarlast, en: Neighbouring load}}
        shape:
          name: load_shape
          label: {de: Form der Nachbarlast, en: Shape of the load}
          required: yes
          options:
            rectangle: {de: Rechteck, en: rectangle}
            strip: {de: Streifen, en: strip}
            circle: {de: Kreis, en: circle}
            ring: {de: Ring, en: ring, also: [Kreisring]}
            polygon: {de: Vieleck, en: polygon}
            point: {de: Einzellast, en: point load, also: [Punktlast]}
            line: {de: Linienlast, en: line load}
            unlimited: {de: unbegrenzt, en: unlimited, also: [Geländeauftrag]}
        depth:
          name: load_depth
          label: {de: Tiefe der Nachbarlast unter Gelände, en: Depth of the load below ground}
          symbol: t_N
          unit: m
          level: yes
          at_least: 0
          at_most: 100
          required: yes
        x: {name: load_x, label: {de: x der Lastmitte, en: x of the load's centre}, symbol: x_N, unit: m, at_least: -5000, at_most: 5000}
        y: {name: load_y, label: {de: y der Lastmitte, en: y of the load's centre}, symbol: y_N, unit: m, at_least: -5000, at_most: 5000, default: 0}
        rotation:
          name: load_rotation
          label: {de: Winkel von der x-Achse zur Lastbreite, en: Angle from the x axis to the load's width}
          symbol: ω_N
          unit: °
          at_least: -360
          at_most: 360
          default: 0°
        width: {name: load_width, label: {de: Breite der Nachbarlast, en: Width of the load}, symbol: b_N, unit: m, at_least: 0.05, at_most: 900}
        length: {name: load_length, label: {de: Länge der Nachbarlast, en: Length of the load}, symbol: l_N, unit: m, at_least: 0.05, at_most: 900}
        diameter: {name: load_diameter, label: {de: Durchmesser der Nachbarlast, en: Diameter of the load}, symbol: D_N, unit: m, at_least: 0.05, at_most: 900}
        inner_diameter:
          name: load_inner_diameter
          label: {de: Innendurchmesser der Nachbarlast, en: Inner diameter of the load}
          symbol: "D_i,N"
          unit: m
          above: 0
          at_most: 900
        outline:
          name: load_outline
          type: points
          columns: [m, m]
          min_items: 3
          max_items: 500
          label: {de: Eckpunkte des Vielecks, en: Corners of the polygon}
        pressure:
          name: load_pressure
          label: {de: Flächenlast, en: Pressure}
          help: {de: negativ für Aushub oder Abtrag, en: negative for an excavation}
          symbol: p_N
          unit: kN/m2
          at_least: -2000
          at_most: 20000
        end_pressure:
          name: load_end_pressure
          label: {de: Flächenlast am Rand bei +x, en: Pressure at the edge at +x}
          help:
            de: "für Dreiecks- und Trapezlasten; „pressure“ gilt dann bei −x"
            en: "for triangular and trapezoidal loads; “pressure” then holds at −x"
          symbol: "p_N,2"
          unit: kN/m2
          at_least: 0
          at_most: 20000
        force: {name: load_force, label: {de: Einzellast, en: Point load}, symbol: P, unit: kN, at_least: 0, at_most: 1e7}
        line_load: {name: load_per_length, label: {de: Linienlast, en: Line load}, symbol: p_L, unit: kN/m, at_least: 0, at_most: 1e6}
  loaded_area:
    outline: {type: points, columns: [m, m], min_items: 3, max_items: 500, required: yes, label: {de: Eckpunkte der Lastfläche, en: Corners of the loaded area}}
    depth: {label: {de: Tiefe der Lastfläche, en: Depth of the loaded area}, symbol: t_S, unit: m, at_least: 0, at_most: 100, level: yes}
    pressure: {label: {de: Ständige Flächenlast abzüglich Auftrieb, en: Permanent pressure less buoyancy}, symbol: p_0, unit: kN/m2, above: 0, at_most: 20000}
    settlement_limit: {label: {de: Zulässige Setzung, en: Settlement limit}, symbol: s_zul, unit: cm, above: 0, at_most: 200}
    loading_time: {label: {de: Lasteintragszeit, en: Time over which the load is applied}, symbol: t_L, unit: d, at_least: 0, at_most: 36500}
    settlement_time: *settlement_time
    base_drains: *base_drains
    settlement_points: *settlement_points
    neighbouring_loads: *neighbouring_loads
elements:
  loaded_area:
    key: loaded_areas
    label: {de: Lastfläche, en: Loaded area}
    plural: {de: Lastflächen, en: Loaded areas}
    needs_profile: yes
