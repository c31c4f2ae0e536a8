format: 2
element: footing
clauses:
  - clause: "2.2, 5.1.5"
    title: {de: Setzung, en: Settlement}
    source: text
    check: settlement
    applies: &scope
      - {holds: V_settlement > 0 kN, label: {de: die Sohle wird angedrückt, en: the base is pressed down}}
      - {holds: not known(not static_loading), clause: Geltungsbereich, label: {de: es wirken keine dynamischen Lasten, en: no dynamic loads act}}
      - holds: not known(collapsible_soil)
        clause: Geltungsbereich
        label: {de: der Boden sackt nicht bei Wasseranreicherung, en: the soil does not collapse on wetting}
      - holds: known(s > settlement_limit) or deep_layers_are_known
        clause: 5.1.3
        label: {de: weiche Schichten unter der Grenztiefe sind erkundet, en: soft layers below the limit depth are explored}
    effect: s
    resistance: settlement_limit
    unit: cm

  - clause: "2.2, 5.1.6"
    title: {de: Schiefstellung, en: Tilt}
    source: text
    check: tilt
    needed:
      - {holds: given(tilt_limit), label: {de: eine zulässige Schiefstellung ist angegeben, en: a tilt limit is given}}
    applies: *scope
    effect: tilt
    resistance: tilt_limit
    unit: ‰

  - clause: "2.2"
    title: {de: Winkelverdrehung zwischen Fundamenten, en: Angular distortion between footings}
    source: text
    check: distortion
    over: partner
    where: has_partners and is_compared
    needed:
      - {holds: given(distortion_limit), label: {de: eine zulässige Winkelverdrehung ist angegeben, en: a limit of the distortion is given}}
    applies: *scope
    effect: distortion_of_pair
    resistance: distortion_limit
    unit: ‰

  - clause: 4.3.4
    title: {de: Setzung aus dem zeitlich getrennten Lastfall, en: Settlement from the load case of a later time}
    source: text
    defines: s_added
    same_as: settlement
    reports: added_settlement

  - clause: "2.1"
    title:
      de: Dieser Standard regelt nur die Setzung. Grundbruch, Gleiten und Kippen sind mit ihm nicht nachgewiesen.
      en: This standard regulates settlement alone. Bearing, sliding and overturning are not verified by it.
    source: text
    remark: settlement_only
    when: not has_companion_for_bearing

  - clause: Geltungsbereich
    title: {de: Unter der Sohle liegt eine Aufschüttung, en: Fill lies below the base}
    source: text
    defines: has_fill_below
    unit: flag
    any: known(made_ground or group == "A")
    over: layers
    between: [depth, profile_bottom]

  - clause: Geltungsbereich
    title:
      de: Unter der Sohle liegt eine Aufschüttung. Ihre Eigensetzung ist in der Setzung nicht enthalten.
      en: Fill lies below the base. Its settlement under its own weight is not part of the settlement.
    source: text
    remark: fill_settles_by_itself
    when: has_fill_below
