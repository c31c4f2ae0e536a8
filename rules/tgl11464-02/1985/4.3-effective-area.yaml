format: 2
# The effective area, and the directions and sides towards which the ground may fail.
element: footing
clauses:
  - clause: 4.3 (7) und (10)
    title: {de: Reduzierte Abmessung in Breitenrichtung, en: Reduced dimension along the width}
    source: text
    defines: b_x_eff
    symbol: b̄_x
    unit: m
    first_of:
      - when: 2 * abs(e_b) >= b_x
        fails: &outside {de: Die Resultierende liegt außerhalb der Sohlfläche., en: The resultant lies outside the base.}
      - {when: base_tilt == 0°, formula: b_x - 2 * abs(e_b)}
      - {label: {de: auf die Horizontale projiziert, en: projected on the horizontal}, formula: (b_x - 2 * abs(e_b)) * cos(base_tilt)}

  - clause: 4.3 (8) und (9)
    title: {de: Reduzierte Abmessung in Längsrichtung, en: Reduced dimension along the length}
    source: text
    defines: b_y_eff
    symbol: b̄_y
    same_as: resultants
  - title: {de: Breite des Kreiszweiecks um die Resultierende, en: Width of the lens around the resultant}
    source: statics
    defines: b_lens
    same_as: resultants

  - clause: "4.3, Hinweise zur Sohlfläche"
    title: {de: Wirksame Fundamentfläche, en: Effective area}
    source: text
    defines: A_eff
    symbol: Ā
    unit: m2
    cases:
      - {when: not is_round, formula: b_x_eff * b_y_eff}
      - label: {de: Kreiszweieck, en: lens}
        when: is_round
        formula: 2 * radius^2 * rad(acos(e / radius)) - 2 * e * sqrt(b_lens * (radius + e) / 2)

  - clause: Hinweise zur Sohlfläche
    title: {de: Ersatzbreite des Kreises, en: Substitute width of a circle}
    note:
      de: Die Formel gibt Tabelle 11 wieder; der Standard druckt nur deren Werte.
      en: The formula reproduces Table 11; the standard prints only its values.
    source: reading
    defines: b_equivalent
    symbol: B̄
    unit: m
    formula: sqrt(pi) * b_lens / 2
    examples:
      - {given: {radius: 1 m, e: 0.3 m}, expect: {b_equivalent: 1.24 m}, tolerance: 0.005 m, origin: Tabelle 11}

  - clause: 4.3 (7) und (9)
    title: {de: Wirksame Fundamentbreite, en: Effective width}
    source: text
    defines: b_eff
    symbol: B̄
    unit: m
    cases:
      - {when: shape == "rectangle", formula: "min(b_x_eff, b_y_eff)"}
      - {when: shape == "strip", formula: b_x_eff}
      - {formula: b_equivalent}

  - {clause: 4.3 (8) und (10), title: {de: Wirksame Fundamentlänge, en: Effective length}, source: text, defines: a_eff, symbol: L̄, same_as: resultants}

  - clause: "4.7"
    title: {de: Seitenverhältnis der wirksamen Fläche, en: Proportions of the effective area}
    note:
      de: Die Formeln (21) bis (23) und (29) sind mit der wirksamen Länge gelesen, wie 4.7 es in Worten sagt.
      en: Formulas (21) to (23) and (29) are read with the effective length, as 4.7 says in words.
    source: reading
    defines: aspect
    same_as: resultants

  - clause: "4.5"
    title: {de: Bruchrichtung, en: Direction of failure}
    source: text
    axis: direction
    alternatives:
      - {word: across, label: {de: Bruch in Richtung B̄, en: failure along B̄}, unmentioned: yes}
      - {word: along, label: {de: Bruch in Richtung L̄, en: failure along L̄}, when: T_along > 0 kN}

  - clause: "4.3"
    title: {de: B̄ liegt in Richtung der Breite, en: B̄ lies along the width}
    source: text
    defines: width_is_shorter
    unit: flag
    formula: shape == "strip" or b_x_eff <= b_y_eff

  - clause: "3.3"
    title: {de: Tangentialkraft parallel zu B̄, en: Tangential force parallel to B̄}
    source: text
    defines: T_across
    symbol: T_B
    unit: kN
    first_of:
      - {when: T == 0 kN or (is_round and e == 0 m), formula: T}
      - {when: is_round, formula: abs(T_b * e_b + T_l * e_l) / e}
      - {when: width_is_shorter, formula: abs(T_b)}
      - {formula: abs(T_l)}

  - clause: "3.3"
    title: {de: Tangentialkraft parallel zu L̄, en: Tangential force parallel to L̄}
    source: text
    defines: T_along
    symbol: T_L
    unit: kN
    first_of:
      - {when: T_across == T, formula: 0 kN}
      - {formula: sqrt(T^2 - T_across^2)}

  - clause: "4.5"
    title: {de: Wirksame Abmessung in Bruchrichtung, en: Effective dimension in the direction of failure}
    note:
      de: Der zweite Nachweis setzt L̄ statt B̄ ein. Die Länge eines Streifens ist unbekannt; dort bleibt B̄.
      en: The second check puts L̄ in the place of B̄. A strip's length is unknown, so B̄ stays there.
    source: reading
    defines: b_fail
    symbol: B̄_r
    unit: m
    cases:
      - {when: direction == "along" and shape != "strip", formula: a_eff}
      - {formula: b_eff}

  - clause: "3.3, 4.3, 4.5"
    title: {de: Lastneigung in der Gründungsebene, en: Load inclination in the founding plane}
    source: text
    defines: tan_delta_base
    symbol: tan δ
    first_of:
      - {label: {de: lotrecht, en: vertical}, when: T == 0 kN or side == "vertical", formula: 0}
      - {when: direction == "across", formula: T_across / V_d}
      - {formula: T_along / V_d}

  - clause: "4.5, 4.9"
    title: {de: Lastneigung, en: Load inclination}
    source: text
    defines: tan_delta
    symbol: tan δ
    cases:
      - {label: {de: gegen die Lotrechte, en: against the vertical}, when: base_tilt > 0° and on_lower_layer, using: {base_tilt: 0°}, formula: tan_delta_base}
      - {formula: tan_delta_base}

  - clause: "4.3, 4.8"
    title: {de: Nachweis bei ungleicher Einbindetiefe, en: Check with unequal embedment}
    source: text
    axis: side
    alternatives:
      - {word: plain, label: {de: Fall a oder b, en: case a or b}, unmentioned: yes, when: not is_case_c and not braced_unequally}
      - {word: vertical, label: {de: "ausmittig-lotrecht bei D_min", en: "eccentric and vertical at D_min"}, when: is_case_c or may_push_uphill}
      - {word: inclined_deep, label: {de: "ausmittig-geneigt bei D_max", en: "eccentric and inclined at D_max"}, when: is_case_c}
      - {word: braced_deep, label: {de: "ausgesteift bei D_max", en: "braced at D_max"}, when: braced_unequally}
      - {word: braced_shallow, label: {de: "ausgesteift bei D_min", en: "braced at D_min"}, when: braced_unequally}

  - clause: "4.3"
    title: {de: Fall c der Ausmittigkeit, en: Case c of eccentricity}
    note:
      de: >-
        Bild 3 ist nicht erhalten. Als Fall c gilt: Die Last steht zur Seite von D_min hin und ist zur Seite von D_max geneigt.
        Ist diese Seite nicht angegeben, wirkt die geneigte Last bei D_min.
      en: >-
        Fig. 3 is lost. Case c is taken to be a load that stands towards the side of D_min and leans towards that of D_max. If
        that side is not given, the inclined load acts at D_min.
    source: reading
    defines: is_case_c
    unit: flag
    formula: d < depth and not is_round and known(fails_across_low_side and T_to_low_side < 0 kN and e_to_low_side > 0 m)

  - clause: "4.3"
    title: {de: Die Bruchrichtung weist zur Seite von D_min oder von ihr weg, en: The failure runs towards or away from the side of D_min}
    source: text
    defines: fails_across_low_side
    unit: flag
    cases:
      - {when: 'low_side in ("plus_b", "minus_b")', formula: (direction == "across" and width_is_shorter) or (direction == "along" and not width_is_shorter)}
      - {when: 'low_side in ("plus_l", "minus_l")', formula: (direction == "along" and width_is_shorter) or (direction == "across" and not width_is_shorter)}

  - clause: "4.3"
    title: {de: Tangentialkraft zur Seite von D_min, en: Tangential force towards the side of D_min}
    source: text
    defines: T_to_low_side
    symbol: T_D
    unit: kN
    cases:
      - {when: low_side == "plus_b", formula: T_b}
      - {when: low_side == "minus_b", formula: -T_b}
      - {when: low_side == "plus_l", formula: T_l}
      - {when: low_side == "minus_l", formula: -T_l}

  - clause: "4.3"
    title: {de: Ausmittigkeit zur Seite von D_min, en: Eccentricity towards the side of D_min}
    source: text
    defines: e_to_low_side
    symbol: e_D
    unit: m
    cases:
      - {when: low_side == "plus_b", formula: e_b}
      - {when: low_side == "minus_b", formula: -e_b}
      - {when: low_side == "plus_l", formula: e_l}
      - {when: low_side == "minus_l", formula: -e_l}

  - clause: Hinweise zu Böschungen
    title: {de: Die Last kann von der Böschung weg geneigt sein, en: The load may lean away from the slope}
    note:
      de: Dann wird der Bruch zur Böschung hin zusätzlich mit lotrechter Last und ihrem längeren Bruchbereich untersucht.
      en: Failure towards the slope is then also examined with a vertical load and its longer failure zone.
    source: reading
    defines: may_push_uphill
    unit: flag
    formula: beta > 0° and T > 0 kN and direction == "across" and not known(fails_across_low_side and T_to_low_side > 0 kN)

  - clause: "4.8"
    title: {de: Ausgesteift bei ungleicher Auflast, en: Braced with unequal surcharge}
    source: text
    defines: braced_unequally
    unit: flag
    formula: braced and d < depth

  - clause: Zu 4.8 (37) und (38)
    title: {de: Zusätzliche Horizontalkraft auf die Aussteifung, en: Added horizontal force on the bracing}
    source: text
    defines: X_bracing
    symbol: X_n
    unit: kN
    reports: bracing_force
    cases:
      - when: braced_unequally
        maximum: tan(phi_upper) * (1 + 2 * tan(phi_upper)^2) * V_d
        over: [combination, permanent_role, reversal, drainage, direction, side]
        where: is_characteristic and side == "braced_shallow"
      - not_applicable: {de: Es ist kein Aussteifungsbeiwert angesetzt., en: No bracing factor is used.}
