format: 1
edition:
  id: din4017-2006
  name: DIN 4017:2006-03
  title: {de: Grundbruchwiderstand von Flachgründungen, en: Bearing resistance of shallow foundations}
  uses: [resultants]
