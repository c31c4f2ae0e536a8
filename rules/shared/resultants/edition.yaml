format: 2
# An edition that uses this one defines `psi`: the share with which an action enters a combination.
edition:
  id: resultants
  name: Grundlagen
  title: {de: Resultierende und wirksame Sohlfläche, en: Resultant and effective area}
  uses: [basics]
  offers: [A_eff, a_eff, aspect, b_eff, b_lens, b_x_eff, b_y_eff, e, e_b, e_l, H_b_k, H_k, H_l_k, kern_radius, M_b_k, M_l_k, omega, tan_delta, V_k]
