pdf:
  de: Das ist ein PDF und kein Projekt. Einen Bericht von normcheck rechnet „normcheck verify“ nach, und „normcheck changes“ vergleicht ihn mit einem neuen Stand.
  en: This is a PDF and no project. “normcheck verify” replays a report of normcheck, and “normcheck changes” holds it against a new revision.
record:
  de: Das ist ein Prüfdatensatz und kein Projekt. „normcheck verify“ rechnet ihn nach, und „normcheck changes“ vergleicht ihn mit einem neuen Stand.
  en: This is an audit record and no project. “normcheck verify” replays it, and “normcheck changes” holds it against a new revision.
html:
  de: Das ist eine HTML-Seite, etwa ein Bericht, und kein Projekt. Öffnen Sie die YAML-Datei oder Arbeitsmappe, aus der sie entstand.
  en: This is an HTML page, such as a report, and no project. Open the YAML file or workbook that it was made from.
ags:
  de: Das sind Aufschlüsse im Format AGS und kein Projekt. „normcheck import“ übernimmt sie als Baugrundprofile.
  en: These are boreholes in the AGS format and no project. “normcheck import” takes them in as ground profiles.
gef:
  de: Das ist eine Sondierung im Format GEF und kein Projekt. „normcheck import“ übernimmt sie in ein Baugrundprofil.
  en: This is a sounding in the GEF format and no project. “normcheck import” takes it into a ground profile.
xml:
  de: Das ist eine XML-Datei und kein Projekt. Bohrungen in BoreholeML übernimmt „normcheck import“ als Baugrundprofile.
  en: This is an XML file and no project. “normcheck import” takes boreholes in BoreholeML in as ground profiles.
table:
  de: Das ist eine Tabelle und kein Projekt. Auflagerkräfte fügen Sie im Browser unter „Kräfte“ ein oder übernehmen sie mit „normcheck import“; Varianten rechnet „normcheck batch“.
  en: This is a table and no project. Paste support forces under “Forces” in the browser, or take them in with “normcheck import”; “normcheck batch” checks variants.
rules:
  de: Das ist eine Regeldatei und kein Projekt. Nennen Sie ihren Ordner beim Start mit --rules.
  en: This is a rule file and no project. Name its folder with --rules at the start.
remarks:
  de: Das sind Prüfbemerkungen und kein Projekt. Öffnen Sie das Projekt, und nennen Sie die Datei mit --remarks oder im Browser unter „Prüfung“.
  en: These are a checker's remarks and no project. Open the project, and name this file with --remarks or under “Review” in the browser.
mapping:
  de: Das ist eine Zuordnung für eine Tabelle von Auflagerkräften und kein Projekt. Sie gehört zu „normcheck import“.
  en: This is a mapping for a table of support forces and no project. It belongs with “normcheck import”.
other:
  de: Diese Datei ist weder YAML noch eine Excel-Arbeitsmappe. „normcheck init“ legt ein Projekt in einer der beiden Formen an.
  en: This file is neither YAML nor an Excel workbook. “normcheck init” starts a project in either form.
