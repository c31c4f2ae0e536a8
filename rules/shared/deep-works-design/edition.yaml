format: 2
# What the norms with partial factors have in common for piles, anchors and water. An edition that uses this one defines the
# factors (`xi_1`, `xi_2`, `gamma_G_dst_UPL`, `gamma_Q_dst_UPL`), `R_dynamic_k`, and the checks that rest on these values.
edition:
  id: deep-works-design
  name: Grundlagen
  title: {de: "Widerstände von Pfählen und Ankern, Kräfte aus Wasser", en: "Resistances of piles and anchors, and forces from water"}
  uses: [deep-works, situations]
  offers: [E_ah_min, G_buoyant_k, G_stb_k, gamma_M_tendon, k_s, k_s_limit, R_a_i, R_a_k, R_from_static_stiff, R_tests_k, S_k]
