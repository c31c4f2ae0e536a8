format: 2
element: wall
clauses:
  - title: {de: Sohlbreite, en: Width of the base}
    source: statics
    sizing: width
    input: base_width
    between: [0.5 m, "min(2 * height, 50 m)"]
    step: 10 cm
    cautions:
      - holds: yes
        label:
          de: Krone, Wanddicke und luftseitiger Sporn bleiben wie angegeben.
          en: The crest, the stem and the toe stay as given.
