format: 2
elements:
  footing:
    key: footings
    label: {de: Fundament, en: Footing}
    plural: {de: Fundamente, en: Footings}
    per_run: {shape: strip}
    needs_profile: yes
inputs:
  footing:
    shape:
      label: {de: Form, en: Shape}
      required: yes
      options:
        rectangle: {de: Rechteck, en: rectangle}
        strip: {de: Streifen, en: strip}
        circle: {de: Kreis, en: circle}
        ring: {de: Ring, en: ring, also: [Kreisring]}
    width: {label: {de: Breite, en: Width}, symbol: b, unit: m, at_least: 0.05, at_most: 300}
    length:
      label: {de: Länge, en: Length}
      help: {de: Bei einem Streifen zählt sie nur für Setzung und Grundriss., en: For a strip it counts only for the settlement and the plan.}
      symbol: l
      unit: m
      at_least: 0.05
      at_most: 500
    diameter: {label: {de: Durchmesser, en: Diameter}, symbol: D, unit: m, at_least: 0.05, at_most: 300}
    inner_diameter: {label: {de: Innendurchmesser, en: Inner diameter}, symbol: D_i, unit: m, above: 0, at_most: 300}
    depth: {label: {de: Gründungstiefe, en: Depth of the base}, symbol: t_S, unit: m, level: yes, at_least: 0, at_most: 100}
    min_embedment:
      label: {de: Kleinste Einbindetiefe, en: Least embedment}
      help: {de: "wenn kleiner als die Gründungstiefe, z. B. unter einer Kellersohle", en: "if less than the depth, e.g. under a basement floor"}
      symbol: d_min
      unit: m
      at_least: 0
      at_most: 100
    loads_at:
      label: {de: Lastangriff, en: Loads act at}
      help:
        de: "Sohle: Eigengewicht und Auftrieb sind enthalten. Oberkante: sie werden hinzugerechnet."
        en: "Base: self-weight and buoyancy are included. Top: they are added."
      options:
        base: {de: Sohle, en: base}
        top: {de: Oberkante, en: top}
    column_offset:
      label: {de: Versatz der Stütze, en: Offset of the column}
      help: {de: "von der Fundamentmitte aus, in Richtung eines positiven Moments", en: "from the footing's centre, the way of a positive moment"}
      type: group
      inputs:
        b: {name: offset_b, label: {de: Versatz in Breitenrichtung, en: Offset along the width}, symbol: a_b, unit: m, at_least: -150, at_most: 150, default: 0}
        l: {name: offset_l, label: {de: Versatz in Längsrichtung, en: Offset along the length}, symbol: a_l, unit: m, at_least: -250, at_most: 250, default: 0}
    thickness: {label: {de: Fundamentdicke, en: Thickness}, symbol: h_F, unit: m, above: 0, at_most: 50}
    concrete_unit_weight:
      name: gamma_B
      label: {de: Wichte des Fundaments, en: Unit weight of the footing}
      unit: kN/m3
      at_least: 12
      at_most: 80
      default: 25 kN/m3
    backfill_height: {label: {de: Höhe der Überschüttung, en: Height of the backfill}, symbol: h_E, unit: m, at_least: 0, at_most: 100}
    openings:
      label: {de: Aussparungen in der Sohlfläche, en: Openings in the base}
      symbol: A_0
      unit: m2
      per_run: yes
      at_least: 0
      at_most: 100000
      default: 0 m2
    ground_slope:
      label: {de: Geländeneigung, en: Ground slope}
      help: {de: vom Fundament weg fallend, en: falling away from the footing}
      symbol: β
      unit: °
      at_least: 0
      below: 45
    base_tilt:
      label: {de: Sohlneigung, en: Base tilt}
      help: {de: Die Sohle steigt in Richtung eines positiven H_b an., en: The base rises in the direction of a positive H_b.}
      symbol: α
      unit: °
      at_least: 0
      below: 45
      default: 0°
    construction:
      label: {de: Herstellung der Sohle, en: Construction of the base}
      default: cast_in_place
      options:
        cast_in_place: {de: Ortbeton, en: cast in place}
        precast_on_mortar: {de: Fertigteil im Mörtelbett, en: precast on mortar}
        precast_smooth: {de: glattes Fertigteil, en: smooth precast}
    base_friction_angle: {label: {de: Eigens ermittelter Sohlreibungswinkel, en: Measured base friction angle}, symbol: δ_S, unit: °, at_least: 0, at_most: 45}
    face_reaction:
      label: {de: Bodenreaktion an der Stirnseite ansetzen, en: Count the soil reaction on the face}
      help: {de: "nur wenn der Boden vor dem Fundament sicher verbleibt", en: only if the soil in front is sure to stay}
      type: flag
      default: no
    mobilised_passive_force:
      label: {de: Mobilisierter Erdwiderstand eines Kräftepaars, en: Passive force mobilised by a couple}
      help: {de: "wenn die Einwirkungen ein Kräftepaar aus Bodenreaktionen schon enthalten", en: if the actions already include a couple of soil reactions}
      symbol: E_p,mob
      unit: kN
      per_run: yes
      above: 0
      at_most: 1e7
    rigid: {label: {de: starr, en: rigid}, type: flag, default: yes}
    settlement_limit: {label: {de: Zulässige Setzung, en: Settlement limit}, symbol: s_zul, unit: cm, above: 0, at_most: 200}
    rock_resistance:
      label: {de: Sohlwiderstand auf Fels, en: Design bearing resistance on rock}
      help: {de: "Bemessungswert, abgelesen aus DIN 1054, Bild A 6.3", en: "design value read from DIN 1054, Fig. A 6.3"}
      symbol: σ_R,Bild
      unit: kN/m2
      above: 0
      at_most: 20000
    actions:
      label: {de: Einwirkungen, en: Actions}
      type: list
      min_items: 1
      max_items: 200
      inputs:
        name: {type: text, label: {de: Einwirkung, en: Action}}
        kind:
          label: {de: Art, en: Kind}
          required: yes
          options:
            permanent: {de: ständig, en: permanent, also: [staendig]}
            variable: {de: veränderlich, en: variable, also: [veraenderlich]}
            accidental: {de: außergewöhnlich, en: accidental}
            seismic: {de: Erdbeben, en: seismic}
        V: {label: {de: Vertikalkraft, en: Vertical force}, unit: kN, per_run: yes, at_least: -1e7, at_most: 1e7, default: 0}
        H_b:
          label: {de: Horizontalkraft in Breitenrichtung, en: Horizontal force along the width}
          unit: kN
          per_run: yes
          at_least: -1e7
          at_most: 1e7
          default: 0
        H_l:
          label: {de: Horizontalkraft in Längsrichtung, en: Horizontal force along the length}
          unit: kN
          per_run: yes
          at_least: -1e7
          at_most: 1e7
          default: 0
        M_b: {label: {de: Moment in Breitenrichtung, en: Moment along the width}, unit: kNm, per_run: yes, at_least: -1e8, at_most: 1e8, default: 0}
        M_l: {label: {de: Moment in Längsrichtung, en: Moment along the length}, unit: kNm, per_run: yes, at_least: -1e8, at_most: 1e8, default: 0}
        geotechnical:
          label: {de: geotechnische Einwirkung, en: geotechnical action}
          help:
            de: "aus Boden oder Grundwasser; zählt nur im Nachweisverfahren 3 des Eurocodes"
            en: "from soil or groundwater; matters only in the Eurocode's design approach 3"
          type: flag
          default: no
        long_term:
          label: {de: langzeitig, en: long-term}
          help:
            de: "Nach TGL und DIN 4019:1958 zählt sie dann ganz zur Setzung; für die Tragfähigkeit gilt sie sonst als kurzzeitig."
            en: "Under TGL and DIN 4019:1958 it then causes settlement in full; for bearing it is otherwise short-term."
          type: flag
          default: no
        load_factor: {label: {de: Lastfaktor nach TGL, en: Load factor under TGL}, symbol: n, at_least: 1, at_most: 3}
        load_factor_low:
          label: {de: Unterer Lastfaktor einer ständigen Last nach TGL, en: Lower load factor of a permanent load under TGL}
          symbol: n_inf
          above: 0
          at_most: 1
        # The defaults are those of DIN 1054, A 2.4.6.1.1 A (3).
        psi0: {label: {de: Kombinationsbeiwert, en: Combination factor}, symbol: ψ_0, at_least: 0, at_most: 1, default: 0.8}
        psi1: {label: {de: Beiwert des häufigen Werts, en: Factor of the frequent value}, symbol: ψ_1, at_least: 0, at_most: 1, default: 0.7}
        psi2: {label: {de: Beiwert des quasi-ständigen Werts, en: Factor of the quasi-permanent value}, symbol: ψ_2, at_least: 0, at_most: 1, default: 0.5}
