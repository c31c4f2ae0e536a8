format: 2
edition:
  id: din4018-1957
  name: DIN 4018:1957-08
  title: {de: "Flächengründungen, Richtlinien für die Berechnung", en: "Rafts, guidelines for their calculation"}
  superseded:
    de: Diese Ausgabe ist ersetzt. Die spätere Fassung ist nicht eingearbeitet.
    en: This edition has been replaced. The later text is not worked in.
  uses: [basics, duties]
  offers:
    [A, b_i, combination, contact_share_k, ends_incompressible, g_F, imbalance, in_panels, is_screened, is_solved, l_i, load_factor, M_b_k,
     m_hogging, m_hogging_k_beam, m_hogging_k_slab, m_k_beam, m_k_slab, M_l_k, m_sagging, m_sagging_k_beam, m_sagging_k_slab, M_stiffener,
     M_stiffener_k, mesh_tolerance, method_used, n_variable_actions, one_axis, Q_stiffener, Q_stiffener_k, s, s_added, s_layers,
     settled_change, settles_further, sigma_m, sigma_max_k, sigma_min_k, sigma_z, t_ground, t_w_bottom, t_w_top, tried_case,
     uplift_is_computed, v_abs, v_envelope_beam, v_envelope_slab, V_i, V_k, v_k_beam, v_k_slab, variable_raise, w, w_max, w_min, water, way,
     with_psi, worst_combination, worst_for_stiffening, xi_k]
