format: 2
element: footing
clauses:
  - clause: "8.1, 8.2"
    title: {de: Einheitssetzung, en: Strain}
    source: text
    defines: epsilon_z
    symbol: s_1
    same_as: settlement/epsilon_confined
    examples:
      - given: {compression_curve: [[8.68 t/m2, 4.75 %], [35.99 t/m2, 9.80 %]], sigma_v: 8.68 t/m2, sigma_z: 27.3099 t/m2}
        expect: {epsilon_z: 5.05 %}
        origin: Tafeln 4 and 5, at −5.0 m
      - {given: {stiffness_coefficient: 20, sigma_v: 100 kN/m2, sigma_z: 100 kN/m2}, expect: {epsilon_z: 3.4657 %}, origin: ln 2 / 20}

  - clause: "8.3"
    title: {de: Unterkante der letzten Schicht, en: Bottom of the last layer}
    note:
      de: "Diese Ausgabe kennt keine Grenztiefe: Jede zusammendrückbare Schicht zählt."
      en: "This edition has no limit depth: every compressible layer counts."
    source: text
    defines: t_s
    unit: m
    first_of:
      - {when: profile_bottom > depth, formula: profile_bottom}
      - open: {de: Das Profil endet über der Sohle. Verlängern Sie es., en: The profile ends above the base. Extend it.}

  - title: {de: Spannungsverhältnis in der Grenztiefe, en: Ratio of stresses at the limit depth}
    source: statics
    defines: limit_ratio
    not_applicable: {de: Diese Ausgabe kennt keine Grenztiefe., en: This edition has no limit depth.}

  - clause: "8.3"
    title: {de: Das Profil reicht tief genug, en: The profile is deep enough}
    note:
      de: Die Norm nennt kein Maß. Endet das Profil in zusammendrückbarem Boden, muss die Zusatzspannung dort auf 20 % der Erdauflast gefallen sein.
      en: The norm gives no measure. Where the profile ends in compressible soil, the added stress must have fallen there to 20 % of the overburden.
    source: reading
    defines: profile_reaches
    unit: flag
    at_depth: profile_bottom - 1 mm
    first_of:
      - {when: known(s > settlement_limit) or ends_firm or sigma_z + sigma_z_water <= 0.20 * sigma_v, formula: yes}
      - open:
          de: Das Profil endet in zusammendrückbarem Boden, der noch merklich belastet wird. Verlängern Sie es.
          en: The profile ends in compressible soil that is still notably stressed. Extend it.

  - clause: "8.3"
    title: {de: Setzung, en: Settlement}
    source: text
    defines: s
    unit: cm
    reports: settlement
    cases:
      - {when: not water_changes, formula: s_structure}
      - {when: water_changes, formula: s_structure + s_water}

  - clause: "8.1"
    title: {de: Einheitssetzung aus dem Grundwasser, en: Strain from the groundwater}
    source: text
    defines: epsilon_water
    same_as: settlement/epsilon_from_water

  - clause: "8.3"
    title: {de: Tiefe für die Änderung des Grundwassers, en: Depth for the change of groundwater}
    source: text
    defines: t_s_water
    symbol: "t_s,w"
    unit: m
    formula: t_s
