format: 2
element: [wall, embedded_wall, slope]
clauses:
  - clause: 9.6 A (6), 9.6 A (7), 11.3 A (3)
    title: {de: Dränung oder Dichtung, en: Drain or seal}
    source: text
    check: drainage_stated
    same_as: wall-duties
    replaces: yes

  - clause: 9.6 A (8), 9.3.1.6 A (2)
    title: {de: Umströmung des Wandfußes, en: Flow round the wall's foot}
    source: text
    check: flow_round_wall_stated
    element: [wall, embedded_wall]
    same_as: wall-duties
    replaces: yes
