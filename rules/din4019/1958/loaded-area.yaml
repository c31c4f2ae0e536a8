format: 2
element: loaded_area
clauses:
  - clause: "2"
    title: {de: Die ständige Last wirkt lotrecht und mittig, en: The permanent load is vertical and central}
    source: text
    defines: is_vertical_and_central
    unit: flag
    formula: V_settlement > 0 kN

  - {title: {de: Die Flächenlast ist ständig, en: The pressure is permanent}, source: statics, defines: loads_are_classed, unit: flag, formula: yes}
