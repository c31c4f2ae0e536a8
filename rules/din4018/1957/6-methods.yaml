format: 2
element: raft
clauses:
  - clause: "6"
    title: {de: Mittlerer Sohldruck, en: Mean pressure}
    note:
      de: Bei ausmittiger Last ist über die Teilfläche gemittelt, in deren Mitte die Resultierende steht.
      en: Under an eccentric load the mean is taken over the part of the base that is centred on the resultant.
    source: reading
    defines: sigma_m
    unit: kN/m2
    first_of:
      - when: V_k == 0 or (V_k < 0 and allow_tension)
        not_applicable: {de: Die Gründung drückt nicht auf den Baugrund., en: The raft does not press on the ground.}
      - {when: V_k < 0, fails: {de: Die Gründung hebt ab., en: The raft lifts off.}}
      - when: 2 * abs(M_l_k) >= V_k * length or 2 * abs(M_b_k) >= V_k * width
        fails: {de: Die Resultierende liegt nicht innerhalb der Sohle., en: The resultant is not within the base.}
      - formula: V_k / ((length - 2 * abs(M_l_k) / V_k) * (width - 2 * abs(M_b_k) / V_k))
    examples:
      - {given: {V_k: 1200 kN, M_l_k: 600 kNm, M_b_k: 0, length: 9 m, width: 1.5 m}, expect: {sigma_m: 100 kN/m2}, origin: 1200 / (8 · 1.5)}

  - clause: "6"
    title: {de: Einhaltung des zulässigen mittleren Sohldrucks, en: Mean pressure short of yield or failure}
    source: text
    check: mean_pressure
    over: [water, combination]
    applies:
      - {holds: loads_on_raft, label: {de: alle Lasten liegen auf der Gründung, en: all loads lie on the raft}}
    effect: sigma_m
    resistance: allowable_pressure
    unit: kN/m2

  - title: {de: Alle Lasten liegen auf der Gründung, en: All loads lie on the raft}
    source: statics
    defines: loads_on_raft
    unit: flag
    all: 2 * abs(x_i - length / 2) + l_i <= length and 2 * abs(y_i - width / 2) + b_i <= width
    over: loads

  - clause: "6"
    title: {de: Berechnungsverfahren, en: Method}
    note:
      de: Die Norm stellt die vereinfachten Verfahren voran. Der geradlinige Ansatz ist zuletzt gewählt, weil er meist überbemisst.
      en: The norm puts the simplified methods first. Linear pressure is chosen last, because it mostly overdesigns.
    source: reading
    defines: method_used
    reports: method
    words:
      linear: {de: geradliniger Sohldruck, en: linear pressure}
      rigid: {de: starres Bauwerk, en: rigid structure}
      flexible: {de: schlaffes Bauwerk, en: flexible structure}
      subgrade_reaction: {de: Bettungszifferverfahren, en: subgrade reaction}
      stiffness_modulus: {de: Steifezifferverfahren, en: stiffness modulus}
    first_of:
      - {label: {de: vorgegeben, en: as given}, when: given(method), formula: method}
      - when: known(allows_rigid)
        formula: '"rigid"'
        assumption:
          de: "Gewählt ist 6.2, weil das Bauwerk starr ist und auf einer einheitlichen Schicht steht."
          en: 6.2 is chosen because the structure is rigid and stands on a uniform layer.
      - when: known(allows_flexible)
        formula: '"flexible"'
        assumption:
          de: "Gewählt ist 6.3, weil das Bauwerk nur Flächenlasten trägt und der Setzungsmulde folgt."
          en: 6.3 is chosen because the structure carries only area loads and follows the settlement trough.
      - when: known(ground_known)
        formula: '"stiffness_modulus"'
        assumption:
          de: "Gewählt ist 6.62, weil weder 6.2 noch 6.3 zutrifft und die Steifemoduln bekannt sind."
          en: 6.62 is chosen because neither 6.2 nor 6.3 applies and the stiffness moduli are known.
      - when: known(allows_subgrade_reaction)
        formula: '"subgrade_reaction"'
        assumption:
          de: "Gewählt ist 6.61, weil die Gründung lang und biegsam ist, wenige Einzellasten trägt und Steifemoduln fehlen."
          en: "6.61 is chosen because the raft is long and flexible, carries few single loads, and stiffness moduli are lacking."
      - formula: '"linear"'
        assumption:
          de: "Gewählt ist 6.1, weil Gründungstiefe oder Steifemoduln bis zur nötigen Tiefe fehlen und 6.61 nicht zutrifft."
          en: 6.1 is chosen because the depth or the stiffness moduli far enough down are lacking and 6.61 does not apply.
    examples:
      - {given: {allows_rigid: yes}, expect: {method_used: rigid}, origin: "6.2"}
      - {given: {allows_rigid: no, allows_flexible: no, ground_known: yes}, expect: {method_used: stiffness_modulus}, origin: "6.6"}

  - title: {de: Summe der abwärts gerichteten Lasten, en: Sum of the downward loads}
    source: statics
    defines: V_down
    symbol: ΣV_+
    unit: kN
    sum: max(V_i, 0 kN)
    over: loads

  - title: {de: Last in der mittleren Hälfte der Länge, en: Load in the middle half of the length}
    source: statics
    defines: V_middle_l
    symbol: V_m,l
    unit: kN
    sum: max(V_i, 0 kN) * middle_share
    over: loads

  - title: {de: Last in der mittleren Hälfte der Breite, en: Load in the middle half of the width}
    source: statics
    defines: V_middle_b
    symbol: V_m,b
    unit: kN
    sum: max(V_i, 0 kN) * middle_share_b
    over: loads

  - title: {de: Anteil einer Last in der mittleren Hälfte der Länge, en: A load's share in the middle half of the length}
    source: statics
    defines: middle_share
    symbol: α_l
    first_of:
      - {when: l_i > 0 m, formula: "max(min(x_i + l_i / 2, 0.75 * length) - max(x_i - l_i / 2, 0.25 * length), 0 m) / l_i"}
      - {when: 0.25 * length < x_i < 0.75 * length, formula: 1}
      - formula: 0
    examples:
      - {given: {length: 8 m, x_i: 2 m, l_i: 4 m}, expect: {middle_share: 0.5}, origin: 2 m of 4 m}

  - title: {de: Anteil einer Last in der mittleren Hälfte der Breite, en: A load's share in the middle half of the width}
    source: statics
    defines: middle_share_b
    symbol: α_b
    formula: middle_share
    using: {x_i: y_i, l_i: b_i, length: width}

  - clause: "6.1"
    title: {de: Die Lasten verdichten sich in der Mitte, en: The loads gather in the middle}
    note:
      de: Gelesen als mehr als 60 % der Lasten in der mittleren Hälfte einer Biegerichtung; bei Gleichlast sind es 50 %.
      en: Read as more than 60 % of the loads in the middle half of a span; an even load has 50 % there.
    source: reading
    defines: loads_in_middle
    unit: flag
    formula: >-
      (system != "along_width" and V_middle_l > 0.6 * V_down) or (system != "along_length" and V_middle_b > 0.6 * V_down)

  - clause: "6.1"
    title: {de: Geradliniger Sohldruck ist anwendbar, en: Linear pressure may be used}
    source: text
    check: method_linear
    needed: [{holds: method_used == "linear", label: {de: das Verfahren ist gewählt, en: the method is chosen}}]
    applies:
      - holds: allows_linear
        label:
          de: "die Lasten verdichten sich nicht in der Mitte, oder das ist eigens erwogen"
          en: "the loads do not gather in the middle, or that was considered"
    holds: yes
    examples:
      - {given: {method: linear, loads_in_middle: yes}, expect: {"check:method_linear": open}, origin: "6.1, second paragraph"}

  - clause: "6.1"
    title: {de: Voraussetzung des geradlinigen Sohldrucks, en: Precondition of linear pressure}
    source: text
    defines: allows_linear
    unit: flag
    formula: not loads_in_middle or raft_central_loads_considered

  - clause: "6.2"
    title: {de: Größter Steifemodul bis in die Tiefe der Schnittbreite, en: Greatest stiffness modulus down to the section's width}
    source: text
    defines: E_s_upper
    symbol: E_s,o
    unit: MN/m2
    maximum: E_s
    over: layers
    between: [depth, "min(depth + l_max, t_ground)"]
    where: not incompressible

  - clause: "6.2"
    title: {de: Kleinster Steifemodul bis in die Tiefe der Schnittbreite, en: Least stiffness modulus down to the section's width}
    source: text
    defines: E_s_lower
    symbol: E_s,u
    unit: MN/m2
    minimum: E_s
    over: layers
    between: [depth, "min(depth + l_max, t_ground)"]
    where: not incompressible

  - clause: "6.2"
    title: {de: Einheitliche Schicht unter der Sohle, en: A uniform layer under the base}
    note:
      de: >-
        „Annähernd einheitlich“ ist als Unterschied der Steifemoduln von höchstens 25 % gelesen. Den Übergang zum
        gleichmäßigen Sohldruck auf einer dünnen Schicht ergibt die Rechnung mit der wirklichen Schichtdicke.
      en: >-
        “About uniform” is read as stiffness moduli that differ by 25 % at most. The approach to even pressure on a thin
        layer follows from calculating with the layer's true thickness.
    source: reading
    defines: uniform_layer
    unit: flag
    formula: E_s_upper <= 1.25 * E_s_lower
    examples:
      - profile: {layers: [{bottom: 9 m, stiffness_modulus: 40 MN/m2}, {bottom: 30 m, stiffness_modulus: 10 MN/m2}]}
        given: {depth: 1 m, l_max: 8 m, t_ground: 30 m}
        expect: {uniform_layer: yes}
        origin: The soft layer lies deeper than the section is wide
      - profile: {layers: [{bottom: 9 m, stiffness_modulus: 40 MN/m2}, {bottom: 30 m, stiffness_modulus: 10 MN/m2}]}
        given: {depth: 1 m, l_max: 12 m, t_ground: 30 m}
        expect: {uniform_layer: no}
        origin: The soft layer lies within that depth

  - clause: "6.2"
    title: {de: Voraussetzungen des starren Bauwerks, en: Preconditions of the rigid structure}
    source: text
    defines: allows_rigid
    unit: flag
    formula: uniform_layer and is_rigid

  - clause: "6.2"
    title: {de: Sohldruck nach Boussinesq ist anwendbar, en: Boussinesq's pressure may be used}
    source: text
    check: method_rigid
    needed: [{holds: method_used == "rigid", label: {de: das Verfahren ist gewählt, en: the method is chosen}}]
    applies:
      - {holds: uniform_layer, label: {de: eine einheitliche Schicht liegt unter der Sohle, en: a uniform layer lies under the base}}
      - {holds: is_rigid, clause: "5", label: {de: das Bauwerk ist starr, en: the structure is rigid}}
    holds: allows_rigid

  - clause: "6.3"
    title: {de: Nur Flächenlasten auf einem nicht ausgesteiften Bauwerk, en: Only area loads on an unstiffened structure}
    note:
      de: Die Norm nennt keine Lastarten. Ein schlaffes Bauwerk kann Einzellasten, Linienlasten und Momente aber nicht verteilen.
      en: The norm names no kinds of load. But a flexible structure cannot spread points, lines or moments.
    source: reading
    defines: only_area_loads
    unit: flag
    all: not rigid and stiffening == "unstiffened" and l_i * b_i > 0 and M_l == 0 and M_b == 0
    over: loads

  - clause: "6.3"
    title: {de: Tiefe der Setzungsmulde ohne Steifigkeit, en: Depth of the settlement trough without stiffness}
    source: text
    defines: trough
    symbol: Δs_0
    unit: cm
    formula: deformation
    using: {way: '"flexible"', load_factor: 1, w: w_min}

  - clause: "6.3"
    title: {de: Durchbiegung mit Steifigkeit, en: Deflection with stiffness}
    source: text
    defines: sag
    symbol: Δs_1
    unit: cm
    formula: deformation
    using: {way: '"stiffness_modulus"', load_factor: 1, w: w_min}

  - clause: "6.3"
    title: {de: Das Bauwerk folgt der Setzungsmulde, en: The structure follows the settlement trough}
    note:
      de: „Sehr weich“ ist so gelesen, dass die Steifigkeit die Setzungsmulde um höchstens ein Zehntel abflacht.
      en: “Very soft” is read as a stiffness that flattens the settlement trough by a tenth at most.
    source: reading
    defines: follows_ground
    unit: flag
    formula: sag >= 0.9 * trough

  - clause: "6.3"
    title: {de: Voraussetzungen des schlaffen Bauwerks, en: Preconditions of the flexible structure}
    source: text
    defines: allows_flexible
    unit: flag
    formula: only_area_loads and follows_ground

  - clause: "6.3"
    title: {de: Das Bauwerk darf als schlaff gelten, en: The structure may count as flexible}
    source: text
    check: method_flexible
    needed: [{holds: method_used == "flexible", label: {de: das Verfahren ist gewählt, en: the method is chosen}}]
    applies:
      - {holds: only_area_loads, label: {de: nur Flächenlasten und keine Aussteifung, en: only area loads and no stiffening}}
      - {holds: follows_ground, label: {de: das Bauwerk folgt der Setzungsmulde, en: the structure follows the settlement trough}}
    holds: allows_flexible
