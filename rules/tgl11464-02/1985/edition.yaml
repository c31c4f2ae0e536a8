format: 2
# The names are those of DIN 4017 where the meaning is the same, so that the two can be compared; the symbols are the TGL's.
# "Zu 3.3" and "Hinweise" cite the explanations that are printed after the standard.
edition:
  id: tgl11464-02-1985
  name: TGL 11464/02:1985-03
  title: {de: Tragfähigkeit des Baugrundes bei Belastung durch Flächenfundamente, en: Bearing capacity of shallow foundations}
  superseded:
    de: Dieser Standard der DDR gilt nicht mehr. Er dient der Nachrechnung des Bestands und ersetzt keinen Nachweis nach heutiger Norm.
    en: This standard of the GDR is no longer in force. It serves to recalculate existing structures and replaces no check under today's norms.
  uses: [design-actions, duties, footing-face]
  offers:
    [A_eff, b_eff, bracing_factor, c, d_calc, direction, drainage, embedment_factor, eta_s, gamma_1, gamma_2, gamma_c, gamma_cu, gamma_F,
     gamma_phi, gamma_self_weight, gamma_weight, group_loading, grouping, h_mean, has_companion_for_bearing, has_two_permanent_factors, i_b,
     i_c, i_d, kern_2, m_B, m_c, m_g, N_b0, N_c0, N_d0, N_group_checked, nu_b, nu_c, nu_d, other_groups, other_pads,
     permanent_factors_differ, phi, psi, R_group, R_n, side, stratum, V_check, X_bracing, xi_b, xi_c, xi_d]
