format: 1
# A raft's base is checked as one large footing. An edition that uses this one also brings the raft's loads (`V_k`, `load_factor`,
# the axes `water` and `combination`), lets `raft` inherit the footing's resistances, and defines `gamma_permanent` and `gamma_variable`.
edition:
  id: raft-base
  name: Grundlagen
  title: {de: "Grundbruch, Gleiten und Aufschwimmen von Flächengründungen", en: "Bearing, sliding and uplift of rafts"}
  uses: [footing-statics]
