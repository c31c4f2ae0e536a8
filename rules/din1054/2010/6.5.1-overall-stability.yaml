format: 2
element: footing
clauses:
  - clause: 6.5.1
    title: {de: Gesamtstandsicherheit bei geneigtem Gelände, en: Overall stability on sloping ground}
    source: text
    check: slope_stability_stated
    same_as: footing-statics

  - title: {de: Eine weiche Schicht liegt bis vier Breiten unter der Sohle, en: A soft layer lies within four widths below the base}
    note:
      de: Die Tiefe von vier Breiten ist gewählt; die Norm nennt keine.
      en: The depth of four widths is a choice; the norm names none.
    source: reading
    defines: soft_layer_below
    unit: flag
    any: is_soft
    over: layers
    between: [base_layer_bottom, depth + 4 * b_B]

  - clause: 6.5.2.1 A (4)
    title:
      de: >-
        Unter der Gründungsschicht liegt eine weiche Schicht. Stehen Fundamente dicht beieinander oder wirken sie als Gruppe, ist
        der Grundbruch des Gesamtbauwerks gesondert zu beurteilen.
      en: >-
        A soft layer lies below the founding layer. Where footings stand close together or act as a group, the bearing failure of
        the whole structure must be judged separately.
    source: reading
    remark: soft_layer_below
    when: soft_layer_below
