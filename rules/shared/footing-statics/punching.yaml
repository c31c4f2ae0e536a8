format: 1
element: footing
clauses:
  - title: {de: Die Schicht liegt tiefer und ist weich oder undräniert, en: The layer lies deeper and is soft or undrained}
    source: statics
    defines: is_punchable
    unit: flag
    formula: layer_top > depth and (given(undrained_strength) or is_soft)

  - title: {de: Eine solche Schicht liegt bis vier Breiten unter der Sohle, en: Such a layer lies within four widths below the base}
    note:
      de: Die Tiefe von vier Breiten ist gewählt; DIN 1054 nennt keine.
      en: The depth of four widths is a choice; DIN 1054 names none.
    source: reading
    defines: has_punchable_layer
    unit: flag
    first_of:
      - {when: base_layer_bottom >= depth + 4 * b_B, formula: no}
      - {any: is_punchable, over: layers, between: &reach [depth, "min(depth + 4 * b_B, profile_bottom)"]}

  - title: {de: Jede dieser Schichten trägt die ausgebreitete Last, en: Each of these layers carries the spread load}
    note:
      de: Die Scherkräfte in der festen Schicht darüber bleiben außer Ansatz.
      en: The shear forces in the firm layer above are left out.
    source: reading
    defines: spread_is_carried
    unit: flag
    all: V_d / A_spread <= sigma_spread
    over: layers
    between: *reach
    where: is_punchable

  - title: {de: Belastete Fläche an der Oberkante der Schicht, en: Loaded area at the top of the layer}
    note:
      de: Die Last breitet sich von der wirksamen Sohlfläche unter 2:1 aus.
      en: The load spreads from the effective base at 2:1.
    source: reading
    defines: A_spread
    symbol: A_z
    unit: m2
    cases:
      - {when: aspect > 0, formula: (b_eff + layer_top - depth) * (a_eff + layer_top - depth)}
      - {label: {de: Streifen, en: strip}, formula: (b_eff + layer_top - depth) * a_eff}
