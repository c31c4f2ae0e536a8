format: 2
elements:
  anchor: {key: anchors, label: {de: Anker, en: Anchor}, plural: {de: Anker, en: Anchors}}
inputs:
  anchor:
    type:
      name: anchor_type
      label: {de: Ankerart, en: Type of anchor}
      default: grouted
      options:
        grouted: {de: vorgespannter Verpressanker, en: prestressed grouted anchor, also: [Verpressanker, prestressed]}
        grouted_passive: {de: nicht vorgespannter Verpressanker, en: grouted anchor without prestress}
        plate: {de: Ankerplatte oder Ankerwand, en: anchor plate or wall, also: [Ankerplatte, Ankerwand, wall, deadman]}
        screw: {de: Schraubanker, en: screw anchor, also: [Schraubverankerung]}
        rock_bolt: {de: Gebirgsanker, en: rock bolt, also: [rock]}
    permanent: {name: permanent_anchor, label: {de: Daueranker, en: Permanent anchor}, type: flag}
    steel_area: {name: A_t, label: {de: Querschnitt des Stahlzugglieds, en: Area of the tendon}, unit: mm2, at_least: 10, at_most: 50000}
    yield_strength:
      name: f_y_k
      label:
        de: "Spannung bei 0,1 % (Spannstahl) oder 0,2 % (Betonstahl) bleibender Dehnung"
        en: "Proof stress at 0.1 % (prestressing steel) or 0.2 % (reinforcing steel)"
      symbol: "f_t,y,k"
      unit: N/mm2
      at_least: 150
      at_most: 2500
    tensile_strength:
      name: f_t_k
      label: {de: Zugfestigkeit des Stahlzugglieds, en: Tensile strength of the tendon}
      symbol: "f_t,k"
      unit: N/mm2
      at_least: 200
      at_most: 2800
    head_resistance:
      label: {de: Charakteristischer Widerstand des Ankerkopfs, en: Characteristic resistance of the head}
      symbol: "R_K,k"
      unit: kN
      above: 0
      at_most: 50000
    test_resistances:
      label: {de: Herausziehwiderstände der Eignungsprüfung, en: Pull-out resistances of the suitability test}
      symbol: "R_a,i"
      type: series
      unit: kN
      above: 0
      at_most: 50000
      min_items: 1
    suitability_tests:
      label: {de: Eignungsprüfungen mit Kriechlinie, en: Suitability tests with a creep line}
      help: {de: anstelle fertiger Herausziehwiderstände, en: in place of ready pull-out resistances}
      type: list
      default: []
      inputs:
        name: {type: text, label: {de: Prüfanker, en: Test anchor}}
        creep_line:
          label: {de: Kriechlinie, en: Creep line}
          help: {de: "Paare aus Kriechmaß und Kraft, bis zur Prüfkraft", en: "pairs of creep rate and force, up to the proof load"}
          type: points
          columns: [mm, kN]
          at_least: 0
          ascending: yes
          min_items: 1
          required: yes
    tested_on_site: {label: {de: Eignungsprüfung auf dieser Baustelle, en: Suitability test made on this site}, type: flag, default: yes}
    acceptance_tests:
      label: {de: Abnahmeprüfungen, en: Acceptance tests}
      type: list
      default: []
      inputs:
        name: {type: text, label: {de: Anker, en: Anchor}}
        test_load:
          name: applied_test_load
          label: {de: Aufgebrachte Prüfkraft, en: Proof load applied}
          symbol: "P_p,vorh"
          unit: kN
          above: 0
          at_most: 50000
        creep:
          name: creep_rate
          label: {de: Kriechmaß, en: Creep rate}
          help: {de: oder zwei Ablesungen, en: or two readings}
          symbol: k_s
          unit: mm
          at_least: 0
          at_most: 100
        s_a: {label: {de: Verschiebung bei der ersten Ablesung, en: Displacement at the first reading}, unit: mm, at_least: 0, at_most: 900}
        s_b: {label: {de: Verschiebung bei der zweiten Ablesung, en: Displacement at the second reading}, unit: mm, at_least: 0, at_most: 900}
        t_a: {label: {de: Zeit der ersten Ablesung, en: Time of the first reading}, unit: min, above: 0, at_most: 100000}
        t_b: {label: {de: Zeit der zweiten Ablesung, en: Time of the second reading}, unit: min, above: 0, at_most: 100000}
    passive_resistance:
      name: E_p_k
      label: {de: Erdwiderstand vor der Ankerplatte in Ankerrichtung, en: Passive resistance before the plate along the anchor}
      symbol: "E_p,k"
      unit: kN
      above: 0
      at_most: 100000
    spacing: {name: anchor_spacing, label: {de: Achsabstand der Verpresskörper, en: Spacing of the grout bodies}, symbol: a, unit: m, above: 0, at_most: 100}
    in_group: {label: {de: Teil einer Ankergruppe oder Ankerlage, en: Part of a group or row of anchors}, type: flag, default: yes}
    actions:
      label: {de: Einwirkungen je Anker, en: Actions on one anchor}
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
        P:
          label: {de: Ankerkraft, en: Anchor force}
          help: {de: Zug ist positiv, en: tension is positive}
          unit: kN
          at_least: 0
          at_most: 50000
          required: yes
        psi0: {label: {de: Kombinationsbeiwert, en: Combination factor}, symbol: ψ_0, at_least: 0, at_most: 1, default: 0.8}
        psi1: {label: {de: Beiwert des häufigen Werts, en: Factor of the frequent value}, symbol: ψ_1, at_least: 0, at_most: 1, default: 0.7}
        psi2: {label: {de: Beiwert des quasi-ständigen Werts, en: Factor of the quasi-permanent value}, symbol: ψ_2, at_least: 0, at_most: 1, default: 0.5}
  facts:
    anchor_system_approved:
      type: flag
      label:
        de: Ankersystem ist für diesen Einsatz zugelassen oder geregelt
        en: The anchor system is approved or regulated for this use
    anchor_site_examined:
      type: flag
      label:
        de: Nachbarbauten sowie beton- und stahlangreifende Stoffe für die Anker erkundet
        en: Neighbours and substances that attack concrete or steel examined for the anchors
    anchor_tests_comparable:
      type: flag
      label:
        de: "Fremde Eignungsprüfung mit gleichem System und Verfahren in vergleichbarem Baugrund"
        en: "Suitability test from elsewhere has the same system and method in comparable ground"
    anchor_acceptance_tested: {type: flag, label: {de: Jeder Anker erhält eine Abnahmeprüfung, en: Every anchor gets an acceptance test}}
    anchor_acceptance_settled: {type: flag, label: {de: Abnahmeprüfung der Gebirgsanker ist festgelegt, en: Acceptance testing of the rock bolts is settled}}
    anchor_group_tested:
      type: flag
      label: {de: Ankergruppenprüfung an drei benachbarten Ankern zugleich, en: Group test on three neighbouring anchors at once}
    anchor_group_stability_verified:
      type: flag
      label:
        de: Abheben oder tiefe Gleitfuge der Ankergruppe nachgewiesen
        en: Uplift or the deep slip plane of the anchor group verified
