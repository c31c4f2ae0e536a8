format: 1
coverage:
  - {section: "9", title: {de: Stützbauwerke, en: Retaining structures}, status: informative, elements: &walls [wall, embedded_wall]}
  - {section: "9.1", title: {de: Allgemeines, en: General}, status: informative, elements: *walls}
  - {section: "9.1.1", title: {de: Geltungsbereich, en: Scope}, status: informative, elements: *walls}
  - {section: "A 9.1.3", title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}, status: computed, elements: *walls}
  - {section: "A 9.1.4", title: {de: Allgemeine Anforderungen, en: General requirements}, status: stated, elements: *walls}
  - section: "9.2"
    title: {de: Grenzzustände, en: Limit states}
    status: elsewhere
    note:
      de: Tiefkeller und Tunnel brauchen ein eigenes Element für das Aufschwimmen (10.2).
      en: Basements and tunnels need an element of their own for uplift (10.2).
    elements: *walls
  - section: "9.3"
    title: {de: "Einwirkungen, geometrische Angaben und Bemessungssituationen", en: "Actions, geometry and design situations"}
    status: informative
    elements: *walls
  - section: "9.3.1.1"
    title: {de: Grundlegende Einwirkungen, en: Basic actions}
    status: elsewhere
    note: {de: Die Wichten nach DIN EN 1991-1-1 sind Eingaben., en: The unit weights of DIN EN 1991-1-1 are inputs.}
    elements: *walls
  - section: "9.3.1.3"
    title: {de: Auflasten, en: Surcharges}
    status: elsewhere
    note: {de: Die Auflasten nach DIN EN 1991-1-1 sind Eingaben., en: The surcharges of DIN EN 1991-1-1 are inputs.}
    elements: *walls
  - {section: "9.3.1.6", title: {de: Strömungskräfte, en: Seepage forces}, status: stated, elements: *walls}
  - {section: "9.3.2.2", title: {de: Geländeoberfläche, en: Ground surface}, status: stated, elements: *walls}
  - section: "9.3.2.3"
    title: {de: Wasserstände, en: Water levels}
    status: elsewhere
    elements: *walls
    note:
      de: "Der höchste und der niedrigste Wasserstand sind Eingaben, jeder als eigenes Profil."
      en: "The highest and the lowest water level are inputs, each as a profile of its own."
  - {section: "9.4", title: {de: Gesichtspunkte bei Bemessung und Ausführung, en: Design and construction}, status: informative, elements: *walls}
  - {section: "9.4.1", title: {de: Allgemeines, en: General}, status: stated, elements: [embedded_wall]}
  - {section: "9.4.2", title: {de: Dränsysteme, en: Drainage}, status: informative, note: {de: Verweist auf 9.6., en: Refers to 9.6.}, elements: *walls}
  - {section: "9.5", title: {de: Erddruckermittlung, en: Earth pressure}, status: informative, elements: *walls}
  - section: "9.5.1"
    title: {de: Allgemeines, en: General}
    status: computed
    note: {de: Der untere Wert nach A (11) ist beim Aufschwimmen eine Eingabe., en: The lower value of A (11) is an input of the uplift check.}
    elements: *walls
  - section: "9.5.5"
    title: {de: Verdichtungswirkung, en: Compaction}
    status: elsewhere
    elements: [wall]
    note: {de: "Der Verdichtungserddruck ist eine Eingabe.", en: "The compaction pressure is an input."}
  - section: "A 9.5.6"
    title: {de: Erdwiderstand, en: Passive resistance}
    status: computed
    note: {de: Der räumliche Erdwiderstand ist eine Eingabe., en: Spatial passive resistance is an input.}
    elements: *walls
  - {section: "9.6", title: {de: Wasserdrücke, en: Water pressures}, status: computed, elements: *walls}
  - {section: "9.7", title: {de: Bemessung im Grenzzustand der Tragfähigkeit, en: Ultimate limit state}, status: informative, elements: *walls}
  - {section: "9.7.1", title: {de: Allgemeines, en: General}, status: informative, elements: *walls}
  - {section: "A 9.7.1.1", title: {de: Vorgaben zur Bemessung von Stützbauwerken, en: Requirements of the design}, status: informative, elements: *walls}
  - section: "A 9.7.1.2"
    title: {de: Ermittlung der Schnittgrößen, en: Analysis of the wall}
    status: elsewhere
    note: {de: Die Kräfte kommen aus der Statik des Aufstellers., en: The forces come from the designer's analysis.}
    elements: [embedded_wall]
  - {section: "A 9.7.1.3", title: {de: Ermittlung der Beanspruchungen, en: Effects of actions}, status: computed, elements: *walls}
  - {section: "A 9.7.1.4", title: {de: Bodenreaktionen und Bodenwiderstände, en: Soil reactions and resistances}, status: computed, elements: *walls}
  - section: "9.7.2"
    title: {de: Gesamtstandsicherheit, en: Overall stability}
    status: computed
    note: {de: Bei bodengestützten Wänden zu bestätigen., en: To be confirmed for embedded walls.}
    elements: *walls
  - {section: "9.7.3", title: {de: Fundamentversagen bei Gewichtsstützwänden, en: Foundation failure of gravity walls}, status: computed, elements: [wall]}
  - section: "9.7.4"
    title: {de: Versagen bodengestützter Wände durch Drehung, en: Rotational failure of embedded walls}
    status: computed
    elements: [embedded_wall]
  - section: "9.7.5"
    title: {de: Versagen bodengestützter Wände durch Vertikalbewegung, en: Vertical failure of embedded walls}
    status: computed
    elements: [embedded_wall]
  - {section: "9.7.6", title: {de: Innere Bemessung von Stützbauwerken, en: Structural design}, status: stated, elements: *walls}
  - section: "9.7.7"
    title: {de: Versagen von Verankerungen, en: Failure of anchorages}
    status: computed
    note:
      de: Der Bemessungswiderstand nach Abschnitt 7 oder 8 ist eine Eingabe.
      en: The design resistance of chapter 7 or 8 is an input.
    elements: [embedded_wall]
  - section: "A 9.7.8"
    title: {de: Vertikalkomponente des mobilisierten Erdwiderstands, en: Vertical component of the mobilised passive resistance}
    status: computed
    elements: [embedded_wall]
  - {section: "A 9.7.9", title: {de: Versagen in der tiefen Gleitfuge, en: Failure in the deep slip plane}, status: stated, elements: [embedded_wall]}
  - {section: "A 9.7.10", title: {de: Versagen von flüssigkeitsgestützten Schlitzen, en: Failure of slurry trenches}, status: stated, elements: [embedded_wall]}
  - {section: "9.8", title: {de: Bemessung im Grenzzustand der Gebrauchstauglichkeit, en: Serviceability limit state}, status: informative, elements: *walls}
  - {section: "9.8.1", title: {de: Allgemeines, en: General}, status: informative, elements: *walls}
  - section: "A 9.8.1.1"
    title: {de: Rechnerische Nachweise, en: Verification by calculation}
    status: stated
    note: {de: Setzungen und Verschiebungen der Wand werden nicht berechnet., en: The wall's settlement and displacement are not calculated.}
    elements: *walls
  - {section: "A 9.8.1.2", title: {de: Nachweis auf der Grundlage von Erfahrungen, en: Verification by experience}, status: computed, elements: *walls}
  - {section: "9.8.2", title: {de: Verschiebungen, en: Displacements}, status: computed, elements: [embedded_wall]}
  - {section: "11", title: {de: Gesamtstandsicherheit, en: Overall stability}, status: informative, elements: &steps [wall, embedded_wall, slope]}
  - {section: "11.1", title: {de: Allgemeines, en: General}, status: informative, elements: *steps}
  - {section: "A 11.1.1", title: {de: Anwendungsbereich und allgemeine Anforderungen, en: Scope and general requirements}, status: stated, elements: *steps}
  - {section: "A 11.1.2", title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}, status: computed, elements: *steps}
  - {section: "11.3", title: {de: Einwirkungen und Bemessungssituationen, en: Actions and design situations}, status: stated, elements: *steps}
  - {section: "11.4", title: {de: Gesichtspunkte bei Berechnung und Ausführung, en: Design and construction}, status: stated, elements: [wall, slope]}
  - {section: "11.5", title: {de: Berechnung im Grenzzustand der Tragfähigkeit, en: Ultimate limit state}, status: informative, elements: *steps}
  - section: "11.5.1"
    title: {de: Nachweis der Gesamtstandsicherheit, en: Verification of overall stability}
    status: computed
    note: {de: Mit Gleitkreisen; Dübel und Pfähle zählen nicht., en: By slip circles; dowels and piles do not count.}
    elements: [wall, slope]
  - {section: "11.5.2", title: {de: Felsböschungen und Einschnitte, en: Rock slopes and cuts}, status: stated, elements: [slope]}
  - section: "11.5.3"
    title: {de: Standsicherheit von Baugruben, en: Stability of excavations}
    status: informative
    note: {de: Verweist auf die EAB., en: Refers to the EAB.}
    elements: [embedded_wall, slope]
  - {section: "A 11.5.4", title: {de: Konstruktive Böschungssicherungen, en: Slopes with tension members}, status: informative, elements: [slope]}
  - section: "A 11.5.4.1"
    title: {de: Einwirkungen und Beanspruchungen, en: Actions and their effects}
    status: computed
    note: {de: Der Erddruck auf die Außenhaut ist eine Eingabe., en: The earth pressure on the facing is an input.}
    elements: [slope]
  - {section: "A 11.5.4.2", title: {de: Herausziehwiderstände, en: Pull-out resistances}, status: computed, elements: [slope]}
  - {section: "A 11.5.4.3", title: {de: Nachweis der Tragfähigkeit, en: Verification of resistance}, status: computed, elements: [slope]}
  - {section: "11.6", title: {de: Berechnung im Grenzzustand der Gebrauchstauglichkeit, en: Serviceability limit state}, status: stated, elements: [slope]}
  - {section: "12", title: {de: Erddämme, en: Earth dams}, status: informative, elements: [slope]}
  - {section: "12.1", title: {de: Allgemeines, en: General}, status: informative, elements: [slope]}
  - {section: "A 12.1.1", title: {de: Geltungsbereich und allgemeine Anforderungen, en: Scope and general requirements}, status: computed, elements: [slope]}
  - {section: "A 12.1.2", title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}, status: computed, elements: [slope]}
  - {section: "12.2", title: {de: Grenzzustände, en: Limit states}, status: stated, elements: [slope]}
  - {section: "12.3", title: {de: Einwirkungen und Bemessungssituationen, en: Actions and design situations}, status: stated, elements: [slope]}
