format: 1
# Annex D is for uniform ground. Layers and groundwater are averaged over the failure figure of DIN 4017, drawn with
# the characteristic friction angle; the undrained state is called for as under DIN 1054.
element: footing
clauses:
  - title: {de: Bemessungswert des Reibungswinkels, en: Design friction angle}
    source: secondary
    defines: phi
    symbol: φ′_d
    unit: °
    formula: atan(tan(phi_k) / gamma_phi)

  - title: {de: Bemessungswert der Kohäsion, en: Design cohesion}
    source: secondary
    defines: c
    symbol: c_d
    unit: kN/m2
    formula: c_k / gamma_c

  - title: {de: Bemessungswert der Wichte unter der Sohle, en: Design unit weight below the base}
    source: secondary
    defines: gamma_2
    symbol: γ′
    unit: kN/m3
    formula: gamma_2_k / gamma_weight

  - title: {de: Bemessungswert der Wichte über der Sohle, en: Design unit weight above the base}
    source: secondary
    defines: gamma_1
    unit: kN/m3
    formula: gamma_1_k / gamma_weight

  - title: {de: Rechnerische Einbindetiefe, en: Embedment in the calculation}
    source: secondary
    defines: d_calc
    symbol: d
    unit: m
    formula: d

  - title: {de: Reibungswinkel für den Grundbruch, en: Friction angle for bearing}
    note:
      de: Anhang D gilt für einheitlichen Baugrund. Schichten und Grundwasser werden wie in DIN 4017 über die Grundbruchfigur gemittelt.
      en: Annex D is for uniform ground. Layers and groundwater are averaged over the failure figure as in DIN 4017.
    source: reading
    defines: phi_k
    symbol: φ′_k
    same_as: din4017-2006/phi

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: secondary
    defines: c_k
    symbol: c′_k
    same_as: din4017-2006/c
    using: {phi: phi_k}
  - title: {de: Wichte unter der Sohle, en: Unit weight below the base}
    source: secondary
    defines: gamma_2_k
    symbol: γ′_k
    same_as: din4017-2006/gamma_2
    using: {phi: phi_k}
  - {title: {de: Wichte über der Sohle, en: Unit weight above the base}, source: statics, defines: gamma_1_k, symbol: "γ_1,k", same_as: din4017-2006/gamma_1}
  - {title: {de: Reibungswinkel unter der Sohle, en: Friction angle under the base}, source: statics, defines: phi_base, same_as: din4017-2006}
  - title: {de: Unterkante der Schicht unter der Sohle, en: Bottom of the layer under the base}
    source: statics
    defines: base_layer_bottom
    same_as: din4017-2006

  # The failure figure
  - title: {de: Lastneigungswinkel der Grundbruchfigur, en: Load inclination of the failure figure}
    source: secondary
    defines: delta_E
    same_as: din4017-2006
  - {title: {de: Keilwinkel der Grundbruchfigur, en: Wedge angle of the failure figure}, source: secondary, defines: theta, same_as: din4017-2006}
  - {title: {de: Tiefe der Grundbruchfigur, en: Depth of the failure figure}, source: secondary, defines: d_s, same_as: din4017-2006}
  - {title: {de: Länge der Gleitlinie in der Teilschicht, en: Length of the slip line in the slice}, source: secondary, defines: l_i, same_as: din4017-2006}
  - {title: {de: Fläche des Bruchkörpers in der Teilschicht, en: Area of the failure body in the slice}, source: secondary, defines: A_i, same_as: din4017-2006}
  - title: {de: Die Grundbruchfigur liegt in einer Schicht, en: The failure figure lies in one layer}
    source: secondary
    defines: in_one_layer
    same_as: din4017-2006
  - {title: {de: Mittlerer Reibungswinkel, en: Mean friction angle}, source: secondary, defines: phi_m, same_as: din4017-2006}
  - title: {de: Nach der Gleitlinie gemittelter Reibungsbeiwert, en: Friction averaged along the slip line}
    source: secondary
    defines: tan_phi_m
    same_as: din4017-2006
  - title: {de: Kein Reibungswinkel weicht mehr als 5° vom Mittel ab, en: No friction angle is more than 5° from the mean}
    source: secondary
    defines: may_average
    same_as: din4017-2006

  - title: {de: Kleinster Reibungswinkel in der Grundbruchfigur, en: Lowest friction angle in the failure figure}
    note:
      de: Wo nicht gemittelt werden darf, dienen die kleinsten Scherparameter als untere Schranke.
      en: Where averaging is not allowed, the lowest strength values serve as a lower bound.
    source: reading
    defines: phi_min
    same_as: din4017-2006

  # The undrained state
  - title: {de: Die Schicht ist im Anfangszustand undräniert, en: The layer is undrained at first}
    note:
      de: Wie nach DIN 1054 gilt das für jede Schicht mit c_u und für bindige oder organische Schichten, solange Porenwasserüberdruck nicht ausgeschlossen ist.
      en: As under DIN 1054 this holds for every layer with c_u, and for cohesive or organic layers unless excess pore pressure is ruled out.
    source: reading
    defines: is_undrained
    same_as: din1054-2010

  - {title: {de: Verhalten des Mineralbodens, en: Behaviour of the mineral soil}, source: secondary, defines: mineral_class, same_as: din1054-2010}
  - {title: {de: Bodenart, en: Soil class}, source: secondary, defines: soil_class, same_as: din1054-2010}
  - title: {de: Die Schicht unter der Sohle ist undräniert, en: The layer under the base is undrained}
    source: statics
    defines: base_is_undrained
    same_as: din1054-2010
  - title: {de: Unter der Sohle kann eine undränierte Schicht liegen, en: An undrained layer may lie below the base}
    source: statics
    defines: any_undrained_layer
    same_as: din1054-2010
  - title: {de: Eine undränierte Schicht liegt in der Grundbruchfigur, en: An undrained layer lies in the failure figure}
    source: statics
    defines: undrained_in_figure
    same_as: din1054-2010
  - title: {de: Alle Schichten der Figur sind undräniert, en: All layers of the figure are undrained}
    source: statics
    defines: wholly_undrained
    same_as: din1054-2010

  - title: {de: Tiefe der Grundbruchfigur im Anfangszustand, en: Depth of the failure figure in the undrained state}
    note:
      de: Unter einer dränierten Schicht zählt jede undränierte, die deren Figur erreicht.
      en: Below a drained layer every undrained one counts that its figure reaches.
    source: reading
    defines: d_s_u
    same_as: din1054-2010

  - title: {de: Undränierte Scherfestigkeit für den Grundbruch, en: Undrained strength for bearing}
    note:
      de: Bei lotrechter Last über undränierten Schichten gilt das Mittel, sonst der kleinste Wert.
      en: The mean holds for a vertical load on undrained layers, otherwise the lowest value.
    source: reading
    defines: c_u
    symbol: "c_u,k"
    same_as: din1054-2010
    using: {H_k: H_d}

  - title:
      de: >-
        Der Boden neben dem Fundament kann entfernt werden, ist aber voll als Auflast angesetzt. Geben Sie die stets verbleibende
        Einbindetiefe als „min_embedment“ an.
      en: The soil beside the footing may be removed, yet it counts in full as surcharge. Give the embedment that always stays as “min_embedment”.
    source: statics
    remark: surcharge_may_go
    when: not embedment_stays and not given(min_embedment)
