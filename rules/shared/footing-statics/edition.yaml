format: 1
# What the norms with partial factors have in common for a footing. An edition that uses this one defines the design forces
# (`V_d`, `H_d`), the partial factors, and the checks that rest on these values.
edition:
  id: footing-statics
  name: Grundlagen
  title: {de: "Anfangszustand, schwache Schichten und Kippen von Fundamenten", en: "Undrained state, weak layers and overturning of footings"}
  uses: [failure-figure, soil-classes, footing-face]
