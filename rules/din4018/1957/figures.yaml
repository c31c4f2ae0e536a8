format: 2
element: raft
clauses:
  - title:
      de: "Sohldruck, Setzung und Schnittgrößen unter charakteristischen Lasten"
      en: "Pressure, settlement and section forces under characteristic loads"
    source: statics
    figure: raft_diagrams
    values: {whole_width: shape == "beam"}
    series:
      chosen: {over: [way, water, combination], where: way == method_used and is_solved, values: {answer: solution}}
      methods: &methods {over: [water, combination, way], where: is_solved, values: {answer: solution}}
      stiffeners: {over: [water, combination, way], where: one_axis and is_solved, values: {answer: stiffener_solution}}

  - title: {de: Lösung in Richtung der Aussteifung, en: Solution along the stiffening}
    source: statics
    defines: stiffener_solution
    unit: data
    first_of:
      - {when: way == "linear", formula: solution, using: {system: stiff_system}}
      - {formula: solution, using: {system: stiff_system, way: '"rigid"'}}

  - title: {de: "Vergleich der Verfahren, Gleichgewicht und Konvergenz", en: "The methods compared, equilibrium and convergence"}
    source: statics
    figure: raft_tables
    values: {whole_width: shape == "beam"}
    series:
      methods: *methods
