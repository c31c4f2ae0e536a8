format: 2
# The norm's text was not at hand, so its clauses carry no numbers.
edition:
  id: din4085-unconfirmed-edition
  name: DIN 4085
  title: {de: Berechnung des Erddrucks, en: Calculation of earth pressure}
  uses: [wall-statics]
  offers:
    [added_pressure, delta_a, E_h, e_h, e_h_bottom, E_h_G, E_h_Q, e_h_top, e_h_total, e_ph_drained, E_ph_drained, E_ph_profile,
     e_ph_profile, e_ph_undrained, E_ph_undrained, E_v, E_v_G, E_v_Q, gamma_above, has_added_pressure, M_h_G, M_h_Q, M_v_G, M_v_Q, p_back,
     passive_is_computable, support_is_undrained, t_bend, t_bend_u]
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
