format: 1
code: din-2010
kind: embedded_wall
origin: by hand from DIN 1054:2010-12, 9.7.5 and Tabelle A 9.1
examples:
  - given: {phi_behind: 30°}
    vary: [roughness, upward_friction_angle]
    expect: [delta_a_limit, "check:upward_inclination"]
    rows: [[toothed, -15°, 20°, 0.75], [smooth, 0°, 0°, not_applicable]]
  - given: {roughness: rough, phi_support: 35°, B_pressing_k: 140 kN/m, base_resistance: 154 kN/m, shaft_area: 3 m2}
    vary: [shaft_friction, support_friction_angle, base_resistance_tested]
    expect: [R_v_d]
    rows:
      - ["-", "-", no, 162.057 kN/m]
      - ["-", -20°, yes, 176.397 kN/m]
      - [28 kN/m2, "-", no, 170 kN/m]
  - given: {R_v_d: 150 kN/m, V_found_d: 120 kN/m}
    vary: [element]
    expect: ["check:sinking"]
    rows: [[{}, 0.8], [{actions: [{kind: permanent, V: 100 kN/m}]}, 0.9]]
