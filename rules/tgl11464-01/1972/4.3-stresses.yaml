format: 2
element: footing
clauses:
  - clause: 4.3.1.2, 4.3.3.1, 4.3.3.4
    title: {de: Spannungseinflusswert, en: Influence value of the vertical stress}
    note: &froehlich
      de: Die Tafeln 1 bis 9 liegen nicht lesbar vor. Gerechnet ist nach Fröhlich mit dem Konzentrationsfaktor 3.
      en: Charts 1 to 9 are not at hand in legible form. Fröhlich's solution is used with the concentration factor 3.
    source: reading
    defines: i_z
    replaces: yes
    symbol: J_z
    same_as: settlement

  - clause: 4.3.1, 4.3.3.2
    title: {de: Vertikale Spannung aus äußerer Belastung, en: Vertical stress from the loads}
    source: text
    defines: sigma_z
    replaces: yes
    symbol: σ_z,q
    same_as: settlement

  - clause: 4.3.3.2, 4.3.3.5
    title: {de: Vertikale Spannung aus einer Nachbarfläche, en: Vertical stress from a neighbouring area}
    source: text
    defines: sigma_z_area
    replaces: yes
    symbol: σ_z,A
    unit: kN/m2
    cases:
      - {when: substitute_load == "area", formula: p_net * i_z}
      - {when: substitute_load == "point", formula: "halfspace.point(p_net * A, r_P, z)"}
      - {when: substitute_load == "line", formula: "halfspace.line(p_net * b_x, x_P, z)"}

  - clause: 4.3.2.1
    title: {de: Summe der Einflusswerte der horizontalen Spannungen, en: Sum of the influence values of the horizontal stresses}
    note: *froehlich
    source: reading
    defines: i_h
    symbol: J_x+y
    first_of:
      - {when: has_ends, formula: "horizontal.rectangle(b_x, l_plan, x_P, y_P, z)"}
      - {when: shape == "circle", formula: "horizontal.circle(radius, r_P, z)"}
      - {when: shape == "ring", formula: "horizontal.circle(radius, r_P, z) - horizontal.circle(inner_radius, r_P, z)"}
      - {label: {de: Streifen, en: strip}, formula: "horizontal.strip(b_x, x_P, z)"}
    examples:
      - {given: {shape: circle, radius: 1 m, r_P: 0 m, z: 1 m}, expect: {i_h: 0.232233}, origin: 2 − 3 cos 45° + cos³ 45°}

  # For a loaded area, whose own influence value is the polygon's.
  - title: {de: Horizontale Einflusswerte einer Nachbarfläche, en: Horizontal influence values of a neighbouring area}
    source: statics
    defines: i_h_regular
    same_as: tgl11464-01-1972/i_h

  - clause: 4.3.2
    title: {de: Summe der horizontalen Spannungen, en: Sum of the horizontal stresses}
    source: text
    defines: sigma_h_q
    symbol: σ_x+y,q
    unit: kN/m2
    cases:
      - {when: not with_neighbours, formula: p_net * i_h}
      - {when: with_neighbours, formula: "max(p_net * i_h + sigma_h_N, 0 kN/m2)"}

  - clause: 4.3.3.2
    title: {de: Horizontale Spannungen aus den Nachbarn, en: Horizontal stresses from the neighbours}
    source: text
    defines: sigma_h_N
    unit: kN/m2
    mean: sigma_h_footings + sigma_h_loads
    over: mirror

  - clause: 4.3.3.2
    title: {de: Horizontale Spannungen aus den Nachbarlasten, en: Horizontal stresses from the neighbouring loads}
    source: text
    defines: sigma_h_loads
    symbol: "Σσ_h,L"
    unit: kN/m2
    sum: sigma_h_load
    over: neighbouring_loads

  - clause: 4.3.3.2
    title: {de: Horizontale Spannungen aus den Nachbarfundamenten, en: Horizontal stresses from the neighbouring footings}
    source: text
    defines: sigma_h_footings
    symbol: Σσ_h,F
    unit: kN/m2
    cases:
      - {when: has_neighbouring_footings, sum: sigma_h_footing, over: neighbour}
      - {formula: 0 kN/m2}

  - clause: 4.3.3.2
    title: {de: Horizontale Spannungen aus einem Nachbarfundament, en: Horizontal stresses from one neighbouring footing}
    source: text
    defines: sigma_h_footing
    symbol: σ_h,F
    same_as: settlement/sigma_z_footing
    formula: sigma_h_area

  - clause: 4.3.3.2, 4.3.3.5
    title: {de: Horizontale Spannungen aus einer Nachbarfläche, en: Horizontal stresses from a neighbouring area}
    source: text
    defines: sigma_h_area
    symbol: σ_h,A
    unit: kN/m2
    cases:
      - {when: substitute_load == "area", formula: p_net * i_h}
      - {when: substitute_load == "point", formula: "horizontal.point(p_net * A, r_P, z)"}
      - {when: substitute_load == "line", formula: "horizontal.line(p_net * b_x, x_P, z)"}

  - clause: 4.1.3, 4.3.3.3, 4.3.3.5
    title: {de: Horizontale Spannungen aus einer Nachbarlast, en: Horizontal stresses from one neighbouring load}
    note:
      de: Unter einem unbegrenzten Auftrag ist die Seitendehnung behindert. Eine Dreieckslast zählt auf der sicheren Seite nur mit ihrem kleineren Randwert.
      en: Under an unlimited fill the ground is laterally confined. A triangular load counts only with its lesser edge value, on the safe side.
    source: reading
    defines: sigma_h_load
    symbol: σ_h,L
    unit: kN/m2
    first_of:
      - {when: t < load_depth, formula: 0 kN/m2}
      - {when: load_shape == "point", formula: "horizontal.point(load_force, sqrt(dx_load^2 + dy_load^2), t - load_depth)"}
      - {when: load_shape == "line", formula: "horizontal.line(load_per_length, dx_load, t - load_depth)"}
      - {when: load_shape == "polygon", formula: "p_neighbour * polygon.horizontal(load_outline, x_mirrored, y_mirrored, t - load_depth)"}
      - {when: load_shape == "unlimited", formula: 2 * p_neighbour / (poisson_number - 1)}
      - using:
          {shape: load_shape, has_ends: load_shape == "rectangle", b_x: b_load, b_y: l_load, l_plan: l_load, inner_radius: r_load,
           p_net: p_neighbour, x_P: dx_load, y_P: dy_load, z: t - load_depth}
        cases:
          - {when: given(load_end_pressure), formula: "min(load_pressure, load_end_pressure) * i_h"}
          - {formula: sigma_h_area}
