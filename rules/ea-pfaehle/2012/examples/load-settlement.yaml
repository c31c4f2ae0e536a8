format: 2
code: din-2010
kind: pile
origin: by hand from the tables of EA-Pfähle (2012)
examples:
  - vary: [load_settlement, rests_on_base, base_is_averaged, pile_system]
    expect: [has_computed_line]
    rows:
      - ["-", yes, yes, bored, yes]
      - ["-", no, yes, bored, no]
      - ["-", yes, yes, driven, no]
      - [[[0 kN, 0 cm], [900 kN, 1 cm]], yes, yes, bored, no]
  # The base gives 1050, 1350 and 3000 kN/m² at 2, 3 and 10 cm. The shaft is fully mobilised at 1.5, 2.5 or 3 cm.
  - given: {pile_type: bored, diameter: 1 m, A_b: 1 m2, length: 10 m, group: SE, q_c: 15 MN/m2, has_computed_line: yes}
    vary: [R_s_layers, F_c_k]
    expect: [s_pile]
    rows:
      - [2000 kN, 1393.75 kN, 0.75 cm]
      - [2000 kN, 2918.75 kN, 1.75 cm]
      - [2000 kN, 3200 kN, 2.5 cm]
      - [2000 kN, 4175 kN, 6.5 cm]
      - [2000 kN, 5100 kN, fails]
      - [4000 kN, 2125 kN, 1 cm]
      - [4000 kN, 4725 kN, 2.25 cm]
      - [4000 kN, 5275 kN, 2.75 cm]
      - [6000 kN, 6200 kN, 2.5 cm]
      - [6000 kN, 8175 kN, 6.5 cm]
  - {given: {has_computed_line: no, s_read: 1.2 cm}, expect: {s_pile: 1.2 cm}}
  # A thinner pile passes the base's second point, at 1.8 cm, before its shaft is fully mobilised.
  - given: {pile_type: bored, diameter: 0.6 m, A_b: 1 m2, length: 10 m, group: SE, q_c: 15 MN/m2, R_s_layers: 4000 kN, F_c_k: 4230 kN}
    expect: {s_empirical: 1.8 cm}
