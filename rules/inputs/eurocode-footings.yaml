format: 2
inputs:
  facts:
    eccentricity_precautions:
      label: {de: Besondere Vorkehrungen für große Ausmittigkeit getroffen, en: Special precautions taken for a large eccentricity}
      help:
        de: "nach Eurocode: Lasten eigens geprüft, Bautoleranzen der Kante berücksichtigt"
        en: "by the Eurocode: loads reviewed, construction tolerances of the edge allowed for"
      type: flag
    frost_free_depth:
      label: {de: Frostfreie Tiefe am Standort, en: Frost-free depth at the site}
      help: {de: nach Eurocode, en: by the Eurocode}
      symbol: d_frei
      unit: m
      at_least: 0
      at_most: 5
    seismic_design_verified: {type: flag, label: {de: Gründung für Erdbeben gesondert nachgewiesen, en: Foundation verified separately for earthquakes}}
