format: 2
# A raft's base is checked as one large footing. An edition that uses this one also brings the raft's loads (`V_k`, `load_factor`,
# the axes `water` and `combination`), lets `raft` inherit the footing's resistances, and defines `gamma_permanent`, `gamma_variable`
# and `rests_on_statement`.
edition:
  id: raft-base
  name: Grundlagen
  title: {de: "Grundbruch, Gleiten und Aufschwimmen von Flächengründungen", en: "Bearing, sliding and uplift of rafts"}
  uses: [footing-statics]
  offers:
    [A_eff, aspect, b_B, b_eff, b_x, b_y, design_situation, earthquake_is_computed, G_dst_k, G_stb_k, has_seismic_action, is_only_stated,
     is_verified_apart, M_b_d, M_l_d, needs_stability_statement, omega, Q_dst, R_bearing_d, R_bearing_u_d, R_sliding_d, R_sliding_u_d,
     uplift_is_stated, V_d]
