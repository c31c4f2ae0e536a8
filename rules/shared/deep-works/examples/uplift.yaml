format: 2
code: din-2010
kind: uplift
origin: by hand
examples:
  - vary: [earth_pressure_min, earth_pressure_upper, delta_wall, phi_spur]
    expect: [has_friction, mu_shear, "refusal:two_shear_planes"]
    rows:
      - ["-", "-", "-", "-", no, open, no]
      - [900 kN, "-", "-", "-", yes, "-", "-"]
      - ["-", 900 kN, "-", "-", yes, "-", "-"]
      - ["-", "-", 20°, "-", yes, 0.36397, no]
      - ["-", "-", "-", 30°, yes, 0.57735, no]
      - ["-", "-", 20°, 30°, "-", "-", yes]
  - given: {W_k: 4000 kN}
    vary: [W_k_min, W_unrelieved]
    expect: ["refusal:low_water_above_high", "refusal:relief_adds_uplift"]
    rows: [[3000 kN, 5000 kN, no, no], [5000 kN, 3000 kN, yes, yes]]
