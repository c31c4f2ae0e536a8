format: 2
edition:
  id: tgl11464-01-1984
  name: TGL 11464/01, Änderung 1984-12
  title: {de: "Erdstatische Berechnungsverfahren, Setzungen, mit der Änderung von 1984", en: "Soil-static calculation, settlement, as amended in 1984"}
  amends: tgl11464-01-1972
  offers: [limit_ratio]
element: footing
clauses:
  - clause: 5.1.3
    title: {de: Spannungsverhältnis in der Grenztiefe, en: Ratio of stresses at the limit depth}
    source: text
    defines: limit_ratio
    symbol: n_σ
    formula: 0.20

  - clause: 5.1.3
    title: {de: Durch weiche Schichten verlangte Tiefe, en: Depth that soft layers call for}
    source: text
    defines: t_soft
    symbol: t_weich
    unit: m
    maximum: t_soft_layer
    over: layers
    between: [t_criteria, profile_bottom]
    where: not incompressible and is_very_soft and (layer_top < t_criteria or is_liquid_or_organic)
    if_empty: 0 m

  - clause: 5.1.3
    title: {de: "Die Schicht hat I_C ≤ 0,25 oder ist organisch", en: The layer has I_C ≤ 0.25 or is organic}
    source: text
    defines: is_liquid_or_organic
    unit: flag
    first_of:
      - {when: is_organic or known(consistency == "liquid"), formula: yes}
      - {when: given(I_C), formula: I_C <= 0.25}
      - formula: yes
        assumption: {de: "Eine sehr weiche Schicht ohne Konsistenzzahl hat I_C ≤ 0,25.", en: A very soft layer without a consistency index has I_C ≤ 0.25.}

  - clause: 5.1.3
    title: {de: Durch die weiche Schicht verlangte Tiefe, en: Depth that the soft layer calls for}
    source: text
    defines: t_soft_layer
    symbol: t_weich,i
    unit: m
    first_of:
      - {label: {de: Die Grenztiefe liegt in der Schicht, en: the limit depth lies in the layer}, when: layer_top < t_criteria, formula: bottom}
      - {when: known(E_first > 5 MN/m2), depth_where: sigma_z <= 0.1 * sigma_v, between: [t_criteria, bottom], scale: b_B}
      - {label: {de: untere Schichtgrenze, en: bottom of the layer}, formula: bottom}

  - clause: "7"
    title: {de: Exponent der Tafel 7 für den Kreis, en: Exponent of Chart 7 for the circle}
    source: text
    defines: n_circle
    symbol: n_K
    cases:
      - {label: {de: Tafel 7 a, en: Chart 7 a}, when: layering_factor >= 1, formula: 3}
      - {label: {de: Tafel 7 b, en: Chart 7 b}, when: layering_factor < 1, formula: 2}
    examples:
      - {given: {layering_factor: 0.6, z: 1 m, h_interface: 2 m}, expect: {kappa_S_circle: 0.9}, origin: 1 − (1 − 0.6) · 0.5²}
      - {given: {layering_factor: 1.4, z: 1 m, h_interface: 2 m}, expect: {kappa_S_circle: 1.05}, origin: (1.4 − 1) · 0.5³ + 1}
coverage:
  - section: "2.2"
    status: informative
    title: {de: Zulässige Setzungen und Verdrehungen, en: Permitted settlement and tilt}
    note: &wording {de: Neuer Wortlaut; gerechnet wird wie zuvor, en: New wording; the calculation stays}
    elements: [footing, loaded_area]
  - {section: "3.1.2", status: informative, title: {de: Kennwerte, en: Soil parameters}, note: *wording, elements: [footing, loaded_area]}
  - {section: "3.3.1", status: informative, title: {de: Unmittelbar wirksame Lasten, en: Direct loads}, note: *wording, elements: [footing, loaded_area]}
  - {section: "5.1.3", status: computed, title: {de: Grenztiefe, en: Limit depth}, elements: [footing, loaded_area]}
  - section: "7"
    status: computed
    title: {de: Tafeln, en: Charts}
    note:
      de: "Berichtigt die Formeln der Tafel 7 und die Beschriftung der Tafeln 3 und 18"
      en: "Corrects the formulas of Chart 7 and the lettering of Charts 3 and 18"
    elements: [footing, loaded_area]
