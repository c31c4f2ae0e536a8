format: 2
element: footing
clauses:
  - clause: A 6.6.6
    title: {de: Verschiebung in der Sohlfläche, en: Displacement in the base}
    source: text
    check: displacement
    over: combination
    where: design_situation in ("BS-P", "BS-T")
    holds: not face_reaction or known(little_mobilised) or displacement_verified

  - clause: A 6.6.6 A (1)
    title: {de: Fester Boden und gering mobilisierter Widerstand, en: Firm soil and little resistance mobilised}
    note:
      de: Als mindestens mitteldicht oder steif gilt, was A 6.10.1 A (1) b) verlangt.
      en: What A 6.10.1 A (1) b) asks for is taken as at least medium dense or stiff.
    source: reading
    defines: little_mobilised
    unit: flag
    formula: H_k == 0 kN or (firm_ground and H_k <= 2 / 3 * R_h_k + R_p_k / 3)
