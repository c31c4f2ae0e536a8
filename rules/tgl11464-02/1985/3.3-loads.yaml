format: 2
element: footing
clauses:
  - clause: "3.3"
    title: {de: Anteil der Last an der Kombination, en: The load's share in the combination}
    source: text
    defines: psi
    cases:
      - {when: present, formula: 1}
      - {label: {de: wirkt nicht, en: absent}, when: not present, formula: 0}

  - clause: "4"
    title: {de: Ständige Lasten haben zwei Lastfaktoren, en: Permanent loads have two load factors}
    source: text
    defines: has_two_permanent_factors
    unit: flag
    formula: limit_state

  - clause: "3.3"
    title: {de: Größte und kleinste ständige Last sind zu untersuchen, en: The greatest and the least permanent load are examined}
    source: text
    defines: permanent_factors_differ
    unit: flag
    formula: limit_state

  - clause: "4, 5.1"
    title: {de: Lastfaktor, en: Load factor}
    source: text
    defines: gamma_F
    symbol: n
    first_of:
      - &normative {label: {de: Normlast, en: normative load}, when: not limit_state, formula: 1}
      - {when: kind == "permanent" and is_favourable, formula: load_factor_low}
      - {formula: load_factor}

  - clause: "4, 5.1"
    title: {de: Lastfaktor von Eigenlast und Überschüttung, en: Load factor of self-weight and backfill}
    source: text
    defines: gamma_self_weight
    symbol: n_F
    first_of:
      - *normative
      - {when: permanent_role == "lower", formula: self_weight_factor_low}
      - {formula: self_weight_factor}

  - clause: "3.3, 4.8"
    title: {de: Tangentialkraft in Breitenrichtung, en: Tangential force along the width}
    source: text
    defines: T_b
    unit: kN
    first_of:
      - {label: {de: ausgesteift, en: braced}, when: braced, formula: 0 kN}
      - {label: &supported {de: mit stützendem Erddruck, en: with supporting earth pressure}, when: E_support > 0 kN, formula: H_b_d * (1 - E_support / H_d)}
      - {formula: H_b_d}

  - clause: "3.3, 4.8"
    title: {de: Tangentialkraft in Längsrichtung, en: Tangential force along the length}
    source: text
    defines: T_l
    unit: kN
    first_of:
      - {label: {de: ausgesteift, en: braced}, when: braced, formula: 0 kN}
      - {label: *supported, when: E_support > 0 kN, formula: H_l_d * (1 - E_support / H_d)}
      - {formula: H_l_d}

  - clause: "3.3"
    title: {de: Tangentialkraft, en: Tangential force}
    source: text
    defines: T
    unit: kN
    formula: sqrt(T_b^2 + T_l^2)

  - clause: "3.3, 4.8"
    title: {de: Ausmittigkeit in Breitenrichtung, en: Eccentricity along the width}
    source: text
    defines: e_b
    symbol: e_B
    unit: m
    first_of:
      - {when: V_d == 0 kN and H_d == 0 kN and M_b_d == 0 kNm, formula: 0 m}
      - &lifts
        when: V_d <= 0 kN
        fails: {de: "Die Sohle wird nicht angedrückt: Das Fundament hebt ab.", en: "Nothing presses on the base: the footing lifts off."}
      - {label: {de: ausgesteift, en: braced}, when: braced, formula: 0 m}
      - {label: *supported, when: E_support > 0 kN, formula: (M_b_d - E_support * y_B * H_b_d / H_d) / V_d}
      - {formula: M_b_d / V_d}

  - clause: "3.3, 4.8"
    title: {de: Ausmittigkeit in Längsrichtung, en: Eccentricity along the length}
    source: text
    defines: e_l
    symbol: e_L
    unit: m
    first_of:
      - {when: shape == "strip" or (V_d == 0 kN and H_d == 0 kN and M_l_d == 0 kNm), formula: 0 m}
      - *lifts
      - {label: {de: ausgesteift, en: braced}, when: braced, formula: 0 m}
      - {label: *supported, when: E_support > 0 kN, formula: (M_l_d - E_support * y_B * H_l_d / H_d) / V_d}
      - {formula: M_l_d / V_d}

  - {title: {de: Ausmittigkeit, en: Eccentricity}, source: statics, defines: e, same_as: resultants}

  # Supporting earth pressure
  - clause: "3.3"
    title: {de: Stützender Erddruck, en: Supporting earth pressure}
    source: text
    defines: E_support
    symbol: E
    unit: kN
    first_of:
      - {label: {de: nicht angesetzt, en: not counted}, when: not face_reaction or H_d == 0 kN, formula: 0 kN}
      - {label: {de: Bedingungen nicht erfüllt, en: conditions not met}, when: not face_may_support, formula: 0 kN}
      - {label: {de: zu tief eingebunden, en: embedded too deeply}, when: not (d > 2 * b_B or known(d <= 4 * b_eff_0)), formula: 0 kN}
      - least_of:
          - {label: {de: bis δ = 0, en: up to δ = 0}, formula: H_d}
          - {label: {de: Anteil des Erdwiderstands, en: share of the passive force}, formula: passive_share * k_a * E_p_face * b_face}

  - clause: "3.3"
    title: {de: Wirksame Breite ohne stützenden Erddruck, en: Effective width without supporting earth pressure}
    source: text
    defines: b_eff_0
    symbol: B̄_0
    unit: m
    using: {E_support: 0 kN}
    formula: b_eff

  - clause: "3.3"
    title: {de: Der Boden vor der Stirnseite ist verdichtet und bleibt erhalten, en: The soil in front of the face is compacted and stays}
    source: text
    defines: face_may_support
    unit: flag
    all: known(compaction_holds) and not known(not embedment_stays)
    over: layers
    between: ["depth - min(thickness, d)", depth]

  - clause: "3.3"
    title: {de: Die Schicht ist auf 95 % der Standarddichte verdichtet, en: The layer is compacted to 95 % of the standard density}
    source: text
    defines: compaction_holds
    unit: flag
    formula: D_Pr >= 95 %

  - clause: "3.3"
    title:
      de: >-
        Stützender Erddruck ist nicht angesetzt. Dafür muss der Boden vor der Stirnseite auf mindestens 95 % verdichtet sein
        („compaction“) und erhalten bleiben.
      en: No supporting earth pressure is counted. For that, the soil in front of the face must be compacted to at least 95 % (“compaction”) and must stay.
    source: text
    remark: face_not_counted
    when: face_reaction and not face_may_support

  - clause: 5.1, Zu 3.3 (34)
    title: {de: Ansetzbarer Anteil des Erdwiderstands, en: Share of the passive force that may count}
    note:
      de: In Formel (34) ist die Klammer vor Δa/Δa_Ep geschlossen; so ergibt ein Zehntel der Verschiebung den halben Erdwiderstand.
      en: In formula (34) the bracket closes before Δa/Δa_Ep; a tenth of the displacement then gives half the passive force.
    source: reading
    defines: passive_share
    symbol: E/E_p
    first_of:
      - {label: {de: aus Rechenwerten, en: from design values}, when: limit_state, formula: 1}
      - {when: known(face_displacement_ratio < 0.1), formula: at_rest_ratio + 10 * (0.5 - at_rest_ratio) * face_displacement_ratio}
      - {formula: 0.5}
    examples:
      - {given: {at_rest_ratio: 0.1, face_displacement_ratio: 0.05}, expect: {passive_share: 0.3}}

  - clause: Zu 3.3 (35)
    title: {de: Abminderung hinter einem Nachbarfundament, en: Reduction behind a neighbouring footing}
    source: text
    defines: k_a
    same_as: footing-face
    replaces: yes

  - clause: Zu 3.3 (36)
    title: {de: Kritischer Abstand für stützenden Erddruck, en: Critical distance for supporting earth pressure}
    source: text
    defines: a_cr_face
    same_as: footing-face
    replaces: yes
    examples:
      - {given: {thickness: 1 m, d: 1 m, phi_face: 30°}, expect: {a_cr_face: 2.38 m}, tolerance: 0.005 m, origin: Tabelle 13}

  - clause: "3.3"
    title: {de: Erdwiderstandsspannung an der Stirnseite, en: Passive pressure on the face}
    note:
      de: TGL 11464/03 lag nicht vor. Angesetzt ist als untere Schranke der ebene Erdwiderstand mit δ = 0 und ohne Kohäsion, vor fallendem Gelände keiner.
      en: TGL 11464/03 was not at hand. Plane passive pressure with δ = 0 and without cohesion is taken as a lower bound, and none where the ground falls away.
    source: reading
    defines: e_p_face
    same_as: footing-face
    replaces: yes

  - title: {de: Erdwiderstand je Meter Stirnseite, en: Passive force per metre of the face}
    source: statics
    defines: E_p_face
    symbol: E_p
    same_as: footing-face
    replaces: yes

  - title: {de: Moment des Erdwiderstands um die Sohle, en: Moment of the passive force about the base}
    source: statics
    defines: M_p_face
    symbol: M_p
    same_as: footing-face
    replaces: yes
