format: 2
coverage:
  - {section: "7", status: informative, title: {de: Pfahlgründungen, en: Piled foundations}}
  - {section: "7.1", status: informative, title: {de: Allgemeines zu Pfählen, en: General on piles}}
  - {section: "A 7.1.1", status: informative, title: {de: Anwendungsbereich der Pfahlgründungen, en: Scope of piled foundations}}
  - {section: "A 7.1.2", status: computed, title: {de: Kategorie von Pfahlgründungen, en: Category of piled foundations}, elements: [pile, piled_raft]}
  - {section: "7.2", status: computed, title: {de: Grenzzustände von Pfählen, en: Limit states of piles}, elements: [pile]}
  - {section: "7.3", status: informative, title: {de: Einwirkungen auf Pfähle, en: Actions on piles}}
  - {section: "7.3.1", status: computed, title: {de: Federkonstante, en: Spring constant}, elements: [pile]}
  - section: "7.3.2.2"
    status: computed
    title: {de: Negative Mantelreibung, en: Negative skin friction}
    note: {de: "Ihre Größe ist eine Eingabe", en: "Its size is an input"}
    elements: [pile]
  - section: "7.3.2.4"
    status: elsewhere
    title: {de: Seitendruck, en: Side pressure}
    note:
      de: "Größe nach EA-Pfähle; die Wirkung wird nach 7.7.1 nachgewiesen"
      en: "Its size by EA-Pfähle; its effect is checked by 7.7.1"
    elements: [pile]
  - {section: "7.4", status: informative, title: {de: Entwurf von Pfählen, en: Design of piles}}
  - {section: "7.4.1", status: informative, title: {de: Nennwerte der Abmessungen, en: Nominal dimensions}}
  - {section: "7.4.2", status: informative, title: {de: Wirkung der Herstellung auf Nachbarn, en: Effect of construction on neighbours}}
  - {section: "7.5", status: informative, title: {de: Pfahlprobebelastungen, en: Pile load tests}}
  - section: "7.5.1"
    status: stated
    title: {de: "Zyklische Lasten und Umfang der Versuche", en: "Cyclic loads and extent of testing"}
    note:
      de: "Die Überwachung nach A (3e) und der Umfang der Versuche nach A (5) sind nur genannt"
      en: "Monitoring by A (3e) and the extent of testing by A (5) are only named"
    elements: [pile]
  - {section: "7.5.2.1", status: computed, title: {de: Prüfkraft, en: Test load}, elements: [pile]}
  - {section: "7.5.2.3", status: stated, title: {de: Probepfähle im Tragwerk, en: Test piles in the structure}, elements: [pile]}
  - {section: "7.5.3", status: informative, title: {de: Begriffe der dynamischen Versuche, en: Terms of dynamic tests}}
  - {section: "7.6", status: informative, title: {de: Axial beanspruchte Pfähle, en: Axially loaded piles}}
  - section: "7.6.1.1"
    status: in_part
    title: {de: "Grundlagen des Pfahlwiderstands", en: "Bases of the pile resistance"}
    note:
      de: "Die Linie ist für Bohrpfähle gerechnet, sonst eine Eingabe. Kriechen ist nicht erfasst"
      en: "The line is computed for bored piles, and otherwise an input. Creep is not covered"
    elements: [pile]
  - section: "7.6.2.1"
    status: elsewhere
    title: {de: Gruppenwirkung auf Druck, en: Group action in compression}
    note: {de: "Nachgewiesen ist der Einzelpfahl; Gruppen nach EA-Pfähle", en: "The single pile is checked; groups by EA-Pfähle"}
    elements: [pile]
  - section: "7.6.2.2"
    status: in_part
    title: {de: "Statische Probebelastungen", en: "Static load tests"}
    note:
      de: "Festigkeit und Durchmesser der Probepfähle nach A (1b) und A (4) sind nicht geprüft"
      en: "The strength and diameter of the test piles by A (1b) and A (4) are not checked"
    elements: [pile]
  - section: "7.6.2.3"
    status: in_part
    title: {de: "Druckwiderstand aus Erfahrungswerten", en: "Compression resistance from experience"}
    note:
      de: "Erfahrungswerte nach EA-Pfähle 2012 statt 2007, soweit belegt; für Fels sind sie Eingaben"
      en: "Empirical values by EA-Pfähle of 2012, not 2007, as far as confirmed; for rock they are inputs"
    elements: [pile]
  - section: "7.6.2.4"
    status: in_part
    title: {de: "Dynamische Probebelastungen und Stoßversuche", en: "Dynamic load tests and impact tests"}
    note:
      de: "Ob Pfähle und Baugrund gleichartig sind (Fußnote f, A (5)), ist nicht geprüft"
      en: "Whether piles and ground are alike (footnote f, A (5)) is not checked"
    elements: [pile]
  - {section: "7.6.2.5", status: stated, title: {de: Rammformeln, en: Driving formulas}, elements: [pile]}
  - {section: "7.6.2.6", status: stated, title: {de: Wellengleichung, en: Wave equation}, elements: [pile]}
  - section: "A 7.6.2.8"
    status: computed
    title: {de: Kombinierte Pfahl-Plattengründung, en: Piled raft}
    note: {de: "Der Gesamtwiderstand ist eine Eingabe", en: "The total resistance is an input"}
    elements: [piled_raft]
  - {section: "7.6.3", status: informative, title: {de: Widerstand bei Zug, en: Resistance in tension}}
  - section: "7.6.3.1"
    status: computed
    title: {de: "Herausziehen und Abheben", en: "Pull-out and uplift"}
    note:
      de: "Die Scherkraft an einem Pfahl ist eine Eingabe; das Raster ist rechteckig"
      en: "The shear force on a pile is an input; the grid is rectangular"
    elements: [pile, uplift]
  - section: "7.6.3.2"
    status: in_part
    title: {de: "Zugwiderstand aus Probebelastungen", en: "Tension resistance from load tests"}
    note:
      de: "Die Festigkeit der Probepfähle nach A (3b) ist nicht geprüft"
      en: "The strength of the test piles by A (3b) is not checked"
    elements: [pile]
  - {section: "7.6.3.3", status: computed, title: {de: Zugwiderstand aus Erfahrungswerten, en: Tension resistance from experience}, elements: [pile]}
  - {section: "7.6.4", status: informative, title: {de: Vertikalverschiebungen, en: Vertical displacements}}
  - {section: "7.6.4.1", status: computed, title: {de: Gebrauchstauglichkeit von Pfählen, en: Serviceability of piles}, elements: [pile, piled_raft]}
  - section: "7.6.4.2"
    status: stated
    title: {de: "Setzungsdifferenzen und Nachbarn", en: "Differential settlement and neighbours"}
    note:
      de: "Setzungsdifferenzen nach A (5) sind nur genannt; die Setzung einer Gruppe ist zu bestätigen"
      en: "Differential settlement by A (5) is only named; a group's settlement is to be confirmed"
    elements: [pile]
  - {section: "7.7", status: informative, title: {de: Quer beanspruchte Pfähle, en: Laterally loaded piles}}
  - section: "7.7.1"
    status: in_part
    title: {de: "Nachweis der Querbeanspruchung", en: "Check of lateral loading"}
    note:
      de: "Bodenreaktion und Erdwiderstand sind Eingaben; die Verteilung in Gruppen nach A (3c) fehlt"
      en: "Soil reaction and passive resistance are inputs; sharing in groups by A (3c) is lacking"
    elements: [pile]
  - {section: "7.7.2", status: stated, title: {de: Querbelastungsversuche, en: Lateral load tests}, elements: [pile]}
  - {section: "7.7.3", status: computed, title: {de: Bettungsmodul, en: Subgrade modulus}, elements: [pile]}
  - {section: "7.8", status: stated, title: {de: Innere Bemessung des Pfahls, en: Structural design of the pile}, elements: [pile, piled_raft]}
  - section: "7.9"
    status: elsewhere
    title: {de: Überwachung der Pfahlherstellung, en: Supervision of piling}
    note: {de: "Bauausführung, nach EN 1997-1", en: "Construction, by EN 1997-1"}
    elements: [pile]
  - {section: "8", status: informative, title: {de: Verankerungen, en: Anchorages}}
  - {section: "8.1", status: informative, title: {de: Allgemeines zu Ankern, en: General on anchors}}
  - {section: "8.1.1", status: stated, title: {de: Anwendungsbereich und Zulassung, en: Scope and approval}, elements: [anchor]}
  - {section: "8.1.2", status: informative, title: {de: Begriffe der Anker, en: Terms of anchors}}
  - {section: "8.1.2.3", status: informative, title: {de: Begriff der Abnahmeprüfung, en: The term acceptance test}}
  - {section: "8.1.2.5", status: informative, title: {de: Begriff der Untersuchungsprüfung, en: The term investigation test}}
  - {section: "A 8.1.2.9", status: informative, title: {de: Begriff der freien Ankerlänge, en: The term free anchor length}}
  - {section: "A 8.1.3", status: stated, title: {de: Erkundung für Anker, en: Investigation for anchors}, elements: [anchor]}
  - {section: "A 8.1.4", status: computed, title: {de: Kategorie von Verankerungen, en: Category of anchorages}, elements: [anchor]}
  - section: "8.2"
    status: computed
    title: {de: "Grenzzustände von Ankern", en: "Limit states of anchors"}
    note:
      de: "Gerechnet ist das Kriechmaß nach A (1c); A (1a), A (1b) und A (2) sind zu bestätigen"
      en: "The creep rate by A (1c) is computed; A (1a), A (1b) and A (2) are to be confirmed"
    elements: [anchor]
  - section: "8.4"
    status: stated
    title: {de: Bemessung und Ausführung von Ankern, en: Design and construction of anchors}
    note: {de: "Freie Länge und Vorspannverluste sind nicht gerechnet", en: "Free length and loss of prestress are not computed"}
    elements: [anchor]
  - {section: "8.5", status: informative, title: {de: Tragfähigkeit von Ankern, en: Ultimate limit state of anchors}}
  - {section: "8.5.1", status: computed, title: {de: Prüfung oder Berechnung, en: Test or calculation}, elements: [anchor]}
  - section: "8.5.3"
    status: computed
    title: {de: Ankerplatten und Ankerwände, en: Anchor plates and walls}
    note: {de: "Der Erdwiderstand ist eine Eingabe", en: "The passive resistance is an input"}
    elements: [anchor]
  - {section: "8.5.4", status: computed, title: {de: Materialwiderstand, en: Material resistance}, elements: [anchor]}
  - {section: "8.5.5", status: computed, title: {de: Ankerbeanspruchung, en: Anchor force}, elements: [anchor]}
  - {section: "A 8.5.6", status: stated, title: {de: Ankergruppen, en: Groups of anchors}, elements: [anchor]}
  - section: "8.6"
    status: stated
    title: {de: Gebrauchstauglichkeit von Ankern, en: Serviceability of anchors}
    note: {de: "Festlegekraft und Nachprüfungen nach DIN 18537", en: "Lock-off load and later tests by DIN 18537"}
    elements: [anchor]
  - section: "8.7"
    status: in_part
    title: {de: "Eignungsprüfungen", en: "Suitability tests"}
    note:
      de: "Der ungünstigste Ort nach A (2) und das Prüfverfahren nach A (5) sind nicht geprüft"
      en: "The worst place by A (2) and the test method by A (5) are not checked"
    elements: [anchor]
  - {section: "8.8", status: computed, title: {de: Abnahmeprüfungen, en: Acceptance tests}, elements: [anchor]}
  - {section: "10", status: informative, title: {de: Hydraulisch verursachtes Versagen, en: Hydraulic failure}}
  - {section: "10.1", status: informative, title: {de: Allgemeines zum hydraulischen Versagen, en: General on hydraulic failure}}
  - section: "A 10.1.1"
    status: in_part
    title: {de: "Wichten, Duktilität und Entspannung", en: "Unit weights, ductility and relief"}
    note:
      de: "Die Anforderungen an eine Entspannung nach A (9) sind nicht geprüft; A (2) ist ein Hinweis"
      en: "The demands on a relief by A (9) are not checked; A (2) is a remark"
    elements: [uplift, heave]
  - {section: "A 10.1.2", status: computed, title: {de: Kategorie bei Auftrieb und Strömung, en: Category under uplift and seepage}, elements: [uplift, heave]}
  - {section: "10.2", status: informative, title: {de: Aufschwimmen, en: Uplift}}
  - section: "A 10.2.1"
    status: elsewhere
    title: {de: Grundgleichung des Aufschwimmens, en: Basic condition of uplift}
    note: {de: "Text in EN 1997-1; gerechnet nach A 10.2.2", en: "The text stands in EN 1997-1; computed by A 10.2.2"}
    elements: [uplift]
  - section: "A 10.2.2"
    status: computed
    title: {de: "Mitwirkung von Scherkräften", en: "Shear forces against uplift"}
    note:
      de: "Erddruck und Kohäsionskraft sind Eingaben; bei Fundamenten und Flächengründungen zählt keine Scherkraft"
      en: "Earth pressure and cohesion force are inputs; no shear counts on footings and rafts"
    elements: [uplift]
  - {section: "A 10.2.3", status: computed, title: {de: Verankerte Konstruktionen, en: Anchored structures}, elements: [uplift]}
  - {section: "A 10.2.4", status: stated, title: {de: Bemessung der Sohle, en: Design of the slab}, elements: [uplift]}
  - section: "10.3"
    status: computed
    title: {de: Hydraulischer Grundbruch, en: Hydraulic heave}
    note: {de: "Die Potentialverteilung ist eine Eingabe", en: "The flow net is an input"}
    elements: [heave]
  - section: "10.4"
    status: elsewhere
    title: {de: Innere Erosion, en: Internal erosion}
    note: {de: "EN 1997-1 und Merkblatt MSD", en: "EN 1997-1 and the MSD guideline"}
    elements: [heave]
  - section: "10.5"
    status: elsewhere
    title: {de: Piping, en: Piping}
    note: {de: "EN 1997-1, Merkblatt MSD und EAU", en: "EN 1997-1, the MSD guideline and EAU"}
    elements: [heave]
