# What `normcheck size` may vary. Without --vary it takes the first entry whose `when` holds.
format: 2
element: footing
clauses:
  - title: {de: Breite, en: Width}
    source: statics
    sizing: width
    when: shape == "strip" or given(length) or (is_round and given(width) and not given(diameter))
    input: width
    between: [0.3 m, "max(12 m, 2 * size_given)"]
    step: 5 cm
    cautions: &cautions
      - holds: loads_at == "base"
        label:
          de: >-
            Die Lasten sind in der Sohle angegeben und ändern sich nicht mit der Größe. Prüfen Sie Eigengewicht, Überschüttung,
            Auftrieb und Hebelarme für das gefundene Maß, oder geben Sie die Lasten mit „loads_at: top“ an.
          en: >-
            The loads are given in the base and do not follow the size. Check self-weight, backfill, buoyancy and levers for the
            size found, or give the loads with “loads_at: top”.
      - holds: loads_at == "top"
        label:
          de: Die Fundamentdicke bleibt wie angegeben. Ob sie für das gefundene Maß ausreicht, zeigt erst die Bemessung des Betons.
          en: The thickness stays as given. Only the design of the concrete shows whether it is enough for the size found.

  - title: {de: Seitenlänge eines Quadrats, en: Side of a square}
    source: statics
    sizing: square
    when: shape == "rectangle"
    input: width
    follows: {length: 1}
    between: [0.3 m, "max(12 m, 2 * size_given)"]
    step: 5 cm
    cautions: *cautions

  - title: {de: Breite bei festem Seitenverhältnis, en: Width at a fixed ratio of the sides}
    source: statics
    sizing: ratio
    when: shape == "rectangle"
    input: width
    follows: {length: length / width}
    between: [0.3 m, "max(12 m, 2 * size_given)"]
    step: 5 cm
    cautions: *cautions

  - title: {de: Länge, en: Length}
    source: statics
    sizing: length
    when: shape == "rectangle"
    input: length
    between: [0.3 m, "max(12 m, 2 * size_given)"]
    step: 5 cm
    cautions: *cautions

  - title: {de: Durchmesser, en: Diameter}
    source: statics
    sizing: diameter
    when: is_round and not given(width)
    input: diameter
    between: [0.3 m, "max(12 m, 2 * size_given)"]
    step: 5 cm
    cautions: *cautions

  - title: {de: Gründungstiefe, en: Depth of the base}
    source: statics
    sizing: depth
    input: depth
    between: [0.3 m, 8 m]
    step: 5 cm
    cautions:
      - holds: loads_at == "base"
        label:
          de: >-
            Die Lasten sind in der Sohle angegeben und ändern sich nicht mit der Tiefe. Prüfen Sie Eigengewicht, Überschüttung,
            Auftrieb und Hebelarme für das gefundene Maß.
          en: The loads are given in the base and do not follow the depth. Check self-weight, backfill, buoyancy and levers for the depth found.
      - holds: loads_at == "top"
        label:
          de: Die Fundamentdicke bleibt wie angegeben, die Oberkante wandert also mit. Die Momente an der Oberkante ändern sich dabei nicht.
          en: The thickness stays as given, so the top moves with the base. The moments on the top do not change with it.
      - holds: given(min_embedment) or given(backfill_height)
        label:
          de: Kleinste Einbindetiefe und Überschüttung bleiben wie angegeben.
          en: The least embedment and the backfill stay as given.

  - title: {de: Größte angegebene Abmessung, en: Largest dimension given}
    source: statics
    defines: size_given
    unit: m
    greatest_of:
      - {when: given(width), formula: width}
      - {when: given(length), formula: length}
      - {when: given(diameter), formula: diameter}
      - {formula: 0 m}

  - title: {de: Fundamentdiagramm, en: Footing diagram}
    note:
      de: >-
        Alle Kräfte und Momente wachsen mit demselben Faktor; das Eigengewicht nur, soweit es in ihnen enthalten ist. Aufgetragen
        ist die charakteristische Last auf der ganzen Sohlfläche, kein Bemessungswert.
      en: >-
        All forces and moments grow by the same factor; the self-weight only as far as they include it. The plot shows the
        characteristic load on the whole base, not a design value.
    source: statics
    loading: actions
    loads: [V, H_b, H_l, M_b, M_l, V_design, H_b_design, H_l_design, M_b_design, M_l_design]
    plots: sigma_full
    contours: {result: settlement, at: [0.5 cm, 1 cm, 2 cm, 3 cm, 4 cm, 6 cm]}

  - title: {de: Summe der abwärts wirkenden veränderlichen Lasten, en: Sum of the downward variable loads}
    source: statics
    defines: V_Q_down
    symbol: ΣV_Q
    unit: kN
    sum: V_i
    over: actions
    where: kind == "variable" and V_i > 0 kN

  - title: {de: Mittlerer Sohldruck unter Volllast, en: Mean pressure under the full load}
    source: statics
    defines: sigma_full
    symbol: σ_m,k
    unit: kN/m2
    formula: (V_G + V_Q_down) / A
    examples:
      - element:
          shape: rectangle
          width: 2 m
          length: 3 m
          loads_at: base
          actions: [{kind: permanent, V: 900 kN}, {kind: variable, V: 300 kN}, {kind: variable, V: -60 kN}]
        expect: {sigma_full: 200 kN/m2}
        origin: (900 + 300) / 6
