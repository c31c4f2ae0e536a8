about:
  de: Zeigt die Herleitung eines Nachweises oder Werts. NAME ist z. B. bearing, limit_depth oder N_d0.
  en: Shows the derivation of a check or value. NAME is e.g. bearing, limit_depth or N_d0.
unknown_name: {de: "„{name}“ ist hier weder ein Nachweis noch eine Größe. {hint}", en: "“{name}” is neither a check nor a quantity here. {hint}"}
not_used:
  de: „{name}“ kommt in den maßgebenden Kombinationen dieses Bauteils nicht vor. Lassen Sie sich den Nachweis erklären, in dem Sie es erwarten.
  en: “{name}” does not occur in this element's governing combinations. Ask for the check in which you expect it.
input: {de: "Eingabe {path}", en: "input {path}"}
from_stages: {de: aus der Folge der Bauzustände, en: from the sequence of stages}
from_project: {de: Eingabe für das ganze Projekt, en: input for the whole project}
from_load_case: {de: aus Lastfall oder Kategorie, en: from the load case or category}
default: {de: "Annahme für {path}", en: "assumed for {path}"}
missing: {de: "{path}", en: "{path}"}
inputs: {de: Verwendete Angaben, en: Inputs used}
stage: {de: "Bauzustand; ohne Angabe der letzte, in dem es das Bauteil gibt", en: "Stage; if left out, the last in which the element exists"}
