format: 2
coverage:
  - section: "RdErl. 3"
    status: computed
    title:
      de: "Grenzfälle des Sohldrucks (Einführungserlass NRW vom 19. 10. 1959)"
      en: "Limiting cases of the pressure (NRW decree of 19 October 1959)"
    elements: [raft]
  - section: "RdErl. 4"
    status: elsewhere
    title: {de: "Prüfung als schwieriges Bauwerk", en: "Review as a difficult structure"}
    note:
      de: "Verfahren der Bauaufsicht von 1959"
      en: "the building authorities' procedure of 1959"
    elements: [raft]
  - section: "1"
    status: stated
    title: {de: "Begriff", en: "Definition"}
    note:
      de: "Die Schnittgrößen sind berechnet, die Bemessung des Querschnitts ist zu bestätigen"
      en: "The section forces are calculated; the design of the section is to be confirmed"
    elements: [raft]
  - {section: "2", status: informative, title: {de: "Zweck", en: "Purpose"}, elements: [raft]}
  - section: "3"
    status: stated
    title: {de: "Geltungsbereich", en: "Scope"}
    note: {de: "Störzonen sind nicht berechnet", en: "Disturbed zones are not calculated"}
    elements: [raft]
  - {section: "4", status: informative, title: {de: "Unterlagen", en: "Documents"}, elements: [raft]}
  - section: "4.1"
    status: stated
    title: {de: "Bauwerk, Lasten und Nachbarn", en: "Structure, loads and neighbours"}
    note: {de: "Nachbarbauten gehen nicht in die Rechnung ein", en: "Neighbouring structures do not enter the calculation"}
    elements: [raft]
  - {section: "4.2", status: computed, title: {de: "Unterlagen nach DIN 1054 und Auftrieb", en: "Documents by DIN 1054, and buoyancy"}, elements: [raft]}
  - section: "4.3"
    status: stated
    title: {de: "Baugrundaufschlüsse", en: "Ground exploration"}
    note:
      de: "Die Tiefe des Profils wird geprüft, die Art der Aufschlüsse nicht"
      en: "The profile's depth is checked, the kind of exploration is not"
    elements: [raft]
  - section: "4.4"
    status: computed
    title: {de: "Kennwerte des Baugrunds", en: "Ground parameters"}
    note: {de: "nur Steifemoduln, keine Drucksetzungslinien", en: "stiffness moduli only, no compression curves"}
    elements: [raft]
  - section: "4.5"
    status: computed
    title: {de: "Rechenwerte", en: "Values for the calculation"}
    note: {de: "Die gemittelten Schichten sind Eingaben", en: "The averaged layers are inputs"}
    elements: [raft]
  - section: "5"
    status: computed
    title: {de: "Steifigkeit des Bauwerks", en: "Stiffness of the structure"}
    note:
      de: "Die Steifigkeit der Aufbauten ist eine Eingabe; ohne sie zählt die Gründung allein"
      en: "The superstructure's stiffness is an input; without it the raft counts alone"
    elements: [raft]
  - section: "6"
    status: computed
    title: {de: "Berechnungsverfahren", en: "Methods"}
    note:
      de: "Der zulässige Sohldruck ist eine Eingabe"
      en: "The allowable pressure is an input"
    elements: [raft]
  - {section: "6.1", status: computed, title: {de: "Geradlinig begrenzte Bodenpressungen", en: "Linear pressure"}, elements: [raft]}
  - {section: "6.2", status: computed, title: {de: "Starre Bauwerke", en: "Rigid structures"}, elements: [raft]}
  - {section: "6.3", status: computed, title: {de: "Schlaffe Bauwerke", en: "Flexible structures"}, elements: [raft]}
  - section: "6.4"
    status: computed
    title: {de: "Einachsig ausgesteifte Bauwerke", en: "Structures stiffened along one axis"}
    note: {de: "Die Verteilung der Bewehrung bleibt dem Ingenieur", en: "Distributing the reinforcement is left to the engineer"}
    elements: [raft]
  - section: "6.5"
    status: computed
    title: {de: "Zweiachsig ausgesteifte Bauwerke", en: "Structures stiffened along two axes"}
    note:
      de: "Plattenfelder nach der Plattentheorie statt nach DIN 1045:1943"
      en: "Panels by plate theory in place of DIN 1045:1943"
    elements: [raft]
  - {section: "6.6", status: informative, title: {de: "Allgemeine Verfahren", en: "General methods"}, elements: [raft]}
  - {section: "6.61", status: computed, title: {de: "Bettungszifferverfahren", en: "Subgrade reaction method"}, elements: [raft]}
  - section: "6.62"
    status: computed
    title: {de: "Steifezifferverfahren", en: "Stiffness modulus method"}
    note: {de: "Balken und Rechteckplatten, keine Kreisplatten", en: "beams and rectangular slabs, no circular ones"}
    elements: [raft]
