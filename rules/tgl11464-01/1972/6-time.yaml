format: 2
element: footing
clauses:
  - clause: "6.1, 6.2, 6.3"
    title: {de: Verfestigungsbeiwert der Schicht, en: Degree of settlement of the layer}
    source: text
    defines: degree_t
    symbol: S_t
    unit: "%"
    first_of:
      - {label: {de: nichtbindig, en: non-cohesive}, when: not consolidates, formula: degree_quick}
      - {label: {de: überkonsolidiert und wenig plastisch, en: overconsolidated and of low plasticity}, when: known(settles_quickly), formula: degree_quick}
      - {label: {de: räumliche Konsolidierung, en: spatial consolidation}, when: layer_top <= depth and bottom >= t_s, formula: degree_spatial}
      - {label: {de: eindimensionale Konsolidierung, en: one-dimensional consolidation}, formula: degree_1d}

  - clause: "6.2"
    title: {de: Die Schicht setzt sich großteils während der Lasteintragung, en: The layer settles mostly while it is loaded}
    source: text
    defines: settles_quickly
    unit: flag
    formula: overconsolidated and plasticity_index <= 0.20 and I_C >= 0.75 and p_gross <= 1 kp/cm2 * loading_time / (1 month)

  - clause: "6.1, 6.2"
    title: {de: Anteil bis zur Beendigung der Lasteintragung, en: Share by the end of loading}
    source: text
    defines: degree_when_built
    symbol: S_T
    unit: "%"
    cases:
      - {when: not consolidates or I_C > 1, formula: 85 %}
      - {formula: 70 %}
    examples:
      - {given: {group: SE}, expect: {degree_when_built: 85 %}}
      - {given: {I_C: 1.1}, expect: {degree_when_built: 85 %}}
      - {given: {I_C: 1}, expect: {degree_when_built: 70 %}}

  - clause: "6.1, 6.2"
    title: {de: Verfestigungsbeiwert ohne Konsolidierungsrechnung, en: Degree without a calculation of consolidation}
    note:
      de: Der Standard nennt nur den Anteil am Ende der Lasteintragung. Bis dahin wächst er mit der Last; danach zählt die ganze Setzung.
      en: The standard gives only the share at the end of loading. Until then it grows with the load; afterwards the whole settlement counts.
    source: reading
    defines: degree_quick
    symbol: S_t
    unit: "%"
    cases: [{when: time <= time_built, formula: share_built * degree_when_built}, {formula: 1}]

  - clause: 6.3.1
    title: {de: Konsolidierungsfaktor, en: Coefficient of consolidation}
    source: text
    defines: c_v_layer
    replaces: yes
    symbol: c_v
    unit: cm2/s
    cases:
      - {when: given(permeability) and not given(consolidation_coefficient), formula: E_first * permeability / gamma_w}
      - {formula: consolidation_coefficient}

  - clause: 6.3.1
    title: {de: Verfestigungsbeiwert bei eindimensionaler Konsolidierung, en: Degree of one-dimensional consolidation}
    note:
      de: Tafel 19 liegt nicht lesbar vor. Gerechnet ist Terzaghis Lösung für eine gleichmäßig wachsende Last.
      en: Chart 19 is not at hand in legible form. Terzaghi's solution for an evenly growing load is used.
    source: reading
    defines: degree_1d
    replaces: yes
    symbol: S_t
    same_as: settlement
    examples:
      - given: {c_v_layer: 1 m2/a, time: 0.197 a, time_built: 0 d, drainage_path: 1 m}
        expect: {degree_1d: 50 %}
        tolerance: 0.001
        origin: Terzaghi's time factor for half the settlement

  - clause: 6.3.2
    title: {de: Verfestigungsbeiwert bei räumlicher Konsolidierung, en: Degree of spatial consolidation}
    note:
      de: >-
        Tafel 20 liegt nicht lesbar vor. Ihre Kurven sind aus der Diffusionsgleichung bis 2 B oder 4 R Tiefe hergeleitet und
        können von den gedruckten abweichen. Ein Rechteck bis L/B = 1,5 gilt als flächengleicher Kreis, ein längeres als Streifen.
      en: >-
        Chart 20 is not at hand in legible form. Its curves are derived from the diffusion equation down to 2 B or 4 R, and may
        differ from the printed ones. A rectangle up to L/B = 1.5 counts as a circle of equal area, a longer one as a strip.
    source: reading
    defines: degree_spatial
    symbol: S_t
    unit: "%"
    first_of:
      - {when: shape == "ring" or squareness < 1 / 1.5, formula: "diffusion.strip(c_v_layer * time / (b_B / 2)^2, 4, base_is_sealed)"}
      - {formula: "diffusion.circle(c_v_layer * time / (A / pi), 4, base_is_sealed)"}

  - clause: 6.3.2
    title: {de: "Wasserundurchlässige Lastfläche (1 ja, 0 nein)", en: "Impermeable base (1 yes, 0 no)"}
    source: text
    defines: base_is_sealed
    symbol: u
    cases: [{when: base_drains, formula: 0}, {formula: 1}]
