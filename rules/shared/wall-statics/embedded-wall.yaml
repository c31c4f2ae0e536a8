format: 2
element: embedded_wall
clauses:
  - title: {de: Kombination, en: Combination}
    note:
      de: Jede veränderliche Einwirkung kann fehlen, und jede vorhandene kann Leiteinwirkung sein.
      en: Each variable action may be absent, and each present one may lead.
    source: statics
    axis: combination
    combine: {over: actions, optional: kind == "variable"}

  - title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    note:
      de: Die Kombination der ständigen Situation ist für jede Situation angesetzt; das liegt auf der sicheren Seite.
      en: The combination of the persistent situation is taken for every situation; this is on the safe side.
    source: reading
    defines: psi
    first_of:
      - {label: {de: wirkt nicht, en: absent}, when: not present, formula: 0}
      - {when: kind == "permanent" or leading, formula: 1}
      - {label: {de: Begleiteinwirkung, en: accompanying}, formula: psi0}

  - title: {de: Tiefe des Wandfußes, en: Depth of the wall's foot}
    source: statics
    defines: t_toe
    symbol: t_F
    unit: m
    formula: retained_height + embedment

  - title: {de: Die Wand ist gestützt, en: The wall has supports}
    source: statics
    defines: has_supports
    unit: flag
    any: yes
    over: supports

  - title: {de: Die Wand ist verankert, en: The wall is anchored}
    source: statics
    defines: is_anchored
    unit: flag
    any: support_type != "strut"
    over: supports

  - title: {de: Ein Anteil aus Erddruck übersteigt die ständige Kraft, en: A share from earth pressure exceeds the permanent force}
    source: statics
    defines: support_beyond_force
    unit: flag
    any: A_E > A_G
    over: supports

  - title:
      de: Der Anteil „from_earth_pressure“ kann nicht größer sein als die Kraft „permanent“, die ihn enthält.
      en: The share “from_earth_pressure” cannot exceed the force “permanent” that holds it.
    source: statics
    refusal: earth_share_too_great
    input: supports
    when: support_beyond_force

  - title: {de: Das Erdauflager kann nicht tiefer reichen als die Einbindetiefe., en: The earth support cannot reach deeper than the embedment.}
    source: statics
    refusal: support_below_toe
    input: support_depth
    when: support_depth > embedment

  - title: {de: Eine Bettungsspannung liegt unter dem Wandfuß, en: A subgrade reaction lies below the wall's foot}
    source: statics
    defines: subgrade_below_toe
    unit: flag
    any: z_subgrade > embedment
    over: subgrade

  - title:
      de: Die Tiefe einer Bettungsspannung zählt ab der Baugrubensohle und ist höchstens die Einbindetiefe.
      en: The depth of a subgrade reaction counts from the excavation and is the embedment at most.
    source: statics
    refusal: subgrade_off_the_wall
    input: subgrade
    when: subgrade_below_toe

  - title: {de: Die Kräfte der Wand sind angegeben, en: The wall's forces are given}
    source: statics
    defines: has_actions
    unit: flag
    any: yes
    over: actions

  - {title: {de: Die Wand wird berechnet, en: The wall is analysed}, source: statics, defines: is_analysed, unit: flag, formula: not has_actions}
  - {title: {de: Zahl der Steifen- und Ankerlagen, en: Number of rows of supports}, source: statics, defines: n_supports, symbol: n, sum: 1, over: supports}

  - title: {de: Die Wand ist im Boden eingespannt, en: The wall is fixed in the ground}
    source: statics
    defines: is_fixed
    unit: flag
    first_of:
      - {when: not has_supports, formula: yes}
      - {when: given(foot_support), formula: foot_support == "fixed"}
      - formula: no
        assumption: {de: Die gestützte Wand ist im Boden frei aufgelagert., en: The supported wall is freely supported in the ground.}

  - title: {de: Eine Wand ohne Steife oder Anker steht nur eingespannt., en: A wall without strut or anchor stands only if it is fixed in the ground.}
    source: statics
    refusal: free_without_support
    input: foot_support
    when: not has_supports and foot_support == "free"

  - title: {de: Tiefe des Erdauflagers unter der Baugrubensohle, en: Depth of the earth support below the excavation}
    note:
      de: Bei Einspannung liegt der Drehpunkt nach Blum so, dass 20 % der Tiefe darunter für die Ersatzkraft bleiben.
      en: For a fixed wall Blum's pivot leaves 20 % of its depth below it for the counter force.
    source: secondary
    defines: t_0
    unit: m
    first_of:
      - {when: given(support_depth), formula: support_depth}
      - {label: {de: bis zum Drehpunkt, en: down to the pivot}, when: has_actions or is_fixed, formula: embedment / 1.2}
      - {label: {de: freie Auflagerung, en: free support}, formula: embedment}

  - title: {de: Belastete Höhe der Wand, en: Loaded height of the wall}
    source: statics
    defines: height
    symbol: H
    unit: m
    cases:
      - {when: known(wall_type == "soldier_piles"), formula: retained_height}
      - {formula: retained_height + t_0}

  - title: {de: Großflächige Nutzlast, en: Wide live load}
    source: statics
    defines: p_wide
    symbol: p_k
    unit: kN/m2
    cases:
      - {when: given(p_live), formula: p_live}
      - formula: 0 kN/m2
        assumption: {de: Hinter der Wand wirkt keine großflächige Nutzlast., en: No wide live load acts behind the wall.}

  # What the earth pressure asks of a gravity wall, and this one lacks.
  - {title: {de: Erdseitiger Sporn, en: Heel}, source: statics, defines: b_heel, symbol: b_h, unit: m, formula: 0 m}
  - {title: {de: Neigung der Rückseite, en: Inclination of the back}, source: statics, defines: alpha_back, symbol: α_W, unit: °, formula: 0°}
  - {title: {de: Erddruckkraft aus Verdichtung, en: Force from compaction}, source: statics, defines: E_compaction, symbol: E_vh, unit: kN/m, formula: 0 kN/m}

  - title: {de: Eine Lage liegt nicht über der Baugrubensohle, en: A support does not lie above the excavation}
    source: statics
    defines: has_buried_support
    unit: flag
    any: known(t_support > retained_height)
    over: supports

  - title:
      de: Die Tiefe „depth“ einer Steife oder eines Ankers zählt von der Krone und ist höchstens der Geländesprung „retained_height“.
      en: The “depth” of a strut or anchor counts from the crest and is the “retained_height” at most.
    source: statics
    refusal: support_below_excavation
    input: supports
    when: has_buried_support

  - title: {de: Ein Anker hat keine Verankerungslänge, en: An anchor has no bonded length}
    source: statics
    defines: has_unbonded_anchor
    unit: flag
    any: known(anchor_free_length >= anchor_length)
    over: supports

  - title: {de: „free_length“ ist ein Teil von „length“ und muss kleiner sein., en: “free_length” is a part of “length” and must be less.}
    source: statics
    refusal: anchor_without_bond
    input: supports
    when: has_unbonded_anchor

  - title: {de: Umgelagert wird der Erddruck nur an einer gestützten Wand., en: Earth pressure is redistributed only on a wall with a support.}
    source: statics
    refusal: redistribution_without_support
    input: redistribution
    when: redistribution != "classical" and not has_supports
