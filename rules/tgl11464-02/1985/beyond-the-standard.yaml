format: 2
# What the standard does not regulate, and the engineer must confirm.
element: footing
clauses:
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
    where: is_characteristic and is_distinct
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

  - title: {de: Sohlreibungswinkel, en: Base friction angle}
    note:
      de: Der Standard nennt keinen; angesetzt ist der nach DIN 1054.
      en: The standard names none; that of DIN 1054 is taken.
    source: reading
    defines: delta_k
    symbol: δ_S
    same_as: footing-statics

  - title: {de: Reibungswinkel unter der Sohle, en: Friction angle under the base}
    source: statics
    defines: phi_base
    same_as: failure-figure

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
    same_as: footing-statics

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

  - title: {de: Durchstanzen in eine weiche Schicht, en: Punching into a soft layer}
    note:
      de: >-
        Der Standard sieht keine Schicht unter dem Bruchbereich. Trägt eine bis vier Breiten unter der Sohle die unter 2:1
        ausgebreitete Last mit ihrem c_u nicht, ist ein eigener Nachweis zu bestätigen.
      en: >-
        The standard sees no layer below the failure zone. If one within four widths below the base cannot carry the load, spread
        at 2:1, with its c_u, a separate check must be confirmed.
    source: reading
    check: punching_stated
    statement: yes
    over: [combination, permanent_role, reversal]
    where: is_characteristic and is_distinct
    needed:
      - {holds: has_punchable_layer, label: {de: tiefer liegt eine weiche oder undränierte Schicht, en: a soft or undrained layer lies deeper}}
      - {holds: known(spread_overloads), label: {de: sie trägt die ausgebreitete Last nicht, en: it does not carry the spread load}}
    holds: punching_verified

  - title: {de: Die ausgebreitete Last überlastet eine tiefere Schicht, en: The spread load overloads a deeper layer}
    source: statics
    defines: spread_overloads
    unit: flag
    using: {on_firm_soil: no}
    any: >-
      layer_top > depth and given(undrained_strength) and not known(undrained_strength >= c_u_over)
      and eta_s * V_d / A_spread > (pi + 2) * nu_c * undrained_strength / gamma_cu + sigma_v_base * d / max(depth, 1 cm)
    over: layers
    between: [depth, "min(depth + 4 * b_B, profile_bottom)"]

  - title: {de: Belastete Fläche an der Oberkante der Schicht, en: Loaded area at the top of the layer}
    source: reading
    defines: A_spread
    same_as: footing-statics

  - {title: {de: c_u der Schicht darüber, en: c_u of the layer above}, source: statics, defines: c_u_over, same_as: footing-statics}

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
    where: is_characteristic and is_distinct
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
