format: 2
coverage:
  - {section: "Geltungsbereich", status: computed, title: {de: "Geltungsbereich", en: "Scope"}, elements: [footing]}
  - {section: "1", status: computed, title: {de: "Begriffe und Formelzeichen", en: "Terms and symbols"}, elements: [footing]}
  - {section: "2.1", status: informative, title: {de: "Berechnungsverfahren", en: "Method of calculation"}, elements: [footing]}
  - section: "2.2"
    status: computed
    title: {de: "Grenzzustände oder summarischer Sicherheitsfaktor", en: "Limit states or global safety factor"}
    elements: [footing]
  - section: "2.3"
    status: elsewhere
    title: {de: "Zulässige Verformung", en: "Permitted deformation"}
    note: {de: "TGL 11464/01", en: "TGL 11464/01"}
    elements: [footing]
  - section: "3.1"
    status: elsewhere
    title: {de: "Untersuchung des Baugrundes", en: "Investigation of the ground"}
    note: {de: "TGL 11458/01; die Kennwerte sind Eingaben", en: "TGL 11458/01; the soil values are inputs"}
    elements: [footing]
  - {section: "3.1.1", status: computed, title: {de: "Stark- und hochbindiger Baugrund", en: "Highly cohesive ground"}, elements: [footing]}
  - section: "3.1.2"
    status: computed
    title: {de: "Mittel-, schwach- und nichtbindiger Baugrund", en: "Less cohesive and non-cohesive ground"}
    elements: [footing]
  - section: "3.1.3"
    status: computed
    title: {de: "Grundwassereinfluss", en: "Groundwater"}
    note:
      de: "Der ungünstigste der angegebenen Grundwasserstände gilt"
      en: "The worst of the water levels given is taken"
    elements: [footing]
  - {section: "3.2", status: informative, title: {de: "Gründungskonstruktion", en: "The foundation's structure"}, elements: [footing]}
  - section: "3.3"
    status: in_part
    title: {de: "Belastungsansätze und stützender Erddruck", en: "Loads and supporting earth pressure"}
    note:
      de: "Der Erdwiderstand nach TGL 11464/03 ist durch eine untere Schranke ersetzt"
      en: "The passive force of TGL 11464/03 is replaced by a lower bound"
    elements: [footing]
  - section: "4"
    status: computed
    title: {de: "Rechenlasten und Rechenwerte", en: "Design loads and design values"}
    note: {de: "Last- und Materialfaktoren sind Eingaben.", en: "Load and material factors are inputs."}
    elements: [footing]
  - {section: "4.1", status: computed, title: {de: "Tragfähigkeitsformeln", en: "Bearing formulas"}, elements: [footing]}
  - {section: "4.2", status: computed, title: {de: "Seitliche Auflast", en: "Surcharge"}, elements: [footing]}
  - {section: "4.3", status: computed, title: {de: "Ausmittige Belastung", en: "Eccentric load"}, elements: [footing]}
  - {section: "4.4", status: computed, title: {de: "Tragfähigkeitsbeiwerte", en: "Bearing factors"}, elements: [footing]}
  - {section: "4.5", status: computed, title: {de: "Lastneigung", en: "Load inclination"}, elements: [footing]}
  - section: "4.6"
    status: in_part
    title: {de: "Sohlneigung", en: "Base tilt"}
    note:
      de: "Eine geneigte runde Sohle ist nicht erfasst"
      en: "A tilted round base is not covered"
    elements: [footing]
  - {section: "4.7", status: computed, title: {de: "Fundamentform und Fundamentgruppen", en: "Shape, and groups of footings"}, elements: [footing]}
  - section: "4.8"
    status: in_part
    title: {de: "Ausgesteifte Fundamente", en: "Braced footings"}
    note:
      de: "Ob die Aussteifung nach TGL 11463/03 genügt, erklärt der Ingenieur mit „braced“"
      en: "With “braced” the engineer states that the bracing satisfies TGL 11463/03"
    elements: [footing]
  - {section: "4.9", status: computed, title: {de: "Zweischichtiger Baugrund", en: "Two-layered ground"}, elements: [footing]}
  - {section: "4.10", status: computed, title: {de: "Anpassungsfaktoren", en: "Adjustment factors"}, elements: [footing]}
  - section: "5.1"
    status: computed
    title: {de: "Voraussetzungen des summarischen Sicherheitsfaktors", en: "Conditions of the global safety factor"}
    elements: [footing]
  - {section: "5.2", status: computed, title: {de: "Summarischer Sicherheitsfaktor", en: "Global safety factor"}, elements: [footing]}
  - {section: "6", status: computed, title: {de: "Nachweis der Tragfähigkeit", en: "Verification of bearing"}, elements: [footing]}
  - {section: "Zu 2.1", status: computed, title: {de: "Kein Kippnachweis", en: "No overturning check"}, elements: [footing]}
  - {section: "Zu 3.1", status: computed, title: {de: "Zusammenfassung von Schichten", en: "Merging of layers"}, elements: [footing]}
  - {section: "Zu 3.1.1", status: computed, title: {de: "Halbe Lasteintragszeit", en: "Half the loading time"}, elements: [footing]}
  - {section: "Zu 3.1.3", status: computed, title: {de: "Grundwasser im Bruchbereich", en: "Groundwater within the failure zone"}, elements: [footing]}
  - section: "Zu 3.3"
    status: computed
    title: {de: "Abminderung des stützenden Erddrucks", en: "Reduction of the supporting earth pressure"}
    elements: [footing]
  - section: "Zu 4.7"
    status: in_part
    title: {de: "Ideelles Einzelfundament einer Gruppe", en: "Notional footing of a group"}
    note: {de: "Unregelmäßige und längere Gruppen sind zu bestätigen.", en: "Irregular and longer groups must be confirmed."}
    elements: [footing]
  - {section: "Zu 4.8", status: computed, title: {de: "Beanspruchung der Aussteifung", en: "Force on the bracing"}, elements: [footing]}
  - section: "Zu 5.2"
    status: elsewhere
    title: {de: "Geländebruch an Geländesprüngen", en: "Overall stability at steps in the ground"}
    note: {de: "TGL 11463/03", en: "TGL 11463/03"}
    elements: [footing]
  - section: "Hinweise zur Sohlfläche"
    status: in_part
    title: {de: "Kreis und Aussparungen", en: "Circles and openings"}
    note:
      de: "U- und I-förmige Sohlen sind als Rechteck der Breite A/L anzugeben"
      en: "U- and I-shaped bases are given as a rectangle of width A/L"
    elements: [footing]
  - {section: "Hinweise zu Nachbarlasten", status: computed, title: {de: "Wirkung von Nachbarlasten", en: "Neighbouring loads"}, elements: [footing]}
  - section: "Hinweise zu Böschungen"
    status: in_part
    title: {de: "Fundamente an Böschungen", en: "Footings on slopes"}
    note: {de: "Eine Ersatzböschungslinie ist als Eingabe anzugeben.", en: "A substitute slope line is given as input."}
    elements: [footing]
  - section: "-"
    status: stated
    title: {de: "Gleiten", en: "Sliding"}
    note: {de: "in diesem Standard nicht geregelt", en: "not regulated in this standard"}
    elements: [footing]
  - section: "-"
    status: stated
    title: {de: "Durchstanzen unter dem Bruchbereich", en: "Punching below the failure zone"}
    note: {de: "in diesem Standard nicht geregelt", en: "not regulated in this standard"}
    elements: [footing]
  - section: "-"
    status: stated
    title: {de: "Abheben", en: "Lifting off"}
    note: {de: "in diesem Standard nicht geregelt", en: "not regulated in this standard"}
    elements: [footing]
