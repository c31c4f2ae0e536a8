format: 1
element: footing
clauses:
  - clause: 5.2.2
    title: {de: Kennzeichnender Radius, en: Characteristic radius}
    note: &figure_4
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Bild 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: r_K
    unit: m
    cases:
      - {label: {de: innerer Rand des starren Rings, en: inner edge of the rigid ring}, when: shape == "ring" and rigid, formula: inner_radius}
      - {label: {de: Mitte der Ringbreite, en: middle of the ring's width}, when: shape == "ring" and not rigid, formula: (radius + inner_radius) / 2}
      - {formula: 0.845 * radius}

  - clause: 5.2.2
    title: {de: x des maßgebenden Punkts, en: x of the governing point}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Bild 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: x_P
    same_as: din4019-unconfirmed-edition
  - clause: 5.2.2
    title: {de: y des maßgebenden Punkts, en: y of the governing point}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Bild 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: y_P
    same_as: din4019-unconfirmed-edition

  - clause: 5.1.1
    title: {de: Fiktive Spannung, en: Notional stress}
    note:
      de: Das ist κ_J · σ_z,q, ausmultipliziert. Für den Anteil aus Momenten ist κ_J = 1.
      en: This is κ_J · σ_z,q multiplied out. For the share from moments, κ_J = 1.
    source: text
    defines: sigma_notional
    symbol: κ_J·σ_z,q
    unit: kN/m2
    formula: sigma_z - sigma_h_q / poisson_number

  - clause: 5.1.2
    title: {de: Wiederbelastender Anteil der Flächenlast, en: Share of the pressure that is reloading}
    note:
      de: "„σ_z,q ≤ σ_z,γ“ ist auf die Sohle bezogen: Wiederbelastung ist nur der Teil der eigenen Last, den vorher der Aushub ausmachte."
      en: "“σ_z,q ≤ σ_z,γ” is taken at the base: only that part of the footing's own load is reloading which the excavated soil made up before."
    source: reading
    defines: reloaded_share
    symbol: λ_w
    cases: [{when: p_net > sigma_v_base, formula: sigma_v_base / p_net}, {formula: 1}]

  - clause: 5.1.1, 5.1.2
    title: {de: Vertikale Verzerrung, en: Vertical strain}
    source: text
    defines: epsilon_z
    unit: "%"
    first_of:
      - {label: {de: überkonsolidiert, en: overconsolidated}, when: known(overconsolidated), formula: sigma_notional / E_reloading}
      - label: {de: Hebungen abgeklungen, en: heave has subsided}
        when: known(heave_subsided)
        formula: sigma_notional / E_first - reloaded_share * p_net * (i_z - i_h / poisson_number) * (1 / E_first - 1 / E_reloading)
      - {formula: sigma_notional / E_first}
    examples:
      - {given: {sigma_z: 100 kN/m2, sigma_h_q: 30 kN/m2, deformation_modulus: 10 MN/m2}, expect: {epsilon_z: 0.9 %}, origin: κ_J = 1 − 30 / (3 · 100)}

  - clause: "4.2, 5.1.1"
    title: {de: Vertikale Verzerrung aus dem Grundwasser, en: Vertical strain from the groundwater}
    note: {de: "Die Last ist unbegrenzt, die Seitendehnung also behindert.", en: "The load is unlimited, so the ground is laterally confined."}
    source: reading
    defines: epsilon_water
    symbol: ε_w
    unit: "%"
    formula: confinement * sigma_z_water / E_first

  - clause: 5.1.5, 5.2.1
    title: {de: Summe der Schichtsetzungen, en: Sum of the layers' settlements}
    source: text
    defines: s_P
    replaces: yes
    symbol: Σs_i
    unit: cm
    cases:
      - when: t_firm == infinity and not on_cushion and not given(layering_factor)
        integral: epsilon_z
        where: not incompressible
        between: [depth, t_s]
        scale: b_B / 4
      - label: {de: mit Korrektur der Schichtung, en: corrected for layering}
        integral: kappa_S * epsilon_z
        where: not incompressible
        between: [depth, t_s]
        split_at: [depth + 0.25 * h_interface, depth + 0.50 * h_interface, depth + 0.75 * h_interface]
        scale: b_B / 4

  - clause: 5.1.4
    title: {de: Korrekturfaktor für tiefe Flächengründungen, en: Correction for deep foundations}
    source: text
    defines: kappa_D
    cases:
      - {when: d >= 2 * b_overall and known(sunk_in_contact), formula: 0.6}
      - {formula: 1}
    examples:
      - {given: {d: 4 m, b_overall: 2 m, sunk_in_contact: yes}, expect: {kappa_D: 0.6}}
      - {given: {d: 3.9 m, b_overall: 2 m, sunk_in_contact: yes}, expect: {kappa_D: 1}}
      - {given: {d: 4 m, b_overall: 2 m}, expect: {kappa_D: 1}}

  - clause: "4.2, 5.1.4, 5.1.5"
    title: {de: Setzung, en: Settlement}
    source: text
    defines: s
    unit: cm
    reports: settlement
    cases:
      - {when: not water_changes, formula: kappa_D * s_structure}
      - {when: water_changes, formula: kappa_D * s_structure + s_water}

  - clause: 5.2.2
    title: {de: Mittlere Setzung aus den Lasten, en: Mean settlement from the loads}
    note:
      de: Bild 5 liegt nicht lesbar vor. Rand- und Mittelpunktsetzungen sind als Parabel gemittelt.
      en: Bild 5 is not at hand in legible form. The settlements of the edges and the middle are averaged as a parabola.
    source: reading
    defines: s_structure
    symbol: s_m
    unit: cm
    first_of:
      - when: has_settling_moment and joint_gapes
        open:
          de: Die Sohlfuge klafft unter der setzungswirksamen Last. Die Setzung ist dafür nicht berechnet.
          en: The joint gapes under the load that causes settlement. The settlement is not computed for that.
      - {when: not has_settling_moment or not rigid or is_round, formula: s_P}
      - label: &eccentric {de: starr und außermittig, en: rigid and eccentric}
        when: abs(p_M_b) >= abs(p_M_l)
        formula: (s_plus_b + 4 * s_middle_b + s_minus_b) / 6
      - {label: *eccentric, formula: (s_plus_l + 4 * s_middle_l + s_minus_l) / 6}

  - clause: 5.2.2
    title: {de: Setzung des Mittelpunkts im Schnitt längs der Breite, en: Settlement of the middle of the section along the width}
    source: text
    defines: s_middle_b
    symbol: "s_b,3"
    unit: cm
    using: {x_sought: 0 m}
    formula: s_section_b
  - clause: 5.2.2
    title: {de: Setzung des Mittelpunkts im Schnitt längs der Länge, en: Settlement of the middle of the section along the length}
    source: text
    defines: s_middle_l
    symbol: "s_l,3"
    unit: cm
    using: {y_sought: 0 m}
    formula: s_section_l

  - clause: 5.1.6, 5.2.2
    title: {de: Abstand der Stützpunkte der Schiefstellung in x, en: Offset of the points of the tilt in x}
    note: &rigid_circle
      de: Rechtecke und Streifen nehmen die Randpunkte. Für starre runde Fundamente vertritt ein Radius im Innern die nicht lesbare Tafel 17.
      en: Rectangles and strips take the edge points. For rigid round footings a radius inside stands in for the illegible Tafel 17.
    source: reading
    defines: x_tilt
    symbol: x_α
    unit: m
    first_of:
      - {when: not is_round or not rigid, formula: b_x / 2}
      - {formula: "max(0.845 * radius, (radius + inner_radius) / 2)"}

  - clause: 5.1.6, 5.2.2
    title: {de: Abstand der Stützpunkte der Schiefstellung in y, en: Offset of the points of the tilt in y}
    note: *rigid_circle
    source: reading
    defines: y_tilt
    symbol: y_α
    unit: m
    cases: [{when: is_round, formula: x_tilt}, {formula: l_plan / 2}]

  - clause: 5.2.2
    title: {de: Lage des Schnitts längs der Länge, en: Place of the section along the length}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Bild 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: x_section
    same_as: din4019-unconfirmed-edition
  - clause: 5.2.2
    title: {de: Lage des Schnitts längs der Breite, en: Place of the section along the width}
    note:
      de: Bild 4 liegt nicht lesbar vor. Angesetzt ist die übliche Lage des kennzeichnenden Punkts.
      en: Bild 4 is not at hand in legible form. The usual place of the characteristic point is taken.
    source: reading
    defines: y_section
    same_as: din4019-unconfirmed-edition

  - clause: 5.1.6
    title: {de: Die Schiefstellung wird berechnet, en: The tilt is computed}
    source: text
    defines: tilt_is_sought
    replaces: yes
    unit: flag
    formula: given(tilt_limit) or ground_is_uneven or has_settling_moment
