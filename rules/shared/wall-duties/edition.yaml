format: 2
edition:
  id: wall-duties
  name: Grundlagen
  title: {de: Gemeinsame Nachweise von Wänden und Böschungen, en: Checks of walls and slopes that the norms share}
  uses: [embedded-walls]
  offers: [E_face, E_face_typed, gamma_M_member, n_wedge, phi_support, sigma_h_k, theta_face, V_net, y_facing_low]
