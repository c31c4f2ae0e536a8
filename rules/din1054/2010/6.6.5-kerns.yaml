format: 2
element: footing
clauses:
  - clause: A 6.6.5 A (2)
    title: {de: Klaffende Fuge unter ständigen Lasten (1. Kernweite), en: Gaping joint under permanent loads (first kern)}
    source: text
    check: eccentricity_permanent
    needed:
      - holds: 'situation in ("BS-P", "BS-T")'
        clause: A 6.6.5 A (1)
        label: &in_service {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}
      - {holds: not known(on_rock), label: {de: Gründung auf Boden, en: founded on soil}}
    effect: kern_1
    resistance: 1

  - clause: A 6.6.5 A (2)
    title: {de: Ständiges Moment in Breitenrichtung, en: Permanent moment along the width}
    source: text
    defines: M_b_G
    unit: kNm
    sum: M_b_i
    over: actions
    where: kind == "permanent"

  - clause: A 6.6.5 A (2)
    title: {de: Ständiges Moment in Längsrichtung, en: Permanent moment along the length}
    source: text
    defines: M_l_G
    unit: kNm
    sum: M_l_i
    over: actions
    where: kind == "permanent"

  - title: {de: Ständige Normalkraft in der Sohle, en: Permanent normal force in the base}
    source: statics
    defines: V_G_kern
    symbol: V′_G,k
    unit: kN
    cases:
      - {when: not under_full_head, formula: V_G}
      - {when: under_full_head, formula: V_G - F_basement}

  - clause: A 6.6.5 A (2)
    title: {de: Ausmittigkeit bezogen auf die 1. Kernweite, en: Eccentricity over the first kern}
    source: text
    defines: kern_1
    symbol: κ_1
    using: {V_k: V_G_kern, M_b_k: M_b_G, M_l_k: M_l_G}
    cases:
      - {when: not is_round, formula: 6 * (abs(e_b) / b_x + abs(e_l) / b_y)}
      - {when: is_round, formula: e / kern_radius}

  - clause: A 6.6.5 A (3)
    title: {de: Klaffende Fuge unter allen Lasten (2. Kernweite), en: Gaping joint under all loads (second kern)}
    source: text
    check: eccentricity_total
    over: combination
    where: is_characteristic
    needed:
      - {holds: 'design_situation in ("BS-P", "BS-T")', clause: A 6.6.5 A (1), label: *in_service}
    effect: kern_2
    resistance: 1

  - clause: A 6.6.5 A (3)
    title: {de: Ausmittigkeit bezogen auf die 2. Kernweite, en: Eccentricity over the second kern}
    source: text
    defines: kern_2
    symbol: κ_2
    cases:
      - {label: {de: Gleichung A (6.8), en: equation A (6.8)}, when: 'shape in ("rectangle", "strip")', formula: 3 * sqrt((e_b / b_x)^2 + (e_l / b_y)^2)}
      - {label: {de: Gleichung A (6.9), en: equation A (6.9)}, when: shape == "circle", formula: e / (0.59 * radius)}
      - label: {de: Nulllinie durch den Schwerpunkt des Rings, en: neutral axis through the ring's centroid}
        when: shape == "ring"
        formula: 16 * e * (radius^3 - inner_radius^3) / (3 * pi * (radius^4 - inner_radius^4))

  - clause: A 6.6.5 A (4)
    title: {de: Eine Einwirkung hat ein Moment, en: An action has a moment}
    source: text
    defines: has_moment
    unit: flag
    any: M_b_i != 0 kNm or M_l_i != 0 kNm
    over: actions

  - clause: A 6.6.5 A (4), A 6.6.5 A (5)
    title:
      de: >-
        Die Kernweiten begrenzen die Verdrehung nur auf mindestens mitteldichtem oder steifem Boden. Das ist hier nicht belegt;
        beurteilen Sie die Verdrehung gesondert.
      en: The kerns limit rotation only on soil that is at least medium dense or stiff. That is not shown here; judge the rotation separately.
    source: text
    remark: rotation_on_weak_ground
    when: has_moment and not known(firm_ground)
