format: 2
element: embedded_wall
clauses:
  - clause: 10.3 A (1a), 10.3 A (1d)
    title: {de: Sicherheit gegen hydraulischen Grundbruch, en: Hydraulic heave}
    note:
      de: >-
        Angesetzt ist die Restdruckhöhe am Wandfuß, die über ihrem Mittel im Bodenkörper liegt. Die Änderung A2:2015 hat γ_H erhöht;
        gerechnet ist mit den Werten von 2010.
      en: >-
        The residual head at the wall's foot is taken, which exceeds its mean in the soil body. Amendment A2:2015 raised γ_H;
        the values of 2010 are used.
    source: reading
    check: heave
    unit: kN/m2
    needed:
      - holds: is_analysed and flows_upwards
        label: {de: vor der berechneten Wand strömt Wasser aufwärts, en: water flows upwards in front of the analysed wall}
    effect: gamma_H_wall * s_heave
    resistance: gamma_G_stb_UPL * g_resisting

  - clause: 10.3 A (1a), 10.3 A (1b)
    title: {de: Teilsicherheitsbeiwert der Strömungskraft, en: Partial factor of the seepage force}
    source: text
    defines: gamma_H_wall
    symbol: γ_H
    cases:
      - {label: {de: günstiger Baugrund, en: favourable ground}, when: favourable_ground, formula: gamma_H_favourable}
      - {label: {de: ungünstiger Baugrund, en: unfavourable ground}, when: not favourable_ground, formula: gamma_H_unfavourable}
