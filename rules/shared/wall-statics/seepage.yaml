format: 2
# Flow round the foot of an embedded wall.
element: embedded_wall
clauses:
  - title: {de: Wasserspiegelunterschied, en: Difference of the water levels}
    source: statics
    defines: h_head
    symbol: Δh_w
    unit: m
    formula: t_w_front - water_table

  - title: {de: Sickerweg vor der Wand, en: Path of the flow in front of the wall}
    source: statics
    defines: l_upwards
    symbol: l_v
    unit: m
    formula: t_toe - max(t_w_front, retained_height)

  - title: {de: Vor der Wand strömt Wasser aufwärts, en: Water flows upwards in front of the wall}
    source: statics
    defines: flows_upwards
    unit: flag
    formula: flows_round and t_w_front < t_toe

  - title: {de: Die Schicht ist durchlässig, en: The layer is permeable}
    source: statics
    defines: is_permeable
    unit: flag
    formula: soil_class == "non_cohesive"

  - title: {de: Der Boden am Wandfuß ist durchlässig, en: The soil at the foot is permeable}
    source: statics
    defines: foot_is_permeable
    unit: flag
    at_depth: t_toe - 1 mm
    formula: is_permeable
  - title: {de: Der Boden am Austritt ist durchlässig, en: The soil at the exit is permeable}
    source: statics
    defines: exit_is_permeable
    unit: flag
    at_depth: t_toe - l_upwards
    formula: is_permeable

  - title: {de: Der durchströmte Boden ist gleichartig, en: The soil along the flow is of one kind}
    source: statics
    defines: flow_is_uniform
    unit: flag
    all: (is_permeable and foot_is_permeable) or not (is_permeable or foot_is_permeable)
    over: layers
    between: [water_table, t_toe]

  - title: {de: Mittleres Gefälle vor der Wand aus dem Baugrund, en: Mean gradient in front of the wall from the ground}
    note:
      de: >-
        In gleichartigem Boden folgt es aus der Potentialströmung um eine dünne Wand (Mandel). Wechseln bindige und nichtbindige
        Schichten, ist die ganze Druckhöhe vor der Wand abgebaut.
      en: >-
        In soil of one kind it follows from the potential flow round a thin wall (Mandel). Where cohesive and non-cohesive layers
        alternate, the whole head is lost in front of the wall.
    source: reading
    defines: i_ground
    symbol: i
    cases:
      - label: {de: Potentialströmung, en: potential flow}
        when: known(flow_is_uniform)
        formula: earth.head_share(l_upwards, t_toe - l_upwards - water_table) * h_head / l_upwards
        assumption: {de: Der umströmte Boden ist überall gleich durchlässig., en: The soil round the wall's foot is equally permeable throughout.}
      - {label: {de: ganze Druckhöhe, en: the whole head}, formula: h_head / l_upwards}

  - title: {de: Gefälle bei geradlinigem Abbau längs der Wand, en: Gradient of a linear loss along the wall}
    source: statics
    defines: i_linear
    symbol: i_lin
    formula: h_head / (l_upwards + t_toe - water_table)

  - title: {de: Aufwärts gerichtetes Gefälle vor der Wand, en: Upward gradient in front of the wall}
    note:
      de: >-
        Ein angegebenes Gefälle gilt in drei Fällen: Es entspricht mindestens dem geradlinigen Druckabbau; der Fuß bindet unter durchlässigem
        Boden in eine dichte Schicht ein; oder eine Dränung oder Dichtung ist vorausgesetzt („drained“).
      en: >-
        A given gradient holds if it is no less than that of a linear loss, if the foot reaches through permeable soil into a tight
        layer, or with “drained”.
    source: reading
    defines: i_front
    symbol: i_v
    first_of:
      - {when: not given(hydraulic_gradient), formula: i_ground}
      - label: {de: angegeben, en: given}
        when: >-
          not flows_upwards or hydraulic_gradient >= 0.95 * i_linear or relies_on_drainage
          or known(exit_is_permeable and not foot_is_permeable)
        formula: hydraulic_gradient
      - formula: i_ground
        assumption:
          de: Das angegebene Gefälle „hydraulic_gradient“ ist für diese Wasserstände zu klein. Gerechnet ist mit dem des Baugrunds.
          en: The given “hydraulic_gradient” is too small for these water levels. That of the ground is used.

  - title: {de: Strömungskraft je Grundfläche bis zum Wandfuß, en: Seepage force per area down to the wall's foot}
    source: statics
    defines: s_heave
    symbol: s_k
    unit: kN/m2
    show: step
    cases:
      - label: {de: "Potentialströmung, auch bei kleinerem angegebenem Gefälle", en: "potential flow, also if a smaller gradient is given"}
        when: known(flow_is_uniform) and not relies_on_drainage
        formula: gamma_w * max(i_front, i_ground) * l_upwards
      - {formula: gamma_w * i_front * l_upwards}

  - title: {de: Gewicht unter Auftrieb je Grundfläche bis zum Wandfuß, en: Buoyant weight per area down to the wall's foot}
    source: statics
    defines: g_resisting
    symbol: g′_k
    unit: kN/m2
    show: step
    sum: gamma_front * h_i
    over: layers
    between: [retained_height, t_toe]
    split_at: [t_w_front]
