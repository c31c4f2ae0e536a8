about_new:
  de: Beginnt eine eigene Änderung zu einer Ausgabe. Genannte Abschnitte oder Namen werden zum Ändern kopiert.
  en: Starts an amendment of your own to an edition. The sections or names given are copied, to be changed.
option_amends: {de: "Die Ausgabe, die geändert wird", en: The edition that is amended}
option_name: {de: So nennen Berichte die neue Ausgabe, en: How reports cite the new edition}
option_code: {de: "Kennung des neuen Regelwerks; sonst ID-code", en: "The id of the new code; otherwise ID-code"}
option_output: {de: "Neuer Ordner; sonst ID", en: "A new folder; otherwise ID"}
id_taken: {de: "Die Kennung „{name}“ ist schon vergeben. Wählen Sie eine andere.", en: "The id “{name}” is taken. Choose another."}
bad_id:
  de: „{name}“ taugt nicht als Kennung. Verwenden Sie bis zu 60 Kleinbuchstaben, Ziffern, Punkte und Bindestriche.
  en: “{name}” will not do as an id. Use up to 60 small letters, digits, points and hyphens.
amendment_of: {de: "Eigene Änderung zu {name}", en: "An own amendment to {name}"}
code_with: {de: "{code}, geändert durch {name}", en: "{code}, amended by {name}"}
edition_comment:
  de: Jede weitere Datei in diesem Ordner gehört zu dieser Ausgabe. Eine Regel gleichen Namens ersetzt die frühere.
  en: Every other file in this folder belongs to this edition. A clause of the same name replaces the earlier one.
copy_comment:
  de: Kopien aus der früheren Ausgabe. Ändern Sie Werte, Fundstelle und Quelle, und löschen Sie, was gleich bleibt.
  en: Copies from the earlier edition. Change values, number and source, and delete what stays the same.
started:
  de: |-
    Geschrieben: {files}
    Ändern Sie die Regeln. Danach:
  en: |-
    Written: {files}
    Change the clauses. After that:
about_review:
  de: Zeigt, welche Regeln gegengelesen sind. Es druckt ein Prüfblatt dazu und hält eine Abzeichnung fest.
  en: Shows which clauses are signed off. It prints a worksheet for them, and records a sign-off.
option_report: {de: Prüfblatt als .html oder .pdf schreiben, en: Write the worksheet as .html or .pdf}
option_sign: {de: "Zeichnet die Regeln unter diesem Namen ab, im letzten Ordner von --rules", en: "Signs the clauses off under this name, in the last folder of --rules"}
option_against: {de: "Der gedruckte Text, mit dem verglichen wurde", en: The printed text that they were held against}
option_date: {de: "Tag der Abzeichnung; sonst heute", en: "The day of the sign-off; otherwise today"}
option_state: {de: "Der Stand auf dem Prüfblatt; bei Abweichung wird nichts abgezeichnet", en: "The state on the worksheet; if it differs, nothing is signed"}
option_except: {de: "Nimmt eine Regel oder einen Abschnitt aus; mehrfach möglich", en: "Leaves out a clause or a section; may be repeated"}
needs_sign: {de: "{name} gilt nur zusammen mit --sign.", en: "{name} goes only with --sign."}
needs_folder:
  de: Eine Abzeichnung wird in Ihrem Regelordner abgelegt. Nennen Sie ihn mit --rules; er darf neu sein.
  en: A sign-off is kept in your rule folder. Name it with --rules; it may be a new one.
needs_against:
  de: Nennen Sie mit --against den gedruckten Text, mit dem Sie verglichen haben.
  en: Name with --against the printed text that you held the clauses against.
nothing_left: {de: Es bleibt keine Regel zum Abzeichnen., en: No clause is left to sign off.}
other_state:
  de: Die Regeln haben den Stand {now}, das Prüfblatt {then}. Sie wurden seither geändert, oder die Auswahl ist eine andere. Drucken Sie das Blatt neu.
  en: The clauses are in the state {now}, the worksheet in {then}. They have changed since, or the choice is another. Print the sheet again.
bad_text: {de: "{name} braucht eine Zeile Text mit höchstens {limit} Zeichen.", en: "{name} takes one line of text of at most {limit} characters."}
bad_date: {de: "„{text}“ ist kein Datum. Schreiben Sie 2026-03-01 oder 1.3.2026.", en: "“{text}” is no date. Write 2026-03-01 or 1.3.2026."}
signed: {de: "{count} Regeln abgezeichnet: {file}", en: "{count} clauses signed off: {file}"}
sign_off_comment:
  de: Geschrieben von „normcheck rules review --sign“. Wer die Datei löscht, zieht die Abzeichnung zurück.
  en: Written by “normcheck rules review --sign”. Deleting the file withdraws the sign-off.
progress: {de: "{signed} von {count} abgezeichnet", en: "{signed} of {count} signed off"}
lapsed_names: {de: "erloschen, weil geändert: {names}", en: "lapsed, since changed: {names}"}
worksheet: {de: Prüfblatt zum Gegenlesen, en: Worksheet for review}
worksheet_about:
  de: >-
    Vergleichen Sie jede der {count} Regeln mit dem gedruckten Text. Sie sind aus denselben Formeln gesetzt, mit denen das Programm rechnet;
    in ‹spitzen Klammern› stehen Angaben, die keine Zahl sind. Achten Sie auch darauf, was der Text verlangt und hier fehlt. Dieser Befehl hält die
    Abzeichnung fest; was abweicht, nehmen Sie mit „--except NAME“ aus:
  en: >-
    Hold each of the {count} clauses against the printed text. They are typeset from the same formulas that the program computes with;
    entries that are no number stand in ‹angles›. Look also for what the text demands and is missing here. This command records the
    sign-off; leave out what differs with “--except NAME”:
boxes: {de: "□ stimmt überein   □ weicht ab:", en: "□ agrees   □ differs:"}
field_against: {de: Verglichen mit, en: Held against}
field_date: {de: Datum, en: Date}
field_name: {de: Name und Unterschrift, en: Name and signature}
state: {de: "Stand {state}", en: "state {state}"}
heading: {de: Gegengelesene Regeln, en: Clauses signed off}
tally: {de: "{signed} der {count} angewandten Regeln sind abgezeichnet.", en: "{signed} of the {count} clauses that fired are signed off."}
no_signature:
  de: Eine Abzeichnung ist eine Angabe im Regelordner des Büros und keine digitale Signatur.
  en: A sign-off is an entry in the office's rule folder, and no digital signature.
signed_by: {de: "{by} am {date}, verglichen mit {against}", en: "{by} on {date}, against {against}"}
lapsed_by: {de: "Erloschen, weil seither geändert ({by} am {date})", en: "Lapsed, since changed afterwards ({by} on {date})"}
about_concepts:
  de: Nennt die Begriffe, nach denen „compare“ Unterschiede aufteilt. Mit einem Regelwerk nennt es dessen Namen dafür.
  en: Names the concepts by which “compare” splits differences. Given a code, it names that code's names for them.
concepts_missing:
  de: "Hinweis: Für „{name}“ fehlen „compare“ die Begriffe {concepts}. Ordnen Sie unter „concepts“ zu, was passt von: {names}. „normcheck rules concepts“ erklärt sie."
  en: "Hint: for “{name}”, “compare” lacks the concepts {concepts}. Under “concepts”, assign what fits of: {names}. “normcheck rules concepts” explains them."
but_not: {de: "Darunter nicht: {titles}", en: "But not: {titles}"}
