format: 1
code: din-2010
kind: wall
origin: areas and centroids of the section's polygons; the water's pressure integrated round its outline
examples:
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 19 kN/m3}]}
    element: &gravity
      {shape: gravity, height: 4 m, embedment: 1.8 m, base_width: 2.5 m, crest_width: 0.6 m, toe: 0.5 m, base_thickness: 0.6 m,
       back_inclination: 10°, unit_weight: 24 kN/m3}
    expect: {G_wall: 151.197 kN/m, M_wall: -7.86724 kNm/m, W_h: 0 kN/m, W_v: 0 kN/m}
  - element: *gravity
    given: {water_table: 1 m, front_water_table: 2.5 m}
    expect: {W_h: 33.75 kN/m, W_v: -42.9878 kN/m, M_water: 43.7381 kNm/m}
  - profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 19 kN/m3}]}
    element: &cantilever
      {shape: cantilever, height: 5 m, embedment: 0.5 m, base_width: 3.5 m, crest_width: 0.3 m, stem_width: 0.5 m, toe: 0.6 m, base_thickness: 0.5 m,
       unit_weight: 25 kN/m3, backfill_slope: 25°, backfill_slope_length: 1.5 m, permanent_surcharge: 5 kN/m2}
    expect: {G_wall: 327.878 kN/m, M_wall: -100.06 kNm/m}
  - element: *cantilever
    given: {water_table: 2 m, front_water_table: 3.8 m}
    expect: {W_h: 37.8 kN/m, W_v: -9.19111 kN/m, M_water: 33.7091 kNm/m}
