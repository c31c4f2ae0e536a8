format: 2
element: footing
clauses:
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

  - clause: 5.1.6
    title: {de: Die Schiefstellung wird berechnet, en: The tilt is computed}
    source: text
    defines: tilt_is_sought
    replaces: yes
    unit: flag
    formula: given(tilt_limit) or ground_is_uneven or has_settling_moment
