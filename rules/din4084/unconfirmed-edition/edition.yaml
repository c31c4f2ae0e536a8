format: 1
# The norm's text was not at hand, so its clauses carry no numbers. An edition that uses this one defines the factors
# `gamma_phi_slip`, `gamma_c_slip`, `gamma_cu_slip`, `gamma_G_slip`, `gamma_Q_slip` and `gamma_a_member`, and `is_undrained`.
edition:
  id: din4084-unconfirmed-edition
  name: DIN 4084
  title: {de: Geländebruchberechnungen, en: Calculation of overall stability}
  uses: [wall-statics]
coverage:
  - section: "-"
    title: {de: Gleitkreise nach dem Lamellenverfahren, en: Slip circles by the method of slices}
    status: computed
    elements: [wall, embedded_wall, slope]
  - section: "-"
    title:
      de: "Gerade und zusammengesetzte Gleitflächen, Dübel"
      en: "Straight and composite slip surfaces, dowels"
    status: not_encoded
    elements: [wall, embedded_wall, slope]
