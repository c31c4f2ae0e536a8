format: 1
code: din-2010
kind: wall
origin: triangles and rectangles of pressure, with K from a search for the worst plane wedge
examples:
  - profile: &sand {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {shape: gravity, height: 4 m, wall_friction_angle: 20°, back_inclination: 10°, surcharge: 25 kN/m2}
    expect:
      {E_h_G: 60.0588 kN/m, E_h_Q: 19.5844 kN/m, E_v_G: 34.6749 kN/m, E_v_Q: 11.307 kN/m,
       M_h_G: 88.7825 kNm/m, M_h_Q: 39.1688 kNm/m, M_v_G: 9.03828 kNm/m, M_v_Q: 3.98748 kNm/m}
  - profile: *sand
    element: {shape: cantilever, height: 4 m, backfill_slope: 15°}
    given: {b_heel: 2 m}
    expect: {E_h: 66.7058 kN/m, E_v: 17.8738 kN/m, M_h_G: 100.94 kNm/m, M_v_G: 0 kNm/m}
  - profile: *sand
    element: {shape: cantilever, height: 4 m, backfill_slope: 15°, earth_pressure: increased, at_rest_share: 25 %}
    given: {b_heel: 2 m}
    expect: {E_h: 81.6476 kN/m, rest_increase: 1.224}
  - profile: {water_table: none, layers: [{bottom: 4 m, unit_weight: 18 kN/m3, friction_angle: 30°, cohesion: 0 kN/m2}]}
    element: {shape: gravity, height: 4 m, wall_friction_angle: 0°}
    given: {t_top: 1 m, t_bottom: 4 m}
    expect: {e_h_top: 6 kN/m2, e_h_bottom: 24 kN/m2, sigma_back_bottom: 72 kN/m2}
