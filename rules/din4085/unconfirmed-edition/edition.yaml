format: 1
# The norm's text was not at hand, so its clauses carry no numbers.
edition:
  id: din4085-unconfirmed-edition
  name: DIN 4085
  title: {de: Berechnung des Erddrucks, en: Calculation of earth pressure}
  uses: [wall-statics]
coverage:
  - section: "-"
    title:
      de: "Aktiver Erddruck, Mindesterddruck und Ruhedruck, mit Streifen- und Linienlasten und geneigter Rückwand"
      en: "Active, minimum and at-rest pressure, with strip and line loads and an inclined back"
    status: computed
    note: {de: Gebrochenes Gelände nach Culmann statt nach der Konstruktion der Norm., en: Broken ground after Culmann in place of the norm's construction.}
    elements: [wall, embedded_wall]
  - section: "-"
    title: {de: Ebener Erdwiderstand vor waagerechtem Gelände, en: Plane passive resistance under level ground}
    status: computed
    elements: [embedded_wall]
  - section: "-"
    title: {de: Verdichtungserddruck, en: Compaction pressure}
    status: stated
    note: {de: Die Ordinate ist eine Eingabe., en: Its ordinate is an input.}
    elements: [wall]
  - section: "-"
    title:
      de: "Räumlicher und dynamischer Erddruck"
      en: "Spatial and dynamic earth pressure"
    status: not_encoded
    elements: [wall, embedded_wall]
