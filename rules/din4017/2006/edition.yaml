format: 2
edition:
  id: din4017-2006
  name: DIN 4017:2006-03
  title: {de: Grundbruchwiderstand von Flachgründungen, en: Bearing resistance of shallow foundations}
  uses: [failure-figure]
  offers: [c, d_calc, d_s, gamma_1, gamma_2, i_b, i_c, i_d, N_b0, N_c0, N_d0, nu_b, nu_c, nu_d, phi, phi_m, R_n, theta, xi_b, xi_c]
