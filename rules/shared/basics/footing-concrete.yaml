format: 2
element: footing
# What `size --all` keeps least.
clauses:
  - title: {de: Grundfläche des Fundaments, en: Area of the footing in plan}
    note:
      de: Ein Streifen ohne Länge zählt mit einem Meter.
      en: A strip without a length counts with one metre.
    source: statics
    defines: plan_area
    symbol: A_F
    unit: m2
    cases:
      - {when: shape == "strip" and given(length), formula: width * length}
      - {formula: A}
    examples:
      - {element: {shape: strip, width: 0.5 m, length: 12 m}, expect: {plan_area: 6 m2}, origin: 0.5 · 12}
      - {element: {shape: circle, diameter: 2 m}, expect: {plan_area: 3.1416 m2}, origin: π · 1²}

  - title: {de: Beton des Fundaments, en: Concrete of the footing}
    source: statics
    defines: concrete_volume
    symbol: V_B
    unit: m3
    formula: plan_area * thickness
    examples:
      - {element: {shape: rectangle, width: 2 m, length: 3 m, thickness: 0.5 m}, expect: {concrete_volume: 3 m3}, origin: 2 · 3 · 0.5}
