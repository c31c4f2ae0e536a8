format: 2
# The norm's text was not at hand, so the ledger lists topics.
coverage:
  - section: "-"
    status: computed
    title:
      de: "Grundbruchwiderstand mit Form-, Lastneigungs-, Gelände- und Sohlneigungsbeiwerten"
      en: "Bearing resistance with factors for shape, inclination, ground slope and base tilt"
    elements: [footing]
  - {section: "-", status: computed, title: {de: Grundbruchfigur und gemittelte Schichten, en: Failure figure and averaged layers}, elements: [footing]}
  - section: "-"
    status: not_encoded
    title: {de: Durchstanzen einer festen Schicht, en: Punching through a firm layer}
    note:
      de: "ersetzt durch das Verfahren von Meyerhof und Hanna und eine Lastausbreitung"
      en: "replaced by the method of Meyerhof and Hanna and a load spread"
    elements: [footing]
  - section: "-"
    status: not_encoded
    title:
      de: Günstige Wirkung negativer Lastneigung und einer Berme
      en: Favourable effect of a negative inclination and of a berm
    note: {de: auf der sicheren Seite weggelassen, en: left out on the safe side}
    elements: [footing]
