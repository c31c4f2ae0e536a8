format: 1
# An edition that uses this one defines:
#   p_net, psi_settlement   the pressure that causes settlement, and each action's share in it
#   x_P, y_P, t_s           the point under which the footing's settlement is taken, and the depth to which it is
#   epsilon_z, s            the strain under sigma_z, and the footing's settlement
#   x_tilt, y_tilt, x_section, y_section   where the tilt is taken
#   epsilon_water, t_s_water, degree_t     the strain under a change of groundwater, its depth, and a layer's progress
edition:
  id: settlement
  name: Grundlagen
  title: {de: "Spannungen im Halbraum, Setzungspunkte und Schiefstellung", en: "Stresses in the half-space, settlement points and tilt"}
  uses: [basics, duties]
