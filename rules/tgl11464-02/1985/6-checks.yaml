format: 2
element: footing
clauses:
  - clause: 6 (31) und (32)
    title: {de: Tragfähigkeit, en: Bearing}
    source: text
    check: bearing
    over: &rows [combination, permanent_role, reversal, drainage, direction, side, stratum]
    where: is_characteristic and is_distinct and drainage == "drained"
    needed:
      - holds: base_has_effective_strength
        clause: 3.1.1
        label: {de: mit wirksamen Scherparametern ist zu rechnen oder sie sind angegeben, en: the effective strength is called for or is given}
    applies: &scope
      - holds: not known(not static_loading)
        clause: Geltungsbereich
        label: {de: vorwiegend statische Belastung, en: mainly static loading}
      - holds: not known(base_is_rock)
        clause: Geltungsbereich
        label: {de: Gründung auf Lockergestein, en: founded on soil}
      - holds: shape != "ring" and openings <= 20 % * A
        clause: Hinweise zur Sohlfläche
        label: {de: Rechteck oder Kreis mit höchstens 20 % Aussparungen, en: a rectangle or circle with 20 % of openings at most}
      - holds: not given(mobilised_passive_force)
        label: {de: die Lasten enthalten kein Kräftepaar aus Bodenreaktionen, en: the loads include no couple of soil reactions}
      - holds: slope_is_known
        label: {de: Geländeneigung angegeben oder als waagerecht angesetzt, en: the ground's slope is given or taken as level}
    effect: eta_s * V_check
    resistance: R_n
    unit: kN

  - clause: 6 (31) und (32), 3.1.1
    title: {de: Tragfähigkeit mit scheinbaren Scherparametern, en: Undrained bearing}
    source: text
    check: bearing_undrained
    over: *rows
    where: is_characteristic and is_distinct and (drainage == "undrained" or not any_undrained_layer)
    needed:
      - holds: any_undrained_layer and undrained_in_figure
        clause: 3.1.1
        label: {de: im Bruchbereich ist mit c_u zu rechnen, en: c_u is called for within the failure zone}
    applies: *scope
    effect: eta_s * V_check
    resistance: R_n
    unit: kN

  - clause: "5.1"
    title: {de: Ausmittigkeit, en: Eccentricity}
    source: text
    check: eccentricity_total
    over: [combination, permanent_role, reversal]
    where: is_characteristic and is_distinct
    needed:
      - {holds: not limit_state, label: {de: gerechnet wird mit summarischem Sicherheitsfaktor, en: the global safety factor is used}}
    effect: kern_2
    resistance: 1

  - clause: Zu 2.1
    title: {de: Kippen, en: Overturning}
    source: text
    check: overturning
    needed:
      - holds: no
        clause: Zu 2.1
        label:
          de: der Standard verlangt neben der Tragfähigkeit einen Kippnachweis
          en: the standard asks for an overturning check beside bearing
    holds: no

  - clause: "4.7"
    title: {de: Tragfähigkeit der Fundamentgruppe, en: Bearing of the group}
    source: text
    check: bearing_group
    over: [combination, permanent_role, reversal, grouping, group_loading]
    where: is_characteristic and is_distinct
    needed:
      - {holds: has_close_pad, label: {de: ein Einzelfundament steht innerhalb des kritischen Abstands, en: a pad stands within the critical distance}}
    effect: N_group_checked
    resistance: R_group
    unit: kN

  - clause: Geltungsbereich
    title: {de: Unter der Sohle steht Fels an, en: Rock lies under the base}
    source: text
    defines: base_is_rock
    unit: flag
    at_depth: depth
    formula: group == "rock"

  - title: {de: Ein eigenes Blatt regelt die Tragfähigkeit, en: A companion sheet regulates bearing}
    source: statics
    defines: has_companion_for_bearing
    replaces: yes
    unit: flag
    formula: yes

  - title: {de: Erdbebenlasten sind in der Sonderkombination nachgewiesen, en: Seismic actions are checked in the special combination}
    source: statics
    defines: earthquake_is_computed
    replaces: yes
    unit: flag
    formula: situation == "BS-E" or has_seismic_action
