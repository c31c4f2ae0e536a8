format: 2
# The text was not at hand. The tables are those that others quote; what they do not confirm stays an input.
edition:
  id: ea-pfaehle-2012
  name: EA-Pfähle (2012)
  title: {de: Axiale Pfahlwiderstände aus Erfahrungswerten, en: Axial pile resistances from empirical values}
  uses: [deep-works]
  offers: [has_shaft_by_table, q_b_driven_clay, q_b_driven_sand, q_s_bored_sand, q_s_driven_sand, q_s_micro_clay, q_s_micro_sand, s_g, s_pile]
coverage:
  - section: "-"
    status: computed
    title: {de: "Bohrpfähle: Spitzenwiderstand, Mantelreibung in nichtbindigem Boden", en: "Bored piles: base resistance, shaft friction in non-cohesive soil"}
    elements: [pile]
  - {section: "-", status: computed, title: {de: "Bohrpfähle: Widerstands-Setzungs-Linie", en: "Bored piles: load-settlement line"}, elements: [pile]}
  - {section: "-", status: computed, title: {de: "Verpresste Mikropfähle: Mantelreibung", en: "Grouted micropiles: shaft friction"}, elements: [pile]}
  - section: "-"
    status: computed
    title: {de: "Fertigrammpfähle: Widerstand im Bruch", en: "Driven precast piles: resistance at failure"}
    note: {de: Die Modellfaktoren der Pfahlart sind Eingaben, en: The factors of the type of pile are inputs}
    elements: [pile]
  - section: "-"
    status: not_encoded
    title:
      de: "Mantelreibung von Bohr- und Rammpfählen in bindigem Boden, Fels, andere Pfahlarten, Setzung von Rammpfählen"
      en: "Shaft friction of bored and driven piles in cohesive soil, rock, other types of pile, settlement of driven piles"
    note: {de: Die Werte sind Eingaben, en: The values are inputs}
    elements: [pile]
