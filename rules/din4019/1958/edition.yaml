format: 2
edition:
  id: din4019-1958
  name: DIN 4019 Blatt 1:1958-06
  title: {de: "Setzungsberechnungen bei lotrechter, mittiger Belastung", en: Settlement under a vertical central load}
  superseded:
    de: Diese Ausgabe ist ersetzt. Sie dient der Nachrechnung des Bestands und ersetzt keinen Nachweis nach heutiger Norm.
    en: This edition has been replaced. It serves to recalculate existing structures and replaces no check under today's norms.
  uses: [settlement]
  offers:
    [degree_of_sample, degree_t, epsilon_water, epsilon_z, limit_ratio, p_net, psi_settlement, s, t_s, t_s_water, x_section, x_tilt, y_P,
     y_section, y_tilt]
