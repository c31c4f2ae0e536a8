format: 2
clauses:
  - title: {de: Pfahl und Probebelastungen, en: The pile and its load tests}
    element: pile
    source: statics
    figure: tested_pile
    when: not (given(t_toe) and given(D_s) and given(profile_bottom))
    values: {compression: F_c_k, tension: F_t_k, tests: n_tests, mean: R_m_mean, least: R_m_min}

  - title: {de: Charakteristische Vertikalkraft, en: Characteristic vertical force}
    element: piled_raft
    source: statics
    defines: F_c_k
    show: step
    symbol: F_c,k
    unit: MN
    sum: psi * N
    over: actions

  - title: {de: Pfahl-Plattengründung und ihre Last, en: The piled raft and its load}
    element: piled_raft
    source: statics
    figure: piled_raft
    values: {load: F_c_k_max, resistance: total_resistance}

  - title: {de: Größte Vertikalkraft, en: Greatest vertical force}
    element: piled_raft
    source: statics
    defines: F_c_k_max
    unit: MN
    maximum: F_c_k
    over: combination

  - {title: {de: Ankerkraft, en: Anchor force}, element: anchor, source: statics, defines: P_drawn, symbol: P_k, unit: kN, sum: psi * P, over: actions}

  - title: {de: Anker und seine Kraft, en: The anchor and its force}
    element: anchor
    source: statics
    figure: anchor_sketch
    in_check: pull_out
    values: {load: P_drawn, resistance: R_a_k, passive: E_p_k, plate: anchor_type == "plate"}

  - title: {de: Abhebende und haltende Kräfte, en: Lifting and holding forces}
    element: uplift
    source: statics
    figure: uplift_sketch
    values: {water: W_k, weight: G_stb_k, variable: Q_dst, earth_pressure: E_ah_min, attached: G_E_k, anchored: given(tension_piles)}

  - title: {de: Bodenkörper vor der Wand, en: The body of soil in front of the wall}
    element: heave
    source: statics
    figure: heave_sketch
    values: {seepage: S_k, weight: G_buoyant_k}
