format: 1
# The norm's text was not at hand, so the ledger lists topics.
coverage:
  - {section: "-", status: computed, title: {de: "Anhang A: empfohlene Teilsicherheitsbeiwerte", en: "Annex A: recommended partial factors"}}
  - section: "-"
    status: computed
    title:
      de: "Flachgründungen: Grundbruch nach Anhang D, dräniert und undräniert"
      en: "Spread foundations: bearing by Annex D, drained and undrained"
    elements: [footing]
  - section: "-"
    status: computed
    title:
      de: "Flachgründungen: Gleiten, Kippen und große Ausmittigkeit"
      en: "Spread foundations: sliding, overturning and large eccentricity"
    elements: [footing]
  - section: "-"
    status: computed
    title: {de: "Flachgründungen: Setzung", en: "Spread foundations: settlement"}
    note: {de: gerechnet nach DIN 4019, en: calculated by DIN 4019}
    elements: [footing]
  - section: "-"
    status: stated
    title: {de: "Flachgründungen: Erdbeben", en: "Spread foundations: earthquakes"}
    note: {de: EN 1998-5, en: EN 1998-5}
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: "Flachgründungen: frostsichere Tiefe, Hebung, Schwingungen"
      en: "Spread foundations: frost depth, heave, vibration"
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: "Flachgründungen: Gesamtstandsicherheit und Grundbruch an Böschungen"
      en: "Spread foundations: overall stability and bearing on slopes"
    note: {de: Auf geneigtem Gelände bleibt der Grundbruch offen., en: On sloping ground bearing stays open.}
    elements: [footing]
  - section: "-"
    status: stated
    title:
      de: "Flachgründungen: Durchstanzen in eine weiche Schicht unter der Grundbruchfigur"
      en: "Spread foundations: punching into a soft layer below the failure figure"
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: "Flachgründungen: halbempirische Verfahren und Gründung auf Fels"
      en: "Spread foundations: semi-empirical methods and foundations on rock"
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: "Flachgründungen: Setzungsunterschiede und Winkelverdrehung (Anhang H)"
      en: "Spread foundations: differential settlement and relative rotation (Annex H)"
    elements: [footing]
  - section: "-"
    status: elsewhere
    title: {de: "Flachgründungen: Bemessung des Fundamentkörpers", en: "Spread foundations: structural design of the footing"}
    note: {de: EN 1992, en: EN 1992}
    elements: [footing]
