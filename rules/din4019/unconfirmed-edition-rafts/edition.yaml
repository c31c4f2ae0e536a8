format: 2
edition:
  id: din4019-unconfirmed-edition-rafts
  name: DIN 4019
  title: {de: Grenztiefe unter Flächengründungen nach heutiger Praxis, en: The limit depth under rafts as it is taken today}
  uses: [din4018-1957]
coverage:
  - {section: "-", status: computed, title: {de: Grenztiefe, en: Limit depth}, elements: [raft]}
