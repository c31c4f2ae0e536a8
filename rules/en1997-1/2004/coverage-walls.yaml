format: 2
coverage:
  - section: "-"
    status: computed
    title:
      de: "Stützwände: Grundbruch, Gleiten, Kippen und Ausmittigkeit"
      en: "Retaining walls: bearing, sliding, overturning and eccentricity"
    note: {de: Erddruck nach DIN 4085, en: earth pressure by DIN 4085}
    elements: [wall]
  - section: "-"
    status: computed
    title:
      de: "Bodengestützte Wände: Statik, Erdauflager, lotrechte Kräfte, Steifen und Anker, tiefe Gleitfuge"
      en: "Embedded walls: analysis, earth support, vertical forces, struts and anchors, deep slip plane"
    elements: [embedded_wall]
  - section: "-"
    status: computed
    title: {de: Gesamtstandsicherheit mit Gleitkreisen, en: Overall stability by slip circles}
    elements: [wall, embedded_wall, slope]
  - section: "-"
    status: stated
    title:
      de: "Wände und Böschungen: Verformungen, Erdbeben, Dränung, Mehraushub, innere Bemessung"
      en: "Walls and slopes: deformation, earthquakes, drainage, unplanned excavation, structural design"
    elements: [wall, embedded_wall, slope]
  - section: "-"
    status: not_encoded
    title:
      de: "Stützwände: frostsichere Tiefe, Erddruck nach Anhang C"
      en: "Retaining walls: frost depth, earth pressure by Annex C"
    elements: [wall]
