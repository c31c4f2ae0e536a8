format: 1
edition:
  id: basics
  name: Grundlagen
  title: {de: "Baugrund, Abmessungen und Lasten, wie sie unter jeder Norm gelten", en: "Ground, dimensions and loads as they hold under every norm"}
