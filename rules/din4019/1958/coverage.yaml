format: 2
coverage:
  - {section: "1", status: informative, title: {de: "Zweck", en: "Purpose"}, elements: [footing, loaded_area]}
  - section: "2"
    status: in_part
    title: {de: "Umfang", en: "Scope"}
    note:
      de: "Setzungen aus seitlichem Ausweichen, Strömung, Temperatur, Austrocknen und Bergbau schließt die Norm aus; sie sind nicht erfragt"
      en: "The norm excludes settlement from lateral yielding, seepage, temperature, drying and mining; these are not asked about"
    elements: [footing, loaded_area]
  - section: "3"
    status: informative
    title: {de: "Unterlagen für Setzungsberechnungen", en: "Documents for the calculation"}
    elements: [footing, loaded_area]
  - {section: "3.1", status: computed, title: {de: "Gründungstiefe und Belastungen", en: "Depth and loads"}, elements: [footing, loaded_area]}
  - section: "3.2"
    status: elsewhere
    title: {de: "Baugrundaufschlüsse", en: "Site investigation"}
    note: {de: "Das Profil ist eine Eingabe", en: "The profile is an input"}
    elements: [footing, loaded_area]
  - section: "3.3"
    status: elsewhere
    title: {de: "Kennwerte des Baugrunds", en: "Soil parameters"}
    note: {de: "Druck- und Zeitsetzungslinien sind Eingaben", en: "Compression and time curves are inputs"}
    elements: [footing, loaded_area]
  - section: "3.4"
    status: elsewhere
    title: {de: "Gemittelte Rechnungswerte", en: "Averaged values"}
    note: {de: "Die Mittelwerte sind Eingaben", en: "The mean values are inputs"}
    elements: [footing, loaded_area]
  - section: "4"
    status: elsewhere
    title: {de: "Lastannahmen", en: "Loads"}
    note: {de: "Die Lasten sind Eingaben", en: "The loads are inputs"}
    elements: [footing, loaded_area]
  - section: "5"
    status: elsewhere
    title: {de: "Vereinfachung des Schichtenbilds", en: "Simplifying the layers"}
    note: {de: "Die Schichten sind Eingaben", en: "The layers are inputs"}
    elements: [footing, loaded_area]
  - {section: "6", status: computed, title: {de: "Sohlspannung", en: "Base pressure"}, elements: [footing, loaded_area]}
  - {section: "7", status: informative, title: {de: "Spannungen im Boden", en: "Stresses in the ground"}, elements: [footing, loaded_area]}
  - section: "7.1"
    status: computed
    title: {de: "Erdauflast", en: "Overburden"}
    note:
      de: "Nennt das Profil mehrere Grundwasserstände, gilt statt des mittleren der ungünstigste"
      en: "Where the profile gives several water levels, the worst is taken in place of the mean"
    elements: [footing, loaded_area]
  - {section: "7.2", status: computed, title: {de: "Spannungen aus den Bauwerkslasten", en: "Stresses from the structure"}, elements: [footing, loaded_area]}
  - {section: "8", status: informative, title: {de: "Setzungsermittlung", en: "Finding the settlement"}, elements: [footing, loaded_area]}
  - {section: "8.1", status: computed, title: {de: "Maßgebender Druck und Steifeziffer", en: "Governing stress and modulus"}, elements: [footing, loaded_area]}
  - {section: "8.2", status: computed, title: {de: "Einheitssetzung", en: "Strain"}, elements: [footing, loaded_area]}
  - {section: "8.3", status: computed, title: {de: "Gesamtsetzung", en: "Total settlement"}, elements: [footing, loaded_area]}
  - {section: "9", status: computed, title: {de: "Ausgleich durch eine schräge Ebene", en: "Fitting an inclined plane"}, elements: [footing, loaded_area]}
  - section: "10"
    status: in_part
    title: {de: "Setzungsunterschiede", en: "Differences of settlement"}
    note:
      de: "Kein Überbau gleicht die Unterschiede zwischen Fundamenten aus. Biegsame Balken und Platten sind als „rafts“ zu rechnen"
      en: "No structure evens out the differences between footings. Beams and slabs that bend are calculated as “rafts”"
    elements: [footing, loaded_area]
  - {section: "11", status: computed, title: {de: "Starre Grundkörper", en: "Rigid footings"}, elements: [footing, loaded_area]}
  - {section: "11.1", status: computed, title: {de: "Gedrungener Grundriss", en: "Compact plan"}, elements: [footing, loaded_area]}
  - {section: "11.2", status: computed, title: {de: "Langgestreckte Bauwerke", en: "Elongated structures"}, elements: [footing, loaded_area]}
  - section: "12"
    status: in_part
    title: {de: "Zeitlicher Verlauf der Setzungen", en: "Settlement over time"}
    note:
      de: "Die Zeitsetzungslinie der passenden Laststufe wählt der Ingenieur. Ihr späterer Beginn erst bei Überschreiten der Erdauflast ist nicht erfasst"
      en: "The engineer chooses the time curve of the right load step. Its later start, once the overburden is exceeded, is not covered"
    elements: [footing, loaded_area]
  - section: "13"
    status: elsewhere
    title: {de: "Setzungsbeobachtungen", en: "Observing settlement"}
    note: {de: "Sache der Bauausführung", en: "A matter for the site"}
    elements: [footing, loaded_area]
  - {section: "14", status: informative, title: {de: "Beispiel für eine Setzungsberechnung", en: "Worked example"}, elements: [footing, loaded_area]}
  - {section: "14.1", status: informative, title: {de: "Aufgabe des Beispiels", en: "The example's task"}, elements: [footing, loaded_area]}
  - {section: "14.2", status: informative, title: {de: "Lösung des Beispiels", en: "The example's solution"}, elements: [footing, loaded_area]}
