format: 2
# An edition that uses this one defines `V_settlement`: the load under which the footing settles.
edition:
  id: din4019-unconfirmed-edition
  name: DIN 4019
  title: {de: Setzungsberechnungen nach heutiger Praxis, en: Settlement as it is calculated today}
  uses: [settlement, characteristic-point]
  offers: [degree_t, epsilon_water, epsilon_z, limit_depth, limit_ratio, p_net, psi_settlement, s, settles_further, t_s, t_s_water, x_tilt, y_tilt]
coverage:
  - section: "-"
    status: computed
    title: {de: "Setzung, Grenztiefe und kennzeichnender Punkt", en: "Settlement, limit depth and characteristic point"}
    elements: [footing, loaded_area]
  - section: "-"
    status: computed
    title: {de: "Nachbarlasten, beliebige Punkte und Schiefstellung", en: "Neighbouring loads, any point and tilt"}
    elements: [footing, loaded_area]
  - section: "-"
    status: computed
    title: {de: Zeitlicher Verlauf durch Konsolidierung, en: Course over time by consolidation}
    elements: [footing, loaded_area]
  - section: "-"
    status: stated
    title: {de: Sackung und weiche Schichten unter der Grenztiefe, en: Collapse and soft layers below the limit depth}
    elements: [footing, loaded_area]
  - section: "-"
    status: not_encoded
    title: {de: Kriechen und Korrekturbeiwerte der Setzung, en: Creep and correction factors of the settlement}
    elements: [footing, loaded_area]
