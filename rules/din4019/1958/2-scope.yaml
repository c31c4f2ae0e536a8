format: 2
element: footing
clauses:
  - clause: "2, 8.3"
    title: {de: Setzung, en: Settlement}
    source: text
    check: settlement
    applies:
      - &central
        {holds: is_vertical_and_central, clause: "2", label: {de: die ständige Last wirkt lotrecht und mittig, en: the permanent load is vertical and central}}
      - &static {holds: not known(not static_loading), clause: "2", label: {de: es wirken keine Erschütterungen, en: no vibration acts}}
      - &compressed
        holds: not known(collapsible_soil)
        clause: "2"
        label: {de: der Boden setzt sich nur durch Zusammendrückung, en: the soil settles by compression alone}
      - &deep
        holds: profile_reaches
        clause: "8.3"
        label: {de: das Profil erfasst alle zusammendrückbaren Schichten, en: the profile holds every compressible layer}
      - &classed
        {holds: loads_are_classed, clause: "3.1",
         label: &apart {de: ständige und kurzfristige Lasten sind getrennt, en: lasting and brief loads are told apart}}
    effect: s
    resistance: settlement_limit
    unit: cm

  - clause: "9"
    title: {de: Schiefstellung, en: Tilt}
    source: text
    check: tilt
    needed:
      - {holds: given(tilt_limit), label: {de: eine zulässige Schiefstellung ist angegeben, en: a tilt limit is given}}
    applies: [*central, *static, *compressed, *deep, *classed, {holds: classed_for_tilt, clause: "3.1", label: *apart}]
    effect: tilt
    resistance: tilt_limit
    unit: ‰

  - clause: "10"
    title: {de: Winkelverdrehung zwischen Fundamenten, en: Angular distortion between footings}
    source: text
    check: distortion
    over: partner
    where: has_partners and is_compared
    needed:
      - {holds: given(distortion_limit), label: {de: eine zulässige Winkelverdrehung ist angegeben, en: a limit of the distortion is given}}
    applies: [*central, *static, *compressed, *deep, *classed, {holds: classed_for_distortion, clause: "3.1", label: *apart}]
    effect: distortion_of_pair
    resistance: distortion_limit
    unit: ‰

  - clause: "2"
    title:
      de: Diese Norm regelt nur die Setzung. Grundbruch, Gleiten und Kippen sind mit ihr nicht nachgewiesen.
      en: This norm regulates settlement alone. Bearing, sliding and overturning are not verified by it.
    source: text
    remark: settlement_only

  - clause: "2"
    title: {de: Ständige Kraft in Breitenrichtung, en: Permanent force along the width}
    source: text
    defines: H_b_lasting
    symbol: H_b
    unit: kN
    sum: psi_settlement * H_b_i
    over: actions

  - clause: "2"
    title: {de: Ständige Kraft in Längsrichtung, en: Permanent force along the length}
    source: text
    defines: H_l_lasting
    symbol: H_l
    unit: kN
    sum: psi_settlement * H_l
    over: actions

  - clause: "2"
    title: {de: Die ständige Last wirkt lotrecht und mittig, en: The permanent load is vertical and central}
    source: text
    defines: is_vertical_and_central
    unit: flag
    formula: V_settlement > 0 kN and not has_settling_moment and H_b_lasting == 0 kN and H_l_lasting == 0 kN
