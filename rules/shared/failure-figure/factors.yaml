format: 2
element: footing
clauses:
  - title: {de: Grundwert für die Tiefe, en: Basic value for the depth}
    source: statics
    defines: N_d0
    formula: tan(45° + phi / 2)^2 * exp(pi * tan(phi))

  - title: {de: Grundwert für die Breite, en: Basic value for the width}
    source: statics
    defines: N_b0
    formula: (N_d0 - 1) * tan(phi)

  - title: {de: Grundwert für die Kohäsion, en: Basic value for the cohesion}
    source: statics
    defines: N_c0
    cases:
      - {when: phi > 0°, formula: (N_d0 - 1) / tan(phi)}
      - {when: phi <= 0°, formula: pi + 2}

  - title: {de: Formbeiwert für die Breite, en: Shape factor for the width}
    source: statics
    defines: nu_b
    formula: 1 - 0.3 * aspect

  - title: {de: Formbeiwert für die Tiefe, en: Shape factor for the depth}
    source: statics
    defines: nu_d
    formula: 1 + aspect * sin(phi)

  - title: {de: Formbeiwert für die Kohäsion, en: Shape factor for the cohesion}
    source: statics
    defines: nu_c
    cases:
      - {when: phi > 0°, formula: (nu_d * N_d0 - 1) / (N_d0 - 1)}
      - {when: phi <= 0°, formula: 1 + 0.2 * aspect}

  - title: {de: Exponent der Lastneigung, en: Exponent of the load inclination}
    source: statics
    defines: m
    formula: (1 + 2 * aspect) / (1 + aspect) * cos(omega)^2 + (2 + aspect) / (1 + aspect) * sin(omega)^2
