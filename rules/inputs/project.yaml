format: 2
inputs:
  project:
    name: {type: text, label: {de: Bauvorhaben, en: Project}}
    number: {type: text, label: {de: Projektnummer, en: Project number}}
    location: {type: text, label: {de: Bauort, en: Site}}
    client: {type: text, label: {de: Bauherr, en: Client}}
    designer: {type: text, label: {de: Aufsteller, en: Designer}}
    checker: {type: text, label: {de: Prüfingenieur, en: Checking engineer}}
    description: {type: text, label: {de: Beschreibung, en: Description}}
  all:
    situation:
      label: {de: Bemessungssituation, en: Design situation}
      default: BS-P
      options:
        BS-P: {de: BS-P, en: BS-P, also: [ständig, persistent]}
        BS-T: {de: BS-T, en: BS-T, also: [vorübergehend, transient]}
        BS-A: {de: BS-A, en: BS-A, also: [außergewöhnlich, accidental]}
        BS-E: {de: BS-E, en: BS-E, also: [Erdbeben, seismic]}
