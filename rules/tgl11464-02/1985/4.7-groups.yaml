format: 2
# Pads that stand close together are also checked as one notional footing of their outline.
element: footing
clauses:
  - clause: 4.7, Zu 4.7
    title: {de: Nachweis einer unregelmäßigen oder längeren Fundamentgruppe, en: Check of an irregular or longer group}
    note:
      de: Gerechnet sind nur rechteckige Gruppen aus einem Fundament und seinen unmittelbaren Nachbarn.
      en: Only rectangular groups of one footing and its immediate neighbours are calculated.
    source: reading
    check: group_stated
    statement: yes
    needed:
      - holds: has_close_pad and (group_is_irregular or group_runs_on)
        label: {de: die Gruppe ist unregelmäßig oder reicht über die Nachbarn hinaus, en: the group is irregular or reaches beyond the neighbours}
    holds: footing_groups_verified

  - clause: "4.7"
    title: {de: Einzelfundament mit angegebener Lage, en: A pad with a position}
    source: text
    defines: is_placed_pad
    unit: flag
    formula: shape != "strip" and given(x_F)

  - clause: "4.7"
    title: {de: Anderes Einzelfundament, en: Other pad}
    source: text
    axis: other_pads
    others:
      where: is_placed_pad
      take:
        x_F_pad: x_F
        y_F_pad: y_F
        omega_F_pad: omega_F
        width_pad: b_x
        length_pad: b_y
        b_B_pad: b_B
        depth_pad: depth
        V_most_pad: V_most
        V_least_pad: V_least
        H_b_own: H_b_most
        H_l_own: H_l_most
        M_b_own: M_b_most
        M_l_own: M_l_most

  # The other pad, seen from this one's centre and along this one's sides
  - title: {de: Lage des Nachbarn in Breitenrichtung, en: The neighbour's position along the width}
    source: statics
    defines: x_pad
    symbol: x_j
    unit: m
    formula: (x_F_pad - x_F) * cos(omega_F) + (y_F_pad - y_F) * sin(omega_F)

  - title: {de: Lage des Nachbarn in Längsrichtung, en: The neighbour's position along the length}
    source: statics
    defines: y_pad
    symbol: y_j
    unit: m
    formula: (y_F_pad - y_F) * cos(omega_F) - (x_F_pad - x_F) * sin(omega_F)

  - title: {de: Anteil gleichgerichteter Seiten, en: Share of sides that run alike}
    source: statics
    defines: pad_along
    symbol: k_c
    formula: abs(cos(omega_F_pad - omega_F))

  - title: {de: Anteil gekreuzter Seiten, en: Share of sides that cross}
    source: statics
    defines: pad_across
    symbol: k_s
    formula: abs(sin(omega_F_pad - omega_F))

  - title: {de: Ausdehnung des Nachbarn in Breitenrichtung, en: The neighbour's extent along the width}
    source: statics
    defines: b_x_pad
    symbol: b_j
    unit: m
    formula: pad_along * width_pad + pad_across * length_pad

  - title: {de: Ausdehnung des Nachbarn in Längsrichtung, en: The neighbour's extent along the length}
    source: statics
    defines: b_y_pad
    symbol: l_j
    unit: m
    formula: pad_along * length_pad + pad_across * width_pad

  - clause: "4.7"
    title: {de: Lichter Abstand in Breitenrichtung, en: Clear distance along the width}
    source: text
    defines: gap_x
    symbol: a_x
    unit: m
    formula: abs(x_pad) - (b_x_pad + b_x) / 2

  - clause: "4.7"
    title: {de: Lichter Abstand in Längsrichtung, en: Clear distance along the length}
    source: text
    defines: gap_y
    symbol: a_y
    unit: m
    formula: abs(y_pad) - (b_y_pad + b_y) / 2

  - clause: 4.7, Zu 4.7
    title: {de: Das Fundament steht innerhalb des kritischen Abstands, en: The pad stands within the critical distance}
    note:
      de: Auf der sicheren Seite ist die volle Breite des kleineren Fundaments angesetzt, nicht die wirksame.
      en: On the safe side the smaller footing's full width is taken, not its effective one.
    source: reading
    defines: pad_is_close
    unit: flag
    formula: max(gap_x, gap_y) <= 1.3 * min(b_B, b_B_pad)

  - clause: "4.7"
    title: {de: Das Fundament gehört zu einer Gruppe, en: The footing belongs to a group}
    source: text
    defines: has_close_pad
    unit: flag
    cases:
      - {when: is_placed_pad, any: pad_is_close, over: other_pads}
      - {formula: no}

  - clause: Zu 4.7
    title: {de: Ein Nachbar steht in Breitenrichtung daneben, en: A neighbour stands beside it along the width}
    source: text
    defines: has_row_b
    unit: flag
    any: pad_is_close and gap_y < 0 m
    over: other_pads

  - clause: Zu 4.7
    title: {de: Ein Nachbar steht in Längsrichtung daneben, en: A neighbour stands beside it along the length}
    source: text
    defines: has_row_l
    unit: flag
    any: pad_is_close and gap_x < 0 m
    over: other_pads

  - clause: Zu 4.7
    title: {de: Ein Nachbar steht über Eck, en: A neighbour stands diagonally}
    source: text
    defines: has_diagonal
    unit: flag
    any: pad_is_close and gap_x >= 0 m and gap_y >= 0 m
    over: other_pads

  - clause: Zu 4.7
    title: {de: Fundamentgruppe, en: Group}
    source: text
    axis: grouping
    alternatives:
      - {word: alone, label: {de: keine Gruppe, en: no group}, unmentioned: yes, when: not has_close_pad}
      - {word: row_b, label: {de: Reihe in Breitenrichtung, en: row along the width}, when: has_close_pad and has_row_b}
      - {word: row_l, label: {de: Reihe in Längsrichtung, en: row along the length}, when: has_close_pad and has_row_l}
      - {word: whole, label: {de: mit allen Nachbarn, en: with all neighbours}, when: has_close_pad and (has_diagonal or (has_row_b and has_row_l))}

  - clause: Zu 4.7
    title: {de: Lasten der Nachbarn, en: The neighbours' loads}
    note:
      de: >-
        Welche Lasten verschiedener Fundamente zugleich wirken, ist nicht bekannt. Die Nachbarn gehen mit ihrer größten und ihrer
        kleinsten Normalkraft ein, ihre Horizontalkräfte und Momente stets voll und in der ungünstigen Richtung.
      en: >-
        It is not known which loads of different footings act together. The neighbours enter with their greatest and their least
        normal force, and their horizontal forces and moments always in full and in the unfavourable direction.
    source: reading
    axis: group_loading
    alternatives:
      - {word: most, label: {de: Nachbarn mit max N, en: neighbours with max N}}
      - {word: least, label: {de: Nachbarn mit min N, en: neighbours with min N}}

  - clause: Zu 4.7
    title: {de: Das Fundament zählt zur untersuchten Gruppe, en: The pad counts in the group examined}
    source: text
    defines: pad_is_member
    unit: flag
    formula: pad_is_close and (grouping == "whole" or (grouping == "row_b" and gap_y < 0 m) or (grouping == "row_l" and gap_x < 0 m))

  # The outline
  - clause: "4.7"
    title: {de: Umriss bei −b, en: Outline at −b}
    source: text
    defines: x_low
    symbol: x_min
    unit: m
    minimum: "min(x_pad - b_x_pad / 2, -b_x / 2)"
    over: other_pads
    where: pad_is_member
    if_empty: -b_x / 2

  - clause: "4.7"
    title: {de: Umriss bei +b, en: Outline at +b}
    source: text
    defines: x_high
    symbol: x_max
    unit: m
    maximum: "max(x_pad + b_x_pad / 2, b_x / 2)"
    over: other_pads
    where: pad_is_member
    if_empty: b_x / 2

  - clause: "4.7"
    title: {de: Umriss bei −l, en: Outline at −l}
    source: text
    defines: y_low
    symbol: y_min
    unit: m
    minimum: "min(y_pad - b_y_pad / 2, -b_y / 2)"
    over: other_pads
    where: pad_is_member
    if_empty: -b_y / 2

  - clause: "4.7"
    title: {de: Umriss bei +l, en: Outline at +l}
    source: text
    defines: y_high
    symbol: y_max
    unit: m
    maximum: "max(y_pad + b_y_pad / 2, b_y / 2)"
    over: other_pads
    where: pad_is_member
    if_empty: b_y / 2

  - clause: Zu 4.7
    title: {de: Größte Gründungstiefe der Gruppe, en: Greatest depth in the group}
    source: text
    defines: depth_group
    symbol: t_Gr
    unit: m
    maximum: "max(depth_pad, depth)"
    over: other_pads
    where: pad_is_member

  # What a footing hands to the groups of its neighbours
  - clause: Zu 4.7
    title: {de: Größte Normalkraft, en: Greatest normal force}
    source: text
    defines: V_most
    symbol: N_max
    unit: kN
    using: {permanent_role: '"upper"', V_d_sum: V_most_sum}
    formula: V_d

  - clause: Zu 4.7
    title: {de: Größte Summe der Normalkräfte, en: Greatest sum of the normal forces}
    source: text
    defines: V_most_sum
    symbol: ΣN_max
    unit: kN
    using: {is_favourable: no}
    sum: gamma_F * V_i
    over: actions
    where: kind == "permanent" or V_i > 0 kN

  - clause: Zu 4.7
    title: {de: Kleinste Normalkraft, en: Least normal force}
    source: text
    defines: V_least
    symbol: N_min
    unit: kN
    using: {permanent_role: '"lower"', V_d_sum: V_least_sum}
    formula: V_d

  - clause: Zu 4.7
    title: {de: Kleinste Summe der Normalkräfte, en: Least sum of the normal forces}
    source: text
    defines: V_least_sum
    symbol: ΣN_min
    unit: kN
    using: {is_favourable: yes}
    sum: gamma_F * V_i
    over: actions
    where: kind == "permanent" or V_i < 0 kN

  - title: {de: Horizontalkräfte in Breitenrichtung nach Betrag, en: Horizontal forces along the width by magnitude}
    source: statics
    defines: H_b_most
    symbol: ΣH_b
    unit: kN
    using: {is_favourable: no}
    sum: gamma_F * abs(H_b_i)
    over: actions
    where: not braced

  - title: {de: Horizontalkräfte in Längsrichtung nach Betrag, en: Horizontal forces along the length by magnitude}
    source: statics
    defines: H_l_most
    symbol: ΣH_l
    unit: kN
    using: {is_favourable: no}
    sum: gamma_F * abs(H_l)
    over: actions
    where: not braced

  - title: {de: Momente in Breitenrichtung nach Betrag, en: Moments along the width by magnitude}
    source: statics
    defines: M_b_most
    symbol: ΣM_b
    unit: kNm
    using: {is_favourable: no}
    sum: gamma_F * abs(M_b_i)
    over: actions
    where: not braced

  - title: {de: Momente in Längsrichtung nach Betrag, en: Moments along the length by magnitude}
    source: statics
    defines: M_l_most
    symbol: ΣM_l
    unit: kNm
    using: {is_favourable: no}
    sum: gamma_F * abs(M_l_i)
    over: actions
    where: not braced

  # The resultant of the group
  - clause: Zu 4.7
    title: {de: Normalkraft des Nachbarn, en: The neighbour's normal force}
    source: text
    defines: V_pad
    symbol: N_j
    unit: kN
    cases:
      - {when: group_loading == "most", formula: V_most_pad}
      - {when: group_loading == "least", formula: V_least_pad}

  - clause: Zu 4.7
    title: {de: Normalkraft der Nachbarn, en: The neighbours' normal force}
    source: text
    defines: V_pads
    symbol: ΣN_j
    unit: kN
    sum: V_pad
    over: other_pads
    where: pad_is_member

  - clause: Zu 4.7
    title: {de: Normalkraft der Gruppe, en: Normal force of the group}
    source: text
    defines: V_group
    symbol: N_Gr
    unit: kN
    cases:
      - {when: V_d + V_pads > 0 kN, formula: V_d + V_pads}
      - fails: {de: Die Gruppe hebt ab., en: The group lifts off.}

  - title: {de: Horizontalkraft der Nachbarn in Breitenrichtung, en: The neighbours' horizontal force along the width}
    source: statics
    defines: H_b_pads
    symbol: "ΣH_b,j"
    unit: kN
    sum: pad_along * H_b_own + pad_across * H_l_own
    over: other_pads
    where: pad_is_member

  - title: {de: Moment der Nachbarn in Breitenrichtung, en: The neighbours' moment along the width}
    source: statics
    defines: M_b_pads
    symbol: "ΣM_b,j"
    unit: kNm
    sum: pad_along * M_b_own + pad_across * M_l_own + (pad_along * H_b_own + pad_across * H_l_own) * (depth_group - depth_pad)
    over: other_pads
    where: pad_is_member

  - clause: Zu 4.7
    title: {de: Versatzmoment der Nachbarn in Breitenrichtung, en: The neighbours' offset moment along the width}
    source: text
    defines: M_x_pads
    symbol: "ΣM_x,j"
    unit: kNm
    sum: V_pad * (x_pad - (x_low + x_high) / 2)
    over: other_pads
    where: pad_is_member

  - clause: Zu 4.7
    title: {de: Ausmittigkeit der Gruppe in Breitenrichtung, en: Eccentricity of the group along the width}
    source: text
    defines: e_b_group
    symbol: e_b,Gr
    unit: m
    formula: (abs(V_d * (e_b - (x_low + x_high) / 2) + T_b * (depth_group - depth) + M_x_pads) + M_b_pads) / V_group

  - title: {de: Horizontalkraft der Nachbarn in Längsrichtung, en: The neighbours' horizontal force along the length}
    source: statics
    defines: H_l_pads
    symbol: "ΣH_l,j"
    unit: kN
    sum: pad_along * H_l_own + pad_across * H_b_own
    over: other_pads
    where: pad_is_member

  - title: {de: Moment der Nachbarn in Längsrichtung, en: The neighbours' moment along the length}
    source: statics
    defines: M_l_pads
    symbol: "ΣM_l,j"
    unit: kNm
    sum: pad_along * M_l_own + pad_across * M_b_own + (pad_along * H_l_own + pad_across * H_b_own) * (depth_group - depth_pad)
    over: other_pads
    where: pad_is_member

  - clause: Zu 4.7
    title: {de: Versatzmoment der Nachbarn in Längsrichtung, en: The neighbours' offset moment along the length}
    source: text
    defines: M_y_pads
    symbol: "ΣM_y,j"
    unit: kNm
    sum: V_pad * (y_pad - (y_low + y_high) / 2)
    over: other_pads
    where: pad_is_member

  - clause: Zu 4.7
    title: {de: Ausmittigkeit der Gruppe in Längsrichtung, en: Eccentricity of the group along the length}
    source: text
    defines: e_l_group
    symbol: e_l,Gr
    unit: m
    formula: (abs(V_d * (e_l - (y_low + y_high) / 2) + T_l * (depth_group - depth) + M_y_pads) + M_l_pads) / V_group

  - clause: "4.7"
    title: {de: Tragfähigkeit des ideellen Einzelfundaments, en: Capacity of the notional footing}
    source: text
    defines: R_group
    symbol: R_Gr
    unit: kN
    using: &notional
      shape: '"rectangle"'
      b_x: x_high - x_low
      b_y: y_high - y_low
      depth: depth_group
      d: d + depth_group - depth
      base_tilt: 0°
      braced: no
      V_d: V_group
      T_b: abs(T_b) + H_b_pads
      T_l: abs(T_l) + H_l_pads
      e_b: e_b_group
      e_l: e_l_group
      fails_across_low_side: no
    minimum: R_n / (eta_s * V_check)
    take: R_n
    over: &rows [drainage, direction, side, stratum]
    where: &needed (drainage == "drained" and base_has_effective_strength) or (drainage == "undrained" and undrained_in_figure)

  - clause: "4.7"
    title: {de: Last des ideellen Einzelfundaments mit Sicherheitsfaktor, en: Load of the notional footing with its safety factor}
    source: text
    defines: N_group_checked
    symbol: S_Gr
    unit: kN
    using: *notional
    minimum: R_n / (eta_s * V_check)
    take: eta_s * V_check
    over: *rows
    where: *needed

  # Groups that are left to the engineer
  - clause: Zu 4.7
    title: {de: Die Gruppe füllt ihren rechteckigen Umriss nicht, en: The group does not fill its rectangular outline}
    note:
      de: Nachbarn fluchten, wenn ihre Kanten um höchstens 5 % der Breite abweichen. Eine geneigte Sohle oder ein gedrehter Nachbar gilt als unregelmäßig.
      en: Neighbours are in line if their edges differ by 5 % of the width at most. A tilted base or a turned neighbour counts as irregular.
    source: reading
    defines: group_is_irregular
    unit: flag
    any: >-
      base_tilt > 0° or omega_F_pad != omega_F
      or (gap_y < 0 m and abs(y_pad) + abs(b_y_pad - b_y) / 2 > 5 % * b_B)
      or (gap_x < 0 m and abs(x_pad) + abs(b_x_pad - b_x) / 2 > 5 % * b_B)
      or (gap_x >= 0 m and gap_y >= 0 m and not (has_row_b and has_row_l))
    over: other_pads
    where: pad_is_close

  - clause: Zu 4.7
    title: {de: Umriss mit allen Nachbarn bei −b, en: Outline with all neighbours at −b}
    source: text
    defines: x_low_all
    symbol: "x_min"
    unit: m
    using: {grouping: '"whole"'}
    formula: x_low

  - clause: Zu 4.7
    title: {de: Umriss mit allen Nachbarn bei +b, en: Outline with all neighbours at +b}
    source: text
    defines: x_high_all
    symbol: "x_max"
    unit: m
    using: {grouping: '"whole"'}
    formula: x_high

  - clause: Zu 4.7
    title: {de: Umriss mit allen Nachbarn bei −l, en: Outline with all neighbours at −l}
    source: text
    defines: y_low_all
    symbol: "y_min"
    unit: m
    using: {grouping: '"whole"'}
    formula: y_low

  - clause: Zu 4.7
    title: {de: Umriss mit allen Nachbarn bei +l, en: Outline with all neighbours at +l}
    source: text
    defines: y_high_all
    symbol: "y_max"
    unit: m
    using: {grouping: '"whole"'}
    formula: y_high

  - clause: Zu 4.7
    title: {de: Gruppe eines anderen Fundaments, en: Another pad's group}
    source: text
    axis: other_groups
    others:
      where: has_close_pad
      take: {x_F_other: x_F, y_F_other: y_F, x_low_other: x_low_all, x_high_other: x_high_all, y_low_other: y_low_all, y_high_other: y_high_all}

  - clause: Zu 4.7
    title: {de: Die Gruppe setzt sich hinter einem Nachbarn fort, en: The group runs on beyond a neighbour}
    note:
      de: Das gilt, wenn weder die eigene Gruppe die des Nachbarn umfasst noch umgekehrt.
      en: That is so where neither this footing's group encloses the neighbour's nor the other way round.
    source: reading
    defines: group_runs_on
    unit: flag
    any: >-
      (x_member + x_low_other < x_low_all - 1 mm or x_member + x_high_other > x_high_all + 1 mm
      or y_member + y_low_other < y_low_all - 1 mm or y_member + y_high_other > y_high_all + 1 mm)
      and (x_member + x_low_other > x_low_all + 1 mm or x_member + x_high_other < x_high_all - 1 mm
      or y_member + y_low_other > y_low_all + 1 mm or y_member + y_high_other < y_high_all - 1 mm)
    over: other_groups
    where: x_low_all < x_member < x_high_all and y_low_all < y_member < y_high_all

  - title: {de: Lage des Gruppenmitglieds in Breitenrichtung, en: The member's position along the width}
    source: statics
    defines: x_member
    symbol: x_j
    unit: m
    using: {x_F_pad: x_F_other, y_F_pad: y_F_other}
    formula: x_pad

  - title: {de: Lage des Gruppenmitglieds in Längsrichtung, en: The member's position along the length}
    source: statics
    defines: y_member
    symbol: y_j
    unit: m
    using: {x_F_pad: x_F_other, y_F_pad: y_F_other}
    formula: y_pad
