format: 2
# A base resistance holds only with enough of the bearing layer above and below the toe.
element: pile
clauses:
  - title: {de: Ein Fußwiderstand aus Schichtwerten ist angesetzt, en: A base resistance from the layers' values is counted}
    source: statics
    defines: rests_on_base
    unit: flag
    formula: has_compression and known(compression_basis == "layers") and base_counts

  - title: {de: Der Spitzenwiderstand ist über den Fußbereich gemittelt, en: The base resistance is averaged around the toe}
    source: statics
    defines: base_is_averaged
    unit: flag
    formula: no

  - title: {de: Mindesteinbindung in die tragfähige Schicht, en: Least embedment in the bearing layer}
    note:
      de: Das Maß ist für DIN 4014 belegt, auf der die Erfahrungswerte der EA-Pfähle aufbauen. Das Programm verlangt es auch bei eingegebenem Spitzenwiderstand.
      en: The figure is confirmed for DIN 4014, the forerunner of the empirical values of EA-Pfähle. It is asked of typed base resistances too.
    source: reading
    defines: t_embedded_min
    symbol: t_E,min
    unit: m
    formula: 2.5 m

  - title: {de: Die Schicht trägt keinen Pfahlfuß, en: The layer bears no toe}
    note:
      de: "Ohne eigenen Spitzenwiderstand gilt das für weichen Boden, ohne Mantelreibung, bei c_u < 100 kN/m² und sonst bei q_c < 7,5 MN/m²."
      en: "Without a base resistance of its own this holds for soft soil, with no shaft friction, at c_u < 100 kN/m², and otherwise at q_c < 7.5 MN/m²."
    source: reading
    defines: bears_no_toe
    unit: flag
    first_of:
      - {when: known(q_b_i >= 0 kN/m2), formula: q_b_i == 0 kN/m2}
      - {when: is_soft_ground or known(pile_shaft_friction == 0 kN/m2), formula: yes}
      - {when: given(undrained_strength), formula: undrained_strength < 100 kN/m2}
      - {formula: known(q_c < 7.5 MN/m2)}
    examples:
      - {profile: {layers: [{bottom: 9 m, consistency: soft, pile_base_resistance: 200 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: no}}
      - {profile: {layers: [{bottom: 9 m, pile_shaft_friction: 0 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: yes}}
      - {profile: {layers: [{bottom: 9 m, undrained_strength: 99 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: yes}}
      - {profile: {layers: [{bottom: 9 m, undrained_strength: 100 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: no}}
      - {profile: {layers: [{bottom: 9 m, cone_resistance: 7.4 MN/m2, pile_shaft_friction: 9 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: yes}}
      - {profile: {layers: [{bottom: 9 m, cone_resistance: 7.5 MN/m2, pile_shaft_friction: 9 kN/m2}]}, given: {t: 1 m}, expect: {bears_no_toe: no}}

  - title: {de: Oberkante des tragfähigen Bodens am Fuß, en: Top of the bearing ground at the toe}
    source: statics
    defines: t_bearing_layer
    symbol: t_T
    unit: m
    maximum: min(bottom, t_toe)
    over: layers
    where: layer_top <= t_toe and bears_no_toe
    if_empty: 0 m

  - title: {de: Einbindung in die tragfähige Schicht, en: Embedment in the bearing layer}
    source: statics
    check: embedment
    detailing: yes
    needed:
      - &base
        holds: rests_on_base and (base_is_averaged or known(q_b_toe > 0 kN/m2))
        label: {de: ein Fußwiderstand aus Schichtwerten ist angesetzt, en: a base resistance from the layers' values is counted}
      - holds: not known(pile_embedment_justified)
        label: {de: eine kürzere Einbindung ist nicht begründet, en: no shorter embedment is justified}
    effect: t_embedded_min
    resistance: t_toe - max(t_bearing_layer, head_depth)
    unit: m

  - title: {de: Die Schicht trägt so viel wie am Fuß angesetzt, en: The layer bears as much as is counted at the toe}
    source: statics
    defines: matches_toe
    unit: flag
    formula: known(q_b_i >= q_b_toe) or (base_is_averaged and known(q_b_i > 0 kN/m2))

  - title: {de: Über dem Pfahlfuß kann schwächerer Boden liegen, en: Weaker ground may lie above the toe}
    source: statics
    defines: weaker_above_toe
    unit: flag
    any: not matches_toe and not bears_no_toe
    over: layers
    between: ["max(t_toe - t_embedded_min, 0 m)", t_toe]

  - title: {de: Der Spitzenwiderstand gilt auch bei kürzerer Einbindung, en: The base resistance also holds with a shorter embedment}
    note:
      de: Boden mit kleinerem oder ohne angegebenen Spitzenwiderstand zählt nicht zur Schicht des Fußes.
      en: Ground with a lower base resistance, or none stated, is not part of the toe's layer.
    source: reading
    check: embedment_stated
    statement: yes
    needed:
      - *base
      - {holds: weaker_above_toe, label: {de: der Fuß reicht nur wenig in seine Schicht, en: the toe reaches only a little into its layer}}
    holds: pile_embedment_justified

  - title: {de: Unter dem Pfahlfuß kann schwächerer Boden liegen, en: Weaker ground may lie below the toe}
    note:
      de: "Betrachtet sind vier Fußdurchmesser, mindestens 1,5 m. Boden ohne Spitzenwiderstand zählt als schwächer, auch der unter dem Ende des Profils."
      en: "Four base diameters are looked at, and at least 1.5 m. Ground with no base resistance counts as weaker, also that below the profile's end."
    source: reading
    defines: weaker_below_toe
    unit: flag
    any: q_b_toe > 0 kN/m2 and not matches_toe
    over: layers
    between: [t_toe, t_toe + h_toe_zone]

  - title: {de: Fußbereich unter dem Pfahl, en: Zone below the toe}
    source: statics
    defines: h_toe_zone
    symbol: h_F
    unit: m
    formula: max(4 * D_toe, 1.5 m)
    examples:
      - {given: {D_toe: 0.3 m}, expect: {h_toe_zone: 1.5 m}}
      - {given: {D_toe: 0.9 m}, expect: {h_toe_zone: 3.6 m}}

  - title: {de: Der Pfahlfuß stanzt nicht in schwächeren Boden durch, en: The toe does not punch into weaker ground}
    note:
      de: Der Spitzenwiderstand einer Schicht gilt nur bei ausreichender Mächtigkeit unter dem Fuß.
      en: A layer's base resistance holds only with enough of it below the toe.
    source: reading
    check: toe_punching
    statement: yes
    needed:
      - {holds: rests_on_base, label: {de: ein Fußwiderstand aus Schichtwerten ist angesetzt, en: a base resistance from the layers' values is counted}}
      - {holds: weaker_below_toe, label: {de: unter dem Fuß kann schwächerer Boden liegen, en: weaker ground may lie below the toe}}
    holds: pile_punching_excluded
