format: 2
coverage:
  - {section: "9", title: {de: Stützbauwerke, en: Retaining structures}, status: informative, elements: [wall, embedded_wall]}
  - {section: "9.1", title: {de: Allgemeines, en: General}, status: informative, elements: [wall, embedded_wall]}
  - {section: "9.1.1", title: {de: Geltungsbereich, en: Scope}, status: informative, elements: [wall, embedded_wall]}
  - section: "A 9.1.3"
    title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}
    status: in_part
    note: {de: "Gräben für Leitungen sind kein eigenes Bauteil.", en: "Trenches for pipes are no kind of element."}
    elements: [wall, embedded_wall]
  - section: "A 9.1.4"
    title: {de: Allgemeine Anforderungen, en: General requirements}
    status: in_part
    note: {de: "Pfähle und Anker nach A (2) sind eigene Bauteile.", en: "The piles and anchors of A (2) are elements of their own."}
    elements: [wall, embedded_wall]
  - section: "9.2"
    title: {de: Grenzzustände, en: Limit states}
    status: elsewhere
    note:
      de: Tiefkeller und Tunnel brauchen ein eigenes Element für das Aufschwimmen (10.2).
      en: Basements and tunnels need an element of their own for uplift (10.2).
    elements: [wall, embedded_wall]
  - section: "9.3"
    title: {de: "Einwirkungen, geometrische Angaben und Bemessungssituationen", en: "Actions, geometry and design situations"}
    status: informative
    elements: [wall, embedded_wall]
  - section: "9.3.1.1"
    title: {de: Grundlegende Einwirkungen, en: Basic actions}
    status: elsewhere
    note: {de: Die Wichten nach DIN EN 1991-1-1 sind Eingaben., en: The unit weights of DIN EN 1991-1-1 are inputs.}
    elements: [wall, embedded_wall]
  - section: "9.3.1.3"
    title: {de: Auflasten, en: Surcharges}
    status: elsewhere
    note: {de: Die Auflasten nach DIN EN 1991-1-1 sind Eingaben., en: The surcharges of DIN EN 1991-1-1 are inputs.}
    elements: [wall, embedded_wall]
  - {section: "9.3.1.6", title: {de: Strömungskräfte, en: Seepage forces}, status: stated, elements: [wall, embedded_wall]}
  - {section: "9.3.2.2", title: {de: Geländeoberfläche, en: Ground surface}, status: stated, elements: [wall, embedded_wall]}
  - section: "9.3.2.3"
    title: {de: Wasserstände, en: Water levels}
    status: computed
    elements: [wall, embedded_wall]
  - section: "9.4"
    title: {de: Gesichtspunkte bei Bemessung und Ausführung, en: Design and construction}
    status: informative
    elements: [wall, embedded_wall]
  - {section: "9.4.1", title: {de: Allgemeines, en: General}, status: stated, elements: [embedded_wall]}
  - section: "9.4.2"
    title: {de: Dränsysteme, en: Drainage}
    status: informative
    note: {de: Verweist auf 9.6., en: Refers to 9.6.}
    elements: [wall, embedded_wall]
  - {section: "9.5", title: {de: Erddruckermittlung, en: Earth pressure}, status: informative, elements: [wall, embedded_wall]}
  - section: "9.5.1"
    title: {de: Allgemeines, en: General}
    status: in_part
    note:
      de: >-
        Bodenreaktionen nach A (2c) und Adhäsion sind nicht angesetzt. Die Lastfigur nach A (8) ist eine Eingabe, der
        untere Wert nach A (11) eine des Aufschwimmens.
      en: >-
        The soil reactions of A (2c) and adhesion are not counted. The load figure of A (8) is an input, and the lower
        value of A (11) one of the uplift check.
    elements: [wall, embedded_wall]
  - section: "9.5.5"
    title: {de: Verdichtungswirkung, en: Compaction}
    status: elsewhere
    note: {de: Der Verdichtungserddruck ist eine Eingabe., en: The compaction pressure is an input.}
    elements: [wall]
  - section: "A 9.5.6"
    title: {de: Erdwiderstand, en: Passive resistance}
    status: in_part
    note:
      de: "Nur vor waagerechtem Gelände und ohne die Bewegungsart nach A (3). Der räumliche Erdwiderstand ist eine Eingabe."
      en: "Only under level ground, and without the kind of movement of A (3). Spatial passive resistance is an input."
    elements: [wall, embedded_wall]
  - section: "9.6"
    title: {de: Wasserdrücke, en: Water pressures}
    status: computed
    note:
      de: Hydrostatisch nach A (8). Dränung und ihr Ausfall nach A (6) und A (7) sind zu bestätigen.
      en: "Hydrostatic, by A (8). Drainage and its failure, A (6) and A (7), must be confirmed."
    elements: [wall, embedded_wall]
  - {section: "9.7", title: {de: Bemessung im Grenzzustand der Tragfähigkeit, en: Ultimate limit state}, status: informative, elements: [wall, embedded_wall]}
  - {section: "9.7.1", title: {de: Allgemeines, en: General}, status: informative, elements: [wall, embedded_wall]}
  - section: "A 9.7.1.1"
    title: {de: Vorgaben zur Bemessung von Stützbauwerken, en: Requirements of the design}
    status: informative
    elements: [wall, embedded_wall]
  - section: "A 9.7.1.2"
    title: {de: Ermittlung der Schnittgrößen, en: Analysis of the wall}
    status: in_part
    note:
      de: >-
        Wände mit höchstens einer unnachgiebigen Stützung, frei oder voll eingespannt. Sonst sind die Kräfte Eingaben.
        Widerlager von Steifen nach A (3) fehlen.
      en: >-
        Walls with one unyielding support at most, free or fully fixed. Otherwise the forces are inputs. The abutments of
        struts, A (3), are lacking.
    elements: [embedded_wall]
  - section: "A 9.7.1.3"
    title: {de: Ermittlung der Beanspruchungen, en: Effects of actions}
    status: in_part
    note:
      de: "Schnittgrößen in Gewichts- und Winkelstützwänden werden nicht berechnet."
      en: "Section forces in gravity and cantilever walls are not calculated."
    elements: [wall, embedded_wall]
  - section: "A 9.7.1.4"
    title: {de: Bodenreaktionen und Bodenwiderstände, en: Soil reactions and resistances}
    status: in_part
    note:
      de: "Bettungsspannungen sind Eingaben und werden nicht nach A (5) aufsummiert. Die Abgrabung nach A (6) ist zu bestätigen."
      en: "Subgrade reactions are inputs and are not summed as in A (5). The excavation of A (6) must be confirmed."
    elements: [wall, embedded_wall]
  - section: "9.7.2"
    title: {de: Gesamtstandsicherheit, en: Overall stability}
    status: in_part
    note:
      de: "Bei einer bodengestützten Wand mit angegebenen Kräften ist sie zu bestätigen. Vor solchen Wänden ist das Gelände waagerecht."
      en: "For an embedded wall with given forces it must be confirmed. In front of embedded walls the ground is level."
    elements: [wall, embedded_wall]
  - {section: "9.7.3", title: {de: Fundamentversagen bei Gewichtsstützwänden, en: Foundation failure of gravity walls}, status: computed, elements: [wall]}
  - section: "9.7.4"
    title: {de: Versagen bodengestützter Wände durch Drehung, en: Rotational failure of embedded walls}
    status: computed
    elements: [embedded_wall]
  - section: "9.7.5"
    title: {de: Versagen bodengestützter Wände durch Vertikalbewegung, en: Vertical failure of embedded walls}
    status: computed
    note: {de: Fußwiderstand und Mantelreibung sind Eingaben., en: Base resistance and shaft friction are inputs.}
    elements: [embedded_wall]
  - {section: "9.7.6", title: {de: Innere Bemessung von Stützbauwerken, en: Structural design}, status: stated, elements: [wall, embedded_wall]}
  - section: "9.7.7"
    title: {de: Versagen von Verankerungen, en: Failure of anchorages}
    status: in_part
    note:
      de: "Der Bemessungswiderstand nach Abschnitt 7 oder 8 ist eine Eingabe; Ankerplatten und Ankerwände fehlen."
      en: "The design resistance of chapter 7 or 8 is an input; anchor plates and anchor walls are lacking."
    elements: [embedded_wall]
  - section: "A 9.7.8"
    title: {de: Vertikalkomponente des mobilisierten Erdwiderstands, en: Vertical component of the mobilised passive resistance}
    status: computed
    elements: [embedded_wall]
  - section: "A 9.7.9"
    title: {de: Versagen in der tiefen Gleitfuge, en: Failure in the deep slip plane}
    status: in_part
    note:
      de: "Für eine Lage Verpressanker im Endzustand berechnet, sonst zu bestätigen."
      en: "Calculated for one row of grouted anchors in the drained state, otherwise to be confirmed."
    elements: [embedded_wall]
  - {section: "A 9.7.10", title: {de: Versagen von flüssigkeitsgestützten Schlitzen, en: Failure of slurry trenches}, status: stated, elements: [embedded_wall]}
  - section: "9.8"
    title: {de: Bemessung im Grenzzustand der Gebrauchstauglichkeit, en: Serviceability limit state}
    status: informative
    elements: [wall, embedded_wall]
  - {section: "9.8.1", title: {de: Allgemeines, en: General}, status: informative, elements: [wall, embedded_wall]}
  - section: "A 9.8.1.1"
    title: {de: Rechnerische Nachweise, en: Verification by calculation}
    status: stated
    note: {de: Setzungen und Verschiebungen der Wand werden nicht berechnet., en: The wall's settlement and displacement are not calculated.}
    elements: [wall, embedded_wall]
  - section: "A 9.8.1.2"
    title: {de: Nachweis auf der Grundlage von Erfahrungen, en: Verification by experience}
    status: in_part
    note:
      de: >-
        A (1) und A (6). Von A (2) sind Kernweite und Sohlverschiebung gerechnet, nicht die Sohldrücke nach A 6.10.
        Wände auf Pfählen, A (3), fehlen.
      en: >-
        A (1) and A (6). Of A (2) the eccentricity and the displacement are calculated, but not the base pressures of A
        6.10. Walls on piles, A (3), are lacking.
    elements: [wall, embedded_wall]
  - section: "9.8.2"
    title: {de: Verschiebungen, en: Displacements}
    status: computed
    note:
      de: Der Anpassungsfaktor η ist eine Eingabe; Verschiebungen werden nicht berechnet.
      en: The adjustment factor η is an input; displacements are not calculated.
    elements: [embedded_wall]
  - {section: "11", title: {de: Gesamtstandsicherheit, en: Overall stability}, status: informative, elements: [wall, embedded_wall, slope]}
  - {section: "11.1", title: {de: Allgemeines, en: General}, status: informative, elements: [wall, embedded_wall, slope]}
  - section: "A 11.1.1"
    title: {de: Anwendungsbereich und allgemeine Anforderungen, en: Scope and general requirements}
    status: stated
    elements: [wall, embedded_wall, slope]
  - section: "A 11.1.2"
    title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}
    status: computed
    elements: [wall, embedded_wall, slope]
  - section: "11.3"
    title: {de: Einwirkungen und Bemessungssituationen, en: Actions and design situations}
    status: stated
    elements: [wall, embedded_wall, slope]
  - {section: "11.4", title: {de: Gesichtspunkte bei Berechnung und Ausführung, en: Design and construction}, status: stated, elements: [wall, slope]}
  - section: "11.5"
    title: {de: Berechnung im Grenzzustand der Tragfähigkeit, en: Ultimate limit state}
    status: informative
    elements: [wall, embedded_wall, slope]
  - section: "11.5.1"
    title: {de: Nachweis der Gesamtstandsicherheit, en: Verification of overall stability}
    status: in_part
    note:
      de: "Nur Gleitkreise; Dübel, Pfähle und Vorspannung nach A (17) zählen nicht. Andere Gleitflächen sind zu bestätigen."
      en: "Slip circles only; the dowels, piles and prestress of A (17) do not count. Other slip surfaces must be confirmed."
    elements: [wall, embedded_wall, slope]
  - {section: "11.5.2", title: {de: Felsböschungen und Einschnitte, en: Rock slopes and cuts}, status: stated, elements: [slope]}
  - section: "11.5.3"
    title: {de: Standsicherheit von Baugruben, en: Stability of excavations}
    status: informative
    note: {de: Verweist auf die EAB., en: Refers to the EAB.}
    elements: [embedded_wall, slope]
  - {section: "A 11.5.4", title: {de: Konstruktive Böschungssicherungen, en: Slopes with tension members}, status: informative, elements: [slope]}
  - section: "A 11.5.4.1"
    title: {de: Einwirkungen und Beanspruchungen, en: Actions and their effects}
    status: in_part
    note:
      de: "Der Erddruck auf die Außenhaut ist eine Eingabe und wird mit dem Gleitkeil verglichen. A (3) und A (5) sind zu bestätigen."
      en: "The earth pressure on the facing is an input, held against the wedge. A (3) and A (5) must be confirmed."
    elements: [slope]
  - {section: "A 11.5.4.2", title: {de: Herausziehwiderstände, en: Pull-out resistances}, status: computed, elements: [slope]}
  - section: "A 11.5.4.3"
    title: {de: Nachweis der Tragfähigkeit, en: Verification of resistance}
    status: in_part
    note:
      de: "Grundbruch und Gleiten des bewehrten Körpers nach A (2) sind zu bestätigen."
      en: "Bearing and sliding of the reinforced block, A (2), must be confirmed."
    elements: [slope]
  - section: "11.6"
    title: {de: Berechnung im Grenzzustand der Gebrauchstauglichkeit, en: Serviceability limit state}
    status: in_part
    note:
      de: "Anpassungsfaktoren nach A (5) und die Kernweite nach A (6) werden nicht gerechnet."
      en: "The adjustment factors of A (5) and the core of A (6) are not calculated."
    elements: [slope]
  - {section: "12", title: {de: Erddämme, en: Earth dams}, status: informative, elements: [slope]}
  - {section: "12.1", title: {de: Allgemeines, en: General}, status: informative, elements: [slope]}
  - {section: "A 12.1.1", title: {de: Geltungsbereich und allgemeine Anforderungen, en: Scope and general requirements}, status: computed, elements: [slope]}
  - {section: "A 12.1.2", title: {de: Einstufung in die Geotechnischen Kategorien, en: Geotechnical categories}, status: computed, elements: [slope]}
  - {section: "12.2", title: {de: Grenzzustände, en: Limit states}, status: stated, elements: [slope]}
  - {section: "12.3", title: {de: Einwirkungen und Bemessungssituationen, en: Actions and design situations}, status: stated, elements: [slope]}
