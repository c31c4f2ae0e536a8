format: 2
elements:
  uplift: {key: uplift, label: {de: Aufschwimmen, en: Uplift}, plural: {de: Nachweise gegen Aufschwimmen, en: Uplift checks}}
  heave:
    key: heave
    label: {de: Hydraulischer Grundbruch, en: Hydraulic heave}
    plural: {de: Nachweise gegen hydraulischen Grundbruch, en: Hydraulic heave checks}
    per_run: yes
inputs:
  uplift:
    permanent: {name: permanent_structure, label: {de: Dauerbauwerk, en: Permanent structure}, type: flag}
    water_force:
      name: W_k
      label: {de: Auftriebskraft beim höchsten Wasserstand, en: Uplift at the highest water level}
      symbol: "G_dst,k"
      unit: kN
      at_least: 0
      at_most: 1e8
    variable_uplift:
      name: Q_dst
      label: {de: Veränderliche abhebende Einwirkungen, en: Variable lifting actions}
      help: {de: Summe ohne Kombinationsbeiwerte, en: their sum without combination factors}
      symbol: "Q_dst,rep"
      unit: kN
      at_least: 0
      at_most: 1e8
      default: 0 kN
    weight:
      name: given_weight
      label: {de: Unterer Wert der ständigen Lasten, en: Lower value of the permanent loads}
      help: {de: ohne den als Volumen angegebenen Beton, en: without concrete given as a volume}
      symbol: G_k
      unit: kN
      at_least: 0
      at_most: 1e8
    plain_concrete: {label: {de: Unbewehrter Beton, en: Plain concrete}, symbol: V_B, unit: m3, at_least: 0, at_most: 5e6, default: 0 m3}
    reinforced_concrete: {label: {de: Stahlbeton, en: Reinforced concrete}, symbol: V_StB, unit: m3, at_least: 0, at_most: 5e6, default: 0 m3}
    water_head: {label: {de: Wasserdruckhöhe an der Sohle, en: Water head at the base}, symbol: h_w, unit: m, at_least: 0, at_most: 300}
    base_area:
      label: {de: Sohlfläche, en: Area of the base}
      help: &checked {de: zur Kontrolle der Auftriebskraft, en: to check the uplift}
      symbol: A
      unit: m2
      above: 0
      at_most: 1e6
    depth:
      name: base_depth
      label: {de: Sohle unter Gelände, en: Base below ground}
      help: *checked
      symbol: t_S
      unit: m
      at_least: 0
      at_most: 300
      level: yes
    water_force_unrelieved:
      name: W_unrelieved
      label: {de: Auftriebskraft bei Ausfall der Entspannung, en: Uplift if the relief fails}
      help: {de: nur bei überwachter Entspannung, en: only with monitored relief}
      symbol: "G_dst,k,A"
      unit: kN
      at_least: 0
      at_most: 1e8
    earth_pressure_min:
      label: {de: Kleinster zu erwartender Erddruck, en: Least earth pressure to be expected}
      symbol: "E_ah,k,min"
      unit: kN
      at_least: 0
      at_most: 1e7
    earth_pressure:
      name: earth_pressure_upper
      label: {de: Oberer Wert des Erddrucks, en: Upper value of the earth pressure}
      help: {de: wenn der kleinste nicht bekannt ist, en: if the least is not known}
      symbol: "E_ah,k"
      unit: kN
      at_least: 0
      at_most: 1e7
    cohesive_backfill: {label: {de: Boden neben dem Bauwerk ist bindig, en: The soil beside the structure is cohesive}, type: flag}
    wall_friction_angle:
      name: delta_wall
      label: {de: Erddruckneigungswinkel an der Wand, en: Wall friction angle}
      symbol: δ_a
      unit: °
      at_least: 0
      at_most: 45
    spur_friction_angle:
      name: phi_spur
      label: {de: Reibungswinkel in der Bodenfuge über einem Sporn, en: Friction angle in the soil above a spur}
      symbol: φ′
      unit: °
      at_least: 0
      at_most: 50
    cohesion_force:
      name: C_k
      label: {de: Kohäsionskraft in der Scherfuge, en: Cohesion force in the shear plane}
      unit: kN
      at_least: 0
      at_most: 1e7
      default: 0 kN
    tension_piles:
      label: {de: Zugpfähle oder lotrechte Anker, en: Tension piles or vertical anchors}
      type: group
      inputs:
        count: {name: n_Z, label: {de: Anzahl der Zugpfähle, en: Number of tension piles}, whole: yes, at_least: 1, at_most: 100000}
        spacing: {name: grid, label: {de: Rastermaße, en: Grid spacings}, symbol: l, type: series, unit: m, above: 0, at_most: 50, min_items: 2, max_items: 2}
        length: {name: L_Z, label: {de: Länge der Zugpfähle, en: Length of the tension piles}, symbol: L, unit: m, above: 0, at_most: 150}
        friction_angle:
          name: phi_attached
          label: {de: Reibungswinkel des angehängten Bodens, en: Friction angle of the attached soil}
          symbol: φ
          unit: °
          above: 0
          at_most: 50
        buoyant_unit_weight:
          name: gamma_attached_buoyant
          label: {de: Wichte des angehängten Bodens unter Auftrieb, en: Buoyant unit weight of the attached soil}
          symbol: γ′
          unit: kN/m3
          above: 0
          at_most: 20
        unit_weight:
          name: gamma_attached_dry
          label: {de: Wichte des angehängten Bodens über Wasser, en: Unit weight of the attached soil above water}
          symbol: γ
          unit: kN/m3
          above: 0
          at_most: 30
        length_above_water:
          name: L_dry
          label: {de: Pfahllänge über dem Grundwasser, en: Length above the water table}
          symbol: L_0
          unit: m
          at_least: 0
          at_most: 150
          default: 0 m
        resistance:
          name: R_t_k
          label: {de: Charakteristischer Herausziehwiderstand eines Pfahls, en: Characteristic pull-out resistance of one pile}
          symbol: "R_t,k"
          unit: kN
          above: 0
          at_most: 50000
        resistance_from:
          label: {de: Herkunft des Herausziehwiderstands, en: Origin of the pull-out resistance}
          options:
            load_tests: {de: Pfahlprobebelastungen, en: load tests}
            experience: {de: Erfahrungswerte, en: experience}
            anchor_tests: {de: Eignungsprüfung von Verpressankern, en: suitability test of grouted anchors}
    has_slab:
      label: {de: Eine Sohle trägt den Wasserdruck, en: A slab carries the water pressure}
      help: {de: "nein, wenn nur eine Bodenschicht aufschwimmen kann", en: no if only a layer of soil can lift}
      type: flag
      default: yes
    slab:
      label: {de: Lasten zur Bemessung der Sohlplatte, en: Loads for the design of the slab}
      type: group
      inputs:
        permanent_load: {name: G_slab, label: {de: Ständige Auflast, en: Permanent load}, symbol: G_k, unit: kN, at_least: 0, at_most: 1e8}
        variable_load: {name: Q_slab, label: {de: Veränderliche Auflast, en: Variable load}, symbol: Q_rep, unit: kN, at_least: 0, at_most: 1e8}
        water_force_min:
          name: W_k_min
          label: {de: Auftriebskraft beim niedrigsten Wasserstand, en: Uplift at the lowest water level}
          symbol: "W_k,min"
          unit: kN
          at_least: 0
          at_most: 1e8
  heave:
    favourable_ground: {label: {de: Günstiger Baugrund, en: Favourable ground}, help: {de: oder die Bodenart angeben, en: or name the soil}, type: flag}
    soil:
      name: heave_soil
      label: {de: Durchströmter Boden, en: Soil that the water passes}
      options:
        gravel: {de: Kies, en: gravel}
        gravelly_sand: {de: Kiessand, en: gravelly sand}
        dense_sand: {de: "mindestens mitteldichter Sand über 0,2 mm", en: "sand above 0.2 mm, at least medium dense", also: [medium_dense_sand]}
        stiff_clay: {de: mindestens steifer toniger Boden, en: "clay, at least stiff"}
        loose_sand: {de: lockerer Sand, en: loose sand}
        fine_sand: {de: Feinsand, en: fine sand}
        silt: {de: Schluff, en: silt}
        soft_cohesive: {de: weicher bindiger Boden, en: soft cohesive soil, also: [soft_clay]}
    filter_thickness:
      label: {de: Dicke einer filtergerechten Schutzschicht, en: Thickness of a protective filter layer}
      symbol: d_F
      unit: m
      at_least: 0
      at_most: 20
      default: 0 m
    seepage_force: {label: {de: Strömungskraft, en: Seepage force}, symbol: S_k, unit: kN, per_run: yes, at_least: 0, at_most: 50000}
    buoyant_weight:
      label: {de: Gewicht des Bodenkörpers unter Auftrieb, en: Buoyant weight of the soil body}
      help: {de: mit einer Schutzschicht darauf, en: with any filter layer on it}
      symbol: G′_k
      unit: kN
      per_run: yes
      above: 0
      at_most: 50000
    embedment:
      name: wall_embedment
      label: {de: Einbindetiefe der Wand ohne Filter, en: Embedment of the wall without a filter}
      help: {de: "um die Kräfte zu berechnen", en: to compute the forces}
      symbol: t
      unit: m
      above: 0
      at_most: 80
    residual_head:
      label: {de: Mittleres Restpotential in Höhe des Wandfußes, en: Mean excess head at the level of the toe}
      help: {de: aus der Potentialverteilung, en: from the flow net}
      symbol: h_r
      unit: m
      at_least: 0
      at_most: 100
    buoyant_unit_weight:
      name: gamma_body
      label: {de: Unterer Wert der Wichte unter Auftrieb, en: Lower value of the buoyant unit weight}
      symbol: γ′
      unit: kN/m3
      above: 0
      at_most: 20
    filter_unit_weight:
      name: gamma_filter
      label: {de: Wirksame Wichte der Schutzschicht, en: Effective unit weight of the filter}
      symbol: γ_F
      unit: kN/m3
      above: 0
      at_most: 25
    cohesion_force:
      name: C_k
      label: {de: Haltende Kraft aus Kohäsion oder Zugfestigkeit, en: Holding force from cohesion or tensile strength}
      unit: kN
      per_run: yes
      at_least: 0
      at_most: 50000
      default: 0
    seepage_force_unrelieved:
      name: S_unrelieved
      label: {de: Strömungskraft bei Ausfall der Entspannung, en: Seepage force if the relief fails}
      help: {de: nur bei überwachter Entspannung, en: only with monitored relief}
      symbol: "S_k,A"
      unit: kN
      per_run: yes
      at_least: 0
      at_most: 50000
  facts:
    uplift_slab_verified: {type: flag, label: {de: Sohle ist für den Wasserdruck bemessen, en: The slab is designed for the water pressure}}
    water_cohesion_justified:
      type: flag
      label:
        de: Kohäsion gegen Aufschwimmen oder hydraulischen Grundbruch sachkundig begründet
        en: An expert has justified cohesion against uplift or heave
    seepage_from_flow_net:
      type: flag
      label:
        de: "Strömungskraft aus der Potentialverteilung, nicht aus linearem Potentialabbau"
        en: "Seepage force from the flow net, not from a linear loss of head"
