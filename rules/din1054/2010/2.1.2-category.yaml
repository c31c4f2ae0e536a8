format: 2
# The category of every kind of element. Each chapter's own criteria stand beside its checks.
clauses:
  - clause: A 2.1.2.1 A (11)
    title: {de: Geotechnische Kategorie, en: Geotechnical category}
    source: text
    defines: category
    symbol: GK
    reports: category
    highest_criterion: 1

  - clause: A 2.1.2.2 A (16a)
    title: {de: "Baugrund nicht als eben, tragfähig und setzungsarm bekannt", en: "Ground not known to be level, to bear well and to settle little"}
    source: text
    criterion: ordinary_ground
    of: category
    value: 2
    when: not (known_good_ground and level_ground)
    counts_if_unknown: yes

  - &sensitive
    clause: A 2.1.2.2 A (16c)
    title: {de: "Setzungsempfindliches Bauwerk", en: "Structure sensitive to settlement"}
    element: [wall, embedded_wall, slope, loaded_area]
    source: text
    criterion: sensitive_structure
    of: category
    value: 2
    when: settlement_sensitive

  - {<<: *sensitive, element: [footing, raft], counts_if_unknown: yes}

  - clause: A 2.1.2.2 A (16c)
    title: {de: "Erdbebennachweis erforderlich", en: "A seismic check is required"}
    source: text
    criterion: seismic_check
    of: category
    value: 2
    when: seismic_check_required
    counts_if_unknown: yes

  - clause: A 2.1.2.2 A (16c)
    title: {de: "Nachbarschaft wird beeinträchtigt", en: "The neighbourhood is affected"}
    source: text
    criterion: neighbours
    of: category
    value: 2
    when: neighbours_affected
    counts_if_unknown: yes

  - clause: A 2.1.2.3 A (19c)
    title: {de: "Bemessungssituation Erdbeben", en: "Seismic design situation"}
    source: text
    criterion: seismic_situation
    of: category
    value: 2
    when: situation == "BS-E"

  - clause: A 2.1.2.3 A (19c)
    title: {de: Eine Erdbebenlast wirkt, en: A seismic action acts}
    source: text
    criterion: seismic_action
    of: category
    value: 2
    when: known(has_seismic_action)

  - clause: A 2.1.2.3 A (19c), A 2.1.2.3 A (19d), A 2.1.2.3 A (19e)
    title: {de: "Baumaßnahme mit mittlerem Schwierigkeitsgrad", en: "Works of medium difficulty"}
    source: text
    criterion: ordinary_works
    of: category
    value: 2
    when: >-
      "service_trench" in special_features or "tunnel_in_sound_rock" in special_features or "clean_spoil_tip" in
      special_features or "horizontal_drilling" in special_features

  - clause: A 2.1.2.3 A (19b), A 2.1.2.3 A (19c)
    title: {de: "Wasserhaltung oder Grabentiefe geht über GK 2 hinaus", en: "Dewatering or trench depth goes beyond GK 2"}
    source: text
    criterion: beyond_ordinary_works
    of: category
    value: 3
    when: >-
      "difficult_dewatering" in special_features or "deep_trench" in special_features

  - clause: A 2.1.2.3 A (19b), A 2.1.2.3 A (19c)
    title: {de: Die Wasserhaltung oder Grabentiefe ist der GK 3 zugeordnet., en: The dewatering or trench depth is assigned to GK 3.}
    note:
      de: "Die Norm nennt nur die Grenzen der GK 2. Was sie überschreitet, zählt zur GK 3."
      en: "The norm names only the bounds of GK 2. What exceeds them counts as GK 3."
    source: reading
    remark: beyond_ordinary_works
    when: >-
      "difficult_dewatering" in special_features or "deep_trench" in special_features

  - clause: A 2.1.2.4 A (24)
    title: {de: "Ungewöhnlicher oder besonders schwieriger Baugrund", en: "Unusual or very difficult ground"}
    source: text
    criterion: difficult_ground
    of: category
    value: 3
    when: >-
      "irregular_strata" in special_features or "creeping_soil" in special_features or "residual_strength" in
      special_features or "brittle_clay" in special_features or "thick_organic_soil" in special_features or
      "soluble_rock" in special_features or "adverse_joints" in special_features or "subsidence" in
      special_features or "uncontrolled_fill" in special_features or "flow_slide" in special_features

  - clause: A 2.1.2.4 A (25)
    title: {de: "Gespanntes Grundwasser kann artesisch werden", en: "Confined groundwater may become artesian"}
    source: text
    criterion: artesian_water
    of: category
    value: 3
    when: >-
      "artesian_water" in special_features

  - clause: A 2.1.2.4 A (26)
    title: {de: "Bauwerk mit hohen Anforderungen", en: "Structure with high demands"}
    source: text
    criterion: demanding_structure
    of: category
    value: 3
    when: >-
      "high_safety_demand" in special_features or "unusual_loads" in special_features or "high_water_pressure"
      in special_features or "groundwater_change" in special_features or "seismic_importance" in
      special_features or "observational_method" in special_features

  - clause: A 2.1.2.4 A (27)
    title: {de: "Besonderes Bauwerk", en: "Special structure"}
    source: text
    criterion: special_structure
    of: category
    value: 3
    when: >-
      "pneumatic_caisson" in special_features or "tunnel_in_poor_ground" in special_features or "nuclear_plant"
      in special_features or "offshore" in special_features or "hazardous_substances" in special_features

  - clause: A 2.1.2.4 A (28)
    title: {de: "Sonstige Baumaßnahme mit hohem Schwierigkeitsgrad", en: "Other works of high difficulty"}
    source: text
    criterion: special_works
    of: category
    value: 3
    when: >-
      "landfill" in special_features or "pressure_drilling" in special_features or "special_ground_works" in
      special_features

  - clause: A 6.1.2 A (4)
    title: {de: "Schwierige Flächengründung", en: "Difficult shallow foundation"}
    source: text
    criterion: difficult_foundation
    of: category
    value: 3
    when: >-
      "very_high_loads" in special_features or "demanding_bridge" in special_features or "machine_foundation"
      in special_features or "tall_tower" in special_features or "raft_on_uneven_ground" in special_features or
      "beside_existing_building" in special_features or "mixed_foundation" in special_features or "piled_raft"
      in special_features

  - clause: A 7.1.2 A (3)
    title: {de: "Schwierige Pfahlgründung", en: "Difficult piled foundation"}
    source: text
    criterion: difficult_piles
    of: category
    value: 3
    when: >-
      "heavy_cyclic_pile_loads" in special_features or "pile_side_pressure" in special_features or
      "tight_pile_settlement" in special_features or "post_grouted_piles" in special_features or
      "tension_pile_group" in special_features

  - clause: A 8.1.4 A (3)
    title: {de: "Schwellende oder dynamische Ankerlasten ohne ausreichende Erfahrung", en: "Pulsating or dynamic anchor loads without enough experience"}
    source: text
    criterion: difficult_anchors
    of: category
    value: 3
    when: >-
      "untried_cyclic_anchor_loads" in special_features

  - clause: A 10.1.2 A (3)
    title: {de: "Räumliche Zuströmung", en: "Spatial inflow"}
    source: text
    criterion: spatial_inflow
    of: category
    value: 3
    when: >-
      "spatial_inflow" in special_features

  - clause: A 2.1.2.4 A (24)
    title: {de: Das Profil enthält organischen Boden oder eine Auffüllung unbekannter Art, en: The profile holds organic soil or fill of unknown kind}
    note:
      de: Die Norm nennt weder Bodengruppen noch eine Mächtigkeit. Die Gruppen lösen nur einen Hinweis aus.
      en: The norm names neither soil groups nor a thickness. The groups only raise a remark.
    source: reading
    defines: has_doubtful_layer
    unit: flag
    any: group in ("HN", "HZ", "F", "OU", "OT", "OH", "A")
    over: layers

  - clause: A 2.1.2.4 A (24)
    title:
      de: >-
        Das Profil enthält organischen Boden oder eine Auffüllung unbekannter Art. Weiche organische Böden größerer Mächtigkeit
        und unkontrollierte Auffüllungen führen zur GK 3 („special_features“).
      en: "The profile holds organic soil or fill of unknown kind. Thick soft organic soil and uncontrolled fill lead to GK 3 (“special_features”)."
    source: text
    remark: doubtful_layer
    when: category < 3 and has_doubtful_layer

  - clause: 3.4.1 A (1a)
    title:
      de: >-
        Bleibt das ganze Bauvorhaben in GK 1, entfällt der Geotechnische Untersuchungsbericht. Ein Geotechnischer Bericht nach DIN
        4020 muss schriftlich festhalten, dass die Bedingungen von A 2.1.2.2 eingehalten sind.
      en: >-
        If the whole project stays in GK 1, no ground investigation report is needed. A geotechnical report to DIN 4020 must
        record in writing that the conditions of A 2.1.2.2 are met.
    source: text
    remark: duties_of_category_1
    when: category == 1

  - clause: 3.4.1 A (1b), A 2.1.2.3 A (18)
    title:
      de: >-
        Ab GK 2 sind Standsicherheit und Gebrauchstauglichkeit rechnerisch nachzuweisen, und der Geotechnische Bericht nach DIN
        4020 muss einen Geotechnischen Untersuchungsbericht enthalten.
      en: >-
        From GK 2 on, stability and serviceability must be verified by calculation, and the geotechnical report to DIN 4020 must
        hold a ground investigation report.
    source: text
    remark: duties_of_category_2
    when: category >= 2

  - clause: A 2.1.2.4 A (22), 2.7 A (6)
    title:
      de: GK 3 verlangt zusätzliche Untersuchungen sowie vertiefte Kenntnisse und Erfahrungen im Spezialgebiet. Die Beobachtungsmethode kann zweckmäßig sein.
      en: GK 3 calls for further investigations, and for deep knowledge and experience in the special field. The observational method may be of use.
    source: text
    remark: duties_of_category_3
    when: category == 3

  - clause: 2.7 A (1a), 2.7 A (2)
    title:
      de: >-
        Die Beobachtungsmethode taugt nur als Nachweis, wenn sich ein Versagen rechtzeitig ankündigt. Sie braucht eine
        rechnerische Prognose, ein Messprogramm und vorbereitete Gegenmaßnahmen. Die Nachweise hier stützen sich nicht auf sie.
      en: >-
        The observational method is a proof only where failure announces itself in time. It needs a computed forecast, a programme
        of measurements and prepared countermeasures. The checks here do not rest on it.
    source: text
    remark: observational_method
    when: >-
      "observational_method" in special_features

  - clause: 2.7 A (1a)
    title:
      de: In Boden ohne ausreichende Duktilität kündigt sich ein Versagen nicht an. Die Beobachtungsmethode ist dann als Sicherheitsnachweis nicht anwendbar.
      en: In soil without enough ductility failure gives no warning. The observational method cannot then serve as the proof of safety.
    source: text
    remark: observation_without_warning
    when: >-
      "observational_method" in special_features and ("brittle_clay" in special_features or "flow_slide" in special_features or collapsible_soil)
