format: 1
element: footing
clauses:
  - clause: 6 (31) und (32)
    title: {de: Tragfähigkeit, en: Bearing}
    source: text
    check: bearing
    over: &rows [combination, permanent_role, reversal, drainage, direction, side, stratum]
    where: is_distinct and drainage == "drained"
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
    where: is_distinct and (drainage == "undrained" or not any_undrained_layer)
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
    where: is_distinct
    needed:
      - {holds: not limit_state, label: {de: gerechnet wird mit summarischem Sicherheitsfaktor, en: the global safety factor is used}}
    effect: kern_2
    resistance: 1

  - clause: "5.1"
    title: {de: Ausmittigkeit bezogen auf ein Drittel der Seite, en: Eccentricity over a third of the side}
    note:
      de: Der Standard nennt die Grenze nur für Rechtecke. Ein Kreis ist am flächengleichen Quadrat gemessen.
      en: The standard gives the limit for rectangles only. A circle is measured by the square of equal area.
    source: reading
    defines: kern_2
    symbol: κ
    cases:
      - {when: not is_round, formula: "3 * max(abs(e_b) / b_x, abs(e_l) / b_y)"}
      - {label: {de: flächengleiches Quadrat, en: square of equal area}, when: is_round, formula: 3 * e / (sqrt(pi) * radius)}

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

  - title: {de: Gleitsicherheit, en: Safety against sliding}
    note:
      de: >-
        Der Standard regelt das Gleiten nicht, und seine Neigungsbeiwerte decken es nicht ab. Wo die Sohle die Horizontalkraft
        nicht mit derselben Sicherheit hält wie die Last, ist ein eigener Nachweis zu bestätigen.
      en: >-
        The standard does not regulate sliding, and its inclination factors do not cover it. Where the base does not hold the
        horizontal force with the same safety as the load, a separate check must be confirmed.
    source: reading
    check: sliding_stated
    statement: yes
    over: [combination, permanent_role, reversal, drainage]
    where: is_distinct
    needed:
      - holds: T > 0 kN and not known(sliding_is_remote)
        label: {de: die Horizontalkraft kommt dem Gleitwiderstand nahe, en: the horizontal force nears the sliding resistance}
    holds: sliding_verified

  - title: {de: Die Sohle hält die Horizontalkraft mit voller Sicherheit, en: The base holds the horizontal force with full safety}
    note:
      de: Mit wirksamen Scherparametern zählt nur die Reibung, mit scheinbaren auch die Kohäsion.
      en: With the effective strength only friction counts, with the undrained strength cohesion too.
    source: reading
    defines: sliding_is_remote
    unit: flag
    using: {on_firm_soil: no}
    cases:
      - {when: base_uses_c_u, formula: eta_s * T <= V_d * tan(phi_1) + A_eff * c_1}
      - {when: not base_uses_c_u, formula: "eta_s * T <= V_d * tan(min(delta_k, phi_1))"}

  - title:
      de: >-
        Bis vier Breiten unter der Sohle liegt eine weiche oder undränierte Schicht. Der Standard erfasst sie nur innerhalb der
        Bruchfigur. Untersuchen Sie das Durchstanzen gesondert.
      en: A soft or undrained layer lies within four widths below the base. The standard counts it only within the failure figure. Examine punching separately.
    source: reading
    remark: punching_not_examined
    when: has_punchable_layer and not known(punching_verified)

  - title:
      de: Eine weiche oder undränierte Schicht liegt bis vier Breiten unter der Sohle
      en: A soft or undrained layer lies within four widths below the base
    source: reading
    defines: has_punchable_layer
    unit: flag
    same_as: din1054-2010

  - title: {de: "Die Schicht liegt tiefer und ist weich, organisch oder undräniert", en: "The layer lies deeper and is soft, organic or undrained"}
    note:
      de: Als weich gilt eine Konsistenz unter steif.
      en: A consistency below stiff is taken as soft.
    source: reading
    defines: is_punchable
    unit: flag
    formula: >-
      layer_top > depth and (given(undrained_strength) or known(consistency in ("liquid", "very_soft", "soft"))
      or known(I_C < 0.75) or is_organic)

  - title: {de: Sicherheit gegen Abheben, en: Safety against lifting off}
    note:
      de: >-
        Der Standard regelt das Abheben nicht. Wo die andrückenden Lasten die abhebenden nicht um den Sicherheitsfaktor
        übertreffen, ist ein eigener Nachweis zu bestätigen.
      en: >-
        The standard does not regulate lifting off. Where the pressing loads do not exceed the lifting ones by the safety factor,
        a separate check must be confirmed.
    source: reading
    check: lift_off_stated
    statement: yes
    over: [combination, permanent_role, reversal]
    where: is_distinct
    needed:
      - holds: V_lifting > 0 kN and not lift_off_is_remote
        label: {de: die abhebenden Lasten kommen den andrückenden nahe, en: the lifting loads near the pressing ones}
    holds: lift_off_verified

  - title: {de: Summe der abhebenden Lasten, en: Sum of the lifting loads}
    source: statics
    defines: V_lifting
    symbol: ΣZ
    unit: kN
    sum: -gamma_F * V_i
    over: actions
    where: present and V_i < 0 kN

  - title: {de: Die andrückenden Lasten überwiegen mit voller Sicherheit, en: The pressing loads prevail with full safety}
    note: {de: Es gilt der Sicherheitsfaktor für nichtbindigen Boden., en: The safety factor for non-cohesive soil is taken.}
    source: reading
    defines: lift_off_is_remote
    unit: flag
    using: {on_firm_soil: no}
    formula: eta_s * V_lifting <= V_d + V_lifting

  - title: {de: Sohlreibungswinkel, en: Base friction angle}
    note:
      de: Der Standard nennt keinen; angesetzt ist der nach DIN 1054.
      en: The standard names none; that of DIN 1054 is taken.
    source: reading
    defines: delta_k
    symbol: δ_S
    same_as: din1054-2010

  - {title: {de: Reibungswinkel unter der Sohle, en: Friction angle under the base}, source: statics, defines: phi_base, same_as: din4017-2006}

  - clause: Geltungsbereich
    title: {de: Unter der Sohle steht Fels an, en: Rock lies under the base}
    source: text
    defines: base_is_rock
    unit: flag
    at_depth: depth
    formula: group == "rock"

  - clause: "2.2"
    title: {de: Gerechnet wird nach Grenzzuständen, en: The limit-state route is taken}
    source: text
    defines: limit_state
    unit: flag
    formula: given(material_factor_friction) or given(material_factor_cohesion) or given(material_factor_undrained) or given(material_factor_weight)

  - clause: 5.2 Tabelle 4
    title: {de: Summarischer Sicherheitsfaktor, en: Global safety factor}
    source: text
    defines: eta_s
    symbol: η_s
    first_of:
      - {label: {de: Grenzzustände, en: limit states}, when: limit_state, formula: 1}
      - label: {de: bindig mit I_C > 1, en: cohesive with I_C > 1}
        when: on_firm_soil
        table: {name: Tabelle 4, columns: {by: load_combination, at: [LK1, LK2, LK3]}, values: [1.8, 1.65, 1.5]}
      - label: {de: nichtbindig oder I_C ≤ 1, en: non-cohesive or I_C ≤ 1}
        table: {name: Tabelle 4, columns: {by: load_combination, at: [LK1, LK2, LK3]}, values: [2.0, 1.8, 1.65]}

  - clause: "5.2"
    title: {de: Lastkombination, en: Load combination}
    note:
      de: >-
        TGL 32274/01 lag nicht vor. Alle vorhandenen Lasten wirken voll. BS-T gilt als kurzfristiger Bauzustand; außergewöhnliche
        Lasten und Erdbeben bilden die Sonderkombination.
      en: >-
        TGL 32274/01 was not at hand. All loads that are present act in full. BS-T counts as a short construction stage;
        accidental and seismic loads form the special combination.
    source: reading
    defines: load_combination
    symbol: LK
    words:
      LK1: {de: Lastkombination 1, en: load combination 1}
      LK2: {de: Lastkombination 2, en: load combination 2}
      LK3: {de: Lastkombination 3, en: load combination 3}
    first_of:
      - {when: 'situation in ("BS-A", "BS-E") or with_special_load', formula: '"LK3"'}
      - {when: situation == "BS-T" or n_short_term > 1, formula: '"LK2"'}
      - {formula: '"LK1"'}

  - clause: "5.2"
    title: {de: Anzahl der kurzzeitigen Lasten in der Kombination, en: Number of short-term loads in the combination}
    source: text
    defines: n_short_term
    symbol: n_k
    sum: 1
    over: actions
    where: present and kind == "variable" and not long_term and (V != 0 kN or H_b != 0 kN or H_l != 0 kN or M_b != 0 kNm or M_l != 0 kNm)

  - clause: "5.2"
    title: {de: Eine Sonderlast wirkt, en: A special load acts}
    source: text
    defines: with_special_load
    unit: flag
    any: present
    over: actions
    where: kind in ("accidental", "seismic")

  - clause: "5.2"
    title:
      de: Das Fundament ist nur in einem Bauzustand oder einer Sonderkombination untersucht. Die Lastkombination 1 ist eigens nachzuweisen.
      en: The footing is examined only in a construction stage or a special combination. Load combination 1 must be verified on its own.
    source: text
    remark: only_short_situation
    when: situation != "BS-P"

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
