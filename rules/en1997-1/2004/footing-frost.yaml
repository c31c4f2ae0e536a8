format: 2
element: footing
clauses:
  - title: {de: Frostsichere Tiefe, en: Frost depth}
    source: secondary
    check: frost_depth
    detailing: yes
    needed:
      - {holds: not frost_protected, label: {de: die Frostsicherheit ist nicht anders nachgewiesen, en: safety against frost is not shown in another way}}
    effect: d_frost_free
    resistance: d_frost_least
    unit: m

  - title: {de: Frostfreie Tiefe am Standort, en: Frost-free depth at the site}
    note:
      de: Für die Norm ist kein Maß belegt. Ohne Angabe genügt eine Sohle, die das deutsche Maß von 0,80 m einhält.
      en: No figure is confirmed for the norm. Where none is given, a base that keeps the German figure of 0.80 m will do.
    source: reading
    defines: d_frost_free
    symbol: d_frei
    unit: m
    cases:
      - when: not given(frost_free_depth) and d_frost_least >= 0.80 m
        formula: 0.80 m
        assumption:
          de: "Der Frost dringt höchstens 0,80 m tief ein. Geben Sie sonst „frost_free_depth“ an."
          en: Frost reaches 0.80 m deep at most. Otherwise give “frost_free_depth”.
      - {formula: frost_free_depth}
