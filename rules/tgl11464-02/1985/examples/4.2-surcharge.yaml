format: 2
code: tgl-1986
kind: footing
origin: by hand from TGL 11464/02, 4.2 and formulas (39) to (42)
examples:
  # R_g,cr = 1000 kN, and ΔR_g = 500 + 1 · (80 − 1.5 · 40) · 2 = 540 kN.
  - given: {b_fail: 1 m, A_eff: 1 m2, R_surcharge: 900 kN, R_g_cr: 1000 kN, gamma_1: 20 kN/m3, eta_s: 2}
    vary: [d_calc]
    expect: [R_depth]
    rows: [[2 m, 900 kN], [2.1 m, 1027 kN], [3.9 m, 1513 kN], [4.2 m, 1540 kN]]
  - given: {gamma_1: 18 kN/m3, d_calc: 1 m, L_G: 4 m, neighbour_line_load: 80 kN/m}
    vary: [line_load_counts, side_surcharge]
    expect: [surcharge]
    rows: [[no, "-", 18 kN/m2], [no, 5 kN/m2, 23 kN/m2], [yes, 5 kN/m2, 33 kN/m2], [yes, "-", 28 kN/m2]]
  - given: {neighbour_line_load: 50 kN/m, other_sides_verified: no, neighbour_line_distance: 1 m, e: 0 m, L_G: 2 m, on_lower_layer: no}
    expect: {line_load_counts: no}
  - given: {depth: 2 m, d: 1.2 m, t_plane: 2 m, b_x: 2 m}
    vary: [side, alpha]
    expect: [D_plane]
    rows: [[plain, 0°, 1.2 m], [inclined_deep, 0°, 2 m], [braced_deep, 0°, 2 m], [plain, 10°, 0.852704 m]]
  - given: {t_side: 0.5 m, b_fail: 1 m}
    vary: [beta, L_G, D_plane]
    expect: [d_calc, t_surface]
    rows:
      - [0°, 2 m, 1.5 m, 1.5 m, 0.5 m]
      - [20°, 2 m, 1.5 m, 0.77206 m, 1.22794 m]
      - [20°, 2 m, 1.4 m, not_applicable, "-"]
      - [20°, 0 m, 1.5 m, not_applicable, "-"]
      - [20°, 1.05 mm, 1.5 m, 1.49962 m, "-"]
  - origin: Tabelle 12
    given: {b_fail: 1 m}
    vary: [phi, tan_delta]
    expect: [L_G]
    tolerance: 0.006 m
    rows: [[20°, 0.176327, 0.77 m], [40°, 0.36397, 1.90 m], [45°, 0, 5.81 m], [20°, 0.466308, 0 m]]
  - vary: [embedment_stays, min_embedment]
    expect: ["remark:surcharge_may_go"]
    rows: [[no, "-", yes], [no, 0.5 m, no], [yes, "-", no]]
