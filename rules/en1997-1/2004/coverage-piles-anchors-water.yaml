format: 2
coverage:
  - section: "-"
    status: computed
    title:
      de: "Pfähle: Druck und Zug aus Probebelastungen oder Schichtwerten"
      en: "Piles: compression and tension from load tests or layer values"
    elements: [pile]
  - section: "-"
    status: computed
    title:
      de: "Pfähle: negative Mantelreibung, Abheben der Gruppe, Setzung des Einzelpfahls"
      en: "Piles: negative skin friction, group uplift, settlement of the single pile"
    elements: [pile]
  - section: "-"
    status: stated
    title:
      de: "Pfähle: Querbeanspruchung, zyklische Last, innere Bemessung"
      en: "Piles: lateral loading, cyclic load, structural design"
    elements: [pile]
  - section: "-"
    status: not_encoded
    title:
      de: "Pfähle: Blockversagen und Setzung von Druckpfahlgruppen"
      en: "Piles: block failure and settlement of groups in compression"
    elements: [pile]
  - {section: "-", status: not_encoded, title: {de: Kombinierte Pfahl-Plattengründungen, en: Piled rafts}, elements: [piled_raft]}
  - {section: "-", status: computed, title: {de: "Anker: Herausziehen, Stahlzugglied, Kriechmaß", en: "Anchors: pull-out, tendon, creep"}, elements: [anchor]}
  - section: "-"
    status: elsewhere
    title: {de: "Anker: Prüfkraft und Ausführung", en: "Anchors: proof load and execution"}
    note: {de: EN 1537, en: EN 1537}
    elements: [anchor]
  - {section: "-", status: computed, title: {de: Aufschwimmen, en: Uplift}, elements: [uplift]}
  - {section: "-", status: computed, title: {de: Hydraulischer Grundbruch, en: Hydraulic heave}, elements: [heave]}
  - section: "-"
    status: not_encoded
    title:
      de: "Hydraulischer Grundbruch in totalen Spannungen, innere Erosion, Piping"
      en: "Heave in total stresses, internal erosion, piping"
    elements: [heave]
