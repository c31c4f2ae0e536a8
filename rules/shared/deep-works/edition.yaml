format: 1
# An edition that uses this one defines, for piles: `psi`, `has_compression`, `has_tension`,
# `base_counts` and `tension_tests_prove_compression`.
edition:
  id: deep-works
  name: Grundlagen
  title: {de: "Pfähle, Anker und Wasser, wie sie unter jeder Norm gelten", en: "Piles, anchors and water as they hold under every norm"}
  uses: [basics, duties]
