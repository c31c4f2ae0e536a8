format: 2
element: pile
clauses:
  - title: {de: Pfahllänge, en: Length of the pile}
    note:
      de: Probebelastungen gelten nur für die geprüfte Länge; gesucht wird deshalb nur mit den Werten der Schichten.
      en: Load tests hold only for the length tested, so the search works only with the layers' values.
    source: statics
    sizing: length
    when: not given(load_tests)
    input: length
    between: [1 m, 50 m]
    step: 0.5 m
    cautions:
      - holds: yes
        label:
          de: Die Einwirkungen und alle Ergebnisse eigener Berechnungen bleiben wie angegeben und ändern sich nicht mit der Länge.
          en: The actions and all results of your own analyses stay as given, and do not follow the length.
