format: 2
elements:
  pile: {key: piles, label: {de: Pfahl, en: Pile}, plural: {de: Pfähle, en: Piles}, needs_profile: yes}
  piled_raft:
    key: piled_rafts
    label: {de: Kombinierte Pfahl-Plattengründung, en: Piled raft}
    plural: {de: Kombinierte Pfahl-Plattengründungen, en: Piled rafts}
inputs:
  layer:
    pile_shaft_friction: {label: {de: Pfahlmantelreibung, en: Pile shaft friction}, symbol: "q_s,k", unit: kN/m2, at_least: 0, at_most: 3000}
    pile_base_resistance: {label: {de: Pfahlspitzenwiderstand, en: Pile base resistance}, symbol: "q_b,k", unit: kN/m2, at_least: 0, at_most: 60000}
    negative_skin_friction: {label: {de: Negative Mantelreibung, en: Negative skin friction}, symbol: "τ_n,k", unit: kN/m2, at_least: 0, at_most: 500}
  pile:
    type:
      name: pile_type
      label: {de: Pfahlart, en: Type of pile}
      options:
        bored: {de: Bohrpfahl, en: bored pile}
        cfa: {de: Schneckenbohrpfahl, en: CFA pile, also: [continuous_flight_auger]}
        driven: {de: Verdrängungspfahl, en: displacement pile, also: [displacement, Rammpfahl]}
        micropile: {de: Mikropfahl, en: micropile, also: [micro]}
    grouted:
      label: {de: Verpresstes Pfahlsystem, en: Grouted pile system}
      help: {de: verpresster Mikropfahl oder verpresster Verdrängungspfahl, en: grouted micropile or grouted displacement pile}
      type: flag
    count: {name: n_piles, label: {de: Vorgesehene Anzahl der Pfähle, en: Planned number of piles}, symbol: n_P, whole: yes, at_least: 1, at_most: 100000}
    diameter: {label: {de: Schaftdurchmesser, en: Shaft diameter}, symbol: D_s, unit: m, at_least: 0.02, at_most: 12}
    side: {label: {de: Kantenlänge eines quadratischen Pfahls, en: Side of a square pile}, symbol: a_s, unit: m, at_least: 0.05, at_most: 5}
    base_diameter: {label: {de: Durchmesser des aufgeweiteten Fußes, en: Diameter of the enlarged base}, symbol: D_b, unit: m, at_least: 0.02, at_most: 15}
    length: {label: {de: Pfahllänge, en: Length of the pile}, symbol: L, unit: m, above: 0, at_most: 150}
    head_depth:
      label: {de: Pfahlkopf unter Gelände, en: Head below ground}
      help: {de: negativ über Gelände, en: negative above ground}
      symbol: t_K
      unit: m
      level: yes
      at_least: -50
      at_most: 100
      default: 0 m
    inclination: {label: {de: Neigung gegen die Lotrechte, en: Inclination to the vertical}, symbol: α, unit: °, at_least: 0, below: 90, default: 0°}
    base_factor:
      name: eta_b
      label: {de: Modellfaktor des Spitzenwiderstands, en: Factor of the base resistance}
      help: &driven {de: "für Erfahrungswerte von Rammpfählen, nach der Pfahlart", en: "for empirical values of driven piles, by their type"}
      above: 0
      at_most: 1.5
    shaft_factor: {name: eta_s, label: {de: Modellfaktor der Mantelreibung, en: Factor of the shaft friction}, help: *driven, above: 0, at_most: 1.5}
    stiff_structure:
      label: {de: Tragwerk lagert Lasten von weichen zu steifen Pfählen um, en: The structure moves load from weak to strong piles}
      type: flag
      default: no
    load_tests:
      label: {de: Pfahlprobebelastungen, en: Load tests}
      help: {de: gleichartige Pfähle in einem Bereich einheitlichen Baugrunds, en: like piles in one area of uniform ground}
      type: group
      inputs:
        kind:
          name: test_kind
          label: {de: Art der Probebelastung, en: Kind of load test}
          required: yes
          options:
            static: {de: statisch, en: static}
            dynamic: {de: dynamisch, en: dynamic, also: [impact, Stoßversuch, driving]}
        resistances:
          name: R_m
          label: {de: Gemessene Widerstände, en: Measured resistances}
          type: series
          unit: kN
          above: 0
          at_most: 200000
          min_items: 1
          required: yes
        direction:
          name: test_direction
          label: {de: Richtung der Probebelastung, en: Direction of the load test}
          help:
            de: "nötig, wenn der Pfahl Druck und Zug erhält; sonst gilt die Richtung seiner Last"
            en: "needed if the pile takes compression and tension; otherwise that of its load"
          options:
            compression: {de: Druck, en: compression}
            tension: {de: Zug, en: tension}
        tension_resistances:
          name: R_t_m
          symbol: "R_t,m"
          label: {de: Widerstände aus zusätzlichen statischen Zugversuchen, en: Resistances from further static tension tests}
          type: series
          unit: kN
          above: 0
          at_most: 200000
          min_items: 1
        static_resistances:
          name: R_static_m
          symbol: "R_c,m,stat"
          label: {de: Statische Versuche neben den dynamischen, en: Static tests beside the dynamic ones}
          type: series
          unit: kN
          above: 0
          at_most: 200000
          min_items: 1
        calibration:
          label: {de: Kalibrierung der dynamischen Versuche, en: Calibration of the dynamic tests}
          options:
            same_site: {de: gleiches Baufeld, en: same site, also: [on_site, site, same, this_site]}
            comparable_site: {de: vergleichbare Baumaßnahme, en: comparable site, also: [comparable, comparable_project, similar_site, other_site]}
            experience: {de: Erfahrungswerte, en: experience, also: [empirical, empirical_values, experience_values, general_experience, general, Erfahrung]}
        evaluation:
          label: {de: Auswertverfahren, en: Method of evaluation}
          options:
            direct: {de: direktes Verfahren, en: direct method, also: [direkt, direct_method, CASE, case_method, TNO]}
            signal_matching:
              de: vollständige Modellbildung
              en: signal matching
              also: [extended, extended_method, erweitert, erweitertes Verfahren, full_model, CAPWAP, TNOWAVE]
            wave_equation: {de: Wellengleichung, en: wave equation, also: [wave_equation_analysis, wave_equation_method]}
            driving_formula_measured:
              de: Rammformel mit Messung der Kopfbewegung
              en: driving formula with measured head movement
              also: [driving_formula_with_measurement, driving_formula_with_rebound, improved_driving_formula, verbesserte Rammformel]
            driving_formula:
              de: Rammformel ohne Messung der Kopfbewegung
              en: driving formula without measured head movement
              also: [driving_formula_without_measurement, driving_formula_unmeasured, simple_driving_formula, Rammformel, einfache Rammformel]
        soil:
          name: test_soil
          label: {de: Boden am Fuß und am tragenden Mantel, en: Soil at the base and the bearing shaft}
          help: {de: bei dynamischen Versuchen; der ungünstigere zählt, en: for dynamic tests; the worse one counts}
          options:
            non_cohesive: {de: nichtbindig, en: non-cohesive, also: [rock, Fels]}
            cohesive: {de: "bindig, nicht wassergesättigt", en: "cohesive, not saturated", also: [unsaturated_cohesive]}
            saturated_cohesive: {de: "bindig, wassergesättigt", en: "cohesive, saturated"}
        on_site: {name: tested_on_site, label: {de: Am Standort ausgeführt, en: Made on the site}, type: flag, default: yes}
        test_load:
          name: applied_test_load
          label: {de: Aufgebrachte Prüfkraft, en: Test load applied}
          symbol: "P_p,vorh"
          unit: kN
          above: 0
          at_most: 200000
        become_working_piles: {label: {de: Probepfähle werden Tragwerkspfähle, en: Test piles become working piles}, type: flag, default: no}
    ground_tests:
      label: {de: Anzahl der Baugrundprofile hinter den Schichtwerten, en: Number of test profiles behind the layers' values}
      help:
        de: nur für EN 1997-1; die Schichtwerte sind die des ungünstigsten Profils
        en: for EN 1997-1 only; the layers' values are those of the worst profile
      symbol: n
      whole: yes
      at_least: 1
      at_most: 1000
      default: 1
    neutral_depth:
      label: {de: Neutraler Punkt unter Gelände, en: Neutral point below ground}
      help: {de: bis hier wirkt negative Mantelreibung, en: negative skin friction acts down to here}
      symbol: t_n
      unit: m
      level: yes
      at_least: 0
      at_most: 150
    drag_force:
      label: {de: Kraft aus negativer Mantelreibung, en: Force from negative skin friction}
      help: {de: anstelle der Schichtwerte, en: in place of the layers' values}
      symbol: "F_n,k"
      unit: kN
      at_least: 0
      at_most: 100000
    shear_force:
      name: T_k
      label: {de: Scherkraft gegen Abheben je Pfahl, en: Shear force against uplift for each pile}
      help: {de: mit dem Anpassungsfaktor abgemindert, en: already reduced by the adjustment factor}
      unit: kN
      at_least: 0
      at_most: 100000
      default: 0 kN
    permanent:
      name: permanent_structure
      label: {de: Dauerbauwerk, en: Permanent structure}
      help: {de: nur bei einer Scherkraft gegen Abheben, en: only with a shear force against uplift}
      type: flag
    tension_group:
      label: {de: Zugpfahlgruppe, en: Group of tension piles}
      help: {de: Ohne Reibungswinkel und Wichten gelten die des Profils., en: Without a friction angle and unit weights those of the profile hold.}
      type: group
      inputs:
        spacing: {name: grid, label: {de: Rastermaße, en: Grid spacings}, symbol: l, type: series, unit: m, above: 0, at_most: 50, min_items: 2, max_items: 2}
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
    lateral:
      label: {de: Querbeanspruchung, en: Lateral loading}
      help: {de: charakteristische Ergebnisse der eigenen Berechnung des gebetteten Pfahls, en: characteristic results of your own analysis of the bedded pile}
      type: group
      inputs:
        slender: {label: {de: "Biegeweicher, langer, schlanker Pfahl", en: "Flexible, long, slender pile"}, type: flag}
        embedded: {name: fully_embedded, label: {de: Vollständig im Boden eingebettet, en: Fully embedded in the ground}, type: flag}
        reaction_permanent:
          name: B_G_k
          label: {de: Bodenwiderstandskraft aus ständigen Einwirkungen, en: Soil reaction from permanent actions}
          symbol: "B_h,G,k"
          unit: kN
          at_least: 0
          at_most: 100000
        reaction_variable:
          name: B_Q_k
          label: {de: Bodenwiderstandskraft aus veränderlichen Einwirkungen, en: Soil reaction from variable actions}
          symbol: "B_h,Q,rep"
          unit: kN
          at_least: 0
          at_most: 100000
        passive_resistance:
          name: E_ph_k
          label: {de: Räumlicher Erdwiderstand bis zum Querkraftnullpunkt, en: Spatial passive resistance down to zero shear}
          symbol: "E_ph,k"
          unit: kN
          above: 0
          at_most: 500000
        contact_pressure:
          name: sigma_h_k
          label: {de: Normalspannung zwischen Pfahl und Boden, en: Normal stress between pile and soil}
          help: {de: an der ungünstigsten Stelle, en: at the worst depth}
          symbol: "σ_h,k"
          unit: kN/m2
          at_least: 0
          at_most: 50000
        passive_pressure:
          name: e_ph_k
          label: {de: Erdwiderstandsspannung an derselben Stelle, en: Passive pressure at the same depth}
          symbol: "e_ph,k"
          unit: kN/m2
          above: 0
          at_most: 50000
        displacement: {name: y_k, label: {de: Größte Horizontalverschiebung, en: Greatest horizontal displacement}, unit: cm, at_least: 0, at_most: 100}
        modulus_from_tests: {label: {de: Bettungsmodul aus Probebelastungen, en: Subgrade modulus from load tests}, type: flag, default: no}
    load_settlement:
      label: {de: Charakteristische Widerstands-Setzungs-Linie, en: Characteristic load-settlement line}
      help: {de: Paare aus Kraft und Setzung, en: pairs of force and settlement}
      type: points
      columns: [kN, cm]
      at_least: 0
      ascending: yes
      min_items: 2
    settlement_limit: {label: {de: Zulässige Setzung, en: Settlement limit}, symbol: s_zul, unit: cm, above: 0, at_most: 200}
    load_heave:
      label: {de: Charakteristische Widerstands-Hebungs-Linie, en: Characteristic load-heave line}
      help: {de: "Paare aus Zugkraft und Hebung, beide positiv", en: "pairs of tension and heave, both positive"}
      type: points
      columns: [kN, cm]
      at_least: 0
      ascending: yes
      min_items: 2
    heave_limit: {label: {de: Zulässige Hebung, en: Heave limit}, symbol: "s_t,zul", unit: cm, above: 0, at_most: 200}
    actions:
      label: {de: Einwirkungen je Pfahl, en: Actions on one pile}
      type: list
      min_items: 1
      max_items: 200
      inputs:
        name: &name {type: text, label: {de: Einwirkung, en: Action}}
        kind: &kind
          label: {de: Art, en: Kind}
          required: yes
          options:
            permanent: {de: ständig, en: permanent, also: [staendig]}
            variable: {de: veränderlich, en: variable, also: [veraenderlich]}
            accidental: {de: außergewöhnlich, en: accidental}
            seismic: {de: Erdbeben, en: seismic}
        N:
          label: {de: Längskraft, en: Axial force}
          help: {de: Druck ist positiv, en: compression is positive}
          unit: kN
          at_least: -500000
          at_most: 500000
          default: 0
        H: {label: {de: Kraft quer zur Pfahlachse, en: Force across the pile}, unit: kN, at_least: -100000, at_most: 100000, default: 0}
        M: {label: {de: Moment am Pfahlkopf, en: Moment at the head}, unit: kNm, at_least: -500000, at_most: 500000, default: 0}
        psi0: &psi0 {label: {de: Kombinationsbeiwert, en: Combination factor}, symbol: ψ_0, at_least: 0, at_most: 1, default: 0.8}
        psi1: &psi1 {label: {de: Beiwert des häufigen Werts, en: Factor of the frequent value}, symbol: ψ_1, at_least: 0, at_most: 1, default: 0.7}
        psi2: &psi2
          label: {de: Beiwert des quasi-ständigen Werts, en: Factor of the quasi-permanent value}
          symbol: ψ_2
          at_least: 0
          at_most: 1
          default: 0.5
  piled_raft:
    total_resistance:
      label: {de: Charakteristischer Gesamtwiderstand, en: Characteristic total resistance}
      symbol: "R_c,tot,k"
      unit: MN
      above: 0
      at_most: 100000
    actions:
      label: {de: Einwirkungen, en: Actions}
      type: list
      min_items: 1
      max_items: 200
      inputs:
        name: *name
        kind: *kind
        N:
          label: {de: Vertikalkraft, en: Vertical force}
          help: {de: Druck ist positiv, en: compression is positive}
          unit: kN
          at_least: -1e8
          at_most: 1e8
          required: yes
        psi0: *psi0
        psi1: *psi1
        psi2: *psi2
  facts:
    pile_material_verified:
      type: flag
      label:
        de: "Innere Tragfähigkeit der Pfähle, Knicken und Kopfplatte nachgewiesen"
        en: "Structural strength of the piles, buckling and the cap verified"
    pile_serviceability_verified:
      type: flag
      label:
        de: Verschiebungen der Pfahlgründung anders nachgewiesen
        en: Displacements of the piled foundation verified in another way
    pile_values_justified:
      type: flag
      label:
        de: Anwendbarkeit der Erfahrungswerte für Pfähle sachkundig begründet
        en: An expert has justified the empirical pile values
    pile_upper_values_confirmed:
      type: flag
      default: no
      label:
        de: Obere Erfahrungswerte der Pfahlwiderstände vom Sachverständigen für Geotechnik bestätigt
        en: The geotechnical expert has confirmed the upper empirical pile values
    pile_embedment_justified:
      type: flag
      label:
        de: Spitzenwiderstand gilt nachweislich auch bei kürzerer Einbindung in seine Schicht
        en: The base resistance is shown to hold with a shorter embedment in its layer
    pile_group_uplift_verified:
      type: flag
      label: {de: Abheben der Zugpfahlgruppe gesondert nachgewiesen, en: Uplift of the group of tension piles verified separately}
    pile_group_tested: {type: flag, label: {de: Gruppenprüfung an drei benachbarten Pfählen zugleich, en: Group test on three neighbouring piles at once}}
    typed_values_justified:
      type: flag
      label:
        de: "Eingegebene Werte jenseits dessen, was das Profil erwarten lässt, sind belegt"
        en: Typed values beyond what the profile suggests are proved
    pile_tests_waived: {type: flag, label: {de: Verzicht auf Pfahlprobebelastungen sachkundig begründet, en: An expert has justified doing without load tests}}
    pile_tests_comparable:
      type: flag
      label:
        de: Vergleichbarkeit fremder Pfahlprobebelastungen sachkundig bestätigt
        en: An expert has confirmed that load tests from elsewhere are comparable
    pile_tests_corrected_for_drag:
      type: flag
      label:
        de: Messwerte um die Mantelreibung der sich setzenden Schichten vermindert
        en: Measured resistances reduced by the friction of the settling layers
    pile_drag_apart_from_variable:
      type: flag
      default: no
      label:
        de: Negative Mantelreibung wirkt nachweislich nie zugleich mit veränderlichen Lasten
        en: Negative skin friction is shown never to act with variable loads
    pile_dynamic_result_justified:
      type: flag
      label:
        de: Dynamisch ermittelter Pfahlwiderstand über dem statischen sachkundig begründet
        en: An expert has justified a dynamic pile resistance above the static one
    pile_driving_formula_justified:
      type: flag
      label: {de: Rammformel als Ausnahme sachkundig begründet, en: An expert has justified the driving formula as an exception}
    pile_cyclic_resistance_verified:
      type: flag
      label:
        de: Pfahlwiderstand unter zyklischer Last aus Versuchen oder vergleichbaren Pfählen festgelegt
        en: Pile resistance under cyclic load set from tests or comparable piles
    pile_punching_excluded:
      type: flag
      label:
        de: Durchstanzen des Pfahlfußes in schwächeren Boden ist ausgeschlossen
        en: Punching of the toe into weaker ground is ruled out
    pile_set_measured:
      type: flag
      label:
        de: Wellengleichung mit den gemessenen Setzungen je Schlag gerechnet
        en: Wave equation run with the measured set of each blow
    pile_lateral_tests_reached_design:
      type: flag
      label:
        de: Querbelastungsversuche bis zum Bemessungswert der Einwirkungen gefahren
        en: Lateral load tests taken to the design value of the actions
    pile_neighbours_verified:
      type: flag
      label:
        de: Verformungen der Pfähle sind für Nachbarbauten und Leitungen verträglich
        en: Neighbouring structures and services tolerate the piles' movement
    test_piles_unharmed: {type: flag, label: {de: Probepfähle sind als Tragwerkspfähle unbeeinträchtigt, en: Test piles are unharmed as working piles}}
    pile_lateral_verified:
      type: flag
      label:
        de: Querbeanspruchung der Pfähle nach EN 1997-1 gesondert nachgewiesen
        en: Lateral loading of the piles verified separately to EN 1997-1
    pile_lateral_movement_verified:
      type: flag
      label:
        de: "Querverschiebungen und Verdrehungen der Pfähle, auch als Gruppe, sind verträglich"
        en: "Lateral movement and rotation of the piles, also as a group, are tolerable"
    pile_design_strengths_covered:
      type: flag
      label:
        de: Abgeminderte Pfahlwerte liegen nicht über denen aus Bemessungsscherfestigkeiten
        en: Reduced pile values do not exceed those from design strengths
    piled_raft_approved: {type: flag, label: {de: Verwendbarkeitsnachweis der Pfahl-Plattengründung liegt vor, en: The piled raft has its approval}}
    piled_raft_interaction_modelled:
      type: flag
      label:
        de: "Gesamtwiderstand erfasst das Zusammenwirken von Baugrund, Platte und Pfählen"
        en: "The total resistance covers the interaction of ground, raft and piles"
