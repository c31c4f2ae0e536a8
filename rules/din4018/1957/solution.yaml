format: 2
element: raft
clauses:
  - clause: "6"
    title: {de: Sohldruck beim Plastifizieren, en: Pressure at which the ground yields}
    note:
      de: >-
        Die Norm nennt keinen Wert. Ohne Angabe (hier 0) werden Randspitzen im Halbraum bei κ_R mal dem größten Sohldruck
        gekappt, der geradlinig oder weiter als ein Zehntel der kürzeren Seite vom Rand auftritt. Das Gleichgewicht bleibt gewahrt.
      en: >-
        The norm gives no figure. If none is given (0 here), edge peaks on the half-space are cut at κ_R times the greatest
        pressure that is linear or lies further than a tenth of the shorter side from the edge. Equilibrium is kept.
    source: reading
    defines: sigma_cap
    symbol: σ_pl
    unit: kN/m2
    cases:
      - {when: given(pressure_limit), formula: pressure_limit}
      - {label: {de: nicht angegeben, en: not given}, formula: 0 kN/m2}

  - clause: "6.4"
    title: {de: Abstand des kennzeichnenden Querschnitts von der Mitte je Seitenlänge, en: Distance of the characteristic section from the centre over the side}
    note:
      de: Das Bild der Norm ist nicht lesbar. Angesetzt ist die Lage des kennzeichnenden Punkts der Setzungsberechnung, auch quer zu einem Balken.
      en: The norm's figure is not legible. The place of the characteristic point of settlement is taken, across a beam too.
    source: reading
    defines: xi_k
    formula: 0.37

  - title: {de: Kleinste Seite einer Lastfläche für die Plattenschnittgrößen, en: Least side of a loaded area for a slab's section forces}
    note:
      de: Unter einer Punktlast wächst das Moment einer dünnen Platte unbegrenzt. Die Last breitet sich bis zur Mittelfläche unter 45° aus.
      en: Under a point load the moment of a thin plate has no bound. The load spreads at 45° down to the middle plane.
    source: reading
    defines: a_min
    unit: m
    formula: thickness

  - title: {de: Zulässige Änderung bei feinerem Netz, en: Change allowed on a finer mesh}
    note: {de: Die Norm nennt keine Rechengenauigkeit., en: The norm names no accuracy.}
    source: reading
    defines: mesh_tolerance
    symbol: ε_zul
    unit: "%"
    formula: 2 %

  - clause: "6.1, 6.2, 6.3, 6.4, 6.5, 6.61, 6.62"
    title: {de: "Sohldruck, Setzung und Schnittgrößen", en: "Pressure, settlement and section forces"}
    source: text
    defines: solution
    unit: data
    first_of:
      - label: {de: Plattenfelder unter geradlinigem Sohldruck, en: panels under linear pressure}
        when: way == "linear" and in_panels
        solve: raft.linear_panels
        inputs:
          <<: &raft
            shape: system
            length: length
            width: width
            thickness: thickness
            elastic_modulus: elastic_modulus
            poisson_ratio: nu
            added_stiffness_l: EI_l
            added_stiffness_b: EI_b
            area_load: g_F - w
            load_spread: a_min
            allow_tension: allow_tension
            tolerance: mesh_tolerance
          walls_x: walls_x
          walls_y: walls_y
        lists:
          loads: &loads
            over: loads
            values: {x: x_i, y: y_i, length: l_i, width: b_i, V: load_factor * V_i, M_l: load_factor * M_l, M_b: load_factor * M_b}
      - label: {de: geradliniger Sohldruck, en: linear pressure}
        when: way == "linear"
        solve: raft.linear
        inputs: *raft
        lists: {loads: *loads}
      - label: {de: Bettungszifferverfahren, en: subgrade reaction}
        when: way == "subgrade_reaction"
        solve: raft.subgrade_reaction
        inputs: {<<: *raft, subgrade_modulus: k_s, pressure_limit: sigma_cap}
        lists: {loads: *loads}
      - label: {de: schlaffes Bauwerk, en: flexible structure}
        when: way == "flexible"
        solve: raft.flexible
        inputs: {<<: *raft, depth: depth, characteristic_point: xi_k}
        lists: &on_layers
          loads: *loads
          layers:
            over: layers
            between: [depth, t_ground]
            where: not incompressible
            values: {top: t_top, bottom: t_bottom, modulus: E_s}
      - label: {de: Plattenfelder eines starren Bauwerks, en: panels of a rigid structure}
        when: in_panels
        solve: raft.rigid_panels
        inputs:
          <<: &on_ground {<<: *raft, depth: depth, characteristic_point: xi_k, pressure_limit: sigma_cap, peak_ratio: peak_ratio, edge_band: 0.1}
          walls_x: walls_x
          walls_y: walls_y
        lists: *on_layers
      - label: {de: starres Bauwerk, en: rigid structure}
        when: way == "rigid" or rigid
        solve: raft.rigid
        inputs: *on_ground
        lists: *on_layers
      - label: {de: Steifezifferverfahren, en: stiffness modulus}
        solve: raft.stiffness_modulus
        inputs: *on_ground
        lists: *on_layers
    examples:
      - element:
          shape: beam
          length: 9 m
          width: 1.5 m
          thickness: 0.6 m
          elastic_modulus: 30000 MN/m2
          subgrade_modulus: 20 MN/m3
          self_weight: no
          loads: [{x: 4.5 m, V: 900 kN}]
        given: {way: subgrade_reaction, w: 0}
        expect: {m_abs: 521.14 kNm/m, s_max: 5.0812 mm}
        origin: Hetényi's beam of finite length under a central load
      - element: {shape: beam, length: 6 m, width: 1.5 m, thickness: 0.6 m, elastic_modulus: 30000 MN/m2, self_weight: no, loads: [{x: 5 m, V: 900 kN}]}
        given: {way: linear, w: 0}
        expect: {sigma_max: 400 kN/m2}
        tolerance: 0.1 %
        origin: 2 V / (3 c b) with c = 1 m

  - title: {de: Größter Betrag des Moments, en: Greatest moment by magnitude}
    source: statics
    defines: m_abs
    symbol: m_max
    unit: kNm/m
    output: max_moment
    of: solution

  - title: {de: Größtes Moment mit Zug unten, en: Greatest sagging moment}
    source: statics
    defines: m_sagging
    symbol: m_u
    unit: kNm/m
    output: sagging_moment
    of: solution

  - title: {de: Größtes Moment mit Zug oben, en: Greatest hogging moment}
    source: statics
    defines: m_hogging
    symbol: m_o
    unit: kNm/m
    output: hogging_moment
    of: solution

  - title: {de: Größter Betrag der Querkraft, en: Greatest shear by magnitude}
    source: statics
    defines: v_abs
    symbol: v_max
    unit: kN/m
    output: max_shear
    of: solution

  - title: {de: Größter Sohldruck, en: Greatest pressure}
    source: statics
    defines: sigma_max
    symbol: σ_max
    unit: kN/m2
    output: max_pressure
    of: solution

  - title: {de: Kleinster Sohldruck, en: Least pressure}
    source: statics
    defines: sigma_min
    symbol: σ_min
    unit: kN/m2
    output: min_pressure
    of: solution

  - title: {de: Anteil der Sohlfläche mit Bodenkontakt, en: Share of the base in contact}
    source: statics
    defines: contact_share
    symbol: a_K
    unit: "%"
    output: contact_share
    of: solution

  - title: {de: Größte Setzung, en: Greatest settlement}
    source: statics
    defines: s_max
    symbol: s_max
    unit: cm
    output: max_settlement
    of: solution

  - title: {de: Mittlere Setzung, en: Mean settlement}
    source: statics
    defines: s_mean
    symbol: s_m
    unit: cm
    output: mean_settlement
    of: solution

  - title: {de: Verformung gegenüber der Ausgleichsebene, en: Deformation about the best-fitting plane}
    source: statics
    defines: deformation
    symbol: Δs
    unit: cm
    output: deformation
    of: solution

  - title: {de: Größtes Moment in einem Schnitt durch das ganze Bauwerk, en: Greatest moment in a cut through the whole structure}
    source: statics
    defines: M_total
    symbol: M_S
    unit: kNm
    output: total_moment
    of: solution

  - title: {de: Größte Querkraft in einem Schnitt durch das ganze Bauwerk, en: Greatest shear in a cut through the whole structure}
    source: statics
    defines: Q_total
    symbol: Q_S
    unit: kN
    output: total_shear
    of: solution

  - title: {de: Bezogener Gleichgewichtsfehler, en: Relative error of equilibrium}
    source: statics
    defines: imbalance
    symbol: ε_G
    unit: "%"
    output: equilibrium_error
    of: solution

  - title: {de: Änderung bei der letzten Netzverfeinerung, en: Change at the last refinement of the mesh}
    source: statics
    defines: mesh_change
    symbol: ε_N
    unit: "%"
    output: mesh_change
    of: solution

  - clause: "6"
    title: {de: Gleichgewicht von Lasten und Sohldruck, en: Equilibrium of loads and pressure}
    source: text
    check: equilibrium
    over: [way, water, combination]
    where: is_solved
    effect: imbalance
    resistance: 0.1 %
    unit: "%"

  - title: {de: Änderung bei feinerem Netz, en: Change on a finer mesh}
    source: statics
    defines: settled_change
    symbol: ε
    unit: "%"
    cases:
      - {when: mesh_change <= mesh_tolerance, formula: mesh_change}
      - when: mesh_change > mesh_tolerance
        open:
          de: >-
            Moment oder Setzung ändern sich auch im feinsten Netz noch zu stark. Geben Sie den Einzellasten ihre Abmessungen, oder
            rechnen Sie einen Teil der Platte.
          en: Moment or settlement still change too much on the finest mesh. Give the single loads their sides, or calculate a part of the slab.

  - title: {de: Konvergenz von Moment und Setzung, en: Convergence of moment and settlement}
    source: statics
    check: convergence
    over: [way, water, combination]
    where: is_solved
    effect: settled_change
    resistance: mesh_tolerance
    unit: "%"

  - title: {de: Änderung der Querkraft bei der letzten Netzverfeinerung, en: Change of the shear at the last refinement of the mesh}
    source: statics
    defines: shear_change
    symbol: ε_v
    unit: "%"
    output: shear_change
    of: solution

  - title: {de: Größte Änderung der Querkraft bei der letzten Netzverfeinerung, en: Greatest change of the shear at the last refinement of the mesh}
    source: statics
    defines: shear_change_max
    symbol: max ε_v
    unit: "%"
    maximum: shear_change
    over: [way, water, combination]
    where: is_solved

  - title:
      de: >-
        Die größte Querkraft hat sich bei der letzten Netzverfeinerung noch um mehr als 2 % geändert und kann zu klein sein. Der Nachweis
        der Konvergenz gilt für sie nicht. Weisen Sie Querkraft und Durchstanzen an Stützen und Wänden aus deren Lasten nach.
      en: >-
        The greatest shear still changed by more than 2 % at the last refinement of the mesh, and may be too low. The check of
        convergence does not cover it. Verify shear and punching at columns and walls from their loads.
    source: statics
    remark: shear_not_converged
    when: shear_change_max > mesh_tolerance
