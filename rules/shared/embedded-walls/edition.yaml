format: 1
# An edition that uses this one defines the factors `gamma_soil_wall`, `gamma_G_wall`, `gamma_Q_wall` and `gamma_R_e`, and the
# checks. If it factors the strength, it cites the clauses of characteristic.yaml with the factors taken out.
edition:
  id: embedded-walls
  name: Grundlagen
  title: {de: Statik bodengestützter Wände, en: Statics of embedded walls}
  uses: [wall-statics]
