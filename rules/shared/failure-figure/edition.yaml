format: 1
# An edition that uses this one defines `R_n`, the bearing resistance on one soil with `phi`, `c`, `gamma_1` and `gamma_2`,
# and `d_calc`, the embedment that counts.
edition:
  id: failure-figure
  name: Grundlagen
  title: {de: "Grundbruchfigur, Schichten und Tragfähigkeitsbeiwerte", en: "Failure figure, layers and bearing factors"}
  uses: [resultants]
