format: 2
# A norm for settlement alone says so, unless its companion for bearing is in the code and replaces this.
element: footing
clauses:
  - title: {de: Ein eigenes Blatt regelt die Tragfähigkeit, en: A companion sheet regulates bearing}
    source: statics
    defines: has_companion_for_bearing
    unit: flag
    formula: no
