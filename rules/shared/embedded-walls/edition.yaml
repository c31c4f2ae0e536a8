format: 2
# An edition that uses this one defines the factors `gamma_soil_wall`, `gamma_G_wall`, `gamma_Q_wall` and `gamma_R_e`, and the
# checks. If it factors the strength, it cites the clauses of characteristic.yaml with the factors taken out.
edition:
  id: embedded-walls
  name: Grundlagen
  title: {de: Statik bodengestützter Wände, en: Statics of embedded walls}
  uses: [wall-statics]
  offers:
    [A_found_k, A_ground_k, A_h_deep_d, A_h_found_d, A_h_G_k, A_h_possible, A_typed, B_found_d, B_ground_k, B_pressing_k, B_typed, B_v_k,
     body_is_undrained, C_found_d, d_least, deep_loading, deep_plane_is_computed, E_ph_C, E_ph_found, e_ph_most_k, E_ph_most_k, H_ground_k,
     M_found_d, M_found_k, typed_share, V_found_d, V_ground_k, V_ground_most, V_k]
