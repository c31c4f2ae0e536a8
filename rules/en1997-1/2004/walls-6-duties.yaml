format: 1
# The norm's text was not at hand. The duties that cannot be computed are asked as under DIN 1054.
element: [wall, embedded_wall, slope]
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
      de: "Bodengestützte Wände: Erdauflager, lotrechte Kräfte, Steifen und Anker"
      en: "Embedded walls: earth support, vertical forces, struts and anchors"
    elements: [embedded_wall]
  - {section: "-", status: computed, title: {de: Gesamtstandsicherheit mit Gleitkreisen, en: Overall stability by slip circles}, elements: [wall, slope]}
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
clauses:
  - title: {de: Gebrauchstauglichkeit, en: Serviceability}
    note:
      de: Verformungen werden nicht gerechnet und sind deshalb zu bestätigen.
      en: Deformations are not calculated and must therefore be confirmed.
    source: reading
    check: deformations_stated
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', label: {de: ständige oder vorübergehende Situation, en: a persistent or transient situation}}
    holds: deformations_verified

  - title: {de: Dränung oder Dichtung, en: Drain or seal}
    source: reading
    check: drainage_stated
    same_as: din1054-2010
