format: 2
# The void ratio falls with the logarithm of the stress: by C_s up to the preconsolidation stress, and by C_c beyond.
element: footing
clauses:
  - title: {de: Zusammendrückung aus Kompressions- und Schwellbeiwert, en: Strain from the compression and swelling indices}
    source: statics
    defines: epsilon_indices
    symbol: ε
    unit: "%"
    show: step
    first_of:
      - label: {de: Erstbelastung, en: first loading}
        when: sigma_yield <= sigma_before
        formula: compression_index / (1 + void_ratio) * log10(sigma_after / sigma_before)
      - label: {de: Wiederbelastung, en: reloading}
        when: sigma_after <= sigma_yield
        formula: swelling_index / (1 + void_ratio) * log10(sigma_after / sigma_before)
      - label: {de: Wieder- und Erstbelastung, en: reloading and first loading}
        formula: (swelling_index * log10(sigma_yield / sigma_before) + compression_index * log10(sigma_after / sigma_yield)) / (1 + void_ratio)
    examples:
      - given: {compression_index: 0.3, void_ratio: 1, sigma_v: 50 kN/m2, sigma_z: 450 kN/m2}
        expect: {epsilon_indices: 15 %}
        origin: 0.3 / 2 · log 10
      - given: {swelling_index: 0.04, void_ratio: 1, preconsolidation_stress: 500 kN/m2, sigma_v: 50 kN/m2, sigma_z: 450 kN/m2}
        expect: {epsilon_indices: 2 %}
      - given: {compression_index: 0.3, swelling_index: 0.04, void_ratio: 1, preconsolidation_stress: 50 kN/m2, sigma_v: 5 kN/m2, sigma_z: 495 kN/m2}
        expect: {epsilon_indices: 17 %}
        origin: (0.04 + 0.3) / 2
      - {given: {compression_index: 0.3, void_ratio: 1, sigma_v: 0 kN/m2, sigma_z: 9 kN/m2}, expect: {epsilon_indices: 15 %}}

  - title: {de: Spannung vor der Belastung, en: Stress before loading}
    note: {de: An der Oberfläche hält 1 kN/m² den Logarithmus endlich., en: "At the surface, 1 kN/m² keeps the logarithm finite."}
    source: statics
    defines: sigma_before
    symbol: σ′_0
    unit: kN/m2
    formula: max(sigma_v, 1 kN/m2)

  - title: {de: Spannung nach der Belastung, en: Stress after loading}
    source: statics
    defines: sigma_after
    symbol: σ′_1
    unit: kN/m2
    formula: sigma_before + sigma_z

  - title: {de: "Spannung, bei der die Erstbelastung beginnt", en: Stress at which first loading begins}
    source: statics
    defines: sigma_yield
    symbol: σ′_p
    unit: kN/m2
    cases:
      - {when: given(preconsolidation_stress), formula: preconsolidation_stress}
      - formula: sigma_before
        assumption:
          de: Eine Schicht ohne Vorbelastungsspannung ist normal konsolidiert.
          en: A layer without a preconsolidation stress is normally consolidated.

  - title: {de: Eine Schicht hat einen Schwellbeiwert über dem Kompressionsbeiwert, en: A layer's swelling index exceeds its compression index}
    source: statics
    defines: has_swapped_indices
    unit: flag
    any: given(swelling_index) and known(swelling_index > compression_index)
    over: layers

  - title:
      de: In dieser oder einer tieferen Schicht ist „swelling_index“ größer als „compression_index“. Sind die Werte vertauscht?
      en: In this or a deeper layer “swelling_index” exceeds “compression_index”. Are the values swapped?
    source: statics
    refusal: swapped_indices
    input: swelling_index
    when: has_swapped_indices
