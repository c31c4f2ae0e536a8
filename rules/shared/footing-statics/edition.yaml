format: 2
# What the norms with partial factors have in common for a footing. An edition that uses this one defines the design forces
# (`V_d`, `H_d`), the partial factors, and the checks that rest on these values.
edition:
  id: footing-statics
  name: Grundlagen
  title: {de: "Anfangszustand, schwache Schichten und Kippen von Fundamenten", en: "Undrained state, weak layers and overturning of footings"}
  uses: [failure-figure, soil-classes, footing-face]
  offers:
    [a_edge, A_lifting, adhesion_share, base_is_undrained, c_u, d_frost_least, deep_layer_governs, delta_k, edge, F_uplift, G_holding,
     G_lifting, g_plane, H_d_level, has_deep_undrained_layer, has_punchable_layer, has_weak_plane, in_undrained_state, is_under_uplift,
     lambda_b, lambda_c, lambda_d, M_dst_d, M_stb_k, punching_is_ruled_out, Q_lifting, R_ground, R_plane_least, R_punching_deep,
     R_punching_least, undrained_in_figure, V_settlement]
