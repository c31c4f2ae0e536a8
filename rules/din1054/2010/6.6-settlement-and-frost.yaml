format: 1
element: footing
clauses:
  - clause: 6.4 A (2)
    title: {de: Frostsichere Tiefe, en: Frost depth}
    source: text
    check: frost_depth
    needed:
      - {holds: not frost_protected, label: {de: die Frostsicherheit ist nicht anders nachgewiesen, en: safety against frost is not shown in another way}}
    effect: 0.80 m
    resistance: d_frost
    unit: m

  - clause: 6.4 A (2)
    title: {de: Abstand der Sohle von der Frostfläche, en: Distance of the base from the surface exposed to frost}
    source: text
    defines: d_frost
    symbol: d_F
    unit: m
    cases:
      - {when: beta == 0°, formula: d}
      - {formula: d * cos(beta)}

  - clause: 6.4 A (2)
    title:
      de: Die Frosttiefe ist an der kleinsten Einbindetiefe gemessen. Liegt diese Seite in einem frostfreien Keller, geben Sie „frost_protected“ an.
      en: The frost depth is measured on the side of the least embedment. If that side lies in a frost-free basement, state “frost_protected”.
    source: reading
    remark: frost_under_basement
    when: not frost_protected and d < 0.80 m <= depth

  - clause: 6.6.2 A (3)
    title: {de: Setzung, en: Settlement}
    source: text
    check: settlement
    needed:
      - holds: situation in ("BS-P", "BS-T") or given(settlement_limit)
        clause: 2.2 A (4)
        label: {de: "BS-P oder BS-T, oder eine zulässige Setzung ist angegeben", en: "BS-P or BS-T, or a settlement limit is given"}
    effect: s
    resistance: settlement_limit
    unit: cm
