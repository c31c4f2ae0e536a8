format: 2
element: footing
clauses:
  - clause: 4.3.1.3, 4.3.2.2
    title: {de: Korrekturwert der Schichtung, en: Correction for layering}
    note:
      de: >-
        Er wirkt auf die Setzung, nicht auf die Grenztiefe. Ohne abgelesenen Wert der Tafel 7 gelten die Tabellen 1 bis 3;
        Rechtecke liegen nach B/L zwischen Streifen und Kreis.
      en: >-
        It acts on the settlement, not on the limit depth. Without a value read from Chart 7, Tabellen 1 to 3 hold; rectangles lie
        between strip and circle by B/L.
    source: reading
    defines: kappa_S
    cases:
      - {when: squareness == 0, formula: kappa_S_strip}
      - {when: squareness == 1, formula: kappa_S_circle}
      - {formula: kappa_S_strip + squareness * (kappa_S_circle - kappa_S_strip)}

  - title: {de: Unterkante der Schicht unter der Sohle, en: Bottom of the layer under the base}
    source: statics
    defines: t_first_bottom
    symbol: t_1
    unit: m
    at_depth: depth
    formula: bottom

  - clause: 4.3.1.3
    title: {de: Dicke der oberen Schicht, en: Thickness of the upper layer}
    source: text
    defines: h_interface
    symbol: h
    unit: m
    first_of:
      - label: {de: feste Schicht über weicheren, en: firm layer over softer ones}
        when: t_firm == infinity and not known(layering_factor > 1) or known(layering_factor < 1)
        formula: t_first_bottom - depth
      - {label: {de: über unzusammendrückbarem Untergrund, en: over incompressible ground}, when: t_firm < infinity, formula: t_firm - depth}
      - open:
          de: Ein Korrekturwert über 1 setzt unzusammendrückbaren Untergrund voraus. Das Profil zeigt keinen.
          en: A correction above 1 presumes incompressible ground below. The profile shows none.

  - clause: 5.3.1.2
    title: {de: Bezogene Schichtdicke, en: Relative thickness}
    source: text
    defines: h_relative
    symbol: 2h/B
    formula: 2 * h_interface / b_overall
  - clause: 5.3.1.2
    title: {de: Bezogene Tiefe der Teilschicht, en: Relative depth of the sublayer}
    source: text
    defines: z_relative
    symbol: z/h
    formula: ((t_top + t_bottom) / 2 - depth) / h_interface

  - clause: 5.3.1.3
    title: {de: Die Last steht auf einem Gründungspolster, en: The load stands on a firm cushion}
    note:
      de: Die Abminderung gilt nur für die eigene Last und wird deshalb neben wirksamen Nachbarn nicht genutzt.
      en: The reduction holds only for the footing's own load, so it is not used beside neighbours that count.
    source: reading
    defines: on_cushion
    unit: flag
    formula: t_first_bottom < t_s and not with_neighbours and known(E_cushion >= 10 * E_under_cushion)

  - title: {de: Verformungsmodul der Schicht unter der Sohle, en: Deformation modulus of the layer under the base}
    source: statics
    defines: E_cushion
    symbol: "E_0,1"
    unit: MN/m2
    at_depth: depth
    formula: E_first

  - title: {de: Größter Verformungsmodul der unterlagernden Schichten, en: Greatest deformation modulus of the layers below}
    source: statics
    defines: E_under_cushion
    symbol: E_0,2
    unit: MN/m2
    maximum: E_first
    over: layers
    between: [t_first_bottom, t_s]

  - clause: 4.3.1.3
    title: {de: Exponent der Tafel 7 für den Kreis, en: Exponent of Chart 7 for the circle}
    source: text
    defines: n_circle
    symbol: n_K
    formula: 3

  - clause: 4.3.1.3
    title: {de: Korrekturwert für den Kreis, en: Correction for the circle}
    source: text
    defines: kappa_S_circle
    symbol: κ_S,K
    first_of:
      - {label: &chart {de: Tafel 7, en: Chart 7}, when: given(layering_factor), formula: "1 + (layering_factor - 1) * min(z / h_interface, 1)^n_circle"}
      - {when: t_firm < infinity and h_relative <= 4, formula: K_S_circle}
      - label: *chart
        when: t_firm < infinity
        formula: 1 + (layered.circle(b_overall / 2, h_interface, 1000000) - 1) * (z / h_interface)^3
        assumption:
          de: Jenseits der Tabelle 1 ist der Kreiswert der Tafel 7 a aus der elastischen Schicht auf starrer, rauer Unterlage hergeleitet.
          en: Beyond Table 1, the circle's value of Chart 7 a is derived from the elastic layer on a rigid, rough base.
      - {when: z_relative > 1 and 0.25 <= h_relative <= 4, formula: K_S_cushion_circle}
      - {formula: 1}

  - clause: 4.3.1.3
    title: {de: Korrekturwert für den Streifen, en: Correction for the strip}
    source: text
    defines: kappa_S_strip
    symbol: κ_S,S
    first_of:
      - {label: *chart, when: given(layering_factor), formula: "1 + (layering_factor - 1) * min(z / h_interface, 1)^2"}
      - {when: t_firm < infinity and h_relative <= 5, formula: K_S_strip}
      - label: *chart
        when: t_firm < infinity
        formula: 1 + (layered.strip(b_overall, h_interface, 1000000) - 1) * (z / h_interface)^2
        assumption:
          de: Jenseits der Tabelle 2 ist der Streifenwert der Tafel 7 a aus der elastischen Schicht auf starrer, rauer Unterlage hergeleitet.
          en: Beyond Table 2, the strip's value of Chart 7 a is derived from the elastic layer on a rigid, rough base.
      - {when: z_relative > 1 and 0.25 <= h_relative <= 4, formula: K_S_cushion_strip}
      - {formula: 1}

  - clause: 5.3.1.2
    title: {de: Korrekturwert für kreisförmige Lastflächen, en: Correction for circular areas}
    source: text
    defines: K_S_circle
    symbol: K_Si
    table:
      name: Tabelle 1
      rows: {by: z_relative, at: [0.25, 0.50, 0.75, 1.00], between: upper, below: hold}
      columns: {by: h_relative, at: [0.5, 1, 2, 3, 4], between: linear, below: hold}
      values:
        - [1.0, 1.0, 1.0, 1.0, 1.0]
        - [1.02, 1.10, 1.05, 1.05, 1.05]
        - [1.05, 1.15, 1.15, 1.15, 1.10]
        - [1.15, 1.35, 1.40, 1.40, 1.40]
    examples:
      - {given: {z_relative: 0.3, h_relative: 1}, expect: {K_S_circle: 1.10}}
      - {given: {z_relative: 0.9, h_relative: 1.5}, expect: {K_S_circle: 1.375}}

  - clause: 5.3.1.2
    title: {de: Korrekturwert für Laststreifen, en: Correction for strips}
    source: text
    defines: K_S_strip
    symbol: K_Si
    table:
      name: Tabelle 2
      rows: {by: z_relative, at: [0.25, 0.50, 0.75, 1.00], between: upper, below: hold}
      columns: {by: h_relative, at: [0.5, 1, 2, 3, 4, 5], between: linear, below: hold}
      values:
        - [1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
        - [1.02, 1.05, 1.05, 1.05, 1.05, 1.05]
        - [1.05, 1.10, 1.10, 1.10, 1.10, 1.10]
        - [1.05, 1.20, 1.30, 1.30, 1.25, 1.25]
    examples:
      - {given: {z_relative: 0.1, h_relative: 2}, expect: {K_S_strip: 1.0}}
      - {given: {z_relative: 0.8, h_relative: 4}, expect: {K_S_strip: 1.25}}

  - clause: 5.3.1.3
    title: {de: Korrekturwert unter einem Polster für Kreis und Quadrat, en: Correction under a cushion for circle and square}
    source: text
    defines: K_S_cushion_circle
    symbol: K_S
    table:
      name: Tabelle 3
      columns: {by: h_relative, at: [0.25, 0.5, 1.0, 1.5, 4], between: linear}
      values: [0.85, 0.70, 0.45, 0.40, 0.40]
    examples:
      - {given: {h_relative: 4}, expect: {K_S_cushion_circle: 0.40, K_S_cushion_strip: 0.55}}
      - {given: {h_relative: 4.1}, expect: {K_S_cushion_circle: not_applicable, K_S_cushion_strip: not_applicable}}

  - clause: 5.3.1.3
    title: {de: Korrekturwert unter einem Polster für Streifen, en: Correction under a cushion for strips}
    source: text
    defines: K_S_cushion_strip
    symbol: K_S
    table:
      name: Tabelle 3
      columns: {by: h_relative, at: [0.25, 0.5, 1.0, 1.5, 4], between: linear}
      values: [0.95, 0.85, 0.65, 0.55, 0.55]
