format: 2
element: footing
clauses:
  - title: {de: Reduzierte Abmessung in Breitenrichtung, en: Reduced dimension along the width}
    source: statics
    defines: b_x_eff
    show: step
    symbol: b′_x
    unit: m
    cases:
      - {when: 2 * abs(e_b) < b_x, formula: b_x - 2 * abs(e_b)}
      - fails: &outside {de: Die Resultierende liegt außerhalb der Sohlfläche., en: The resultant lies outside the base.}

  - title: {de: Reduzierte Abmessung in Längsrichtung, en: Reduced dimension along the length}
    source: statics
    defines: b_y_eff
    show: step
    symbol: b′_y
    unit: m
    cases:
      - {when: 2 * abs(e_l) < b_y, formula: b_y - 2 * abs(e_l)}
      - fails: *outside

  - title: {de: Breite des Kreiszweiecks um die Resultierende, en: Width of the lens around the resultant}
    source: statics
    defines: b_lens
    symbol: b_e
    unit: m
    cases:
      - {when: e < radius, formula: 2 * (radius - e)}
      - fails: *outside

  - title: {de: Erste Kernweite des runden Querschnitts, en: First kern of the round section}
    source: statics
    defines: kern_radius
    symbol: r_k
    unit: m
    formula: (radius^2 + inner_radius^2) / (4 * radius)

  - title: {de: Wirksame Fläche eines Rings, en: Effective area of a ring}
    note:
      de: Die Fläche, auf der die größte Randspannung die Last trägt. Das liegt auf der sicheren Seite und gilt ohne klaffende Fuge.
      en: The area on which the highest edge pressure carries the load. This is on the safe side and holds without a gaping joint.
    source: reading
    defines: A_ring
    symbol: A′
    unit: m2
    first_of:
      - {when: e <= kern_radius, formula: A / (1 + e / kern_radius)}
      - {when: e >= radius, fails: *outside}
      - open: {de: Für einen Ring mit klaffender Fuge ist keine wirksame Fläche geregelt., en: No effective area is laid down for a ring with a gaping joint.}

  - title: {de: Wirksame Sohlfläche, en: Effective area}
    source: statics
    defines: A_eff
    show: step
    symbol: A′
    unit: m2
    cases:
      - {when: 'shape in ("rectangle", "strip")', formula: b_x_eff * b_y_eff}
      - label: {de: Kreiszweieck, en: lens}
        when: shape == "circle"
        formula: 2 * radius^2 * rad(acos(e / radius)) - 2 * e * sqrt(b_lens * (radius + e) / 2)
      - {when: shape == "ring", formula: A_ring}
    examples:
      - {given: {shape: circle, radius: 1 m, e: 0.3 m}, expect: {A_eff: 1.96 m2}, tolerance: 0.005 m2, origin: "TGL 11464/02, Tabelle 11"}

  - title: {de: Breite des flächengleichen Rechtecks, en: Width of the rectangle of equal area}
    note:
      de: Das Ersatzrechteck eines Kreises hat Fläche und Seitenverhältnis des Kreiszweiecks.
      en: A circle's substitute rectangle has the area and the proportions of the lens.
    source: reading
    defines: b_equivalent
    symbol: b′
    unit: m
    formula: sqrt(A_eff * b_lens / (2 * sqrt(radius^2 - e^2)))

  - title: {de: Kleinere wirksame Seite, en: Shorter effective side}
    source: statics
    defines: b_eff
    symbol: b′
    unit: m
    cases:
      - {when: shape == "rectangle", formula: "min(b_x_eff, b_y_eff)"}
      - {when: shape == "strip", formula: b_x_eff}
      - {when: shape == "circle", formula: b_equivalent}
      - {label: {de: Ringbreite, en: width of the ring}, when: shape == "ring", formula: b_B}

  - title: {de: Größere wirksame Seite, en: Longer effective side}
    source: statics
    defines: a_eff
    symbol: a′
    unit: m
    formula: A_eff / b_eff

  - title: {de: Seitenverhältnis der wirksamen Fläche, en: Proportions of the effective area}
    source: statics
    defines: aspect
    show: step
    symbol: ρ
    cases:
      - {when: 'shape in ("rectangle", "circle")', formula: b_eff / a_eff}
      - {label: {de: Streifen, en: strip}, when: 'shape in ("strip", "ring")', formula: 0}

  - title: {de: Winkel der Horizontalkraft gegen die lange Seite, en: Angle of the horizontal force to the long side}
    source: statics
    defines: omega
    unit: °
    first_of:
      - {when: H_k == 0 kN or shape == "ring" or (shape == "circle" and e == 0 m), formula: 90°}
      - {when: shape == "circle", formula: "atan2(abs(H_b_k * e_b + H_l_k * e_l), abs(H_b_k * e_l - H_l_k * e_b))"}
      - {when: shape == "strip" or b_x_eff <= b_y_eff, formula: "atan2(abs(H_b_k), abs(H_l_k))"}
      - {formula: "atan2(abs(H_l_k), abs(H_b_k))"}
