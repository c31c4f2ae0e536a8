format: 1
# The norm's text was not at hand, so its clauses carry no numbers. Annex A's tables are named as others quote them.
# A design approach (../2004-da1 to ../2004-da3) adds the axis `design_case` and says which sets of factors hold in it.
edition:
  id: en1997-1-2004
  name: EN 1997-1:2004
  title: {de: "Eurocode 7, Teil 1, mit den empfohlenen Werten", en: "Eurocode 7, part 1, with the recommended values"}
  uses:
    [resultants, deep-works-design, din4019-unconfirmed-edition-rafts, raft-base, ea-pfaehle-2012, design-actions,
     din4019-unconfirmed-edition, din4084-unconfirmed-edition, din4085-unconfirmed-edition, footing-statics, embedded-walls, wall-duties]
