format: 2
element: [uplift, heave]
clauses:
  - clause: A 10.1.1 A (8)
    title: {de: Der Baugrund ist als nicht duktil angegeben, en: The ground is stated not to be ductile}
    source: text
    defines: known_brittle
    unit: flag
    cases:
      - {when: known("brittle_clay" in special_features or "flow_slide" in special_features) or known(collapsible_soil), formula: yes}
      - formula: no
        assumption: {de: Baugrund und Bauwerk verhalten sich ausreichend duktil., en: Ground and structure are ductile enough.}
