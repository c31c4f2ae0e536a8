format: 2
element: footing
clauses:
  - title: {de: Grenztiefe beim ungünstigsten Grundwasserstand, en: Limit depth at the worst water level}
    source: statics
    defines: limit_depth_worst_water
    symbol: z_a
    unit: m
    reports: limit_depth
    formula: z_worst_water

  - clause: 5.1.3
    title: {de: Grenztiefe, en: Limit depth}
    source: text
    defines: limit_depth
    symbol: z_a
    unit: m
    reports: limit_depth
    formula: t_s - depth

  - clause: 5.1.3
    title: {de: Grenztiefe unter Gelände, en: Limit depth below ground}
    source: text
    defines: t_s
    symbol: t_a
    unit: m
    greatest_of:
      - {label: {de: geringste Tiefe der drei Kriterien, en: least depth of the three criteria}, formula: t_criteria}
      - {label: {de: weiche oder organische Schicht, en: soft or organic layer}, when: t_soft > t_criteria, formula: t_soft}

  - clause: 5.1.3
    title: {de: Geringste Tiefe der drei Kriterien, en: Least depth of the three criteria}
    note:
      de: Fundamente beeinflussen sich, wenn die Nachbarn nach 3.3.2.1 nicht vernachlässigt werden dürfen.
      en: Footings influence each other where 3.3.2.1 does not allow the neighbours to be neglected.
    source: reading
    defines: t_criteria
    symbol: t_a,0
    unit: m
    least_of:
      - {label: {de: Grenze zu unzusammendrückbarem Baugrund, en: boundary to incompressible ground}, when: t_firm < infinity, formula: t_firm}
      - {label: {de: zweifache Fundamentbreite, en: twice the width}, when: width_limits, formula: depth + 2 * b_overall}
      - {label: {de: Ende des Profils im Fels, en: end of the profile in rock}, when: t_unyielding < t_firm, formula: t_unyielding}
      - {label: {de: Spannungskriterium, en: stress criterion}, when: t_stress < t_sought, formula: t_stress}

  - clause: 5.1.3
    title: {de: Einzelfundament oder Platte ohne gegenseitige Beeinflussung, en: Single footing or slab without mutual influence}
    note:
      de: Ein Streifen ist weder Einzelfundament noch Platte. Als Streifen gilt wie in TGL 11464/02, Tabelle 1, auch jedes Rechteck mit B/L < 0,2.
      en: A strip is neither a single footing nor a slab. As in TGL 11464/02, Table 1, every rectangle with B/L < 0.2 counts as a strip too.
    source: reading
    defines: width_limits
    unit: flag
    formula: squareness >= 0.2 and not with_neighbours
    examples:
      - {given: {shape: rectangle, width: 2 m, length: 10 m, with_neighbours: no}, expect: {width_limits: yes}}
      - {given: {shape: rectangle, width: 2 m, length: 10.1 m, with_neighbours: no}, expect: {width_limits: no}}
      - {given: {shape: circle, with_neighbours: yes}, expect: {width_limits: no}}

  - clause: 5.1.3
    title: {de: Spannungsverhältnis in der Grenztiefe, en: Ratio of stresses at the limit depth}
    source: text
    defines: limit_ratio
    symbol: n_σ
    formula: 0.10

  - title: {de: "Tiefe, bis zu der das Spannungskriterium gesucht wird", en: Depth to which the stress criterion is sought}
    note: {de: Tiefer kann es nicht maßgebend werden., en: It cannot govern any deeper.}
    source: statics
    defines: t_sought
    symbol: t_max
    unit: m
    least_of:
      - {formula: t_firm}
      - {when: t_unyielding < t_firm, formula: t_unyielding}
      - {when: width_limits, formula: depth + 2 * b_overall}

  - clause: 4.1.1, 5.1.3
    title: {de: Tiefe nach dem Spannungskriterium, en: Depth by the stress criterion}
    source: text
    defines: t_stress
    symbol: t_σ
    unit: m
    cases:
      - {when: not with_neighbours, depth_where: sigma_z <= limit_ratio * sigma_v, between: [depth, t_sought], scale: b_B}
      - {when: with_neighbours, depth_where: sigma_z <= limit_ratio * sigma_v, between: ["min(t_last_exceeded, t_sought)", t_sought], scale: b_B}

  - clause: 5.1.3
    title: {de: Oberkante des unzusammendrückbaren Baugrunds, en: Top of the incompressible ground}
    source: text
    defines: t_firm
    symbol: t_u
    unit: m
    minimum: t_top
    over: layers
    between: [depth, profile_bottom]
    where: known(firm_from_here)
    if_empty: infinity

  - clause: 5.1.3
    title: {de: Von hier an ist der Baugrund vergleichsweise unzusammendrückbar, en: From here on the ground is comparatively incompressible}
    note:
      de: >-
        Die Zeichen sind als z/B ≥ 0,5 und ≤ 1:10 gelesen. Verglichen werden die Schicht über der Grenze und das Mittel bis zur
        Sohle mit jeder tieferen Schicht, damit weder eine dünne feste Bank noch ein dünnes weiches Band die Rechnung beendet.
      en: >-
        The signs are read as z/B ≥ 0.5 and ≤ 1:10. The layer above the boundary and the mean up to the base are compared with
        every deeper layer, so that no thin band, hard or soft, ends the calculation.
    source: reading
    defines: firm_from_here
    unit: flag
    formula: incompressible_from_here or (t_top == layer_top and t_top - depth >= 0.5 * b_overall and max(E_above, 1 / compliance_above) <= E_least_below / 10)

  - title: {de: Alle tieferen Schichten sind unzusammendrückbar, en: All deeper layers are incompressible}
    source: statics
    defines: incompressible_from_here
    unit: flag
    all: incompressible
    over: layers
    between: [t_top, profile_bottom]

  - title: {de: Verformungsmodul über der Grenze, en: Deformation modulus above the boundary}
    source: statics
    defines: E_above
    symbol: "E_0,o"
    unit: MN/m2
    at_depth: t_top - 1 mm
    formula: E_first

  - title: {de: Mittlere Nachgiebigkeit über der Grenze, en: Mean compliance above the boundary}
    source: statics
    defines: compliance_above
    symbol: 1/E_0,m
    unit: m2/MN
    mean: 1 / E_first
    over: layers
    between: [depth, t_top]
    where: not incompressible

  - title: {de: Kleinster Verformungsmodul unter der Grenze, en: Least deformation modulus below the boundary}
    source: statics
    defines: E_least_below
    symbol: E_0,u
    unit: MN/m2
    minimum: E_first
    over: layers
    between: [t_top, profile_bottom]
    where: not incompressible

  - clause: 5.1.3
    title: {de: Die Schicht ist organisch, en: The layer is organic}
    source: reading
    defines: is_organic
    same_as: settlement
    replaces: yes

  - clause: 5.1.3
    title: {de: "Die Schicht ist sehr weich, breiig oder organisch", en: "The layer is very soft, liquid or organic"}
    source: reading
    defines: is_very_soft
    same_as: settlement
    replaces: yes

  - clause: 5.1.3
    title: {de: Durch weiche Schichten verlangte Tiefe, en: Depth that soft layers call for}
    note:
      de: Liegt die weiche Schicht ganz unter der Grenztiefe, zählen auch die Schichten dazwischen, wie es die Änderung von 1984 festlegt.
      en: Where the soft layer lies wholly below the limit depth, the layers between count too, as the amendment of 1984 lays down.
    source: reading
    defines: t_soft
    symbol: t_weich
    unit: m
    maximum: bottom
    over: layers
    between: [t_criteria, profile_bottom]
    where: not incompressible and is_very_soft
    if_empty: 0 m

  - clause: 5.1.3
    title: {de: "Von jeder tieferen Schicht ist bekannt, ob sie weich ist", en: It is known of every deeper layer whether it is soft}
    source: text
    defines: deep_layers_are_known
    unit: flag
    all: >-
      incompressible or is_very_soft or given(I_C) or group in ("GE", "GW", "GI", "SE", "SW", "SI", "GU", "GT", "SU", "ST", "rock")
      or consistency != "liquid"
    over: layers
    between: [t_s, profile_bottom]

  - clause: "4.2, 5.1.3"
    title: {de: Grenztiefe für die Änderung des Grundwassers, en: Limit depth for the change of groundwater}
    note:
      de: >-
        Das Spannungskriterium gilt für die Spannung aus dem Grundwasser allein, unterhalb des Bereichs der Änderung. Die
        Grenztiefe des Fundaments wird nicht unterschritten.
      en: >-
        The stress criterion is applied to the stress from the groundwater alone, below the range of the change. The depth is no
        less than the footing's limit depth.
    source: reading
    defines: t_s_water
    symbol: t_a,w
    unit: m
    depth_where: sigma_z_water <= limit_ratio * sigma_v
    between: ["max(t_s, min(t_water_full, t_firm, t_unyielding))", "min(t_firm, t_unyielding)"]
    scale: b_B
