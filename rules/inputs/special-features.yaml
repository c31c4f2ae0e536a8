format: 2
inputs:
  facts:
    special_features:
      label: {de: Besondere Merkmale für die Geotechnische Kategorie, en: Special features}
      help:
        de: "Merkmale, die die Geotechnische Kategorie erhöhen; [] heißt: keines trifft zu"
        en: "features that raise the geotechnical category; [] says that none applies"
      type: words
      options:
        irregular_strata: {de: "regellose junge Ablagerungen oder wechselhafte Formation", en: "irregular young deposits or a changeable formation"}
        creeping_soil: {de: "kriechender, fließender, quellender oder schrumpfender Boden", en: "soil that creeps, flows, swells or shrinks"}
        residual_strength: {de: "Restscherfestigkeit kann maßgebend sein", en: "residual strength may govern"}
        brittle_clay: {de: "bindiger Boden ohne ausreichende Duktilität", en: "cohesive soil without enough ductility"}
        thick_organic_soil: {de: "mächtiger weicher organischer Boden", en: "thick soft organic soil"}
        soluble_rock: {de: "löslicher oder stark zerfallender Fels", en: "soluble or strongly decaying rock"}
        adverse_joints: {de: "ungünstige Störungen oder Trennflächen im Fels", en: "adverse faults or joints in rock"}
        subsidence: {de: "Bergsenkung, Erdfälle oder ungesicherte Hohlräume", en: "mining subsidence, sinkholes or unsecured voids"}
        uncontrolled_fill: {de: "unkontrollierte Auffüllung", en: "uncontrolled fill"}
        artesian_water: {de: "Aushub kann artesisches Wasser freisetzen", en: "excavation may release artesian water"}
        high_safety_demand: {de: "hoher Sicherheitsanspruch oder hohe Verformungsempfindlichkeit", en: "high safety demand or high sensitivity to deformation"}
        unusual_loads: {de: "ungewöhnliche maßgebende Lastkombinationen", en: "unusual governing load combinations"}
        high_water_pressure: {de: "Wasserdruckhöhe über 5 m", en: "water head above 5 m"}
        groundwater_change: {de: "Grundwasseränderung mit Risiko für Nachbarbauten", en: "change of groundwater that puts neighbours at risk"}
        seismic_importance: {de: "Bedeutungskategorie III oder IV mit Erdbebennachweis", en: "importance class III or IV with a seismic check"}
        observational_method: {de: "Beobachtungsmethode als Nachweis", en: "observational method as the proof"}
        pneumatic_caisson: {de: "Druckluft-Senkkasten", en: "pneumatic caisson"}
        tunnel_in_poor_ground: {de: "Hohlraumbau in Lockergestein oder geklüftetem Fels", en: "tunnel or shaft in soil or jointed rock"}
        nuclear_plant: {de: "kerntechnische Anlage", en: "nuclear plant"}
        offshore: {de: "Offshore-Bau", en: "offshore structure"}
        hazardous_substances: {de: "Anlage mit gefährlichen chemischen Stoffen", en: "plant with hazardous chemicals"}
        landfill: {de: "Deponie außer für unbelasteten Aushub", en: "landfill other than for clean spoil"}
        pressure_drilling: {de: "Spülbohrung mit hohem Druck oder Microtunneling", en: "high-pressure drilling or microtunnelling"}
        special_ground_works: {de: "Schlitzwand, Einpress- oder Düsenstrahlarbeiten", en: "diaphragm wall, grouting or jet grouting"}
        very_high_loads: {de: "besonders hohe Lasten", en: "very high loads"}
        demanding_bridge: {de: "weit gespannte, zwangempfindliche oder integrale Brücke", en: "long-span, restraint-sensitive or integral bridge"}
        machine_foundation: {de: "Maschinenfundament mit hohen dynamischen Lasten", en: "machine foundation with high dynamic loads"}
        tall_tower: {de: "hoher Turm, Mast oder Schornstein", en: "tall tower, mast or chimney"}
        raft_on_uneven_ground: {de: "ausgedehnte Platte auf ungleich steifem Baugrund", en: "wide raft on ground of uneven stiffness"}
        beside_existing_building: {de: "Gründung neben Bestand außerhalb von DIN 4123", en: "foundation beside a building outside DIN 4123"}
        mixed_foundation: {de: "verschiedene Gründungsebenen oder Gründungselemente", en: "different founding levels or kinds of foundation"}
        sensitive_neighbours: {de: "empfindliches Bauwerk dicht neben einer Stützwand", en: "sensitive structure close to a retaining wall"}
        flow_slide: {de: "Gefahr von Setzungsfließen", en: "risk of a flow slide"}
        spatial_failure: {de: "ebene Betrachtung des Bruchkörpers reicht nicht aus", en: "a plane view of the failure body is not enough"}
        dam_on_steep_ground: {de: "Damm auf stark geneigtem Gelände", en: "dam on steeply sloping ground"}
        dam_on_weak_ground: {de: "Damm auf wenig tragfähigem Baugrund mit Verformungsprognose", en: "dam on weak ground that needs a forecast of deformation"}
        dam_settles_structure: {de: "Damm löst Setzungen an empfindlichen Bauwerken aus", en: "dam makes sensitive structures settle"}
        dam_on_improved_ground: {de: "Damm auf verbessertem Baugrund", en: "dam on improved ground"}
        dam_of_high_hazard: {de: "Stauanlage mit hohem Schadenspotential", en: "impounding dam with a high potential for damage"}
        piled_raft: {de: "Kombinierte Pfahl-Plattengründung", en: "piled raft"}
        difficult_dewatering: {de: "Wasserhaltung mit üblichen Maßnahmen nicht beherrschbar", en: "dewatering beyond the usual measures"}
        deep_trench: {de: "Leitungsgraben tiefer als 5 m", en: "service trench deeper than 5 m"}
        heavy_cyclic_pile_loads: {de: "erhebliche zyklische, dynamische oder stoßartige Pfahllasten", en: "heavy cyclic, dynamic or impact loads on piles"}
        pile_side_pressure: {de: "Seitendruck oder Setzungsbiegung an Pfählen", en: "side pressure or settlement bending on piles"}
        tight_pile_settlement:
          de: "hoch ausgelastete Pfähle mit sehr geringer zulässiger Setzung"
          en: "highly loaded piles with very little settlement allowed"
        post_grouted_piles: {de: "Pfähle mit Mantel- oder Fußverpressung", en: "piles with shaft or base grouting"}
        tension_pile_group: {de: "Zugpfahlgruppe", en: "group of tension piles"}
        untried_cyclic_anchor_loads:
          de: "schwellende oder dynamische Ankerlasten ohne ausreichende Erfahrung"
          en: "pulsating or dynamic anchor loads without enough experience"
        spatial_inflow: {de: "räumliche Zuströmung beim hydraulischen Grundbruch", en: "spatial inflow in hydraulic heave"}
        service_trench: {de: "Leitungsgraben von mehr als 2 m bis 5 m Tiefe", en: "service trench more than 2 m and up to 5 m deep"}
        tunnel_in_sound_rock: {de: "Hohlraumbau in festem, wenig geklüftetem Fels", en: "tunnel or shaft in sound rock with few joints"}
        clean_spoil_tip: {de: "Boden- oder Felsdeponie ohne Kontamination", en: "tip of clean soil or rock"}
        horizontal_drilling: {de: "übliche Horizontalbohrung für Leitungen", en: "ordinary horizontal drilling for services"}
