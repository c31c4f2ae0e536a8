format: 2
element: footing
clauses:
  - clause: 6.4 A (2)
    title: {de: Frostsichere Tiefe, en: Frost depth}
    source: text
    check: frost_depth
    detailing: yes
    needed:
      - {holds: not frost_protected, label: {de: die Frostsicherheit ist nicht anders nachgewiesen, en: safety against frost is not shown in another way}}
    effect: 0.80 m
    resistance: d_frost_least
    unit: m

  - clause: 6.4 A (2)
    title: {de: Abstand der Sohle von der Frostfläche, en: Distance of the base from the surface exposed to frost}
    source: text
    defines: d_frost
    same_as: footing-statics

  - clause: 6.4 A (2)
    title: {de: Abstand der Sohle von der nächsten Frostfläche, en: Distance of the base from the nearest surface exposed to frost}
    source: text
    defines: d_frost_least
    same_as: footing-statics

  - clause: 6.4 A (2)
    title:
      de: Die Frosttiefe ist an der kleinsten Einbindetiefe gemessen. Liegt diese Seite in einem frostfreien Keller, geben Sie „frost_protected“ an.
      en: The frost depth is measured on the side of the least embedment. If that side lies in a frost-free basement, state “frost_protected”.
    source: reading
    remark: frost_under_basement
    when: not frost_protected and known(min_embedment < 0.80 m <= depth)
