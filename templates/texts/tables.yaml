error_cell:
  de: Die Zelle enthält den Fehlerwert {text}. Berichtigen Sie die Formel, oder tragen Sie den Wert ein.
  en: The cell holds the error value {text}. Mend the formula, or enter the value.
no_stored_value:
  de: Zur Formel „{text}“ ist kein Wert gespeichert. Öffnen Sie die Datei in Excel, lassen Sie sie berechnen, und speichern Sie sie.
  en: No value is stored for the formula “{text}”. Open the file in Excel, let it calculate, and save it.
date_cell:
  de: Die Zelle enthält ein Datum ({text}); Excel macht z. B. aus 1.5 den 1. Mai. Formatieren Sie sie als Zahl oder Text, und tragen Sie den Wert neu ein.
  en: The cell holds a date ({text}); Excel may turn 1.5 into the first of May. Format it as a number or text, and enter the value again.
empty_cell: {de: Die Zelle ist leer. Tragen Sie einen Wert ein., en: The cell is empty. Enter a value.}
surplus_cells:
  de: Die Zeile hat {found} Zellen, die Kopfzeile {wanted}. Setzen Sie Werte, die das Trennzeichen enthalten (etwa ein Dezimalkomma), in Anführungszeichen.
  en: The row has {found} cells, the header {wanted}. Put values that hold the separator (a decimal comma, say) in quotes.
quotes:
  de: Ein Anführungszeichen ist nicht geschlossen, oder nach ihm folgt kein Trennzeichen. Berichtigen Sie die Zeile.
  en: A quote is not closed, or no separator follows it. Mend the row.
not_a_table:
  de: Das ist keine lesbare Tabelle. Speichern Sie sie als „CSV UTF-8“ oder als Excel-Arbeitsmappe (.xlsx).
  en: This is not a readable table. Save it as “CSV UTF-8” or as an Excel workbook (.xlsx).
not_a_file:
  de: Das ist keine Datei. Nennen Sie eine gespeicherte CSV- oder XLSX-Datei.
  en: This is not a file. Name a saved CSV or XLSX file.
not_a_workbook:
  de: Die Datei ist beschädigt oder keine Excel-Arbeitsmappe. Speichern Sie sie neu als .xlsx.
  en: The file is damaged or not an Excel workbook. Save it again as .xlsx.
old_workbook:
  de: Die Arbeitsmappe hat das alte Format (.xls) oder ein Kennwort. Speichern Sie sie ohne Kennwort als .xlsx.
  en: The workbook has the old format (.xls) or a password. Save it as .xlsx without a password.
unpacks_too_large:
  de: Ein Teil der Arbeitsmappe wäre entpackt {megabytes} MB groß, mehr als zu ihr passt. Kopieren Sie die Tabelle in eine neue Mappe, oder speichern Sie sie als CSV.
  en: A part of the workbook would unpack to {megabytes} MB, more than fits it. Copy the table into a new workbook, or save it as CSV.
empty:
  de: Die Tabelle ist leer. Sie braucht eine Kopfzeile und darunter die Werte.
  en: The table is empty. It needs a header, and the values below it.
line_too_long:
  de: Eine Zeile oder Zelle ist länger als 131 072 Zeichen. Prüfen Sie, ob die Datei eine Tabelle ist.
  en: A row or cell is longer than 131,072 characters. Check that the file is a table.
too_many_columns:
  de: Die Tabelle hat mehr als {limit} Spalten. Entfernen Sie die überzähligen.
  en: The table has more than {limit} columns. Remove the surplus.
too_many_rows: {de: "Die Tabelle hat mehr als {limit} Zeilen. Teilen Sie sie auf.", en: "The table has more than {limit} rows. Split it."}
too_many_cells:
  de: Die Arbeitsmappe hat mehr als {limit} Zellen. Entfernen Sie Blätter, die nicht zum Projekt gehören.
  en: The workbook has more than {limit} cells. Remove sheets that are not part of the project.
unknown_sheet: {de: "Das Blatt „{name}“ gibt es nicht. {hint}", en: "There is no sheet “{name}”. {hint}"}
which_sheet:
  de: "Mehrere Blätter enthalten eine passende Tabelle: {names}. Nennen Sie das Blatt, oder blenden Sie die anderen aus."
  en: "Several sheets hold a table that fits: {names}. Name the sheet, or hide the others."
changed_by_format:
  de: Die Zelle enthält {text}, aber ihr Zahlenformat zeigt eine andere Zahl. Formatieren Sie sie als gewöhnliche Zahl, und tragen Sie ein, was gilt.
  en: The cell holds {text}, but its number format shows another number. Format it as a plain number, and enter what holds.
two_units:
  de: Die Tabelle nennt für diese Spalte die Einheiten {first} und {second}. Entfernen Sie die falsche.
  en: The table names the units {first} and {second} for this column. Remove the wrong one.
formula_in_the_way:
  de: Hier steht die Formel ={formula}, und „{text}“ würde sie ersetzen; nichts wurde geschrieben. Ersetzen Sie die Formel durch ihren Wert, oder schreiben Sie eine YAML-Datei.
  en: The formula ={formula} stands here, and “{text}” would replace it; nothing was written. Replace the formula by its value, or write a YAML file.
no_level:
  de: „{text}“ ist eine Höhe. Tragen Sie hier die Tiefe unter Gelände ein.
  en: “{text}” is a level. Enter the depth below ground here.
