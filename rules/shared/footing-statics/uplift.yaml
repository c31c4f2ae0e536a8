format: 2
# Buoyancy from the geometry, where the loads are given on top. Variable loads enter in full, and none of them holds.
element: footing
clauses:
  - title: {de: Das Fundament steht im Grundwasser, en: The footing stands in groundwater}
    source: statics
    defines: is_under_uplift
    unit: flag
    formula: loads_at == "top" and water_table < depth

  - title: {de: Auftriebskraft, en: Uplift force}
    note:
      de: Bei ungleicher Einbindetiefe gilt der Raum über dem Fundament als trockener Keller; dann wirkt der volle Sohlwasserdruck.
      en: With unequal embedment the space above the footing is taken as a dry basement, and the full water pressure acts on the base.
    source: reading
    defines: F_uplift
    symbol: W_k
    unit: kN
    cases:
      - {when: known(min_embedment < depth), formula: (A - openings) * gamma_w * (depth - water_table)}
      - {formula: F_buoyancy}

  - title: {de: Ständige abhebende Lasten, en: Permanent lifting loads}
    source: statics
    defines: G_lifting
    symbol: G_dst,k
    unit: kN
    show: step
    sum: -V_i
    over: actions
    where: kind == "permanent" and V_i < 0 kN

  - title: {de: Veränderliche abhebende Lasten, en: Variable lifting loads}
    source: statics
    defines: Q_lifting
    symbol: Q_dst,k
    unit: kN
    show: step
    sum: -V_i
    over: actions
    where: present and kind == "variable" and V_i < 0 kN

  - title: {de: Außergewöhnliche abhebende Lasten, en: Accidental lifting loads}
    source: statics
    defines: A_lifting
    symbol: A_dst,d
    unit: kN
    sum: -V_i
    over: actions
    where: present and kind in ("accidental", "seismic") and V_i < 0 kN

  - title: {de: Haltendes Gewicht ohne Auftrieb, en: Holding weight without buoyancy}
    source: statics
    defines: G_holding
    symbol: G_stb,k
    unit: kN
    show: step
    formula: V_G + G_lifting + F_buoyancy
