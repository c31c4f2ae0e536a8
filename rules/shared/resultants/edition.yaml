format: 1
# An edition that uses this one defines `psi`: the share with which an action enters a combination.
edition:
  id: resultants
  name: Grundlagen
  title: {de: Resultierende und wirksame Sohlfläche, en: Resultant and effective area}
  uses: [basics]
