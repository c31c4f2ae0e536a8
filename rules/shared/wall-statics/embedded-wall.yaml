format: 1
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

  - title: {de: Charakteristische Auflagerkraft, en: Characteristic support force}
    source: statics
    defines: B_h_k
    symbol: B_h,k
    unit: kN/m
    sum: psi * B_h
    over: actions

  - title: {de: Vertikalkomponente der Auflagerkraft, en: Vertical component of the support force}
    source: statics
    defines: B_v_k
    symbol: B_v,k
    unit: kN/m
    formula: B_h_k * tan(abs(passive_friction_angle))

  - title: {de: Charakteristische Vertikalkraft, en: Characteristic vertical force}
    source: statics
    defines: V_k
    unit: kN/m
    sum: psi * V_net
    over: actions
