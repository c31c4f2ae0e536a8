format: 2
element: slope
clauses:
  - clause: 11.6 A (4), 11.6 A (5)
    title: {de: Gebrauchstauglichkeit, en: Serviceability}
    source: text
    check: deformations_stated
    statement: yes
    needed:
      - {holds: 'situation in ("BS-P", "BS-T")', clause: 2.2 A (4), label: {de: Bemessungssituation BS-P oder BS-T, en: design situation BS-P or BS-T}}
      - holds: not known(situation == "BS-P" and firm_throughout and not raised_deformation_demands)
        label: {de: der Nachweis der Gesamtstandsicherheit schließt sie nicht ein, en: the check of overall stability does not include it}
    holds: deformations_verified

  - clause: 11.6 A (7)
    title: {de: Dehnungen der Zugglieder, en: Strains of the members}
    source: text
    check: member_strains_stated
    statement: yes
    needed:
      - {holds: has_passive_members, label: {de: es gibt Nägel oder Bewehrung, en: there are nails or reinforcement}}
    holds: member_strains_compatible
