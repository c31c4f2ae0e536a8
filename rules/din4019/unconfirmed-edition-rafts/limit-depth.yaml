format: 1
element: raft
clauses:
  - title: {de: Zusatzspannung unter dem kennzeichnenden Punkt, en: Added stress under the characteristic point}
    note:
      de: Angesetzt ist die gleichmäßig verteilte Volllast ohne Aushubentlastung, wie in der Sohldruckberechnung.
      en: All loads are spread evenly, with no relief by excavation, as in the calculation of the pressure.
    source: reading
    defines: sigma_z
    unit: kN/m2
    formula: V_full / A * halfspace.rectangle(width, length, 0.37 * width, 0.37 * length, t - depth)

  - title: {de: Grenztiefe unter Gelände, en: Limit depth below ground}
    source: secondary
    defines: t_ground
    replaces: yes
    symbol: t_s
    unit: m
    depth_where: sigma_z <= 0.20 * sigma_v
    between: [depth, infinity]
    scale: min(width, length)
