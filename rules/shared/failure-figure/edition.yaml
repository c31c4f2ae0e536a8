format: 2
# An edition that uses this one defines `R_n`, the bearing resistance on one soil with `phi`, `c`, `gamma_1` and `gamma_2`,
# and `d_calc`, the embedment that counts.
edition:
  id: failure-figure
  name: Grundlagen
  title: {de: "Grundbruchfigur, Schichten und Tragfähigkeitsbeiwerte", en: "Failure figure, layers and bearing factors"}
  uses: [resultants]
  offers:
    [base_layer_bottom, c, c_base, c_soil, c_soil_d, c_u_soil_d, counts_for_bearing, d_s, d_s_0, gamma_1, gamma_2, l_i, nu_b, phi, phi_base,
     phi_m, phi_soil, phi_soil_d, t_figure, theta]
