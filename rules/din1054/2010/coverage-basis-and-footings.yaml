format: 2
coverage:
  - {section: "1", status: informative, title: {de: Allgemeines, en: General}}
  - {section: "1.1", status: informative, title: {de: Anwendungsbereich, en: Scope}}
  - {section: "1.2", status: informative, title: {de: Normative Verweisungen, en: Normative references}}
  - {section: "1.3", status: informative, title: {de: Voraussetzungen, en: Assumptions}}
  - {section: "1.4", status: informative, title: {de: Grundsätze und Anwendungsregeln, en: Principles and application rules}}
  - {section: "1.5", status: informative, title: {de: Begriffe, en: Terms}}
  - {section: "A 1.5.3", status: informative, title: {de: Weitere Begriffe, en: Further terms}}
  - {section: "A 1.5.3.1", status: informative, title: {de: Begriff der Geotechnischen Kategorie, en: The term geotechnical category}}
  - {section: "A 1.5.3.2", status: informative, title: {de: Begriff der Pfahl-Plattengründung, en: The term piled raft}}
  - {section: "1.6", status: informative, title: {de: Symbole, en: Symbols}}
  - {section: "A 1.6", status: informative, title: {de: Ergänzende Symbole, en: Further symbols}}
  - {section: "2", status: informative, title: {de: Grundlagen der Bemessung, en: Basis of design}}
  - {section: "2.1", status: informative, title: {de: Anforderungen, en: Requirements}}
  - section: "A 2.1.1"
    status: elsewhere
    title: {de: Vorgaben zu Situationen und Grenzzuständen, en: Provisions on situations and limit states}
    note: {de: "Text in EN 1997-1", en: "The text stands in EN 1997-1"}
  - {section: "A 2.1.2", status: informative, title: {de: Geotechnische Kategorien, en: Geotechnical categories}}
  - {section: "A 2.1.2.1", status: computed, title: {de: Einstufung, en: Classification}}
  - {section: "A 2.1.2.2", status: computed, title: {de: Kategorie GK 1, en: Category GK 1}}
  - {section: "A 2.1.2.3", status: computed, title: {de: Kategorie GK 2, en: Category GK 2}}
  - {section: "A 2.1.2.4", status: computed, title: {de: Kategorie GK 3, en: Category GK 3}}
  - section: "2.2"
    status: in_part
    title: {de: Bemessungssituationen, en: Design situations}
    note:
      de: "BS-T/A nach EAB ist nicht vorgesehen. Mehraushub, Kolk und der Ausfall von Einrichtungen nach A (5) sind als eigene Situation anzugeben"
      en: "BS-T/A by EAB is not provided. Over-excavation, scour and the failure of equipment by A (5) are given as a situation of their own"
  - {section: "2.4", status: informative, title: {de: Bemessung durch Berechnung, en: Design by calculation}}
  - {section: "2.4.1", status: informative, title: {de: Allgemeines zur Berechnung, en: General on calculation}}
  - {section: "2.4.2", status: informative, title: {de: Einwirkungen, en: Actions}}
  - section: "A 2.4.2.1"
    status: in_part
    title: {de: Grundsätze zu Einwirkungen, en: Principles on actions}
    note:
      de: "Erdbeben und erhebliche dynamische Lasten sind zu bestätigen. Die Umlagerung durch ein steifes Bauwerk nach A (3) muss in den Lasten enthalten sein"
      en: "Earthquakes and heavy dynamic loads must be confirmed. The redistribution by a stiff structure, A (3), must be part of the loads"
  - section: "A 2.4.2.2"
    status: in_part
    title: {de: Geotechnische Einwirkungen, en: Geotechnical actions}
    note:
      de: "Gerechnet sind Setzungsunterschiede nach A (2); Verformungen aus Bergbau, Hangkriechen, Quellen und Schrumpfen nicht"
      en: "Differences of settlement by A (2) are computed; deformation from mining, creep, swelling and shrinking is not"
  - section: "A 2.4.2.3"
    status: elsewhere
    title: {de: Gründungslasten, en: Loads from the structure}
    note:
      de: "Die Lasten kommen aus der Tragwerksplanung, mit Theorie 2. Ordnung nach A (2) b), wo die Verkantung zählt"
      en: "The loads come from the structural design, with second-order effects by A (2) b) where tilting matters"
  - {section: "2.4.5", status: informative, title: {de: Charakteristische Werte, en: Characteristic values}}
  - {section: "2.4.5.2", status: informative, title: {de: Charakteristische Kenngrößen, en: Characteristic ground values}}
  - {section: "2.4.6", status: informative, title: {de: Bemessungswerte, en: Design values}}
  - {section: "2.4.6.1", status: informative, title: {de: Bemessungswerte von Einwirkungen, en: Design values of actions}}
  - {section: "A 2.4.6.1.1", status: computed, title: {de: Kombination der Einwirkungen, en: Combination of actions}}
  - {section: "A 2.4.6.1.2", status: computed, title: {de: Grundwasserdrücke, en: Groundwater pressures}}
  - {section: "2.4.6.2", status: computed, title: {de: Bemessungswerte der Kenngrößen, en: Design ground values}}
  - {section: "2.4.7", status: informative, title: {de: Grenzzustände der Tragfähigkeit, en: Ultimate limit states}}
  - {section: "2.4.7.1", status: informative, title: {de: Allgemeines zu den Grenzzuständen, en: General on limit states}}
  - {section: "2.4.7.2", status: elsewhere, title: {de: Lagesicherheit, en: Static equilibrium}, note: {de: "siehe 6.5.4", en: "see 6.5.4"}}
  - {section: "2.4.7.3", status: informative, title: {de: Grenzzustände in Tragwerk und Baugrund, en: Limit states in structure and ground}}
  - {section: "2.4.7.3.1", status: informative, title: {de: Geltung für alle Situationen, en: Validity in all situations}}
  - section: "2.4.7.3.2"
    status: computed
    title: {de: Bemessungswert der Beanspruchungen, en: Design effects}
    note: {de: "linear-elastisch, ohne Vorspannung", en: "linear-elastic, without prestress"}
  - section: "2.4.7.3.3"
    status: elsewhere
    title: {de: Bemessungswiderstände, en: Design resistances}
    note: {de: "Gleichungen in EN 1997-1", en: "The equations stand in EN 1997-1"}
  - {section: "2.4.7.3.4", status: informative, title: {de: Nachweisverfahren, en: Design approaches}}
  - section: "2.4.7.3.4.3"
    status: computed
    title: {de: Nachweisverfahren 2, en: Design approach 2}
    note: {de: "für lineare Systeme", en: "for linear systems"}
  - {section: "2.4.7.3.4.4", status: computed, title: {de: Nachweisverfahren 3, en: Design approach 3}, note: {de: "siehe 11.5.1", en: "see 11.5.1"}}
  - {section: "2.4.7.4", status: elsewhere, title: {de: Verfahren beim Aufschwimmen, en: Approach for uplift}, note: {de: "siehe 10.2", en: "see 10.2"}}
  - section: "2.4.7.5"
    status: elsewhere
    title: {de: Verfahren beim hydraulischen Grundbruch, en: Approach for hydraulic heave}
    note: {de: "siehe 10.3", en: "see 10.3"}
  - {section: "A 2.4.7.6", status: informative, title: {de: Teilsicherheitsbeiwerte, en: Partial factors}}
  - section: "A 2.4.7.6.1"
    status: computed
    title: {de: Beiwerte für Einwirkungen, en: Factors on actions}
    note: {de: "Herabsetzungen in Sonderfällen werden nicht genutzt", en: "Reductions in special cases are not used"}
  - {section: "A 2.4.7.6.2", status: computed, title: {de: Beiwerte für Kenngrößen, en: Factors on ground values}}
  - section: "A 2.4.7.6.3"
    status: computed
    title: {de: Beiwerte für Widerstände, en: Factors on resistances}
    note: {de: "Herabsetzungen in Sonderfällen werden nicht genutzt", en: "Reductions in special cases are not used"}
  - section: "2.4.8"
    status: in_part
    title: {de: Grenzzustände der Gebrauchstauglichkeit, en: Serviceability limit states}
    note:
      de: "Angesetzt ist ψ₂; ob ψ₀ oder ψ₁ angemessener ist, beurteilt der Ingenieur und gibt es als „psi2“ an"
      en: "ψ₂ is taken; the engineer judges whether ψ₀ or ψ₁ suits better, and gives it as “psi2”"
  - section: "2.4.9"
    status: elsewhere
    title: {de: Grenzwerte für Fundamentbewegungen, en: Limits on foundation movement}
    note:
      de: "Die zulässige Setzung, Schiefstellung und Winkelverdrehung sind Eingaben"
      en: "The limits of settlement, tilt and distortion are inputs"
  - section: "2.5"
    status: elsewhere
    title: {de: Tabellenwerte, en: Design by table values}
    note: {de: "siehe A 6.10 und DIN 4124", en: "see A 6.10 and DIN 4124"}
  - section: "2.7"
    status: informative
    title: {de: Beobachtungsmethode, en: Observational method}
    note: {de: "nur Hinweise; kein Nachweis stützt sich auf sie", en: "remarks only; no check rests on it"}
  - section: "2.8"
    status: elsewhere
    title: {de: Geotechnischer Entwurfsbericht, en: Geotechnical design report}
    note:
      de: "Der Entwurfsbericht und die Begründung der Annahmen sind Sache des Aufstellers"
      en: "The design report and the reasons for its assumptions are the designer's"
  - {section: "3", status: informative, title: {de: Geotechnische Unterlagen, en: Geotechnical data}}
  - {section: "3.1", status: informative, title: {de: Allgemeines zu den Unterlagen, en: General on the data}}
  - {section: "A 3.1.2", status: computed, title: {de: Nichtbindige Böden, en: Non-cohesive soils}}
  - {section: "A 3.1.3", status: computed, title: {de: Bindige Böden, en: Cohesive soils}}
  - {section: "A 3.1.4", status: computed, title: {de: Organische Böden, en: Organic soils}}
  - section: "3.2"
    status: elsewhere
    title: {de: Untersuchungen, en: Investigations}
    note: {de: "DIN EN 1997-2 und DIN 4020", en: "DIN EN 1997-2 and DIN 4020"}
  - {section: "3.2.1", status: informative, title: {de: Allgemeines zu den Untersuchungen, en: General on investigations}}
  - section: "3.3"
    status: elsewhere
    title: {de: Ableitung der Kenngrößen, en: Deriving ground values}
    note:
      de: "Die Kenngrößen sind Eingaben aus dem Geotechnischen Bericht"
      en: "The ground values are inputs from the geotechnical report"
  - {section: "3.3.1", status: informative, title: {de: Allgemeines zu den Kenngrößen, en: General on ground values}}
  - section: "3.3.2"
    status: elsewhere
    title: {de: "Ansprache von Boden und Fels", en: "Naming soil and rock"}
    note:
      de: "Benennung nach DIN EN ISO 14688 und 14689, DIN 4023 und DIN 18196"
      en: "Naming by DIN EN ISO 14688 and 14689, DIN 4023 and DIN 18196"
  - section: "3.3.3"
    status: elsewhere
    title: {de: Wichte, en: Unit weight}
    note:
      de: "Für Abheben und Aufschwimmen sind untere Werte der Wichte einzugeben"
      en: "For lifting and uplift, enter lower values of the unit weight"
  - section: "3.3.6"
    status: in_part
    title: {de: "Scherfestigkeit", en: "Shear strength"}
    note:
      de: "Aufweichen nach A (7) sowie Risse und vorgegebene Gleitflächen nach A (9) sind nicht erfasst"
      en: "Softening by A (7), and fissures and given slip planes by A (9), are not covered"
  - section: "3.3.7"
    status: not_encoded
    title: {de: "Steifigkeit", en: "Stiffness"}
    note:
      de: "Obere und untere Werte nach A (4) brauchen je ein eigenes Profil"
      en: "Upper and lower values by A (4) each need a profile of their own"
  - {section: "3.3.9", status: informative, title: {de: Durchlässigkeit und Konsolidation, en: Permeability and consolidation}}
  - {section: "3.3.9.1", status: informative, title: {de: Durchlässigkeit des Bodens, en: Permeability of soil}}
  - {section: "3.3.10.4", status: informative, title: {de: Gewichtssondierung, en: Weight sounding}}
  - section: "3.3.10.5"
    status: not_encoded
    title: {de: "Pressiometer", en: "Pressuremeter"}
    note:
      de: "Der Versuch allein belegt nach A (3) keine Standsicherheit; die Herkunft der Kenngrößen ist nicht geprüft"
      en: "By A (3) the test alone proves no stability; the origin of the ground values is not checked"
  - {section: "3.4", status: informative, title: {de: Untersuchungsbericht, en: Ground investigation report}}
  - section: "3.4.1"
    status: elsewhere
    title: {de: Anforderungen an den Bericht, en: Demands on the report}
    note:
      de: "Der verlangte Bericht nach DIN 4020 ist genannt, nicht geprüft"
      en: "The report required by DIN 4020 is named, not checked"
  - {section: "3.4.2", status: informative, title: {de: Darstellung der Befunde, en: Presenting the findings}}
  - {section: "3.4.3", status: informative, title: {de: Bewertung der Befunde, en: Judging the findings}}
  - section: "4"
    status: elsewhere
    title: {de: Überwachung und Instandhaltung, en: Supervision and maintenance}
    note: {de: "Bauausführung, nach EN 1997-1", en: "Construction, by EN 1997-1"}
  - {section: "4.1", status: informative, title: {de: Allgemeines zur Überwachung, en: General on supervision}}
  - {section: "4.2", status: informative, title: {de: Bauüberwachung, en: Supervision}}
  - {section: "4.2.2", status: informative, title: {de: Beaufsichtigung und Kontrolle, en: Inspection and control}}
  - {section: "4.5", status: informative, title: {de: Kontrollmessungen, en: Monitoring}}
  - {section: "6", status: informative, title: {de: Flächengründungen, en: Spread foundations}}
  - {section: "6.1", status: informative, title: {de: Allgemeines zu Flächengründungen, en: General on spread foundations}}
  - {section: "A 6.1.1", status: informative, title: {de: Anwendungsbereich der Flächengründungen, en: Scope of spread foundations}}
  - {section: "A 6.1.2", status: computed, title: {de: Kategorie von Flächengründungen, en: Category of spread foundations}}
  - {section: "6.4", status: computed, title: {de: Frostsicherheit, en: Safety against frost}, elements: [footing]}
  - {section: "6.5", status: informative, title: {de: Tragfähigkeit, en: Ultimate limit state}}
  - {section: "6.5.1", status: stated, title: {de: Gesamtstandsicherheit, en: Overall stability}, elements: [footing]}
  - section: "6.5.2.1"
    status: in_part
    title: {de: Grundbruch von Fundamentgruppen, en: Bearing failure of groups of footings}
    note:
      de: "Jedes Fundament ist einzeln nachgewiesen; ob das Gesamtbauwerk nachzuweisen ist, beurteilt der Ingenieur"
      en: "Each footing is checked alone; the engineer judges whether the whole structure must be"
    elements: [footing]
  - {section: "6.5.2.2", status: computed, title: {de: Grundbruch, en: Bearing}, elements: [footing]}
  - section: "6.5.2.4"
    status: elsewhere
    title: {de: Vorgegebene Sohlwiderstände, en: Presumed bearing resistance}
    note: {de: "siehe A 6.10", en: "see A 6.10"}
    elements: [footing]
  - section: "6.5.3"
    status: in_part
    title: {de: Gleiten, en: Sliding}
    note:
      de: "Ein Sporn nach A (14) und das Gleiten des Gesamtbauwerks nach A (15) sind nicht erfasst"
      en: "A shear key by A (14), and the sliding of the whole structure by A (15), are not covered"
    elements: [footing]
  - section: "6.5.4"
    status: in_part
    title: {de: Stark exzentrische Belastung, en: Highly eccentric loads}
    note:
      de: "Ein Kräftepaar nach A (4) wird nicht ermittelt; geprüft ist nur sein angegebener Erdwiderstand"
      en: "A couple by A (4) is not determined; only its stated passive force is checked"
    elements: [footing]
  - {section: "6.6", status: informative, title: {de: Gebrauchstauglichkeit, en: Serviceability}}
  - {section: "6.6.1", status: informative, title: {de: Allgemeines zur Gebrauchstauglichkeit, en: General on serviceability}}
  - section: "6.6.2"
    status: in_part
    title: {de: Setzung, en: Settlement}
    note:
      de: >-
        Regelmäßige Lasten auf nichtbindigem Boden nach A (17) zählen nur mit ihrem ψ₂; ein Hinweis warnt. Kleinste und größte
        mögliche Setzungen nach A (20) sind nicht angegeben
      en: >-
        Regular loads on non-cohesive soil, A (17), count only with their ψ₂; a remark warns. The least and greatest possible
        settlements of A (20) are not given
    elements: [footing]
  - section: "A 6.6.5"
    status: in_part
    title: {de: Verdrehung und klaffende Fuge, en: Rotation and gaping joint}
    note:
      de: "Die Verdrehung nach A (5) ist nur mit „tilt_limit“ geprüft, und nur unter der setzungswirksamen Last"
      en: "The rotation of A (5) is checked only with “tilt_limit”, and only under the lasting load"
    elements: [footing]
  - section: "A 6.6.6"
    status: in_part
    title: {de: Verschiebung in der Sohlfläche, en: Displacement in the base}
    note:
      de: "Die Verschiebung nach A (2) wird nicht gerechnet und ist zu bestätigen"
      en: "The displacement of A (2) is not computed and must be confirmed"
    elements: [footing]
  - section: "6.7"
    status: elsewhere
    title: {de: Gründung auf Fels, en: Founding on rock}
    note: {de: "siehe A 6.10.4", en: "see A 6.10.4"}
    elements: [footing]
  - section: "6.8"
    status: computed
    title: {de: Bemessung der Bauteile, en: Structural design}
    note:
      de: "nur die Bemessungskräfte; die Bauteile selbst nach DIN EN 1992"
      en: "only the design forces; the members themselves by DIN EN 1992"
  - {section: "A 6.10", status: informative, title: {de: Vereinfachter Nachweis, en: Simplified check}}
  - section: "A 6.10.1"
    status: computed
    title: {de: Voraussetzungen des vereinfachten Nachweises, en: Preconditions of the simplified check}
    elements: [footing]
  - {section: "A 6.10.2", status: informative, title: {de: Nichtbindiger Boden, en: Non-cohesive soil}}
  - {section: "A 6.10.2.1", status: computed, title: {de: Tabellenwerte für nichtbindigen Boden, en: Table values for non-cohesive soil}, elements: [footing]}
  - {section: "A 6.10.2.2", status: computed, title: {de: Erhöhungen bei nichtbindigem Boden, en: Raises on non-cohesive soil}, elements: [footing]}
  - {section: "A 6.10.2.3", status: computed, title: {de: Abminderung bei Grundwasser, en: Cut for groundwater}, elements: [footing]}
  - {section: "A 6.10.2.4", status: computed, title: {de: Abminderung bei Horizontallast, en: Cut for horizontal load}, elements: [footing]}
  - {section: "A 6.10.3", status: informative, title: {de: Bindiger Boden, en: Cohesive soil}}
  - {section: "A 6.10.3.1", status: computed, title: {de: Tabellenwerte für bindigen Boden, en: Table values for cohesive soil}, elements: [footing]}
  - {section: "A 6.10.3.2", status: computed, title: {de: Erhöhung bei bindigem Boden, en: Raise on cohesive soil}, elements: [footing]}
  - {section: "A 6.10.3.3", status: computed, title: {de: Abminderung bei bindigem Boden, en: Cut on cohesive soil}, elements: [footing]}
  - section: "A 6.10.4"
    status: in_part
    title: {de: Fels, en: Rock}
    note: {de: "Der Wert aus Bild A 6.3 ist eine Eingabe", en: "The value from Fig. A 6.3 is an input"}
    elements: [footing]
  - {section: "A 6.10.5", status: computed, title: {de: Künstlich hergestellter Baugrund, en: Made ground}, elements: [footing]}
  - section: "Anhang AA"
    status: informative
    title: {de: Merkmale der Kategorien, en: Features of the categories}
    note: {de: "Übersicht; die Merkmale stehen bei ihren Abschnitten", en: "A survey; the features stand with their sections"}
