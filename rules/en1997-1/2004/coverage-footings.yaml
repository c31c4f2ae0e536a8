format: 2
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
    status: computed
    title: {de: "Flachgründungen: frostsichere Tiefe", en: "Spread foundations: frost depth"}
    note:
      de: "Das Maß ist eine Eingabe"
      en: "The figure is an input"
    elements: [footing]
  - section: "-"
    status: stated
    title: {de: "Flachgründungen: Schwingungen", en: "Spread foundations: vibration"}
    elements: [footing]
  - section: "-"
    status: not_encoded
    title: {de: "Flachgründungen: Hebung", en: "Spread foundations: heave"}
    elements: [footing]
  - section: "-"
    status: computed
    title: {de: "Flachgründungen: Grundbruch an Böschungen", en: "Spread foundations: bearing on slopes"}
    note:
      de: "mit den Beiwerten der DIN 4017; die Gesamtstandsicherheit ist zu bestätigen"
      en: "with the factors of DIN 4017; overall stability is to be confirmed"
    elements: [footing]
  - section: "-"
    status: computed
    title:
      de: "Flachgründungen: Durchstanzen in eine weiche Schicht unter der Grundbruchfigur"
      en: "Spread foundations: punching into a soft layer below the failure figure"
    note:
      de: "nach Meyerhof und Hanna und mit einer Lastausbreitung, nicht nach der Norm"
      en: "by Meyerhof and Hanna and by load spread, not by the norm"
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: "Flachgründungen: halbempirische Verfahren und Gründung auf Fels"
      en: "Spread foundations: semi-empirical methods and foundations on rock"
    elements: [footing]
  - section: "-"
    status: in_part
    title:
      de: "Flachgründungen: Setzungsunterschiede und Winkelverdrehung (Anhang H)"
      en: "Spread foundations: differential settlement and relative rotation (Annex H)"
    note:
      de: "Eine Schiefstellung des Bauwerks ist nicht abgezogen; Mulde und Sattel haben dieselbe Grenze"
      en: "A tilt of the structure is not deducted; sagging and hogging share one limit"
    elements: [footing]
  - section: "-"
    status: elsewhere
    title: {de: "Flachgründungen: Bemessung des Fundamentkörpers", en: "Spread foundations: structural design of the footing"}
    note: {de: EN 1992, en: EN 1992}
    elements: [footing]
