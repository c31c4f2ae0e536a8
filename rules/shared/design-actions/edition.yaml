format: 2
# For norms that factor the actions before they form the resultant. An edition that uses this one defines
# `psi` and `gamma_F` for each action, `gamma_self_weight`, and whether permanent actions have an upper and a lower
# factor: at all (`has_two_permanent_factors`), and in the combination at hand (`permanent_factors_differ`).
edition:
  id: design-actions
  name: Grundlagen
  title: {de: Resultierende aus Einwirkungen mit Beiwerten, en: Resultant of factored actions}
  uses: [basics]
  offers: [H_b_d, H_d, H_l_d, is_distinct, is_favourable, M_b_d, M_l_d, permanent_role, reversal, V_d, V_d_sum]
