format: 1
inputs:
  facts:
    eccentricity_precautions:
      label: {de: Besondere Vorkehrungen für große Ausmittigkeit getroffen, en: Special precautions taken for a large eccentricity}
      help:
        de: "nach Eurocode: Lasten eigens geprüft, Bautoleranzen der Kante berücksichtigt"
        en: "by the Eurocode: loads reviewed, construction tolerances of the edge allowed for"
      type: flag
    seismic_design_verified: {type: flag, label: {de: Gründung für Erdbeben gesondert nachgewiesen, en: Foundation verified separately for earthquakes}}
