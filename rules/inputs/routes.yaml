format: 2
inputs:
  facts:
    table_route_chosen:
      type: flag
      label: {de: Nachweis mit Tabellenwerten bewusst gewählt, en: The check by table values is chosen deliberately}
      help:
        de: „ja“ lässt die Tabellenwerte auch gegen die Berechnung gelten; bei „nein“ entscheidet allein die Berechnung.
        en: “yes” lets the table values stand even against the calculation; with “no” the calculation alone decides.
    combination_search_accepted:
      type: flag
      label: {de: Die Suche nach der maßgebenden Kombination genügt, en: A search for the governing combination will do}
      help:
        de: Zählt nur bei Millionen von Kombinationen, wenn nicht mehr jede gerechnet werden kann.
        en: Counts only for millions of combinations, where not each can be computed.
