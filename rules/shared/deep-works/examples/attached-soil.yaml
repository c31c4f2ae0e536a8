format: 2
code: din-2010
kind: pile
origin: by hand
examples:
  - given: {L_Z: 10 m, gamma_along_pile: 11 kN/m3}
    vary: [L_dry, gamma_attached_dry, gamma_attached_buoyant]
    expect: [gamma_attached, "refusal:dry_length_too_long"]
    rows:
      - [0 m, "-", 10 kN/m3, 10 kN/m3, no]
      - [4 m, 18 kN/m3, 10 kN/m3, 13.2 kN/m3, no]
      - [10 m, 18 kN/m3, "-", 18 kN/m3, no]
      - [0 m, "-", "-", 11 kN/m3, no]
      - [11 m, "-", "-", "-", yes]
  - vary: [phi_attached, phi_along_pile]
    expect: [phi_E]
    rows: [[30°, 35°, 30°], ["-", 35°, 35°], ["-", 0°, open]]
  # The cone from the toe does not reach the corners of a cell with a diagonal of 5 m.
  - given: {grid: [3 m, 4 m], phi_E: 30°}
    vary: [L_Z]
    expect: [has_wide_grid, V_wide_grid]
    rows: [[4.2 m, yes, 15.8054 m3], [4.4 m, no, "-"]]
