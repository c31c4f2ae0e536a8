format: 1
edition:
  id: wall-duties
  name: Grundlagen
  title: {de: Gemeinsame Nachweise von Wänden und Böschungen, en: Checks of walls and slopes that the norms share}
  uses: [embedded-walls]
