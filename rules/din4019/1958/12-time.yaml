format: 2
element: footing
clauses:
  - clause: "12"
    title: {de: Eingetretener Anteil der Setzung der Schicht, en: Share of the layer's settlement that has occurred}
    note:
      de: Fehlt die Zeitsetzungslinie des Versuchs, tritt die der eindimensionalen Konsolidierung an ihre Stelle. Nichtbindiger Boden folgt der Last sofort.
      en: Without the test's time curve, that of one-dimensional consolidation takes its place. Non-cohesive soil follows the load at once.
    source: reading
    defines: degree_t
    symbol: U
    unit: "%"
    first_of:
      - {when: not consolidates, formula: share_built}
      - {when: not given(time_curve) and given(c_v_layer), formula: degree_1d}
      - {formula: degree_by_test}

  - clause: "12"
    title: {de: Anteil nach der Zeitsetzungslinie, en: Share by the time-settlement curve}
    source: reading
    defines: degree_by_test
    same_as: settlement
    replaces: yes

  - clause: "12"
    title: {de: Entsprechende Zeit im Versuch, en: Corresponding time in the test}
    source: text
    defines: time_in_test
    same_as: settlement
    replaces: yes

  - clause: "12"
    title: {de: Anteil an der Endsetzung der Probe, en: Share of the sample's final settlement}
    source: text
    defines: degree_of_sample
    same_as: settlement
    replaces: yes
