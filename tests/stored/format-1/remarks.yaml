format: 1
documents: [Statische Berechnung vom 03.11.2026]
remarks:
  - number: 1
    element: F1
    check: bearing
    status: beantwortet
    text: Der Grundwasserstand ist zu belegen.
    answer: Siehe Gutachten, S. 12.
  - {number: 3, text: Die Sohle ist abzunehmen., condition: ja}
