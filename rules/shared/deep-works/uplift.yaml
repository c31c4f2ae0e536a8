format: 2
element: uplift
clauses:
  - title:
      de: "Die Scherfuge liegt an der Wand („wall_friction_angle“) oder über einem Sporn („spur_friction_angle“). Geben Sie nur einen Winkel an."
      en: "The shear plane lies at the wall (“wall_friction_angle”) or above a spur (“spur_friction_angle”). Give one angle only."
    source: statics
    refusal: two_shear_planes
    input: phi_spur
    when: given(delta_wall) and given(phi_spur)

  - title:
      de: Der Auftrieb beim niedrigsten Wasserstand kann den beim höchsten nicht übersteigen.
      en: The uplift at the lowest water level cannot exceed that at the highest.
    source: statics
    refusal: low_water_above_high
    input: W_k_min
    when: W_k_min > W_k

  - title:
      de: Der Auftrieb ohne Entspannung kann nicht kleiner sein als der mit Entspannung.
      en: The uplift without relief cannot be less than that with relief.
    source: statics
    refusal: relief_adds_uplift
    input: W_unrelieved
    when: W_unrelieved < W_k

  - title: {de: Reibung wird angesetzt, en: Friction is counted}
    source: statics
    defines: has_friction
    unit: flag
    formula: given(earth_pressure_min) or given(earth_pressure_upper) or given(delta_wall) or given(phi_spur)

  - title: {de: Reibungsbeiwert der Scherfuge, en: Coefficient of friction in the shear plane}
    source: statics
    defines: mu_shear
    symbol: μ
    cases:
      - {label: {de: Bodenfuge über dem Sporn, en: soil above the spur}, when: given(phi_spur), formula: tan(phi_spur)}
      - {label: {de: an der Wand, en: at the wall}, formula: tan(delta_wall)}

  - title: {de: Beton ist als Volumen angegeben, en: Concrete is given as a volume}
    source: statics
    defines: has_concrete_volume
    unit: flag
    formula: plain_concrete + reinforced_concrete > 0 m3
