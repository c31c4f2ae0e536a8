format: 2
# The ground and the loads behind a wall. x counts from the back edge of the crest.
element: [wall, embedded_wall]
clauses:
  - title: {de: Abstand der Erddruckebene von der Krone, en: Distance of the plane of the earth pressure from the crest}
    source: statics
    defines: x_plane
    symbol: x_E
    unit: m
    formula: b_heel

  - title: {de: Eine Geländelinie ist angegeben, en: A line of the ground is given}
    source: statics
    defines: has_backfill_surface
    unit: flag
    formula: count(backfill_surface) > 0

  - title: {de: "Waagerechte Länge, auf der das Gelände steigt", en: Horizontal length over which the ground rises}
    source: statics
    defines: l_rising
    symbol: l_a
    unit: m
    first_of:
      - {when: backfill_slope == 0°, formula: 0 m}
      - {when: given(backfill_slope_length), formula: backfill_slope_length}
      - formula: 50 * t_toe
        assumption: {de: Die Böschung hinter der Wand ist für den Erddruck unbegrenzt lang., en: For the earth pressure the slope behind the wall is endless.}

  - title: {de: Geländehöhe über der Krone an der Erddruckebene, en: Rise of the ground at the plane of the earth pressure}
    source: statics
    defines: h_wedge
    symbol: Δh
    unit: m
    cases:
      - {when: has_backfill_surface, formula: "earth.ground_height(backfill_surface, x_plane - b_heel)"}
      - {formula: "min(x_plane, l_rising) * tan(backfill_slope)"}

  - title: {de: Wichte der obersten Schicht, en: Unit weight of the top layer}
    source: statics
    defines: gamma_top
    symbol: γ_o
    unit: kN/m3
    at_depth: 0 m
    formula: gamma

  - {title: {de: Es gibt Streifenlasten, en: There are strip loads}, source: statics, defines: has_strip_loads, unit: flag, any: yes, over: strip_loads}
  - {title: {de: Es gibt Linienlasten, en: There are line loads}, source: statics, defines: has_line_loads, unit: flag, any: yes, over: line_loads}

  - title: {de: Eine Streifenlast ist veränderlich, en: A strip load is variable}
    source: statics
    defines: has_variable_strip
    unit: flag
    any: strip_kind == "variable"
    over: strip_loads

  - title: {de: Eine Linienlast ist veränderlich, en: A line load is variable}
    source: statics
    defines: has_variable_line
    unit: flag
    any: line_kind == "variable"
    over: line_loads

  - title: {de: Hinter der Wand wirkt veränderlicher Erddruck, en: Variable earth pressure acts behind the wall}
    source: statics
    defines: has_live_earth
    unit: flag
    formula: p_wide > p_lasting or has_variable_strip or has_variable_line

  - title: {de: Eine Streifenlast liegt nicht hinter der Wand, en: A strip load does not lie behind the wall}
    source: statics
    defines: has_stray_strip
    unit: flag
    any: strip_from < -b_heel or strip_to <= strip_from
    over: strip_loads

  - title:
      de: >-
        „from“ und „to“ zählen von der Erddruckebene in die Hinterfüllung, und „to“ ist das größere. Negativ sind sie nur auf dem
        erdseitigen Sporn.
      en: “from” and “to” count from the plane of the earth pressure into the backfill, and “to” is the greater. They are negative only on the heel.
    source: statics
    refusal: strip_load_off_the_ground
    input: strip_loads
    when: has_stray_strip

  - title: {de: Eine Linienlast liegt nicht hinter der Wand, en: A line load does not lie behind the wall}
    source: statics
    defines: has_stray_line
    unit: flag
    any: line_at < -b_heel
    over: line_loads

  - title:
      de: „at“ zählt von der Erddruckebene in die Hinterfüllung. Negativ ist es nur auf dem erdseitigen Sporn.
      en: “at” counts from the plane of the earth pressure into the backfill. It is negative only on the heel.
    source: statics
    refusal: line_load_off_the_ground
    input: line_loads
    when: has_stray_line

  - title:
      de: Die Geländelinie beginnt am Kopf der Erddruckebene, bei [0, 0], und läuft von dort weg. Ordnen Sie die Punkte nach dem Abstand.
      en: The line of the ground starts at the top of the plane of the earth pressure, at [0, 0], and runs away from it. Order its points by distance.
    source: statics
    refusal: backfill_runs_backwards
    input: backfill_surface
    when: has_backfill_surface and earth.step_back(backfill_surface) > 0 m

  - title: {de: Geben Sie entweder „backfill_surface“ oder „backfill_slope“ an., en: Give either “backfill_surface” or “backfill_slope”.}
    source: statics
    refusal: backfill_twice
    input: backfill_surface
    when: has_backfill_surface and backfill_slope > 0°

  - title: {de: Hinter der Wand ist Porenwasserdruck als r_u angegeben, en: Pore pressure behind the wall is given as r_u}
    source: statics
    defines: has_pore_ratio
    unit: flag
    any: known(r_u > 0)
    over: layers
    between: [0 m, t_toe]
