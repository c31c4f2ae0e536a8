format: 2
# The names are those of DIN 4019 where the meaning is the same, so that the two can be compared; the symbols are the TGL's.
edition:
  id: tgl11464-01-1972
  name: TGL 11464/01:1972-10
  title: {de: "Erdstatische Berechnungsverfahren, Setzungen", en: "Soil-static calculation, settlement"}
  superseded:
    de: Dieser Standard der DDR gilt nicht mehr. Er dient der Nachrechnung des Bestands und ersetzt keinen Nachweis nach heutiger Norm.
    en: This standard of the GDR is no longer in force. It serves to recalculate existing structures and replaces no check under today's norms.
  uses: [settlement, characteristic-point]
  offers:
    [degree_t, epsilon_water, epsilon_z, is_organic, K_S_circle, K_S_cushion_circle, K_S_cushion_strip, K_S_strip, kappa_D, limit_depth,
     limit_ratio, n_circle, p_net, poisson_number, psi_settlement, s, s_added, t_s, t_s_water, x_section, x_tilt, y_section, y_tilt]
