format: 2
# The norm's text was not at hand, so its clauses carry no numbers. An edition that uses this one defines the factors
# `gamma_phi_slip`, `gamma_c_slip`, `gamma_cu_slip`, `gamma_G_slip`, `gamma_Q_slip` and `gamma_a_member`, and `is_undrained`.
edition:
  id: din4084-unconfirmed-edition
  name: DIN 4084
  title: {de: Geländebruchberechnungen, en: Calculation of overall stability}
  uses: [wall-statics]
  offers:
    [circle_is_searched, E_M, E_M_u, gamma_moist, has_passive_members, has_rock_face, has_undrained_layer, has_water_line, is_reinforced,
     is_weaker, mu_given, profile_confines, r_fixed, R_M, R_M_u, R_t_d, slope_height, T_d, t_toe, t_water_top, wall_loads, x_fixed, y_fixed]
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
