format: 2
edition:
  id: situations
  name: Grundlagen
  title: {de: Bemessungssituation und Anteile einer Kombination, en: Design situation and shares of a combination}
  uses: [basics]
  offers: [design_situation, psi]
